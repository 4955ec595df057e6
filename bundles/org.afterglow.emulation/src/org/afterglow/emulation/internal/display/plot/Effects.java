package org.afterglow.emulation.internal.display.plot;

import java.util.Optional;
import org.afterglow.emulation.plot.PlotArea;
import org.afterglow.emulation.plot.TextSize;

/**
 * How a raster terminal puts marks on its screen, beyond what a 4014 can do.
 *
 * @param userDots the 32 dots of the user line style, from the top bit
 * @param tile the 8 by 8 dots that fill an area, a byte a row, with the left dot in bit 0
 * @param lettering the shape of characters, if it is not their 4014 size
 */
public record Effects(
    Grid grid,
    Writing writing,
    Framing framing,
    int userDots,
    long tile,
    Optional<Lettering> lettering) {
  public static final long SOLID_TILE = -1;

  /** A storage tube's. */
  public static final Effects NONE = on(new Grid(1024, 780));

  /** The dots of a screen, which covers {@link PlotArea#SCREEN}. */
  public record Grid(int columns, int rows) {
    public double dotWidth() {
      return PlotArea.SCREEN.width() / columns;
    }

    public double dotHeight() {
      return PlotArea.SCREEN.height() / rows;
    }

    /** Where a row's dots lie, from one column up to another. */
    public PlotArea run(int row, int from, int to) {
      return new PlotArea(
          from * dotWidth(), row * dotHeight(), (to - from) * dotWidth(), dotHeight());
    }
  }

  /** What a mark does to the dots under it. */
  public enum Writing {
    DRAW,
    ERASE,
    INVERT,
    /** Draws, and erases in the gaps of the pattern. */
    REPLACE
  }

  /** An address is shifted by the origin, multiplied by the gain, and clipped to the viewport. */
  public record Framing(double gainX, double gainY, int originX, int originY, PlotArea viewport) {
    public static final Framing NONE = new Framing(1, 1, 0, 0, PlotArea.SCREEN);

    public double screenX(double x) {
      return (x + originX) * gainX;
    }

    public double screenY(double y) {
      return (y + originY) * gainY;
    }

    public int addressX(double screenX) {
      return gainX == 0 ? 0 : (int) Math.round(screenX / gainX - originX);
    }

    public int addressY(double screenY) {
      return gainY == 0 ? 0 : (int) Math.round(screenY / gainY - originY);
    }
  }

  /** A character cell, and how it is turned anticlockwise about the start of its baseline. */
  public record Lettering(int width, int height, int degrees, boolean slanted) {
    public static Lettering of(TextSize size) {
      return new Lettering(size.width(), size.height(), 0, false);
    }

    /** The x of a step along the baseline and up from it. */
    public double turnedX(double along, double up) {
      return along * sine(degrees + 90) - up * sine(degrees);
    }

    public double turnedY(double along, double up) {
      return along * sine(degrees) + up * sine(degrees + 90);
    }

    /** Exact for right angles. */
    private static double sine(int degrees) {
      double sine = Math.sin(Math.toRadians(degrees));
      return degrees % 90 == 0 ? Math.rint(sine) : sine;
    }
  }

  public static Effects on(Grid grid) {
    return new Effects(grid, Writing.DRAW, Framing.NONE, 0, SOLID_TILE, Optional.empty());
  }

  public Effects with(Writing next) {
    return new Effects(grid, next, framing, userDots, tile, lettering);
  }

  public Effects with(Framing next) {
    return new Effects(grid, writing, next, userDots, tile, lettering);
  }

  public Effects with(Lettering next) {
    return new Effects(grid, writing, framing, userDots, tile, Optional.of(next));
  }

  public Effects withUserDots(int dots) {
    return new Effects(grid, writing, framing, dots, tile, lettering);
  }

  public Effects withTile(long dots) {
    return new Effects(grid, writing, framing, userDots, dots, lettering);
  }
}
