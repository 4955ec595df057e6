package org.afterglow.ui.terminal.internal.paint;

import java.util.Arrays;
import org.afterglow.emulation.screen.Style;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Font;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Control;

/** A font in its four styles, and the size of its characters. */
public final class Typeface {
  private static final String SAMPLE = "MiW0".repeat(16);

  private final String family;
  private final int points;
  private final Font[] fonts = new Font[(SWT.BOLD | SWT.ITALIC) + 1];
  private final int width;
  private final int height;
  private final boolean onGrid;

  public Typeface(Control control, String family, int points) {
    this.family = family;
    this.points = points;
    Arrays.setAll(fonts, style -> new Font(control.getDisplay(), family, points, style));
    GC gc = new GC(control);
    gc.setFont(fonts[SWT.NORMAL]);
    Point extent = gc.stringExtent(SAMPLE);
    width = Math.max(1, Math.round((float) extent.x / SAMPLE.length()));
    height = Math.max(1, extent.y);
    boolean exact = gc.stringExtent("i".repeat(SAMPLE.length())).x == width * SAMPLE.length();
    for (Font font : fonts) {
      gc.setFont(font);
      exact &= gc.stringExtent(SAMPLE).x == width * SAMPLE.length();
    }
    onGrid = exact;
    gc.dispose();
  }

  public boolean is(String otherFamily, int otherPoints) {
    return family.equals(otherFamily) && points == otherPoints;
  }

  public int points() {
    return points;
  }

  public int width() {
    return width;
  }

  public int height() {
    return height;
  }

  /**
   * Whether every ASCII character advances by exactly one cell, so that a run can be drawn at once.
   */
  boolean isOnGrid() {
    return onGrid;
  }

  Font font(long style) {
    return fonts[
        (Style.has(style, Style.BOLD) ? SWT.BOLD : 0)
            | (Style.has(style, Style.ITALIC) ? SWT.ITALIC : 0)];
  }

  public void dispose() {
    Arrays.stream(fonts).forEach(Font::dispose);
  }
}
