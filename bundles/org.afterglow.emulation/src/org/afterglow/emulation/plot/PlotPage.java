package org.afterglow.emulation.plot;

import java.util.List;
import java.util.Optional;

/**
 * What was drawn between two erasures. A page only grows, so any thread can read it while the host
 * draws.
 *
 * @noimplement
 */
public interface PlotPage {
  /** The most marks that a page holds. */
  int MAX_MARKS = 20_000_000;

  /** Reads a page bit by bit, keeping its place. */
  interface Reader {
    /** Visits up to {@code limit} further entries; false if there were none. */
    boolean read(MarkVisitor visitor, int limit);
  }

  /** The length of the display list. It changes whenever the page does. */
  int length();

  /** The pixels, if the host sent the page as an image. It then has no other marks. */
  default Optional<PlotImage> image() {
    return Optional.empty();
  }

  /** Whether there is anything but spaces on the page. */
  boolean hasMarks();

  /** Whether there is a mark that is not write-through. */
  boolean hasStoredMarks();

  boolean hasWriteThrough();

  /** The page's own shape, or else the screen, widened where a character reaches over its edge. */
  PlotArea extent();

  /**
   * The rectangle that a page has in units of its own, such as a plotter's, if it is not drawn on a
   * 4014's screen. It may change while the page grows.
   */
  default Optional<PlotArea> shape() {
    return Optional.empty();
  }

  /** The page's units to a Tek unit, if it were fitted on the screen. Line widths go by this. */
  default double resolution() {
    return shape().isPresent() ? shape().get().screens() : 1;
  }

  /** Reads the marks as the host sent them. */
  Reader reader();

  /**
   * Reads a {@link #resolved} page, with boxes that make solid what was filled with scan lines.
   *
   * @param closedGap in Tek units: the device's own pen closes gaps up to this
   */
  default Reader solidReader(int closedGap) {
    return reader();
  }

  /** Reads the marks where gain, origin and viewport put them, with nothing erased. */
  Reader placedReader();

  /**
   * The picture that a raster terminal makes of the page, with gains, user line styles, fills,
   * erasing and inverting worked out into marks that only add ink. A 4014's page is its own result,
   * and polygons and pens that erase stay as they are. This can take long, and may give another
   * page once this one has grown.
   */
  PlotPage resolved();

  /**
   * The {@link #resolved} page for a device that can neither fill nor erase, such as a plotter.
   * Polygons are outlined and hatched, and what a later mark covers is left out.
   */
  default PlotPage inkOnly() {
    return resolved();
  }

  /**
   * Where dimmed points make up a picture in tones, whose bright parts must stay bright on paper.
   */
  default Optional<PlotArea> photograph() {
    return Optional.empty();
  }

  /** The page as it is now. It shares this page's memory, and never changes. */
  PlotPage frozen();

  /** The runs of text that hold more than spaces, with or without the write-through ones. */
  List<TextRun> texts(boolean withWriteThrough);

  default void visit(MarkVisitor visitor) {
    reader().read(visitor, Integer.MAX_VALUE);
  }
}
