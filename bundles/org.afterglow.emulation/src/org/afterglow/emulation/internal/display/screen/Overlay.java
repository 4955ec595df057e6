package org.afterglow.emulation.internal.display.screen;

import java.util.ArrayList;
import java.util.List;
import org.afterglow.emulation.plot.PlotImage;
import org.afterglow.emulation.screen.CellSize;
import org.afterglow.emulation.screen.ImageSpan;
import org.eclipse.jdt.annotation.Nullable;

/**
 * Lays an image on a line. A cell that it hides loses its character. Where an earlier image shows
 * through it, the two become one, so that layers never pile up.
 */
final class Overlay {
  /** What the image does to a cell. */
  private enum Cover {
    NOTHING,
    WHOLE,
    OVER_TEXT,
    OVER_IMAGE
  }

  private final ImageSpan top;
  private final PlotImage strip;
  private final CellSize cell;
  private final boolean opaque;

  /** What was on each of the cells. */
  private final @Nullable ImageSpan[] under;

  private Overlay(List<ImageSpan> earlier, ImageSpan top) {
    this.top = top;
    strip = top.strip();
    cell = top.cell();
    opaque = strip.isOpaque();
    under = new @Nullable ImageSpan[top.to() - top.from()];
    for (ImageSpan span : Spans.moved(earlier, top.from(), top.to(), 0)) {
      for (int column = span.from(); column < span.to(); column++) {
        under[column - top.from()] = span;
      }
    }
  }

  /** Gives the bytes that the new spans take. Text ends at {@code columns}, unlike an image. */
  static long lay(ImageSpan span, Line line, int columns) {
    Overlay overlay = new Overlay(line.images(), span);
    List<ImageSpan> added = new ArrayList<>();
    long bytes = span.strip().bytes();
    int from = span.from();
    Cover next = overlay.cover(from);
    while (from < span.to()) {
      Cover cover = next;
      int to = from;
      while (to < span.to() && next == cover) {
        to++;
        next = to < span.to() ? overlay.cover(to) : cover;
      }
      if (cover == Cover.OVER_IMAGE) {
        ImageSpan merged = overlay.merged(from, to);
        bytes += merged.strip().bytes();
        added.add(merged);
      } else if (cover != Cover.NOTHING) {
        join(added, span.within(from, to));
      }
      if (cover == Cover.WHOLE) {
        blank(line, from, Math.min(to, columns));
      }
      from = to;
    }
    line.setImages(Spans.with(line.images(), added));
    return bytes;
  }

  private static void join(List<ImageSpan> spans, ImageSpan next) {
    int last = spans.size() - 1;
    if (last >= 0
        && spans.get(last).strip() == next.strip()
        && spans.get(last).to() == next.from()) {
      ImageSpan first = spans.get(last);
      spans.set(
          last, new ImageSpan(first.from(), next.to(), first.strip(), first.left(), first.cell()));
    } else {
      spans.add(next);
    }
  }

  private static void blank(Line line, int from, int to) {
    for (int column = from; column < Math.min(to, line.length()); column++) {
      if (line.code(column) != Line.UNWRITTEN) {
        line.fill(column, column + 1, Line.UNWRITTEN, line.style(column));
      }
    }
  }

  private Cover cover(int column) {
    int left = top.leftOf(column);
    int width = Math.min(cell.width(), strip.width() - left);
    int shown = opaque ? width * strip.height() : strip.opaquePixels(left, left + width);
    if (shown == 0) {
      return Cover.NOTHING;
    }
    if (shown == cell.width() * cell.height()) {
      return Cover.WHOLE;
    }
    return under[column - top.from()] == null ? Cover.OVER_TEXT : Cover.OVER_IMAGE;
  }

  private ImageSpan merged(int from, int to) {
    int left = top.leftOf(from);
    PlotImage both =
        PlotImage.of(
            (to - from) * cell.width(),
            cell.height(),
            (x, y) -> {
              int color = strip.color(left + x, y);
              return color != PlotImage.CLEAR
                  ? color
                  : earlierColor(from + x / cell.width(), x % cell.width(), y);
            });
    return new ImageSpan(from, to, both, 0, cell);
  }

  /** The earlier image may have come when cells had another size. */
  private int earlierColor(int column, int x, int y) {
    ImageSpan span = under[column - top.from()];
    return span == null
        ? PlotImage.CLEAR
        : span.strip()
            .color(
                span.leftOf(column) + x * span.cell().width() / cell.width(),
                y * span.cell().height() / cell.height());
  }
}
