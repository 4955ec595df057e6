package org.afterglow.emulation.internal.language.drafting;

import java.util.Arrays;
import java.util.BitSet;
import org.afterglow.emulation.plot.StrokeFont;

/** Points in one or more rings. As an area each ring is closed; as a line it need not be. */
public final class Outline {
  /** Further points are not kept. */
  public static final int MAX_POINTS = 1_000_000;

  private final BitSet starts = new BitSet();
  private double[] points = new double[16];
  private int size;
  private int ringStart;

  /** One ring, through points given as x and y in turn. */
  public static Outline of(double... coordinates) {
    Outline outline = new Outline();
    for (int at = 0; at < coordinates.length; at += 2) {
      outline.lineTo(coordinates[at], coordinates[at + 1]);
    }
    return outline;
  }

  public static Outline rectangle(double x1, double y1, double x2, double y2) {
    return of(x1, y1, x2, y1, x2, y2, x1, y2, x1, y1);
  }

  public int size() {
    return size;
  }

  public boolean isFull() {
    return size == MAX_POINTS;
  }

  public double x(int index) {
    return points[2 * index];
  }

  public double y(int index) {
    return points[2 * index + 1];
  }

  /** The index after the last point of the ring that starts at an index. */
  public int ringEnd(int start) {
    int next = starts.nextSetBit(start + 1);
    return next < 0 ? size : next;
  }

  /** Starts a ring, in place of one that has only its first point. */
  public void moveTo(double x, double y) {
    if (size == ringStart + 1) {
      size--;
    }
    if (!isFull()) {
      ringStart = size;
      starts.set(size);
      lineTo(x, y);
    }
  }

  public void lineTo(double x, double y) {
    if (isFull()) {
      return;
    }
    if (2 * size == points.length) {
      points = Arrays.copyOf(points, 4 * size);
    }
    points[2 * size] = x;
    points[2 * size++ + 1] = y;
  }

  /** Goes back to the start of the ring, unless it ends there. */
  public void close() {
    if (size > 0 && (x(size - 1) != x(ringStart) || y(size - 1) != y(ringStart))) {
      lineTo(x(ringStart), y(ringStart));
    }
  }

  /** Gives the lines between the points; with {@code closed}, also those that close the rings. */
  public void edges(boolean closed, StrokeFont.Strokes edges) {
    for (int start = 0; start < size; start = ringEnd(start)) {
      int last = ringEnd(start) - 1;
      for (int at = start; at < last; at++) {
        edges.line(x(at), y(at), x(at + 1), y(at + 1));
      }
      if (closed && (x(last) != x(start) || y(last) != y(start))) {
        edges.line(x(last), y(last), x(start), y(start));
      }
    }
  }
}
