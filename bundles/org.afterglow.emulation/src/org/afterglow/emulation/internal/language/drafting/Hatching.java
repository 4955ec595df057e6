package org.afterglow.emulation.internal.language.drafting;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntPredicate;
import org.afterglow.emulation.plot.StrokeFont;

/** Rules an area with parallel lines. */
public final class Hatching {
  /** Which windings lie inside, by the even-odd rule. */
  public static final IntPredicate ODD = winding -> winding % 2 != 0;

  /** Finer ruling is not told from a solid fill. */
  private static final int MAX_LINES = 4000;

  private static final int MAX_CROSSINGS = 1_000_000;

  private record Crossing(long line, double along, int winding) {}

  private final Placement ruled;
  private final Placement back;
  private final List<Crossing> crossings = new ArrayList<>();
  private double lowest = Double.POSITIVE_INFINITY;
  private double highest = Double.NEGATIVE_INFINITY;
  private boolean tooFine;

  private Hatching(Placement ruled) {
    this.ruled = ruled;
    back = ruled.inverse();
  }

  /** Lines at an angle in degrees, one of which passes through a point. */
  public static Placement lines(double x, double y, double degrees, double spacing) {
    double cos = Math.cos(Math.toRadians(degrees));
    double sin = Math.sin(Math.toRadians(degrees));
    return new Placement(x, y, cos, sin, -sin * spacing, cos * spacing);
  }

  /**
   * Gives the parts of the {@link #lines} whose winding is inside the area.
   *
   * @return false, with nothing drawn, if they would be too many
   */
  public static boolean rule(
      Outline area, Placement lines, IntPredicate inside, StrokeFont.Strokes out) {
    Hatching hatching = new Hatching(lines);
    area.edges(true, hatching::cross);
    if (!hatching.tooFine) {
      hatching.draw(inside, out);
    }
    return !hatching.tooFine;
  }

  private void cross(double x1, double y1, double x2, double y2) {
    double from = back.y(x1, y1);
    double to = back.y(x2, y2);
    lowest = Math.min(lowest, Math.min(from, to));
    highest = Math.max(highest, Math.max(from, to));
    tooFine |= !(highest - lowest <= MAX_LINES);
    double start = back.x(x1, y1);
    double run = back.x(x2, y2) - start;
    for (long line = (long) Math.ceil(Math.min(from, to));
        !tooFine && line < Math.max(from, to);
        line++) {
      crossings.add(
          new Crossing(line, start + run * (line - from) / (to - from), to > from ? 1 : -1));
      tooFine = crossings.size() > MAX_CROSSINGS;
    }
  }

  private void draw(IntPredicate inside, StrokeFont.Strokes out) {
    crossings.sort(Comparator.comparingLong(Crossing::line).thenComparingDouble(Crossing::along));
    int winding = 0;
    for (int i = 0; i + 1 < crossings.size(); i++) {
      Crossing from = crossings.get(i);
      double to = crossings.get(i + 1).along();
      winding += from.winding();
      if (inside.test(winding) && to > from.along()) {
        out.line(
            ruled.x(from.along(), from.line()),
            ruled.y(from.along(), from.line()),
            ruled.x(to, from.line()),
            ruled.y(to, from.line()));
      }
    }
  }
}
