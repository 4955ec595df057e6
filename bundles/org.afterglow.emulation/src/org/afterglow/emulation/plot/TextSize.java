package org.afterglow.emulation.plot;

/** The 4014's four character cells, in Tek units. */
public enum TextSize {
  LARGE(56, 88),
  MEDIUM(51, 82),
  SMALL(34, 53),
  TINY(31, 48);

  private final int width;
  private final int height;

  TextSize(int width, int height) {
    this.width = width;
    this.height = height;
  }

  public int width() {
    return width;
  }

  public int height() {
    return height;
  }
}
