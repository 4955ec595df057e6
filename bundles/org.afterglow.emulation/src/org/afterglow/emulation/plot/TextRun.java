package org.afterglow.emulation.plot;

/**
 * Characters printed one after another.
 *
 * @param size that of the first character
 * @param width the length of the baseline, in the page's units
 * @param height that of a line, which on a page with a shape of its own need not be the size's
 * @param degrees how far the baseline is turned anticlockwise
 */
public record TextRun(
    int x, int y, String text, TextSize size, int width, int height, int degrees) {
  public TextRun(int x, int y, String text, TextSize size, int width) {
    this(x, y, text, size, width, size.height(), 0);
  }
}
