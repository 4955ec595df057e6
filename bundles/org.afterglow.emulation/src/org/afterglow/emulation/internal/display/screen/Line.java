package org.afterglow.emulation.internal.display.screen;

import java.util.Arrays;
import java.util.List;
import java.util.function.LongUnaryOperator;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.afterglow.emulation.screen.ImageSpan;
import org.afterglow.emulation.screen.LineSize;
import org.afterglow.emulation.screen.ShellMark;
import org.afterglow.emulation.screen.Style;
import org.eclipse.jdt.annotation.Nullable;

/**
 * One line of display memory. It stores cells only up to the last one used; the rest are unwritten
 * and plain. No edit leaves half of a wide character behind. Ranges exclude their end.
 */
public final class Line {
  /** A shell's mark, before the cell in a column. */
  record Landmark(ShellMark.Kind kind, int column) {}

  /** A cell that holds no character, as opposed to a typed space. */
  public static final int UNWRITTEN = 0;

  /** The right half of a wide character. */
  public static final int WIDE_TAIL = -1;

  /** The most UTF-16 units of combining marks on one character. */
  private static final int MAX_MARKS = 32;

  /**
   * About what a line and its arrays take while they are empty, and what an {@link Extras} does.
   */
  private static final int EMPTY_BYTES = 144;

  private static final int EXTRAS_BYTES = 64;

  private static final long[] NO_STYLES = {};
  private static final List<ImageSpan> NO_IMAGES = List.of();
  private static final @Nullable Extras[] NO_EXTRAS = {};
  private static final List<Landmark> NO_LANDMARKS = List.of();

  private final CellCodes codes = new CellCodes();

  /** Valid up to {@link #styled}. The cells from there on are plain, as most are. */
  private long[] styles = NO_STYLES;

  private int styled;
  private @Nullable Extras[] extras = NO_EXTRAS;
  private List<Landmark> landmarks = NO_LANDMARKS;

  /** They lie over the cells, and may reach past the last. */
  private List<ImageSpan> images = NO_IMAGES;

  private int length;
  private LineSize size = LineSize.SINGLE;
  private boolean wrapped;
  private int wrapColumn;
  private long time;

  /** A status line: text on a ground that is as wide as the screen. */
  public static Line bar(String text, int columns, long style) {
    Line line = new Line();
    line.fill(0, columns, UNWRITTEN, style);
    int[] characters = text.codePoints().limit(columns).toArray();
    for (int column = 0; column < characters.length; column++) {
      line.write(column, characters[column], 1, style);
    }
    return line;
  }

  public int length() {
    return length;
  }

  /** About how much memory it takes, without its images. */
  int bytes() {
    int bytes = EMPTY_BYTES + codes.bytes() + Long.BYTES * styles.length;
    for (int column = 0; column < extras.length; column++) {
      boolean shared = extras[column] == null || column > 0 && extras[column] == extras[column - 1];
      bytes += Integer.BYTES + (shared ? 0 : EXTRAS_BYTES);
    }
    return bytes;
  }

  public LineSize size() {
    return size;
  }

  public void setSize(LineSize newSize) {
    size = newSize;
  }

  /** The number of character positions on a screen of the given width. */
  public int positions(int columns) {
    return size == LineSize.SINGLE ? columns : Math.max(1, columns / 2);
  }

  public boolean isWrapped() {
    return wrapped;
  }

  public void setWrapped(boolean continues) {
    wrapped = continues;
    wrapColumn = 0;
  }

  /** The text runs on into the next line after so many cells, of which the last may be a gap. */
  public void wrapAfter(int cells) {
    wrapped = true;
    wrapColumn = cells;
  }

  /** The cells of a wrapped line that are text: all but one that a wide character did not fit. */
  int wrappedLength() {
    return Math.max(wrapColumn, textLength());
  }

  /** When its first text arrived, in milliseconds since 1970; 0 if none has. */
  public long time() {
    return time;
  }

  /** Gives the line its time, if it has text and no time yet. */
  void stamp(long now) {
    if (time == 0 && textLength() > 0) {
      time = now;
    }
  }

  /** In the order in which they were put. */
  List<Landmark> landmarks() {
    return landmarks;
  }

  void addLandmark(Landmark landmark) {
    landmarks = Stream.concat(landmarks.stream(), Stream.of(landmark)).toList();
  }

  void removeLandmarks(Predicate<Landmark> unwanted) {
    landmarks = landmarks.stream().filter(unwanted.negate()).toList();
  }

  public int code(int column) {
    return column < length ? codes.get(column) : UNWRITTEN;
  }

  public long style(int column) {
    return column < styled ? styles[column] : Style.PLAIN;
  }

  /** The first cell after {@code from} whose style is another, or else {@code to}. */
  public int styleEnd(int from, int to) {
    long style = style(from);
    int end = from + 1;
    while (end < Math.min(to, styled) && styles[end] == style) {
      end++;
    }
    return end >= styled && style == Style.PLAIN ? to : end;
  }

  public String marks(int column) {
    return extras(column).marks();
  }

  public Extras extras(int column) {
    Extras stored = column < length && column < extras.length ? extras[column] : null;
    return stored == null ? Extras.NONE : stored;
  }

  /** For cells that have been written. The next write or erase takes them away again. */
  public void setExtras(int from, int to, Extras next) {
    if (to > extras.length) {
      extras = Arrays.copyOf(extras, codes.capacity());
    }
    Arrays.fill(extras, from, to, next);
  }

  public List<ImageSpan> images() {
    return images;
  }

  void setImages(List<ImageSpan> spans) {
    images = spans.isEmpty() ? NO_IMAGES : spans;
  }

  void eraseImages(int from, int to) {
    if (images != NO_IMAGES) {
      setImages(Spans.without(images, from, to));
    }
  }

  /** The length without unwritten cells at the end. */
  public int textLength() {
    int end = length;
    while (end > 0 && codes.get(end - 1) == UNWRITTEN) {
      end--;
    }
    return end;
  }

  /** Writes 7-bit characters, one a byte. */
  public void write(int column, byte[] ascii, int from, int count, long style) {
    claim(column, column + count);
    codes.write(column, ascii, from, count);
    setStyles(column, column + count, style);
  }

  /** Writes the first {@code count} of some cells, each wide character with its tail. */
  void write(int column, int[] cells, int count, long style) {
    claim(column, column + count);
    codes.write(column, cells, count);
    setStyles(column, column + count, style);
  }

  public void write(int column, int codePoint, int width, long style) {
    claim(column, column + width);
    codes.set(column, codePoint);
    if (width > 1) {
      codes.set(column + 1, WIDE_TAIL);
    }
    setStyles(column, column + width, style);
  }

  /** Puts a combining mark on the character in a cell. */
  public void addMark(int column, int codePoint) {
    int base = code(column) == WIDE_TAIL ? column - 1 : column;
    if (code(base) != UNWRITTEN && marks(base).length() < MAX_MARKS) {
      setExtras(
          base, base + 1, extras(base).withMarks(marks(base) + Character.toString(codePoint)));
    }
  }

  public void fill(int from, int to, int code, long style) {
    if (code == UNWRITTEN && style == Style.PLAIN && to >= length) {
      truncate(from);
      eraseImages(from, to);
    } else if (from < to) {
      claim(from, to);
      codes.fill(from, to, code);
      setStyles(from, to, style);
    }
  }

  /** Changes the styles of cells, and leaves their characters. */
  public void restyle(int from, int to, LongUnaryOperator change) {
    extend(from < to ? to : 0);
    for (int column = from; column < to; column++) {
      setStyles(column, column + 1, change.applyAsLong(style(column)));
    }
  }

  /** Makes the line as new. */
  public void clear(int columns, long style) {
    length = 0;
    styled = 0;
    codes.forget();
    // Storing a reference in an old object, even the same one, makes work for the collector.
    if (extras.length > 0 || landmarks != NO_LANDMARKS || size != LineSize.SINGLE) {
      extras = NO_EXTRAS;
      landmarks = NO_LANDMARKS;
      size = LineSize.SINGLE;
    }
    if (images != NO_IMAGES) {
      images = NO_IMAGES;
    }
    wrapped = false;
    wrapColumn = 0;
    time = 0;
    if (style != Style.PLAIN) {
      fill(0, columns, UNWRITTEN, style);
    }
  }

  public void truncate(int end) {
    if (end < length) {
      separate(end);
      length = end;
      styled = Math.min(styled, end);
    }
  }

  /** Moves the cells of a range right (or left, if negative) within it, and blanks the gap. */
  public void shift(int from, int to, int distance, long blank) {
    int gap = Math.min(Math.abs(distance), to - from);
    int kept = to - from - gap;
    int source = distance > 0 ? from : from + gap;
    int target = distance > 0 ? from + gap : from;
    extend(to);
    separate(from);
    separate(to);
    separate(source);
    separate(source + kept);
    codes.move(source, target, kept);
    if (images != NO_IMAGES) {
      List<ImageSpan> moved = Spans.moved(images, source, source + kept, target - source);
      setImages(Spans.with(Spans.without(images, from, to), moved));
    }
    if (from < styled) {
      storeStyles(to);
      System.arraycopy(styles, source, styles, target, kept);
    }
    int vacated = distance > 0 ? from : from + kept;
    codes.fill(vacated, vacated + gap, UNWRITTEN);
    setStyles(vacated, vacated + gap, blank);
    if (extras.length > 0) {
      extras = Arrays.copyOf(extras, codes.capacity());
      System.arraycopy(extras, source, extras, target, kept);
      clearExtras(vacated, vacated + gap);
    }
  }

  /** Takes cells from another line. A wide character that the range cuts is left out. */
  public void copy(Line source, int from, int to, int column) {
    claim(column, column + to - from);
    if (source.images != NO_IMAGES) {
      setImages(Spans.with(images, Spans.moved(source.images, from, to, column - from)));
    }
    for (int i = from; i < to; i++) {
      boolean cut =
          i == from && source.code(i) == WIDE_TAIL || i == to - 1 && source.code(to) == WIDE_TAIL;
      codes.set(column + i - from, cut ? UNWRITTEN : source.code(i));
      setStyles(column + i - from, column + i - from + 1, source.style(i));
      if (!cut && source.extras(i) != Extras.NONE) {
        setExtras(column + i - from, column + i - from + 1, source.extras(i));
      }
    }
  }

  /** Readies a range whose every cell the caller then sets. */
  private void claim(int from, int to) {
    if (from < length) {
      separate(from);
      separate(to);
    } else {
      extend(from);
    }
    codes.reserve(to);
    length = Math.max(length, to);
    clearExtras(from, to);
    eraseImages(from, to);
  }

  private void extend(int end) {
    if (end > length) {
      codes.reserve(end);
      codes.fill(length, end, UNWRITTEN);

      clearExtras(length, end);
      length = end;
    }
  }

  private void setStyles(int from, int to, long style) {
    if (style == Style.PLAIN && to >= styled) {
      styled = Math.min(styled, from);
    } else {
      storeStyles(from);
      styled = Math.max(styled, to);
      Arrays.fill(styles, from, to, style);
    }
  }

  /** Makes room for the style of every cell, and stores those before {@code end}. */
  private void storeStyles(int end) {
    if (styles.length < codes.capacity()) {
      styles = Arrays.copyOf(styles, codes.capacity());
    }
    if (end > styled) {
      Arrays.fill(styles, styled, end, Style.PLAIN);
      styled = end;
    }
  }

  /** Erases a wide character that lies across the left edge of a cell. */
  private void separate(int column) {
    if (column < length && codes.get(column) == WIDE_TAIL) {
      codes.set(column - 1, UNWRITTEN);
      codes.set(column, UNWRITTEN);
      clearExtras(column - 1, column);
    }
  }

  private void clearExtras(int from, int to) {
    for (int i = from; i < to && i < extras.length; i++) {
      extras[i] = null;
    }
  }
}
