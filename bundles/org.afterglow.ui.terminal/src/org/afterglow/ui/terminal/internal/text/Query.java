package org.afterglow.ui.terminal.internal.text;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.afterglow.emulation.Terminal;
import org.afterglow.emulation.screen.Lines;
import org.afterglow.emulation.screen.ScreenSnapshot;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.OperationCanceledException;

/**
 * What to find in the screen and the scrollback. A match may run across a wrap, but no line end.
 */
public record Query(String text, boolean matchesCase, boolean wholeWord, boolean isRegex) {
  /** So many matches can be marked and stepped to. Older ones are only counted. */
  private static final int MAX_KEPT = 200_000;

  private static final int CHUNK_LINES = 1000;
  private static final String LETTER = "[\\p{L}\\p{N}\\p{M}_]";

  /** Lets a search be cancelled inside an expression that would backtrack for years. */
  private record Cancellable(String text, IProgressMonitor monitor) implements CharSequence {
    @Override
    public char charAt(int index) {
      if (monitor.isCanceled()) {
        throw new OperationCanceledException();
      }
      return text.charAt(index);
    }

    @Override
    public int length() {
      return text.length();
    }

    @Override
    public CharSequence subSequence(int start, int end) {
      return text.subSequence(start, end);
    }

    @Override
    public String toString() {
      return text;
    }
  }

  /** Throws {@link java.util.regex.PatternSyntaxException} for a faulty expression. */
  public Pattern pattern() {
    int flags = Pattern.UNICODE_CHARACTER_CLASS | (matchesCase ? 0 : Pattern.CASE_INSENSITIVE);
    Pattern plain = Pattern.compile(isRegex ? text : Pattern.quote(text), flags);
    return wholeWord
        ? Pattern.compile("(?<!" + LETTER + ")(?:" + plain + ")(?!" + LETTER + ")", flags)
        : plain;
  }

  public Matches search(Terminal terminal, IProgressMonitor monitor) {
    Pattern pattern = pattern();
    ScreenSnapshot screen = terminal.screen();
    Deque<Span> kept = new ArrayDeque<>();
    long count = 0;
    Lines lines = new Lines(0, List.of());
    long line = screen.oldestLine();
    while (line < screen.lines().end() && !monitor.isCanceled()) {
      if (!lines.contains(line) || line - lines.first() > CHUNK_LINES) {
        lines = terminal.lines(line, line + 2 * CHUNK_LINES);
      }
      Paragraph paragraph = new Paragraph(lines, line);
      Matcher matcher = pattern.matcher(new Cancellable(searched(paragraph), monitor));
      while (matcher.find()) {
        if (matcher.end() > matcher.start()) {
          kept.add(paragraph.span(matcher));
          if (++count > MAX_KEPT) {
            kept.remove();
          }
        }
      }
      line = Math.max(paragraph.whole().end().line() + 1, lines.first());
    }
    return new Matches(List.copyOf(kept), count, screen.columns());
  }

  /** A line ends with its text, so that $ works; but the blank of "login: " is still found. */
  private String searched(Paragraph paragraph) {
    return isRegex || text.isBlank() ? paragraph.text().stripTrailing() : paragraph.text();
  }
}
