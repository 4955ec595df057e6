package org.afterglow.ui.terminal.internal.paint;

import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.List;
import org.afterglow.emulation.screen.Row;
import org.afterglow.emulation.screen.Style;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Transform;

/** The time of each line, left of the screen. It is no part of the text, so no host sees it. */
public final class TimeGutter {
  /** Its width in cells: a time and a gap. */
  public static final int COLUMNS = 13;

  private static final DateTimeFormatter FORMAT = DateTimeFormatter.ofPattern("HH:mm:ss.SSS");

  private TimeGutter() {}

  /** Empty for a row that a line has wrapped into. */
  static String text(List<Row> rows, int index) {
    return rows.get(index)
        .time()
        .filter(any -> index == 0 || !rows.get(index - 1).isWrapped())
        .map(time -> FORMAT.format(time.atZone(ZoneId.systemDefault())))
        .orElse("");
  }

  static void paint(GC gc, CellGrid grid, Typeface typeface, String time, int y) {
    gc.setFont(typeface.font(Style.PLAIN));
    Transform before = new Transform(gc.getDevice());
    Transform fitted = new Transform(gc.getDevice());
    gc.getTransform(before);
    gc.getTransform(fitted);
    fitted.translate((float) (grid.left() - COLUMNS * grid.cellWidth()), y);
    fitted.scale(
        (float) grid.cellWidth() / typeface.width(), (float) grid.cellHeight() / typeface.height());
    gc.setTransform(fitted);
    gc.drawString(time, 0, 0, true);
    gc.setTransform(before);
    before.dispose();
    fitted.dispose();
  }
}
