package org.afterglow.emulation.internal.archive;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.HashSet;
import java.util.Optional;
import java.util.Set;
import org.afterglow.emulation.plot.PlotArea;
import org.afterglow.emulation.plot.PlotPage;
import org.afterglow.emulation.plot.TextRun;

/**
 * What a list of pages and a search need of a page, so that they load none.
 *
 * @param labels its different texts, a line each
 */
record Summary(
    int length,
    boolean hasStoredMarks,
    boolean hasWriteThrough,
    boolean isImage,
    PlotArea extent,
    Optional<PlotArea> shape,
    String labels) {
  private static final int MAX_LABELS = 10_000;
  private static final int FEW_LABELS = 100;

  static Summary of(PlotPage page) {
    Set<String> seen = new HashSet<>();
    StringBuilder labels = new StringBuilder();
    for (TextRun run : page.texts(true)) {
      if (labels.length() < MAX_LABELS && seen.add(run.text())) {
        labels.append(run.text().strip()).append('\n');
      }
    }
    return new Summary(
        page.length(),
        page.hasStoredMarks(),
        page.hasWriteThrough(),
        page.image().isPresent(),
        page.extent(),
        page.shape(),
        labels.substring(0, Math.min(labels.length(), MAX_LABELS)));
  }

  Summary withFewLabels() {
    String start = labels.substring(0, Math.min(labels.length(), FEW_LABELS));
    return new Summary(length, hasStoredMarks, hasWriteThrough, isImage, extent, shape, start);
  }

  void write(DataOutput out) throws IOException {
    out.writeInt(length);
    out.writeBoolean(hasStoredMarks);
    out.writeBoolean(hasWriteThrough);
    out.writeBoolean(isImage);
    write(extent, out);
    out.writeBoolean(shape.isPresent());
    if (shape.isPresent()) {
      write(shape.get(), out);
    }
    out.writeUTF(labels);
  }

  private static void write(PlotArea area, DataOutput out) throws IOException {
    for (double value : new double[] {area.left(), area.bottom(), area.width(), area.height()}) {
      out.writeDouble(value);
    }
  }

  static Summary read(DataInput in) throws IOException {
    return new Summary(
        in.readInt(),
        in.readBoolean(),
        in.readBoolean(),
        in.readBoolean(),
        area(in),
        in.readBoolean() ? Optional.of(area(in)) : Optional.empty(),
        in.readUTF());
  }

  private static PlotArea area(DataInput in) throws IOException {
    return new PlotArea(in.readDouble(), in.readDouble(), in.readDouble(), in.readDouble());
  }
}
