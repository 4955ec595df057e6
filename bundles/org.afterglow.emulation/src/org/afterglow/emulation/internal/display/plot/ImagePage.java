package org.afterglow.emulation.internal.display.plot;

import java.util.List;
import java.util.Optional;
import org.afterglow.emulation.plot.MarkVisitor;
import org.afterglow.emulation.plot.PlotArea;
import org.afterglow.emulation.plot.PlotImage;
import org.afterglow.emulation.plot.PlotPage;
import org.afterglow.emulation.plot.TextRun;

/** A page that is one image, and has its shape. It is as large as fits on a 4014's screen. */
public final class ImagePage implements PlotPage {
  private final PlotImage image;
  private final PlotArea extent;

  public ImagePage(PlotImage image) {
    this.image = image;
    double unitsAPixel =
        Math.min(
            PlotArea.SCREEN.width() / image.width(), PlotArea.SCREEN.height() / image.height());
    extent = new PlotArea(0, 0, image.width() * unitsAPixel, image.height() * unitsAPixel);
  }

  @Override
  public Optional<PlotImage> image() {
    return Optional.of(image);
  }

  @Override
  public int length() {
    return 1;
  }

  @Override
  public boolean hasMarks() {
    return true;
  }

  @Override
  public boolean hasStoredMarks() {
    return true;
  }

  @Override
  public boolean hasWriteThrough() {
    return false;
  }

  @Override
  public PlotArea extent() {
    return extent;
  }

  @Override
  public Optional<PlotArea> shape() {
    return Optional.of(extent);
  }

  @Override
  public Reader reader() {
    return new Reader() {
      private boolean done;

      @Override
      public boolean read(MarkVisitor visitor, int limit) {
        if (done || limit < 1) {
          return false;
        }
        done = true;
        visitor.image(image, extent);
        return true;
      }
    };
  }

  @Override
  public Reader placedReader() {
    return reader();
  }

  @Override
  public PlotPage resolved() {
    return this;
  }

  @Override
  public PlotPage frozen() {
    return this;
  }

  @Override
  public List<TextRun> texts(boolean withWriteThrough) {
    return List.of();
  }
}
