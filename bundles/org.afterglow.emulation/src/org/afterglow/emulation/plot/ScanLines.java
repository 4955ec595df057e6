package org.afterglow.emulation.plot;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;

/** Finds the stretches of level lines that lie inside a polygon, from the bottom up. */
public final class ScanLines {
  /** Receives a stretch by the x of its ends. */
  @FunctionalInterface
  public interface Spans {
    void span(double from, double to);
  }

  private record Edge(double bottom, double top, double bottomX, double slope) {}

  private final List<Edge> edges = new ArrayList<>();
  private final List<Edge> crossed = new ArrayList<>();
  private final double[] crossings;
  private int reached;

  /** Takes corners as {@link MarkVisitor#polygon} gets them. */
  public ScanLines(int[] points, int end) {
    Polygons.edges(
        points,
        end,
        (x1, y1, x2, y2) -> {
          if (y1 != y2) {
            double slope = (x2 - x1) / (y2 - y1);
            edges.add(y1 < y2 ? new Edge(y1, y2, x1, slope) : new Edge(y2, y1, x2, slope));
          }
        });
    edges.sort(Comparator.comparingDouble(Edge::bottom));
    crossings = new double[edges.size()];
  }

  /** No line may lie below the one before it. */
  public void cross(double y, Spans spans) {
    while (reached < edges.size() && edges.get(reached).bottom() <= y) {
      crossed.add(edges.get(reached++));
    }
    crossed.removeIf(edge -> edge.top() <= y);
    int count = 0;
    for (Edge edge : crossed) {
      crossings[count++] = edge.bottomX() + (y - edge.bottom()) * edge.slope();
    }
    Arrays.sort(crossings, 0, count);
    for (int at = 0; at < count; at += 2) {
      spans.span(crossings[at], crossings[at + 1]);
    }
  }
}
