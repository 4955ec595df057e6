package org.afterglow.emulation.internal.display.plot;

import org.afterglow.emulation.plot.MarkVisitor;
import org.afterglow.emulation.plot.Pen;
import org.afterglow.emulation.plot.TextSize;

/** Passes on only what a {@link MarkVisitor} knows. */
final class PlainMarks implements EffectVisitor {
  private MarkVisitor visitor = new MarkVisitor() {};

  void passTo(MarkVisitor next) {
    visitor = next;
  }

  @Override
  public void pen(Pen pen) {
    visitor.pen(pen);
  }

  @Override
  public void time(long millis) {
    visitor.time(millis);
  }

  @Override
  public void segment(int x1, int y1, int x2, int y2) {
    visitor.segment(x1, y1, x2, y2);
  }

  @Override
  public void dot(int x, int y, int percent) {
    visitor.dot(x, y, percent);
  }

  @Override
  public void character(int x, int y, int codePoint, TextSize size, boolean startsRun) {
    visitor.character(x, y, codePoint, size, startsRun);
  }

  @Override
  public void polygon(int[] points, int end) {
    visitor.polygon(points, end);
  }
}
