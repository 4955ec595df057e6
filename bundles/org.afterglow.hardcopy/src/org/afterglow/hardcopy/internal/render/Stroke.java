package org.afterglow.hardcopy.internal.render;

import org.afterglow.emulation.plot.LineStyle;
import org.eclipse.jdt.annotation.Nullable;

/** How a path is drawn: a colour as 0xRRGGBB, a width in Tek units, and a dash pattern. */
public record Stroke(int color, double width, LineStyle style) {
  /** The widest line for which the patterns of {@link LineStyle} are made. */
  private static final double PATTERN_WIDTH = 10;

  /** The style's pattern, with its gaps widened where round ends would close them. */
  public int[] dashes() {
    int[] dashes = style.dashes();
    for (int gap = 1; gap < dashes.length; gap += 2) {
      dashes[gap] += (int) Math.max(0, width - PATTERN_WIDTH);
    }
    return dashes;
  }

  /** Like {@code equals}, whose first call on a record takes a good part of a command's start. */
  boolean looksLike(@Nullable Stroke other) {
    return other != null && color == other.color && width == other.width && style == other.style;
  }
}
