package org.afterglow.ui.terminal.internal.text;

import org.afterglow.emulation.Terminal;
import org.afterglow.emulation.screen.Bookmark;

/** A span that stays with its text when that is rewrapped. */
public record KeptSpan(Bookmark start, Bookmark end, boolean rectangular) {
  public static KeptSpan of(Terminal terminal, Span span) {
    return new KeptSpan(
        terminal.bookmark(span.start().line(), span.start().column()),
        terminal.bookmark(span.end().line(), span.end().column()),
        span.rectangular());
  }

  public Span now() {
    return Span.between(
        new Position(start.line(), start.column()),
        new Position(end.line(), end.column()),
        rectangular);
  }
}
