package org.afterglow.emulation.internal.display.plot;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.afterglow.emulation.plot.Pen;
import org.afterglow.emulation.plot.PlotPage;
import org.afterglow.emulation.plot.TextSize;

/**
 * Describes the dots that are on, after all erasing and inverting, with marks that only add ink.
 * Vectors that came through whole are kept, then the lit pieces of the others; what remains becomes
 * boxes. So a pen plotter gets the same picture as the screen, and lines stay sharp.
 */
final class Compositor implements EffectVisitor {
  /** A character with less of its dots left than this cannot be searched for. */
  private static final double LEGIBLE = 0.8;

  private final DisplayList out = new DisplayList();
  private final BitPlane lit;
  private final BitPlane accounted;
  private final Set<Long> inverted = new HashSet<>();
  private boolean keepingPieces;
  private Effects.Writing writing = Effects.Writing.DRAW;
  private Pen pen = Pen.NORMAL;
  private int litDots;
  private int allDots;
  private int pieceStart;
  private boolean pieceIsNew;

  private Compositor(BitPlane lit) {
    this.lit = lit;
    accounted = new BitPlane(lit.grid());
    out.useGrid(lit.grid());
  }

  static DisplayList compose(PlotPage page, BitPlane lit, BitPlane filled) {
    Compositor compositor = new Compositor(lit);
    for (boolean pieces : new boolean[] {false, true}) {
      compositor.keepingPieces = pieces;
      Placer placer = new Placer(compositor, true);
      placer.effects(Effects.NONE);
      page.visit(placer);
    }
    compositor.addBoxes(filled);
    return compositor.out;
  }

  @Override
  public void effects(Effects effects) {
    writing = effects.writing();
  }

  @Override
  public void pen(Pen next) {
    pen = next;
  }

  @Override
  public void lift() {
    litDots = 0;
    allDots = 0;
  }

  @Override
  public void segment(int x1, int y1, int x2, int y2) {
    if (writing == Effects.Writing.ERASE || pen.beam() == Pen.Beam.WRITE_THROUGH) {
      return;
    }
    if (keepingPieces) {
      keepPieces(x1, y1, x2, y2);
    } else if (isWhole(x1, y1, x2, y2)
        && (writing != Effects.Writing.INVERT
            || inverted.add((long) (x1 << 12 | y1) << 24 | x2 << 12 | y2))) {
      accounted.line(x1, y1, x2, y2, 0, Effects.Writing.DRAW);
      out.usePen(pen);
      out.addSegment(x1, y1, x2, y2);
    }
  }

  @Override
  public void dot(int x, int y, int percent) {
    segment(x, y, x, y);
  }

  @Override
  public void caption(int x, int y, int codePoint, TextSize size, boolean startsRun) {
    if (!keepingPieces) {
      boolean legible = allDots > 0 && litDots >= LEGIBLE * allDots;
      out.usePen(Pen.NORMAL);
      out.addCaption(x, y, legible ? codePoint : ' ', size, startsRun);
    }
  }

  private boolean isWhole(int x1, int y1, int x2, int y2) {
    int darkBefore = allDots - litDots;
    lit.trace(
        x1,
        y1,
        x2,
        y2,
        (column, row, index, last) -> {
          allDots++;
          litDots += lit.isOn(column, row) ? 1 : 0;
        });
    return allDots - litDots == darkBefore;
  }

  private void keepPieces(int x1, int y1, int x2, int y2) {
    pieceStart = 0;
    pieceIsNew = false;
    lit.trace(
        x1,
        y1,
        x2,
        y2,
        (column, row, index, last) -> {
          boolean on = lit.isOn(column, row);
          if (on) {
            pieceIsNew |= !accounted.isOn(column, row);
            account(column, row);
          }
          if (!on || index == last) {
            if (pieceIsNew) {
              int end = on ? index : index - 1;
              out.usePen(pen);
              out.addSegment(
                  along(x1, x2, pieceStart, last),
                  along(y1, y2, pieceStart, last),
                  along(x1, x2, end, last),
                  along(y1, y2, end, last));
            }
            pieceStart = index + 1;
            pieceIsNew = false;
          }
        });
  }

  private static int along(int from, int to, int index, int last) {
    return last == 0 ? from : from + (to - from) * index / last;
  }

  private void account(int column, int row) {
    accounted.write(column, row, Effects.Writing.DRAW);
  }

  /** A run of dots that repeats in the rows above it is one box. */
  private void addBoxes(BitPlane filled) {
    Effects.Grid grid = lit.grid();
    out.usePen(Pen.NORMAL);
    Map<List<Integer>, Integer> firstRows = new LinkedHashMap<>();
    for (int row = 0; row <= grid.rows(); row++) {
      Map<List<Integer>, Integer> going = new LinkedHashMap<>();
      for (List<Integer> run : row < grid.rows() ? runs(row, filled) : List.<List<Integer>>of()) {
        going.put(run, firstRows.getOrDefault(run, row));
        firstRows.remove(run);
      }
      for (Map.Entry<List<Integer>, Integer> ended : firstRows.entrySet()) {
        out.addBox(
            (int) Math.round(ended.getKey().get(0) * grid.dotWidth()),
            (int) Math.round(ended.getValue() * grid.dotHeight()),
            (int) Math.round(ended.getKey().get(1) * grid.dotWidth()),
            (int) Math.round(row * grid.dotHeight()));
      }
      firstRows = going;
    }
  }

  private List<List<Integer>> runs(int row, BitPlane filled) {
    List<List<Integer>> runs = new ArrayList<>();
    int start = 0;
    for (int column = 0; column <= lit.grid().columns(); column++) {
      boolean boxed =
          column < lit.grid().columns()
              && lit.isOn(column, row)
              && (filled.isOn(column, row) || !accounted.isOn(column, row));
      if (!boxed) {
        if (column > start) {
          runs.add(List.of(start, column));
        }
        start = column + 1;
      }
    }
    return runs;
  }
}
