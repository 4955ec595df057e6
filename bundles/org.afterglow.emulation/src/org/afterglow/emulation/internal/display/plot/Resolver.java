package org.afterglow.emulation.internal.display.plot;

import java.util.Optional;
import org.afterglow.emulation.plot.Pen;
import org.afterglow.emulation.plot.PlotPage;
import org.afterglow.emulation.plot.TextSize;

/** Works out {@link PlotPage#resolved} for one page, going on from where it stopped if it can. */
final class Resolver {
  private final DisplayList page;
  private final PlotPage.Reader reader;
  private final Placer placer;
  private DisplayList resolved = new DisplayList();
  private Optional<PlanePainter> painter = Optional.empty();
  private int painted;

  Resolver(DisplayList page) {
    this.page = page;
    reader = page.reader();
    placer = new Placer(new Copier(), false);
  }

  synchronized PlotPage resolve() {
    PlotPage now = page.frozen();
    if (!page.needsDots()) {
      resolved.useGrid(page.grid());
      reader.read(placer, Integer.MAX_VALUE);
    } else if (now.length() != painted) {
      PlanePainter dots = painter.orElseGet(() -> new PlanePainter(page, page.grid()));
      painter = Optional.of(dots);
      resolved = Compositor.compose(now, dots.litAfter(now.length() - painted), dots.filled());
      painted = now.length();
    }
    return resolved;
  }

  private final class Copier implements EffectVisitor {
    private Pen pen = Pen.NORMAL;

    @Override
    public void pen(Pen next) {
      pen = next;
    }

    @Override
    public void time(long millis) {
      resolved.useTime(millis);
    }

    @Override
    public void segment(int x1, int y1, int x2, int y2) {
      resolved.usePen(pen);
      resolved.addSegment(x1, y1, x2, y2);
    }

    @Override
    public void polygon(int[] points, int end) {
      resolved.usePen(pen);
      resolved.addPolygon(points, end);
    }

    @Override
    public void dot(int x, int y, int percent) {
      resolved.usePen(pen);
      resolved.addDot(x, y, percent);
    }

    @Override
    public void character(int x, int y, int codePoint, TextSize size, boolean startsRun) {
      resolved.usePen(pen);
      resolved.addCharacter(x, y, codePoint, size, startsRun);
    }

    @Override
    public void caption(int x, int y, int codePoint, TextSize size, boolean startsRun) {
      resolved.usePen(pen);
      resolved.addCaption(x, y, codePoint, size, startsRun);
    }
  }
}
