package org.afterglow.emulation.internal.plot;

import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import org.afterglow.emulation.plot.LineStyle;
import org.afterglow.emulation.plot.MarkVisitor;
import org.afterglow.emulation.plot.Pen;
import org.afterglow.emulation.plot.PlotArea;
import org.afterglow.emulation.plot.PlotPage;
import org.afterglow.emulation.plot.StrokeFont;
import org.afterglow.emulation.plot.TextRun;
import org.afterglow.emulation.plot.TextSize;

/**
 * A page as one {@code long} an entry, in chunks that never move. One thread appends; the length is
 * published last, so readers need no lock.
 *
 * <p>An entry's top four bits are its kind. Coordinates take 15 signed bits each, which leaves room
 * for marks that lie off the screen.
 */
public final class DisplayList implements PlotPage {
  private static final int CHUNK_BITS = 9;
  private static final int CHUNK = 1 << CHUNK_BITS;
  static final long CHUNK_BYTES = (long) CHUNK * Long.BYTES;
  private static final int KIND_SHIFT = 60;
  private static final int SEGMENT = 0;
  private static final int DOT = 1;
  private static final int CHARACTER = 2;
  private static final int PEN = 3;
  private static final int TIME = 4;
  private static final long STARTS_RUN = 1L << 59;
  private static final LineStyle[] STYLES = LineStyle.values();
  private static final Pen.Beam[] BEAMS = Pen.Beam.values();
  private static final TextSize[] SIZES = TextSize.values();

  private final AtomicInteger published = new AtomicInteger();
  private volatile long[][] chunks = new long[1][];
  private volatile boolean marked;
  private volatile boolean stored;
  private volatile boolean writeThrough;
  private volatile PlotArea extent = PlotArea.SCREEN;
  private long[] tail = {};
  private int length;
  private int marks;
  private Pen pen = Pen.NORMAL;
  private long time = Long.MIN_VALUE;

  int marks() {
    return marks;
  }

  long bytes() {
    return (length + CHUNK - 1 >> CHUNK_BITS) * CHUNK_BYTES;
  }

  void usePen(Pen next) {
    if (next != pen) {
      if (!next.equals(pen)) {
        append(PEN, next.style().ordinal() | next.beam().ordinal() << 4 | next.color() + 1 << 8);
      }
      pen = next;
    }
  }

  void useTime(long millis) {
    if (millis != time) {
      time = millis;
      writeThrough = true;
      append(TIME, millis & (1L << KIND_SHIFT) - 1);
    }
  }

  void addSegment(int x1, int y1, int x2, int y2) {
    addMark(SEGMENT, point(x1, y1) | point(x2, y2) << 30, true);
  }

  void addDot(int x, int y, int percent) {
    addMark(DOT, point(x, y) | (long) percent << 30, true);
  }

  void addCharacter(int x, int y, int codePoint, TextSize size, boolean startsRun) {
    boolean visible = codePoint != ' ';
    if (visible && y < PlotArea.SCREEN.top()) {
      widen(x + size.width(), y - StrokeFont.descent(size), y + StrokeFont.ascent(size));
    }
    long glyph = codePoint | (long) size.ordinal() << 21;
    addMark(CHARACTER, point(x, y) | glyph << 30 | (startsRun ? STARTS_RUN : 0), visible);
  }

  private void widen(double right, double bottom, double top) {
    PlotArea area = extent;
    if (right > area.right() || bottom < area.bottom() || top > area.top()) {
      double lowest = Math.floor(Math.min(bottom, area.bottom()));
      extent =
          new PlotArea(
              0,
              lowest,
              Math.max(right, area.right()),
              Math.ceil(Math.max(top, area.top())) - lowest);
    }
  }

  private void addMark(int kind, long payload, boolean visible) {
    marks++;
    append(kind, payload);
    if (visible && !stored) {
      stored = pen.beam() != Pen.Beam.WRITE_THROUGH;
      marked = true;
    }
  }

  private void append(int kind, long payload) {
    if ((length & CHUNK - 1) == 0) {
      int index = length >> CHUNK_BITS;
      long[][] grown = index < chunks.length ? chunks : Arrays.copyOf(chunks, index * 2);
      tail = new long[CHUNK];
      grown[index] = tail;
      chunks = grown;
    }
    tail[length++ & CHUNK - 1] = (long) kind << KIND_SHIFT | payload;
    published.setRelease(length);
  }

  private static long point(int x, int y) {
    return x & 0x7FFF | (y & 0x7FFF) << 15;
  }

  private static int coordinate(long entry, int index) {
    return (int) (entry << 49 - 15 * index >> 49);
  }

  @Override
  public int length() {
    return published.getAcquire();
  }

  @Override
  public boolean hasMarks() {
    return marked;
  }

  @Override
  public boolean hasStoredMarks() {
    return stored;
  }

  @Override
  public boolean hasWriteThrough() {
    return writeThrough;
  }

  @Override
  public PlotArea extent() {
    return extent;
  }

  @Override
  public PlotPage frozen() {
    DisplayList copy = new DisplayList();
    copy.marked = marked;
    copy.stored = stored;
    copy.writeThrough = writeThrough;
    copy.published.set(length());
    copy.chunks = chunks;
    copy.extent = extent;
    return copy;
  }

  @Override
  public List<TextRun> texts(boolean withWriteThrough) {
    RunCollector collector = new RunCollector(withWriteThrough);
    visit(collector);
    return collector.finish();
  }

  @Override
  public Reader reader() {
    return new Reader() {
      private int next;

      @Override
      public boolean read(MarkVisitor visitor, int limit) {
        int count = Math.min(length() - next, limit);
        long[][] entries = chunks;
        for (int end = next + count; next < end; next++) {
          decode(entries[next >> CHUNK_BITS][next & CHUNK - 1], visitor);
        }
        return count > 0;
      }
    };
  }

  private static void decode(long entry, MarkVisitor visitor) {
    int x = coordinate(entry, 0);
    int y = coordinate(entry, 1);
    int upper = (int) (entry >>> 30);
    switch ((int) (entry >>> KIND_SHIFT)) {
      case SEGMENT -> visitor.segment(x, y, coordinate(entry, 2), coordinate(entry, 3));
      case DOT -> visitor.dot(x, y, upper & 0xFF);
      case CHARACTER ->
          visitor.character(
              x, y, upper & 0x1FFFFF, SIZES[upper >> 21 & 3], (entry & STARTS_RUN) != 0);
      case PEN -> visitor.pen(new Pen(STYLES[x & 0xF], BEAMS[x >> 4 & 0xF], (x >> 8) - 1));
      default -> visitor.time(entry << 4 >> 4);
    }
  }
}
