package org.afterglow.ui.common.fields;

import java.util.Map;
import java.util.StringJoiner;
import org.afterglow.emulation.setup.KeyTable;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.swt.widgets.TableItem;
import org.eclipse.swt.widgets.Text;

/** A table of keys and their texts, with a field under it that edits the selected row. */
final class KeyTableField implements Field {
  private static final int VISIBLE_ROWS = 6;
  private static final int KEY_WIDTH = 60;
  private static final int TEXT_WIDTH = 320;

  private final KeyTable type;
  private final Table table;
  private final Text editor;

  KeyTableField(Composite parent, KeyTable type, Runnable edited) {
    this.type = type;
    table = new Table(parent, SWT.BORDER | SWT.FULL_SELECTION | SWT.SINGLE);
    table.setHeaderVisible(true);
    column("keys.key", KEY_WIDTH);
    column("keys.text", TEXT_WIDTH);
    type.keys().forEach(key -> new TableItem(table, SWT.NONE).setText(0, key));
    GridDataFactory.fillDefaults()
        .grab(true, false)
        .hint(SWT.DEFAULT, VISIBLE_ROWS * table.getItemHeight())
        .applyTo(table);
    table.select(0);
    editor = Fields.text(parent, () -> {});
    editor.setMessage(Fields.TEXTS.get("keys.hint"));
    editor.addListener(
        SWT.Modify,
        event -> {
          selected().setText(1, editor.getText());
          edited.run();
        });
    table.addListener(SWT.Selection, event -> editor.setText(selected().getText(1)));
    table.addListener(SWT.DefaultSelection, event -> editor.setFocus());
  }

  private void column(String key, int width) {
    TableColumn column = new TableColumn(table, SWT.NONE);
    column.setText(Fields.TEXTS.get(key));
    column.setWidth(width);
  }

  private TableItem selected() {
    return table.getItem(Math.max(0, table.getSelectionIndex()));
  }

  @Override
  public Control control() {
    return table;
  }

  @Override
  public String text() {
    StringJoiner list = new StringJoiner(",");
    for (TableItem item : table.getItems()) {
      if (!item.getText(1).isEmpty()) {
        list.add(
            item.getText(0) + "=" + item.getText(1).replace(",", "\\x2c").replace(" ", "\\x20"));
      }
    }
    return list.toString();
  }

  @Override
  public void show(String text) {
    Map<String, String> texts = type.parse(text).orElse(Map.of());
    for (TableItem item : table.getItems()) {
      item.setText(1, type.text().format(texts.getOrDefault(item.getText(0), "")));
    }
    editor.setText(selected().getText(1));
  }
}
