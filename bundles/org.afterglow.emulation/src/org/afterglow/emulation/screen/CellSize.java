package org.afterglow.emulation.screen;

/** The size of a character cell in pixels, which decides how many cells an image covers. */
public record CellSize(int width, int height) {
  /** A VT340's. A terminal has it until a view tells its own. */
  public static final CellSize STANDARD = new CellSize(10, 20);

  private static final int MAX_SIDE = 512;

  /** Each side is brought within 1 to 512. */
  public CellSize {
    width = Math.max(1, Math.min(width, MAX_SIDE));
    height = Math.max(1, Math.min(height, MAX_SIDE));
  }
}
