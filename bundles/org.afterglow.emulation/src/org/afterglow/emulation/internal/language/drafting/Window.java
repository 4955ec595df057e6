package org.afterglow.emulation.internal.language.drafting;

import org.afterglow.emulation.plot.PlotArea;

/** A rectangle that marks are cut to. Its edges belong to it. */
public record Window(double left, double bottom, double right, double top) {
  public static Window between(double x1, double y1, double x2, double y2) {
    return new Window(Math.min(x1, x2), Math.min(y1, y2), Math.max(x1, x2), Math.max(y1, y2));
  }

  public boolean contains(double x, double y) {
    return x >= left && x <= right && y >= bottom && y <= top;
  }

  Window with(Window other) {
    return new Window(
        Math.min(left, other.left),
        Math.min(bottom, other.bottom),
        Math.max(right, other.right),
        Math.max(top, other.top));
  }

  /** As an area, which ends a unit after its last point. */
  PlotArea withEdges() {
    return new PlotArea(left, bottom, right - left + 1, top - bottom + 1);
  }

  /** The part of an area that lies in the window. */
  public Outline cut(Outline area) {
    return cut(cut(cut(cut(area, 1, 0, left), -1, 0, -right), 0, 1, bottom), 0, -1, -top);
  }

  /** Keeps the side of a line on which a x + b y is at least the limit. */
  private static Outline cut(Outline area, int a, int b, double limit) {
    Outline kept = new Outline();
    for (int start = 0; start < area.size(); start = area.ringEnd(start)) {
      int end = area.ringEnd(start);
      int before = end - 1;
      boolean begun = false;
      for (int at = start; at < end; before = at++) {
        double from = a * area.x(before) + b * area.y(before) - limit;
        double to = a * area.x(at) + b * area.y(at) - limit;
        if (from < 0 != to < 0) {
          double part = from / (from - to);
          add(
              kept,
              begun,
              area.x(before) + (area.x(at) - area.x(before)) * part,
              area.y(before) + (area.y(at) - area.y(before)) * part);
          begun = true;
        }
        if (to >= 0) {
          add(kept, begun, area.x(at), area.y(at));
          begun = true;
        }
      }
    }
    return kept;
  }

  private static void add(Outline outline, boolean begun, double x, double y) {
    if (begun) {
      outline.lineTo(x, y);
    } else {
      outline.moveTo(x, y);
    }
  }
}
