package org.afterglow.ui.common.plot;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Optional;
import java.util.function.Consumer;
import org.afterglow.emulation.Clock;
import org.afterglow.emulation.plot.MarkVisitor;
import org.afterglow.emulation.plot.Pen;
import org.afterglow.emulation.plot.PlotPage;
import org.afterglow.emulation.plot.TextSize;
import org.afterglow.hardcopy.internal.render.Tracer;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.LineAttributes;

/** The write-through marks of the page on the tube, which show for a moment and fade. */
final class WriteThrough implements MarkVisitor {
  private static final int FADE_MILLIS = 700;
  private static final int MAX_SHOWN = 4000;

  /** The most entries that are read in one frame, to keep the UI thread free. */
  private static final int FRAME_BUDGET = 200_000;

  private record Flash(long millis, Pen pen, Consumer<MarkVisitor> mark) {}

  private final Deque<Flash> flashes = new ArrayDeque<>();
  private final PlotPage page;
  private final PlotPage.Reader reader;
  private Pen pen = Pen.NORMAL;
  private long millis;
  private long now;

  WriteThrough(PlotPage page) {
    this.page = page;
    reader = page.placedReader();
  }

  boolean isFor(PlotPage other) {
    return page == other;
  }

  /** Takes in new marks and drops faded ones. True while another frame is needed. */
  boolean advance() {
    now = Clock.SYSTEM.millis();
    boolean wasShowing = !flashes.isEmpty();
    boolean more = page.hasWriteThrough() && reader.read(this, FRAME_BUDGET);
    flashes.removeIf(flash -> now - flash.millis() > FADE_MILLIS);
    return more || wasShowing;
  }

  void paint(GC gc, Scene scene) {
    GcSurface surface = new GcSurface(gc, scene.viewport());
    Tracer tracer = new Tracer(surface, scene.inks(), scene.clip(), true);
    Optional<Flash> previous = Optional.empty();
    for (Flash flash : flashes) {
      if (previous
          .filter(last -> last.millis() == flash.millis() && last.pen() == flash.pen())
          .isEmpty()) {
        surface.finish();
        double left = 1 - (double) (now - flash.millis()) / FADE_MILLIS;
        gc.setAlpha((int) (255 * Math.min(1, left * left)));
        tracer = new Tracer(surface, scene.inks(), scene.clip(), true);
        tracer.pen(flash.pen());
      }
      flash.mark().accept(tracer);
      previous = Optional.of(flash);
    }
    surface.finish();
    gc.setAlpha(255);
    gc.setLineAttributes(new LineAttributes(0));
  }

  @Override
  public void pen(Pen next) {
    pen = next;
  }

  @Override
  public void time(long drawnAt) {
    millis = drawnAt;
  }

  @Override
  public void segment(int x1, int y1, int x2, int y2) {
    add(visitor -> visitor.segment(x1, y1, x2, y2));
  }

  @Override
  public void dot(int x, int y, int percent) {
    add(visitor -> visitor.dot(x, y, percent));
  }

  @Override
  public void character(int x, int y, int codePoint, TextSize size, boolean startsRun) {
    add(visitor -> visitor.character(x, y, codePoint, size, startsRun));
  }

  private void add(Consumer<MarkVisitor> mark) {
    if (pen.beam() == Pen.Beam.WRITE_THROUGH && now - millis <= FADE_MILLIS) {
      flashes.add(new Flash(millis, pen, mark));
      if (flashes.size() > MAX_SHOWN) {
        flashes.remove();
      }
    }
  }
}
