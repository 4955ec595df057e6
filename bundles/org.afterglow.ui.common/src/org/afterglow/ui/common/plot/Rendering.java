package org.afterglow.ui.common.plot;

import java.util.Optional;
import org.afterglow.emulation.plot.Effort;
import org.afterglow.emulation.plot.PlotArea;
import org.afterglow.emulation.plot.PlotPage;
import org.afterglow.emulation.screen.Palette;
import org.afterglow.hardcopy.internal.render.Raster;
import org.afterglow.hardcopy.internal.render.Tracer;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.PaletteData;

/** A scene being drawn into pixels. It can go on where it stopped, as the page grows. */
public final class Rendering {
  private static final int BATCH = 4096;

  private final Scene scene;
  private final Raster raster;
  private final Tracer tracer;
  private final PlotPage picture;
  private final PlotPage.Reader reader;
  private final Optional<PlotArea> photograph;

  private Optional<String> limit = Optional.empty();

  public Rendering(Scene scene) {
    this.scene = scene;
    Viewport viewport = scene.viewport();
    raster =
        new Raster(
            Math.round(viewport.width() * scene.zoom() / 100f),
            Math.round(viewport.height() * scene.zoom() / 100f),
            viewport.area(),
            new Effort());
    tracer = new Tracer(raster, scene.inks(), scene.clip(), scene.writeThrough());
    picture = scene.page().resolved();
    reader = picture.solidReader(raster.closedGap());
    photograph = photographOnPaper();
    photograph.ifPresent(tracer::underlay);
  }

  /** False once the page has erased something, so that it must be drawn afresh. */
  boolean canGoOnWith(Scene next) {
    return scene.equals(next)
        && picture == next.page().resolved()
        && photograph.equals(photographOnPaper());
  }

  private Optional<PlotArea> photographOnPaper() {
    return picture.photograph().filter(any -> !Palette.isDark(scene.inks().paper()));
  }

  Scene scene() {
    return scene;
  }

  /** Draws some more marks; false if there were none. */
  boolean advance() {
    return draw(BATCH);
  }

  private boolean draw(int entries) {
    try {
      return limit.isEmpty() && reader.read(tracer, entries);
    } catch (Effort.Exceeded exceeded) {
      limit = Optional.of(String.valueOf(exceeded.getMessage()));
      return false;
    }
  }

  /** The message of the limit at which the drawing has stopped, if it has. */
  public Optional<String> limit() {
    return limit;
  }

  /** Draws all that is left. */
  public ImageData finish() {
    draw(Integer.MAX_VALUE);
    return pixels();
  }

  /** The marks in the scene's plain ink, on no paper. */
  ImageData inkAlone() {
    raster.settle();
    ImageData data = blank();
    int ink = scene.inks().ink();
    data.alphaData = new byte[data.width * data.height];
    for (int y = 0; y < data.height; y++) {
      for (int x = 0; x < data.width; x++) {
        if (raster.coverage(x, y) > 0) {
          data.alphaData[y * data.width + x] = (byte) raster.coverage(x, y);
          data.setPixel(x, y, ink);
        }
      }
    }
    return data;
  }

  private ImageData blank() {
    return new ImageData(
        raster.width(), raster.height(), 24, new PaletteData(0xFF0000, 0xFF00, 0xFF));
  }

  ImageData pixels() {
    raster.settle();
    return Pixels.of(raster, scene.inks().paper());
  }
}
