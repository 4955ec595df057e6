package org.afterglow.ui.common.fields;

import java.util.List;
import java.util.SortedSet;
import java.util.TreeSet;
import org.afterglow.emulation.setup.TabColumns;
import org.afterglow.ui.common.Colors;
import org.afterglow.ui.common.Widgets;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Text;

/**
 * Tab stops on a ruler that a click changes, above a text that says the same and takes the
 * keyboard.
 */
final class TabRuler implements Field {
  private static final int BANDS = 2;
  private static final int MIN_COLUMN_WIDTH = 7;

  private final TabColumns type;
  private final Canvas ruler;
  private final Text list;
  private final int bandColumns;
  private final int lineHeight;

  TabRuler(Composite parent, TabColumns type, Runnable edited) {
    this.type = type;
    bandColumns = (type.columns() + BANDS - 1) / BANDS;
    ruler = new Canvas(parent, SWT.BORDER | SWT.DOUBLE_BUFFERED | SWT.NO_FOCUS);
    GC gc = new GC(ruler);
    lineHeight = gc.getFontMetrics().getHeight();
    gc.dispose();
    GridDataFactory.fillDefaults()
        .grab(true, false)
        .hint(bandColumns * MIN_COLUMN_WIDTH, BANDS * bandHeight())
        .applyTo(ruler);
    Composite row = new Composite(parent, SWT.NONE);
    GridLayoutFactory.fillDefaults().numColumns(3).applyTo(row);
    GridDataFactory.fillDefaults().grab(true, false).applyTo(row);
    list = Fields.text(row, edited);
    list.addListener(SWT.Modify, event -> ruler.redraw());
    Widgets.button(
        row, Fields.TEXTS.get("tabs.standard"), () -> list.setText(type.format(type.every(8))));
    Widgets.button(row, Fields.TEXTS.get("tabs.clear"), () -> list.setText(type.format(List.of())));
    ruler.setToolTipText(Fields.TEXTS.get("tabs.tip"));
    ruler.addListener(SWT.Paint, event -> paint(event.gc));
    ruler.addListener(
        SWT.MouseDown,
        event ->
            toggle(
                event.y / bandHeight() * bandColumns
                    + Math.min(bandColumns - 1, (int) (event.x / columnWidth()))
                    + 1));
  }

  private int bandHeight() {
    return 2 * lineHeight + 6;
  }

  private double columnWidth() {
    return (double) ruler.getClientArea().width / bandColumns;
  }

  private List<Integer> stops() {
    return type.parse(list.getText()).orElse(List.of());
  }

  private void toggle(int column) {
    SortedSet<Integer> stops = new TreeSet<>(stops());
    if (!stops.remove(column) && column <= type.columns()) {
      stops.add(column);
    }
    list.setText(type.format(List.copyOf(stops)));
  }

  private void paint(GC gc) {
    gc.setAntialias(SWT.ON);
    gc.setBackground(Colors.of(Colors.ideBackground(ruler.getParent())));
    gc.fillRectangle(ruler.getClientArea());
    gc.setForeground(Colors.of(Colors.ideText(ruler.getParent())));
    gc.setBackground(ruler.getDisplay().getSystemColor(SWT.COLOR_LIST_SELECTION));
    List<Integer> stops = stops();
    for (int column = 1; column <= type.columns(); column++) {
      int x = (int) (((column - 1) % bandColumns + 0.5) * columnWidth());
      int y = (column - 1) / bandColumns * bandHeight() + lineHeight;
      gc.drawLine(x, y - 2, x, y + (column % 5 == 0 ? 5 : 1));
      if (column % 10 == 0) {
        String number = Integer.toString(column);
        gc.drawString(number, x - gc.stringExtent(number).x / 2, y + 5, true);
      }
      if (stops.contains(column)) {
        gc.fillPolygon(new int[] {x - 5, y - 13, x + 6, y - 13, x, y - 2});
      }
    }
  }

  @Override
  public Control control() {
    return list;
  }

  @Override
  public String text() {
    return list.getText();
  }

  @Override
  public void show(String text) {
    list.setText(text);
  }
}
