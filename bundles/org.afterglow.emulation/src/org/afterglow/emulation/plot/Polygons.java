package org.afterglow.emulation.plot;

/** Reads the corners that {@link MarkVisitor#polygon} gets. */
public final class Polygons {
  /** Receives the corners of one ring, from index {@code from} to before {@code to}. */
  @FunctionalInterface
  public interface Rings {
    void ring(int from, int to);
  }

  private Polygons() {}

  /** A ring's first corner is not given again at its end. */
  public static void rings(int[] points, int end, Rings rings) {
    int from = 0;
    while (from < end) {
      int to = from + 2;
      while (to < end && (points[to] != points[from] || points[to + 1] != points[from + 1])) {
        to += 2;
      }
      rings.ring(from, to);
      from = to + 2;
    }
  }

  public static void edges(int[] points, int end, StrokeFont.Strokes edges) {
    rings(
        points,
        end,
        (from, to) -> {
          for (int at = from; at < to; at += 2) {
            int next = at + 2 < to ? at + 2 : from;
            edges.line(points[at], points[at + 1], points[next], points[next + 1]);
          }
        });
  }

  public static PlotArea bounds(int[] points, int end) {
    int left = points[0];
    int right = left;
    int bottom = points[1];
    int top = bottom;
    for (int at = 2; at < end; at += 2) {
      left = Math.min(left, points[at]);
      right = Math.max(right, points[at]);
      bottom = Math.min(bottom, points[at + 1]);
      top = Math.max(top, points[at + 1]);
    }
    return new PlotArea(left, bottom, right - left, top - bottom);
  }
}
