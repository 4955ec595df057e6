package org.afterglow.emulation.internal.display.plot;

import java.util.Arrays;
import org.afterglow.emulation.plot.MarkVisitor;
import org.afterglow.emulation.plot.PlotPage;
import org.afterglow.emulation.plot.TextSize;

/** Unpacks the entries of a {@link DisplayList} for a visitor. */
final class EntryReader implements PlotPage.Reader {
  private static final TextSize[] SIZES = TextSize.values();

  private final DisplayList page;
  private final int[] points = new int[2 * DisplayList.CHUNK + 2];
  private int[] corners = {};
  private int cornersEnd;
  private int next;
  private long high;

  EntryReader(DisplayList page) {
    this.page = page;
  }

  @Override
  public boolean read(MarkVisitor visitor, int limit) {
    int count = Math.min(page.length() - next, limit);
    int end = next + count;
    while (next < end) {
      int first = next & DisplayList.CHUNK - 1;
      int taken = Math.min(DisplayList.CHUNK - first, end - next);
      decode(page.chunkOf(next), first, first + taken, visitor);
      next += taken;
    }
    return count > 0;
  }

  private void decode(long[] chunk, int from, int to, MarkVisitor visitor) {
    int at = from;
    while (at < to) {
      if (chunk[at] >>> Entries.KIND_SHIFT == Entries.SEGMENT) {
        int count = polyline(chunk, at, to);
        visitor.polyline(points, 2 * count + 2);
        at += count;
      } else {
        decode(chunk[at++], visitor);
      }
    }
  }

  /** Gathers the points of the vectors that meet, and gives the number of vectors. */
  private int polyline(long[] chunk, int from, int to) {
    long joint = chunk[from] & Entries.POINT_MASK;
    points[0] = Entries.coordinate(joint, high, 0);
    points[1] = Entries.coordinate(joint, high, 1);
    int highX = Entries.coordinate(0, high, 2);
    int highY = Entries.coordinate(0, high, 3);
    // Where the two ends differ in their upper bits, equal lower bits are no joint.
    int last = high >>> 30 == (high & Entries.POINT_MASK) ? to : from + 1;
    int end = 2;
    int at = from;
    for (;
        at < last && (chunk[at] & (-1L << Entries.KIND_SHIFT | Entries.POINT_MASK)) == joint;
        at++) {
      joint = chunk[at] >>> 30;
      points[end++] = Entries.coordinate(joint, 0) + highX;
      points[end++] = Entries.coordinate(joint, 1) + highY;
    }
    return at - from;
  }

  private void decode(long entry, MarkVisitor visitor) {
    int x = Entries.coordinate(entry, high, 0);
    int y = Entries.coordinate(entry, high, 1);
    int upper = (int) (entry >>> 30);
    switch ((int) (entry >>> Entries.KIND_SHIFT)) {
      case Entries.DOT -> visitor.dot(x, y, upper & 0xFF);
      case Entries.CHARACTER ->
          visitor.character(
              x, y, upper & 0x1FFFFF, SIZES[upper >> 21 & 3], (entry & Entries.STARTS_RUN) != 0);
      case Entries.PEN -> visitor.pen(Pens.byCode(entry & (1L << Entries.KIND_SHIFT) - 1));
      case Entries.TIME -> visitor.time(entry << 4 >> 4);
      case Entries.BOX ->
          visitor.box(x, y, Entries.coordinate(entry, high, 2), Entries.coordinate(entry, high, 3));
      case Entries.HIGH -> high = entry & (1L << Entries.KIND_SHIFT) - 1;
      case Entries.VERTEX -> addCorner(x, y);
      case Entries.POLYGON -> {
        visitor.polygon(corners, cornersEnd);
        cornersEnd = 0;
      }
      default -> {
        if (visitor instanceof EffectVisitor knowing) {
          decodeEffect(entry, x, y, knowing);
        }
      }
    }
  }

  private void decodeEffect(long entry, int x, int y, EffectVisitor visitor) {
    int upper = (int) (entry >>> 30);
    switch ((int) (entry >>> Entries.KIND_SHIFT)) {
      case Entries.EFFECTS -> visitor.effects(page.effects((int) entry));
      case Entries.CELL ->
          visitor.captionCell(
              (int) entry & Entries.CELL_MASK,
              (int) (entry >>> Entries.CELL_BITS) & Entries.CELL_MASK,
              (int) (entry >>> 2 * Entries.CELL_BITS) & Entries.CELL_MASK);
      case Entries.LIFT -> visitor.lift();
      case Entries.CORNER -> visitor.corner(x, y);
      case Entries.FILL -> visitor.fill();
      default ->
          visitor.caption(
              x, y, upper & 0x1FFFFF, SIZES[upper >> 21 & 3], (entry & Entries.STARTS_RUN) != 0);
    }
  }

  private void addCorner(int x, int y) {
    if (cornersEnd == corners.length) {
      corners = Arrays.copyOf(corners, 2 * cornersEnd + 16);
    }
    corners[cornersEnd++] = x;
    corners[cornersEnd++] = y;
  }
}
