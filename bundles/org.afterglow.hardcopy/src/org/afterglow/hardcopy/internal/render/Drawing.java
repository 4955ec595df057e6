package org.afterglow.hardcopy.internal.render;

import java.util.List;
import java.util.Optional;
import java.util.function.DoubleConsumer;
import org.afterglow.emulation.plot.PlotArea;
import org.afterglow.emulation.plot.PlotPage;
import org.afterglow.emulation.plot.TextRun;
import org.afterglow.emulation.setup.HardcopySettings;
import org.afterglow.emulation.setup.Settings;

/**
 * One page as it is to be exported.
 *
 * @param progress gets the part of this page that is done, and may throw to cancel
 */
public record Drawing(PlotPage page, PlotArea area, Settings settings, DoubleConsumer progress) {
  private static final int BATCH = 1 << 15;

  public Drawing {
    page = page.resolved();
  }

  /** For a device that can neither fill nor erase. */
  public Drawing inkOnly() {
    return new Drawing(page.inkOnly(), area, settings, progress);
  }

  public Inks inks() {
    return Inks.forHardcopy(settings, page, area);
  }

  /** Like the tube, a copy leaves out write-through marks, unless the page has nothing else. */
  public void trace(Surface surface, Inks inks, PlotArea part) {
    Tracer tracer = new Tracer(surface, inks, part, !page.hasStoredMarks());
    page.photograph().ifPresent(tracer::underlay);
    PlotPage.Reader reader = page.solidReader(surface.closedGap());
    for (long done = 0; reader.read(tracer, BATCH); done += BATCH) {
      progress.accept((double) done / page.length());
    }
  }

  /** The page's pixels, if the host sent it as an image. */
  public Optional<PlacedImage> image() {
    return page.image().map(image -> PlacedImage.of(image, page.extent(), area, inks()));
  }

  /** The text in the area, for formats that can be searched. */
  public List<TextRun> texts() {
    return page.texts(!page.hasStoredMarks()).stream().filter(this::shows).toList();
  }

  private boolean shows(TextRun run) {
    double endX = run.x() + run.width() * Math.cos(Math.toRadians(run.degrees()));
    double endY = run.y() + run.width() * Math.sin(Math.toRadians(run.degrees()));
    return Math.min(run.x(), endX) <= area.right()
        && Math.max(run.x(), endX) >= area.left()
        && Math.min(run.y(), endY) <= area.top()
        && Math.max(run.y(), endY) + run.height() >= area.bottom();
  }

  /** The size in pixels for the wanted width. A tall image is narrowed to stay within the limit. */
  public int imageWidth() {
    double widest = HardcopySettings.MAX_IMAGE_SIDE * area.width() / area.height();
    long wanted =
        page.image().isPresent() && settings.get(HardcopySettings.OWN_SIZE)
            ? Math.round(page.image().get().width() * area.width() / page.extent().width())
            : settings.get(HardcopySettings.WIDTH);
    return (int) Math.max(1, Math.min(wanted, widest + 1e-6));
  }

  public int imageHeight() {
    return (int) Math.max(1, Math.round(imageWidth() * area.height() / area.width()));
  }

  /** The area with a rim of half a line, so that a frame along its edge is drawn whole. */
  public PlotArea rimmed() {
    if (page.image().isPresent()) {
      return area;
    }
    double rim = Math.max(inks().lineWidth(), area.width() / imageWidth()) / 2;
    double rimY = rim * area.height() / area.width();
    return new PlotArea(
        area.left() - rim, area.bottom() - rimY, area.width() + 2 * rim, area.height() + 2 * rimY);
  }
}
