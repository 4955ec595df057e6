package org.afterglow.emulation.internal.display.screen;

import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import org.afterglow.emulation.internal.budget.Store;
import org.afterglow.emulation.plot.PlotImage;
import org.afterglow.emulation.screen.CellSize;
import org.afterglow.emulation.screen.ImageSpan;

/** Puts images on the lines of a screen, and keeps them within a budget of memory. */
public final class TextImages implements Store {
  public static final int BUDGET_MIB = 96;

  private static final long BUDGET_BYTES = (long) BUDGET_MIB << 20;

  /** Nothing tells when an image is erased, so those left are counted after this much is added. */
  private static final long BYTES_BETWEEN_COUNTS = BUDGET_BYTES / 4;

  private static final int SPAN_BYTES = 48;

  private final Supplier<List<Line>> oldestFirst;
  private CellSize cell = CellSize.STANDARD;
  private long held;
  private long added;

  TextImages(Supplier<List<Line>> oldestFirst) {
    this.oldestFirst = oldestFirst;
  }

  public CellSize cell() {
    return cell;
  }

  public void setCell(CellSize size) {
    cell = size;
  }

  /** Lays a span over what a line of a screen with so many columns has. */
  public void lay(ImageSpan span, Line line, int columns) {
    added += Overlay.lay(span, line, columns);
  }

  /** Takes the images from the oldest lines if there are too many; true if it did. */
  public boolean keepBudget() {
    return added >= BYTES_BETWEEN_COUNTS && shrinkTo(BUDGET_BYTES);
  }

  @Override
  public long bytes() {
    return held + added;
  }

  @Override
  public void tidy() {
    if (bytes() > 0) {
      shrinkTo(Long.MAX_VALUE);
    }
  }

  @Override
  public boolean shrinkTo(long limit) {
    held = 0;
    added = 0;
    List<Line> lines = oldestFirst.get();
    Set<PlotImage> counted = Collections.newSetFromMap(new IdentityHashMap<>());
    long bytes = 0;
    for (int index = lines.size() - 1; index >= 0; index--) {
      Line line = lines.get(index);
      for (ImageSpan span : line.images()) {
        bytes += SPAN_BYTES + (counted.add(span.strip()) ? span.strip().bytes() : 0);
      }
      if (bytes > limit) {
        line.setImages(List.of());
      } else {
        held = bytes;
      }
    }
    return bytes > limit;
  }
}
