package org.afterglow.hardcopy;

import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleConsumer;
import java.util.stream.IntStream;
import org.afterglow.emulation.plot.PlotArea;
import org.afterglow.emulation.plot.PlotPage;
import org.afterglow.emulation.setup.Settings;
import org.afterglow.hardcopy.internal.HpglWriter;
import org.afterglow.hardcopy.internal.render.Drawing;
import org.afterglow.support.files.AtomicFile;

/** Pages to be written in one format. They are frozen, so the host may go on drawing meanwhile. */
public final class Export {
  private final List<PlotPage> pages;
  private final Format format;
  private final Settings settings;
  private final Optional<PlotArea> part;

  /** Exports whole pages, with the hardcopy settings among those given. */
  public Export(List<PlotPage> pages, Format format, Settings settings) {
    this(pages.stream().map(PlotPage::frozen).toList(), format, settings, Optional.empty());
  }

  private Export(List<PlotPage> pages, Format format, Settings settings, Optional<PlotArea> part) {
    if (pages.isEmpty()) {
      throw new IllegalArgumentException("no pages");
    }
    this.pages = pages;
    this.format = format;
    this.settings = settings;
    this.part = part;
  }

  /** The same export of only a part of each page. Tektronix codes always hold the whole page. */
  public Export cropped(PlotArea area) {
    return new Export(pages, format, settings, Optional.of(area));
  }

  /** Serves as a terminal's {@link org.afterglow.emulation.GraphicsPrinter}. */
  public static void print(
      PlotPage page, PlotArea part, String formatId, Settings settings, OutputStream out)
      throws IOException {
    Export export =
        new Export(List.of(page), Format.byId(formatId).orElseThrow(), settings).cropped(part);
    if (export.format != Format.HPGL) {
      export.write(0, out, done -> {});
      return;
    }
    try {
      HpglWriter.writeBetweenScalingPoints(export.drawing(0, done -> {}).inkOnly(), out);
    } catch (UncheckedIOException failure) {
      throw failure.getCause();
    }
  }

  /** A plot file's name without its extension, and without that of gzip. */
  public static String baseName(String fileName) {
    return fileName.replaceFirst("(?i)(?<=.)(\\.[^.]*)?(\\.gz)?$", "");
  }

  /** How many files the pages need. */
  public int fileCount() {
    return format.isMultiPage() ? 1 : pages.size();
  }

  /** The files that {@link #save} writes: the one named, or {@code name-1.svg} and so on. */
  public List<Path> files(Path named) {
    if (fileCount() == 1) {
      return List.of(named);
    }
    String name = String.valueOf(named.getFileName());
    int dot = name.lastIndexOf('.') > 0 ? name.lastIndexOf('.') : name.length();
    return IntStream.rangeClosed(1, fileCount())
        .mapToObj(
            number ->
                named.resolveSibling(name.substring(0, dot) + "-" + number + name.substring(dot)))
        .toList();
  }

  /**
   * Writes the files. None appears, and none is replaced, until all are complete.
   *
   * @param progress gets the part done, from 0 to 1, and may throw to cancel
   */
  public List<Path> save(Path named, DoubleConsumer progress) throws IOException {
    List<Path> files = files(named);
    List<AtomicFile> drafts = new ArrayList<>();
    try {
      for (Path file : files) {
        int index = drafts.size();
        drafts.add(new AtomicFile(file));
        drafts.get(index).prepare(out -> write(index, out, progress));
      }
      for (AtomicFile draft : drafts) {
        draft.commit();
      }
    } finally {
      for (AtomicFile draft : drafts) {
        draft.close();
      }
    }
    return files;
  }

  /** Writes the content of one of the files, counted from 0. */
  public void write(int fileIndex, OutputStream out, DoubleConsumer progress) throws IOException {
    IntStream indexes =
        format.isMultiPage() ? IntStream.range(0, pages.size()) : IntStream.of(fileIndex);
    try {
      format.write(indexes.mapToObj(index -> drawing(index, progress)).toList(), out);
    } catch (UncheckedIOException failure) {
      throw failure.getCause();
    }
  }

  private Drawing drawing(int index, DoubleConsumer progress) {
    PlotPage page = pages.get(index);
    return new Drawing(
        page,
        part.orElse(page.extent()),
        settings,
        done -> progress.accept((index + done) / pages.size()));
  }
}
