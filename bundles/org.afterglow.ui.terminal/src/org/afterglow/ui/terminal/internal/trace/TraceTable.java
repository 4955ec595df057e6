package org.afterglow.ui.terminal.internal.trace;

import java.util.Arrays;
import java.util.List;
import org.afterglow.emulation.trace.TraceEntry;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.PixelConverter;
import org.eclipse.jface.resource.JFaceColors;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.swt.widgets.TableItem;

/** Shows entries, and keeps the newest in view unless the user has scrolled away from it. */
final class TraceTable {
  private static final int MOST_BYTES_SHOWN = 64;
  private static final int MOST_CHARACTERS_SHOWN = 300;

  private final Table table;
  private List<TraceEntry> entries = List.of();

  TraceTable(Composite parent, Runnable selected) {
    table = new Table(parent, SWT.VIRTUAL | SWT.MULTI | SWT.FULL_SELECTION);
    GridDataFactory.fillDefaults().grab(true, true).span(2, 1).applyTo(table);
    table.setHeaderVisible(true);
    table.setFont(JFaceResources.getTextFont());
    PixelConverter sizes = new PixelConverter(table);
    for (TraceColumn column : TraceColumn.values()) {
      TableColumn header =
          new TableColumn(table, column == TraceColumn.OFFSET ? SWT.RIGHT : SWT.LEFT);
      header.setText(column.label());
      header.setWidth(sizes.convertWidthInCharsToPixels(column.widthInCharacters() + 1));
    }
    table.addListener(SWT.SetData, event -> fill((TableItem) event.item, event.index));
    table.addListener(SWT.Selection, event -> selected.run());
  }

  private void fill(TableItem item, int index) {
    if (index < 0 || index >= entries.size()) {
      return; // GTK asks for rows that it is removing.
    }
    TraceEntry entry = entries.get(index);
    for (TraceColumn column : TraceColumn.values()) {
      String text = column.of(entry, MOST_BYTES_SHOWN);
      item.setText(
          column.ordinal(), text.substring(0, Math.min(text.length(), MOST_CHARACTERS_SHOWN)));
    }
    if (entry.kind() == TraceEntry.Kind.UNKNOWN || entry.kind() == TraceEntry.Kind.INCOMPLETE) {
      item.setForeground(JFaceColors.getErrorText(table.getDisplay()));
    } else if (entry.kind().isSent()) {
      item.setForeground(JFaceColors.getHyperlinkText(table.getDisplay()));
    }
  }

  void show(List<TraceEntry> next) {
    if (next.equals(entries)) {
      return;
    }
    int rows = table.getClientArea().height / Math.max(1, table.getItemHeight());
    boolean atEnd = table.getTopIndex() + rows + 1 >= entries.size();
    if (next.isEmpty() || entries.isEmpty() || next.get(0) != entries.get(0)) {
      table.deselectAll(); // The rows have moved.
    }
    entries = next;
    table.setItemCount(entries.size());
    table.clearAll();
    if (atEnd && !entries.isEmpty()) {
      table.setTopIndex(entries.size() - 1);
    }
  }

  List<TraceEntry> entries() {
    return entries;
  }

  List<TraceEntry> selection() {
    return Arrays.stream(table.getSelectionIndices()).sorted().mapToObj(entries::get).toList();
  }

  Table control() {
    return table;
  }
}
