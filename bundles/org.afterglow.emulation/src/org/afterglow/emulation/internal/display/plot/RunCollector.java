package org.afterglow.emulation.internal.display.plot;

import java.util.ArrayList;
import java.util.List;
import org.afterglow.emulation.plot.Pen;
import org.afterglow.emulation.plot.TextRun;
import org.afterglow.emulation.plot.TextSize;

/** Joins a page's characters into runs. */
final class RunCollector implements EffectVisitor {
  private static final int ERASABLE_RUNS = 1000;

  private final boolean withWriteThrough;
  private final List<TextRun> runs = new ArrayList<>();
  private final StringBuilder text = new StringBuilder();
  private boolean skipping;
  private boolean erasing;
  private int left;
  private int right;
  private int baseline;
  private TextSize firstSize = TextSize.LARGE;
  private int advance;
  private int height;
  private int degrees;

  RunCollector(boolean withWriteThrough) {
    this.withWriteThrough = withWriteThrough;
  }

  @Override
  public void pen(Pen pen) {
    skipping = !withWriteThrough && pen.beam() == Pen.Beam.WRITE_THROUGH;
    if (pen.erases() != erasing) {
      endRun();
      erasing = pen.erases();
    }
  }

  @Override
  public void character(int x, int y, int codePoint, TextSize size, boolean startsRun) {
    if (startsRun || skipping) {
      endRun();
    }
    if (skipping) {
      return;
    }
    if (text.isEmpty()) {
      left = x;
      baseline = y;
      firstSize = size;
    }
    text.appendCodePoint(codePoint);
    right = x + size.width();
  }

  @Override
  public void captionCell(int nextAdvance, int nextHeight, int nextDegrees) {
    endRun();
    advance = nextAdvance;
    height = nextHeight;
    degrees = nextDegrees;
  }

  /** Without a cell, turned text does not run to the right, so its width is that of one. */
  @Override
  public void caption(int x, int y, int codePoint, TextSize size, boolean startsRun) {
    character(x, y, codePoint, size, startsRun);
    right =
        height > 0
            ? left + (int) Math.hypot(x - left, y - baseline) + advance
            : Math.max(right, left + size.width());
  }

  List<TextRun> finish() {
    endRun();
    return runs;
  }

  private void endRun() {
    String run = text.toString();
    if (erasing) {
      erase(run);
    } else if (!run.isBlank()) {
      runs.add(
          new TextRun(
              left,
              baseline,
              run,
              firstSize,
              right - left,
              height > 0 ? height : firstSize.height(),
              degrees));
    }
    text.setLength(0);
  }

  /** A label, or its end, is taken away by writing it again. */
  private void erase(String run) {
    for (int at = runs.size() - 1; at >= Math.max(0, runs.size() - ERASABLE_RUNS); at--) {
      TextRun old = runs.get(at);
      boolean sameEnd = old.x() == left || old.x() + old.width() == right;
      if (!run.isEmpty() && old.y() == baseline && sameEnd && old.text().endsWith(run)) {
        String rest = old.text().substring(0, old.text().length() - run.length());
        runs.remove(at);
        if (!rest.isBlank()) {
          runs.add(
              at,
              new TextRun(
                  old.x(), old.y(), rest, old.size(), left - old.x(), old.height(), old.degrees()));
        }
      }
    }
  }
}
