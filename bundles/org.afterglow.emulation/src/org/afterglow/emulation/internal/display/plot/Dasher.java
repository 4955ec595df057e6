package org.afterglow.emulation.internal.display.plot;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import org.afterglow.emulation.plot.StrokeFont;

/** Cuts lines into their dashes. The pattern runs on from one line into the next if they meet. */
public final class Dasher {
  private final StrokeFont.Strokes dashes;

  /** Where each dash starts and ends within the period. */
  private double[] edges = {};

  private double period = 1;
  private double travelled;
  private double endX = Double.NaN;
  private double endY;

  public Dasher(StrokeFont.Strokes dashes) {
    this.dashes = dashes;
  }

  void useLengths(int[] lengths) {
    useLengths(Arrays.stream(lengths).asDoubleStream().toArray());
  }

  /** Alternate drawn and blank lengths. */
  public void useLengths(double[] lengths) {
    edges = new double[lengths.length];
    period = 0;
    for (int i = 0; i < lengths.length; i++) {
      edges[i] = period;
      period += lengths[i];
    }
    restart();
  }

  /** A dash runs from the centre of its first dot to that of its last. */
  void useDots(int dots, double pitch) {
    DoubleStream.Builder found = DoubleStream.builder();
    for (int i = 0; i < Integer.SIZE; i++) {
      if (dots << i < 0 && (i == 0 || dots << i - 1 >= 0)) {
        found.add(i * pitch).add((i + Integer.numberOfLeadingZeros(~(dots << i)) - 1) * pitch);
      }
    }
    edges = found.build().toArray();
    period = Integer.SIZE * pitch;
    restart();
  }

  public void restart() {
    endX = Double.NaN;
  }

  public void line(double x1, double y1, double x2, double y2) {
    double start = x1 == endX && y1 == endY ? travelled % period : 0;
    double length = Math.hypot(x2 - x1, y2 - y1);
    double stepX = length == 0 ? 0 : (x2 - x1) / length;
    double stepY = length == 0 ? 0 : (y2 - y1) / length;
    for (int turn = 0; turn * period <= start + length; turn++) {
      for (int i = 0; i < edges.length; i += 2) {
        double from = Math.max(0, turn * period + edges[i] - start);
        double to = Math.min(length, turn * period + edges[i + 1] - start);
        if (from <= to) {
          dashes.line(x1 + stepX * from, y1 + stepY * from, x1 + stepX * to, y1 + stepY * to);
        }
      }
    }
    travelled = start + length;
    endX = x2;
    endY = y2;
  }
}
