package org.afterglow.emulation.internal.display.screen;

import java.time.Instant;
import java.util.List;
import java.util.Optional;
import org.afterglow.emulation.screen.ImageSpan;
import org.afterglow.emulation.screen.LineSize;
import org.afterglow.emulation.screen.Row;
import org.afterglow.emulation.screen.Style;
import org.afterglow.emulation.screen.Underline;
import org.eclipse.jdt.annotation.Nullable;

/** A copy of a line, for readers on other threads. */
public final class FrozenRow implements Row {
  private final Line line = new Line();
  private final int columns;

  private final long protectedLook;

  public FrozenRow(Line source, int screenColumns) {
    this(source, screenColumns, Style.PLAIN);
  }

  FrozenRow(Line source, int screenColumns, long protectedLook) {
    this.protectedLook = protectedLook;
    columns = source.positions(screenColumns);
    line.copy(source, 0, Math.min(source.length(), columns), 0);
    line.setSize(source.size());
    line.setImages(source.images());
    if (source.isWrapped()) {
      line.wrapAfter(Math.min(source.wrappedLength(), columns));
    }
    line.stamp(source.time());
  }

  /** A line with the same text, to put back on a screen. */
  Line thawed() {
    return new FrozenRow(line, Integer.MAX_VALUE).line;
  }

  @Override
  public int columns() {
    return columns;
  }

  @Override
  public LineSize size() {
    return line.size();
  }

  @Override
  public boolean isWrapped() {
    return line.isWrapped();
  }

  @Override
  public int codePoint(int column) {
    return switch (line.code(column)) {
      case Line.UNWRITTEN -> ' ';
      case Line.WIDE_TAIL -> 0;
      default -> line.code(column);
    };
  }

  @Override
  public String cluster(int column) {
    return codePoint(column) == 0 ? "" : Character.toString(codePoint(column)) + line.marks(column);
  }

  @Override
  public boolean hasMarks(int column) {
    return !line.marks(column).isEmpty();
  }

  @Override
  public Optional<String> link(int column) {
    return line.extras(column).link().flatMap(Hyperlinks.Link::target);
  }

  @Override
  public Optional<Instant> time() {
    return line.time() == 0 ? Optional.empty() : Optional.of(Instant.ofEpochMilli(line.time()));
  }

  @Override
  public List<ImageSpan> images() {
    return line.images();
  }

  @Override
  public long style(int column) {
    long style = line.style(column);
    return Style.has(style, Style.PROTECTED) ? style | protectedLook : style;
  }

  @Override
  public Underline underline(int column) {
    return line.extras(column).underline();
  }

  @Override
  public String text(int from, int to) {
    int end = Math.min(to, line.isWrapped() ? line.wrappedLength() : columns);
    StringBuilder text = new StringBuilder();
    for (int column = from; column < end; column++) {
      if (Style.has(style(column), Style.HIDDEN)) {
        text.append(' ');
      } else if (codePoint(column) != 0) {
        text.appendCodePoint(codePoint(column)).append(line.marks(column));
      }
    }
    return text.toString();
  }

  @Override
  public String text() {
    String text = text(0, line.length());
    int end = text.length();
    while (end > 0 && text.charAt(end - 1) == ' ') {
      end--;
    }
    return text.substring(0, end);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    if (!(other instanceof FrozenRow row)
        || columns != row.columns
        || size() != row.size()
        || !images().equals(row.images())
        || isWrapped() != row.isWrapped()) {
      return false;
    }
    for (int i = Math.max(line.length(), row.line.length()) - 1; i >= 0; i--) {
      if (codePoint(i) != row.codePoint(i) || style(i) != row.style(i) || !hasSameExtras(row, i)) {
        return false;
      }
    }
    return true;
  }

  /** Links are alike by their targets, so that rows of two terminals can be equal. */
  private boolean hasSameExtras(FrozenRow other, int column) {
    Extras ours = line.extras(column);
    Extras theirs = other.line.extras(column);
    return ours == theirs
        || link(column).equals(other.link(column)) && ours.withLink(theirs.link()).equals(theirs);
  }

  @Override
  public int hashCode() {
    return text().hashCode();
  }

  @Override
  public String toString() {
    return text();
  }
}
