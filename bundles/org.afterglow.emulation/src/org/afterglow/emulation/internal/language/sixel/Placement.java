package org.afterglow.emulation.internal.language.sixel;

import org.afterglow.emulation.internal.display.screen.Line;
import org.afterglow.emulation.internal.display.screen.Screen;
import org.afterglow.emulation.internal.display.screen.Window;
import org.afterglow.emulation.plot.PlotImage;
import org.afterglow.emulation.screen.CellSize;
import org.afterglow.emulation.screen.ImageSpan;

/** Puts one picture into the text, line by line, and again whenever it has grown. */
final class Placement {
  /** Where a picture starts: the number of its first line, and its first column. */
  record Spot(boolean alternate, long line, int column) {
    /** A program that expects the cursor below each frame goes back a line too far. */
    boolean isBackAt(Spot earlier) {
      return alternate == earlier.alternate
          && column == earlier.column
          && (line == earlier.line || line == earlier.line - 1);
    }
  }

  private final Screen screen;
  private final CellSize cell;
  private final boolean scrolling;
  private final Runnable index;
  private final Spot spot;

  /** The picture's line that the cursor is on. */
  private int reached;

  /** Whether the picture has met the bottom of the screen below the margin, where it ends. */
  private boolean stuck;

  /**
   * @param scrolling whether the picture starts at the cursor and takes it along; if not, it starts
   *     at the screen's corner and ends at its bottom
   * @param index takes the cursor down a line, scrolling at the margin
   */
  Placement(Screen screen, boolean scrolling, Runnable index) {
    this.screen = screen;
    this.scrolling = scrolling;
    this.index = index;
    cell = screen.images().cell();
    Window window = screen.window();
    spot =
        new Spot(
            screen.isAlternate(),
            screen.firstMemoryLine() + (scrolling ? window.row() : 0),
            scrolling ? window.column() : 0);
  }

  Spot spot() {
    return spot;
  }

  /** Leaves the cursor on the picture's last line, in the column where it was. */
  void show(PlotImage image) {
    int lines = cells(image.height(), cell.height());
    if (!scrolling) {
      for (int line = 0; line < Math.min(lines, screen.rows()); line++) {
        lay(image, line, screen.memory().line(line));
      }
      return;
    }
    Window window = screen.window();
    int top = window.isInsideMargins() ? window.margins().top() : window.row();
    // Lines that were shown early may have colours that the host has defined anew since.
    for (int line = Math.max(0, reached - (window.row() - top)); line <= reached; line++) {
      lay(image, line, screen.memory().line(window.row() - reached + line));
    }
    while (reached < lines - 1 && !stuck) {
      int row = window.row();
      boolean scrolls = row == window.margins().bottom() && window.isInsideMargins();
      index.run();
      stuck = window.row() == row && !scrolls;
      if (!stuck) {
        lay(image, ++reached, window.line());
      }
    }
    window.setWrapPending(false);
  }

  void moveBelow() {
    if (scrolling) {
      index.run();
    }
  }

  /** Mode 8452: to the right of the picture, or to the next line if there is no room. */
  void moveBeside(PlotImage image) {
    Window window = screen.window();
    int column = spot.column() + cells(image.width(), cell.width());
    if (scrolling && column <= window.rightEdge()) {
      window.place(window.row(), column);
    } else if (scrolling) {
      window.carriageReturn();
      index.run();
    }
  }

  /** What reaches past the screen's edge is kept for a wider one, but a side margin cuts. */
  private void lay(PlotImage image, int number, Line line) {
    int end = spot.column() + cells(image.width(), cell.width());
    int margin = screen.window().margins().right() + 1;
    if (scrolling && spot.column() < margin && margin < screen.columns()) {
      end = Math.min(end, margin);
    }
    int top = number * cell.height();
    PlotImage strip = image.strip(top, Math.min(image.height(), top + cell.height()));
    screen.images().lay(new ImageSpan(spot.column(), end, strip, 0, cell), line, screen.columns());
  }

  private static int cells(int pixels, int each) {
    return (pixels + each - 1) / each;
  }
}
