package org.afterglow.emulation.internal.display.plot;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import org.afterglow.emulation.plot.LineStyle;
import org.afterglow.emulation.plot.Pen;
import org.afterglow.emulation.plot.PlotArea;
import org.afterglow.emulation.plot.PlotPage;
import org.afterglow.emulation.plot.Polygons;
import org.afterglow.emulation.plot.StrokeFont;
import org.afterglow.emulation.plot.TextRun;
import org.afterglow.emulation.plot.TextSize;

/**
 * A page as one {@code long} an entry, in chunks that never move. One thread appends; the length is
 * published last, so readers need no lock.
 */
public final class DisplayList implements PlotPage {
  private static final int CHUNK_BITS = 9;
  static final int CHUNK = 1 << CHUNK_BITS;
  private static final int FULL_PERCENT = 100;
  static final long CHUNK_BYTES = (long) CHUNK * Long.BYTES;

  private final AtomicInteger published = new AtomicInteger();
  private volatile long[][] chunks = new long[1][];
  private volatile boolean marked;
  private volatile boolean stored;
  private volatile boolean lettered;
  private volatile boolean writeThrough;
  private volatile PlotArea extent = PlotArea.SCREEN;
  private volatile Optional<PlotArea> shape = Optional.empty();
  private volatile Effects[] knownEffects = {};
  private volatile Effects.Grid grid = Effects.NONE.grid();
  private volatile boolean needsPlacing;
  private volatile boolean needsDots;
  private volatile boolean covers;
  private volatile Shading shading = new Shading();
  private final AtomicReference<Optional<Resolver>> resolver =
      new AtomicReference<>(Optional.empty());
  private final Map<Effects, Integer> effectNumbers = new HashMap<>();
  private Effects effects = Effects.NONE;
  private long[] tail = {};
  private int length;
  private int marks;

  /** What the vectors count for besides, if the page comes to need its dots. */
  private long marksWithDots;

  private long high;
  private long cell;
  private Pen pen = Pen.NORMAL;
  private long time = Long.MIN_VALUE;

  /** Whether it takes no more marks, now or once one of them needs the dots. */
  boolean isFull(boolean withDots) {
    return marks + (withDots || needsDots ? marksWithDots : 0) >= MAX_MARKS;
  }

  long bytes() {
    return (length + CHUNK - 1 >> CHUNK_BITS) * CHUNK_BYTES
        + (long) knownEffects.length * MarkCost.EFFECTS * Integer.BYTES;
  }

  /** Whether marks take ink away or fill areas, so that only the dots tell what is seen. */
  boolean needsDots() {
    return needsDots;
  }

  Pen pen() {
    return pen;
  }

  Effects.Grid grid() {
    return grid;
  }

  /** For a page that is worked out from another. */
  void useGrid(Effects.Grid next) {
    grid = next;
  }

  void reshape(PlotArea area) {
    extent = area;
    shape = Optional.of(area);
  }

  /** Packs two points for the entry that comes next. */
  private long points(int x1, int y1, int x2, int y2) {
    long wanted = Entries.high(x1, y1) | Entries.high(x2, y2) << 30;
    if (wanted != high) {
      high = wanted;
      addMark(Entries.HIGH, 1, wanted, false);
    }
    return Entries.point(x1, y1) | Entries.point(x2, y2) << 30;
  }

  private long point(int x, int y) {
    return points(x, y, x, y) & Entries.POINT_MASK;
  }

  void useCell(int advance, int height, int degrees) {
    long wanted =
        Math.min(advance, Entries.CELL_MASK)
            | (long) Math.min(height, Entries.CELL_MASK) << Entries.CELL_BITS
            | (long) degrees << 2 * Entries.CELL_BITS;
    if (wanted != cell) {
      cell = wanted;
      addMark(Entries.CELL, 1, wanted, false);
    }
  }

  void useEffects(Effects next) {
    if (next != effects && !next.equals(effects)) {
      int number = effectNumbers.computeIfAbsent(next, this::remember);
      grid = next.grid();
      needsDots |= next.writing() != Effects.Writing.DRAW;
      needsPlacing |= !next.framing().equals(Effects.Framing.NONE);
      addMark(Entries.EFFECTS, 1, number, false);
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
        if (next.erases()) {
          covers = true;
        }
        addMark(Entries.PEN, 1, Pens.code(next), false);
      }
      pen = next;
    }
  }

  void useTime(long millis) {
    if (millis != time) {
      time = millis;
      writeThrough = true;
      addMark(Entries.TIME, 1, millis & (1L << Entries.KIND_SHIFT) - 1, false);
    }
  }

  void addSegment(int x1, int y1, int x2, int y2) {
    int cost =
        MarkCost.vector(effects, pen.style(), Math.max(Math.abs(x2 - x1), Math.abs(y2 - y1)));
    int costNow = pen.style() == LineStyle.USER ? cost : 1;
    marksWithDots += cost - costNow;
    addMark(Entries.SEGMENT, costNow, points(x1, y1, x2, y2), true);
  }

  /**
   * Adds the vectors that end at the points from {@code from} on, and gives the index reached. It
   * stops where the limits have to be looked at again.
   */
  int addSegments(int[] points, int from, int end) {
    addSegment(points[from - 2], points[from - 1], points[from], points[from + 1]);
    int slot = length & CHUNK - 1;
    int room =
        slot <= 2 || effects != Effects.NONE || high >>> 30 != (high & Entries.POINT_MASK)
            ? 0
            : Math.min(CHUNK - slot, Math.max(0, MAX_MARKS - marks));
    int most = Math.min(room, (end - from) / 2 - 1);
    int count = shape.isEmpty() ? most : withSameHigh(points, from + 2, most);
    long start = Entries.point(points[from], points[from + 1]);
    for (int i = 1; i <= count; i++) {
      long next = Entries.point(points[from + 2 * i], points[from + 2 * i + 1]);
      tail[slot++] = (long) Entries.SEGMENT << Entries.KIND_SHIFT | start | next << 30;
      start = next;
    }
    marks += count;
    length += count;
    published.setRelease(length);
    return from + 2 * (count + 1);
  }

  /** How many of the points, from an index on, need no other upper bits. */
  private int withSameHigh(int[] points, int from, int most) {
    int count = 0;
    while (count < most
        && Entries.high(points[from + 2 * count], points[from + 2 * count + 1]) == high >>> 30) {
      count++;
    }
    return count;
  }

  void addLift() {
    addMark(Entries.LIFT, 1, 0, false);
  }

  void addBox(int left, int bottom, int right, int top) {
    addMark(Entries.BOX, 1, points(left, bottom, right, top), true);
  }

  /** Fills the polygon whose corners are given as x and y in turn. */
  void addFill(int[] corners) {
    needsDots = true;
    int width = 0;
    int height = 0;
    for (int i = 0; i < corners.length; i += 2) {
      addMark(Entries.CORNER, 1, point(corners[i], corners[i + 1]), false);
      width = Math.max(width, Math.abs(corners[i] - corners[0]));
      height = Math.max(height, Math.abs(corners[i + 1] - corners[1]));
    }
    int cost = MarkCost.fill(effects, corners.length / 2, width, height);
    addMark(Entries.FILL, cost, 0, effects.writing() != Effects.Writing.ERASE);
  }

  void addPolygon(int[] points, int end) {
    covers = true;
    for (int at = 0; at < end; at += 2) {
      addMark(Entries.VERTEX, 1, point(points[at], points[at + 1]), false);
    }
    addMark(
        Entries.POLYGON, MarkCost.polygon(Polygons.bounds(points, end), end / 2, extent), 0, true);
  }

  void addCaption(int x, int y, int codePoint, TextSize size, boolean startsRun) {
    lettered = true;
    addMark(
        Entries.CAPTION,
        MarkCost.character(Effects.NONE, size, startsRun),
        Entries.character(point(x, y), codePoint, size, startsRun),
        false);
  }

  void addDot(int x, int y, int percent) {
    shading.add(x, y, percent < FULL_PERCENT);
    addMark(
        Entries.DOT,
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
        Entries.CHARACTER,
        MarkCost.character(effects, size, startsRun),
        Entries.character(point(x, y), codePoint, size, startsRun),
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
    if (visible && !stored && !pen.erases()) {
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
    tail[length++ & CHUNK - 1] = (long) kind << Entries.KIND_SHIFT | payload;
    published.setRelease(length);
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
  public Optional<PlotArea> shape() {
    return shape;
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
    copy.shape = shape;
    copy.knownEffects = knownEffects;
    copy.grid = grid;
    copy.needsPlacing = needsPlacing;
    copy.needsDots = needsDots;
    copy.covers = covers;
    copy.shading = shading.copy();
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
  public PlotPage inkOnly() {
    return covers && !needsDots ? Flattener.flatten(resolved().frozen()) : resolved();
  }

  @Override
  public Optional<PlotArea> photograph() {
    return shading.photograph();
  }

  @Override
  public Reader placedReader() {
    Reader marksAsSent = reader();
    if (shape.isPresent()) {
      return marksAsSent;
    }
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
    return new EntryReader(this);
  }

  @Override
  public Reader solidReader(int closedGap) {
    return new ScanFills(this, closedGap);
  }

  long[] chunkOf(int index) {
    return chunks[index >> CHUNK_BITS];
  }

  Effects effects(int number) {
    return knownEffects[number];
  }
}
