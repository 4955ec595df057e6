package org.afterglow.emulation.screen;

import java.util.List;

/**
 * A character that a host or a ROM gives as dots.
 *
 * @param rows from the top; the left dot is bit {@code width - 1}
 */
public record Glyph(int width, List<Integer> rows) {
  public boolean isDot(int x, int y) {
    return (rows.get(y) >> width - 1 - x & 1) != 0;
  }
}
