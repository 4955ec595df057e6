package org.afterglow.emulation.internal.display.plot;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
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
  private static final long POINT_MASK = (1 << 30) - 1;
  private static final int SEGMENT = 0;
  private static final int DOT = 1;
  private static final int CHARACTER = 2;
  private static final int PEN = 3;
  private static final int TIME = 4;
  private static final int EFFECTS = 5;
  private static final int LIFT = 6;
  private static final int CORNER = 7;
  private static final int FILL = 8;
  private static final int BOX = 9;
  private static final int CAPTION = 10;

  private static final long STARTS_RUN = 1L << 59;

  private static final TextSize[] SIZES = TextSize.values();

  private final AtomicInteger published = new AtomicInteger();
  private volatile long[][] chunks = new long[1][];
  private volatile boolean marked;
  private volatile boolean stored;
  private volatile boolean lettered;
  private volatile boolean writeThrough;
  private volatile PlotArea extent = PlotArea.SCREEN;
  private volatile Effects[] knownEffects = {};
  private volatile Effects.Grid grid = Effects.NONE.grid();
  private volatile boolean needsPlacing;
  private volatile boolean needsDots;
  private final AtomicReference<Optional<Resolver>> resolver =
      new AtomicReference<>(Optional.empty());
  private final Map<Effects, Integer> effectNumbers = new HashMap<>();
  private Effects effects = Effects.NONE;
  private long[] tail = {};
  private int length;
  private int marks;
  private Pen pen = Pen.NORMAL;
  private long time = Long.MIN_VALUE;

  int marks() {
    return marks;
  }

  long bytes() {
    return (length + CHUNK - 1 >> CHUNK_BITS) * CHUNK_BYTES
        + (long) knownEffects.length * MarkCost.EFFECTS * Integer.BYTES;
  }

  /** Whether marks take ink away or fill areas, so that only the dots tell what is seen. */
  boolean needsDots() {
    return needsDots;
  }

  Effects.Grid grid() {
    return grid;
  }

  void useEffects(Effects next) {
    if (next != effects && !next.equals(effects)) {
      int number = effectNumbers.computeIfAbsent(next, this::remember);
      grid = next.grid();
      needsDots |= next.writing() != Effects.Writing.DRAW;
      needsPlacing |= !next.framing().equals(Effects.Framing.NONE);
      addMark(EFFECTS, 1, number, false);
    }
    effects = next;
  }

  private int remember(Effects next) {
    int number = effectNumbers.size();
    Effects[] known =
        number < knownEffects.length ? knownEffects : Arrays.copyOf(knownEffects, 2 * number + 1);
    known[number] = next;
    knownEffects = known;
    marks += MarkCost.EFFECTS;
    return number;
  }

  void usePen(Pen next) {
    if (next != pen) {
      if (Pens.code(next) != Pens.code(pen)) {
        needsPlacing |= next.style() == LineStyle.USER;
        addMark(PEN, 1, Pens.code(next), false);
      }
      pen = next;
    }
  }

  void useTime(long millis) {
    if (millis != time) {
      time = millis;
      writeThrough = true;
      addMark(TIME, 1, millis & (1L << KIND_SHIFT) - 1, false);
    }
  }

  void addSegment(int x1, int y1, int x2, int y2) {
    addMark(
        SEGMENT,
        MarkCost.vector(effects, pen.style(), Math.max(Math.abs(x2 - x1), Math.abs(y2 - y1))),
        point(x1, y1) | point(x2, y2) << 30,
        true);
  }

  /**
   * Adds the vectors that end at the points from {@code from} on, and gives the index reached. It
   * stops where the limits have to be looked at again.
   */
  int addSegments(int[] points, int from, int end) {
    addSegment(points[from - 2], points[from - 1], points[from], points[from + 1]);
    int slot = length & CHUNK - 1;
    int room =
        slot <= 1 || effects != Effects.NONE
            ? 0
            : Math.min(CHUNK - slot, Math.max(0, MAX_MARKS - marks));
    int count = Math.min(room, (end - from) / 2 - 1);
    long start = point(points[from], points[from + 1]);
    for (int i = 1; i <= count; i++) {
      long next = point(points[from + 2 * i], points[from + 2 * i + 1]);
      tail[slot++] = (long) SEGMENT << KIND_SHIFT | start | next << 30;
      start = next;
    }
    marks += count;
    length += count;
    published.setRelease(length);
    return from + 2 * (count + 1);
  }

  void addLift() {
    addMark(LIFT, 1, 0, false);
  }

  void addBox(int left, int bottom, int right, int top) {
    addMark(BOX, 1, point(left, bottom) | point(right, top) << 30, true);
  }

  /** Fills the polygon whose corners are given as x and y in turn. */
  void addFill(int[] corners) {
    needsDots = true;
    int width = 0;
    int height = 0;
    for (int i = 0; i < corners.length; i += 2) {
      addMark(CORNER, 1, point(corners[i], corners[i + 1]), false);
      width = Math.max(width, Math.abs(corners[i] - corners[0]));
      height = Math.max(height, Math.abs(corners[i + 1] - corners[1]));
    }
    int cost = MarkCost.fill(effects, corners.length / 2, width, height);
    addMark(FILL, cost, 0, effects.writing() != Effects.Writing.ERASE);
  }

  void addCaption(int x, int y, int codePoint, TextSize size, boolean startsRun) {
    lettered = true;
    append(CAPTION, character(x, y, codePoint, size, startsRun));
  }

  private static long character(int x, int y, int codePoint, TextSize size, boolean startsRun) {
    return point(x, y)
        | (codePoint | (long) size.ordinal() << 21) << 30
        | (startsRun ? STARTS_RUN : 0);
  }

  void addDot(int x, int y, int percent) {
    addMark(
        DOT,
        MarkCost.vector(effects, LineStyle.SOLID, 0),
        point(x, y) | (long) percent << 30,
        true);
  }

  void addCharacter(int x, int y, int codePoint, TextSize size, boolean startsRun) {
    boolean visible = codePoint != ' ';
    lettered = true;
    if (effects.lettering().isPresent()) {
      needsPlacing = true;
    } else if (visible && !needsPlacing && y < PlotArea.SCREEN.top()) {
      widen(x + size.width(), y - StrokeFont.descent(size), y + StrokeFont.ascent(size));
    }
    addMark(
        CHARACTER,
        MarkCost.character(effects, size, startsRun),
        character(x, y, codePoint, size, startsRun),
        visible);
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

  private void addMark(int kind, int cost, long payload, boolean visible) {
    marks += cost;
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
    copy.lettered = lettered;
    copy.chunks = chunks;
    copy.extent = extent;
    copy.knownEffects = knownEffects;
    copy.grid = grid;
    copy.needsPlacing = needsPlacing;
    copy.needsDots = needsDots;
    return copy;
  }

  @Override
  public PlotPage resolved() {
    if (!needsPlacing && !needsDots) {
      return this;
    }
    return resolver
        .updateAndGet(known -> known.or(() -> Optional.of(new Resolver(this))))
        .orElseThrow()
        .resolve();
  }

  @Override
  public Reader placedReader() {
    Reader marksAsSent = reader();
    PlainMarks target = new PlainMarks();
    Placer placer = new Placer(target, false);
    return (visitor, limit) -> {
      target.passTo(visitor);
      return marksAsSent.read(placer, limit);
    };
  }

  @Override
  public List<TextRun> texts(boolean withWriteThrough) {
    if (!lettered) {
      return List.of();
    }
    RunCollector collector = new RunCollector(withWriteThrough);
    visit(collector);
    return collector.finish();
  }

  @Override
  public Reader reader() {
    return new Reader() {
      private final int[] points = new int[2 * CHUNK + 2];
      private int next;

      @Override
      public boolean read(MarkVisitor visitor, int limit) {
        int count = Math.min(length() - next, limit);
        int end = next + count;
        while (next < end) {
          int first = next & CHUNK - 1;
          int taken = Math.min(CHUNK - first, end - next);
          decode(chunks[next >> CHUNK_BITS], first, first + taken, points, visitor);
          next += taken;
        }
        return count > 0;
      }
    };
  }

  private void decode(long[] chunk, int from, int to, int[] points, MarkVisitor visitor) {
    int at = from;
    while (at < to) {
      if (chunk[at] >>> KIND_SHIFT == SEGMENT) {
        int count = polyline(chunk, at, to, points);
        visitor.polyline(points, 2 * count + 2);
        at += count;
      } else {
        decode(chunk[at++], visitor);
      }
    }
  }

  /** Gathers the points of the vectors that meet, and gives the number of vectors. */
  private static int polyline(long[] chunk, int from, int to, int[] points) {
    long joint = chunk[from] & POINT_MASK;
    points[0] = coordinate(joint, 0);
    points[1] = coordinate(joint, 1);
    int end = 2;
    int at = from;
    for (; at < to && (chunk[at] & (-1L << KIND_SHIFT | POINT_MASK)) == joint; at++) {
      joint = chunk[at] >>> 30;
      points[end++] = coordinate(joint, 0);
      points[end++] = coordinate(joint, 1);
    }
    return at - from;
  }

  private void decode(long entry, MarkVisitor visitor) {
    int x = coordinate(entry, 0);
    int y = coordinate(entry, 1);
    int upper = (int) (entry >>> 30);
    switch ((int) (entry >>> KIND_SHIFT)) {
      case DOT -> visitor.dot(x, y, upper & 0xFF);
      case CHARACTER ->
          visitor.character(
              x, y, upper & 0x1FFFFF, SIZES[upper >> 21 & 3], (entry & STARTS_RUN) != 0);
      case PEN -> visitor.pen(Pens.byCode(x));
      case TIME -> visitor.time(entry << 4 >> 4);
      case BOX -> visitor.box(x, y, coordinate(entry, 2), coordinate(entry, 3));
      default -> {
        if (visitor instanceof EffectVisitor knowing) {
          decodeEffect(entry, x, y, knowing);
        }
      }
    }
  }

  private void decodeEffect(long entry, int x, int y, EffectVisitor visitor) {
    int upper = (int) (entry >>> 30);
    switch ((int) (entry >>> KIND_SHIFT)) {
      case EFFECTS -> visitor.effects(knownEffects[(int) entry]);
      case LIFT -> visitor.lift();
      case CORNER -> visitor.corner(x, y);
      case FILL -> visitor.fill();
      default ->
          visitor.caption(
              x, y, upper & 0x1FFFFF, SIZES[upper >> 21 & 3], (entry & STARTS_RUN) != 0);
    }
  }
}
