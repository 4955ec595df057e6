package org.afterglow.emulation.internal.language.hds;

import java.util.Comparator;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import org.afterglow.emulation.screen.Style;

/** Turns cells back into codes, for block transmission and for printing (3.8 and 3.9). */
public final class Transcriber {
  private final Station station;
  private final Hub hub;
  private final Dialect dialect;

  Transcriber(Station station, Dialect dialect) {
    this.station = station;
    this.dialect = dialect;
    hub = station.hub();
  }

  /** The code of a cell's character, or those of its two with BS between them. */
  public String codes(Cells cells, int cell) {
    Repertoire set = setOf(cells, cell);
    return cells
        .characters(cell)
        .codePoints()
        .map(character -> set.codeOf(character) < 0 ? '?' : set.codeOf(character))
        .mapToObj(Character::toString)
        .collect(Collectors.joining("\b"));
  }

  /** The set that a cell was written in, or one that shows the same. */
  public Repertoire setOf(Cells cells, int cell) {
    long style = cells.style(cell);
    if (Style.has(style, Style.APL)) {
      return Repertoire.APL;
    }
    return dialect.sets().stream()
        .filter(set -> set.style() == (style & set.style()) && set.codeOf(cells.code(cell)) >= 0)
        .max(Comparator.comparingLong(Repertoire::style))
        .orElse(dialect.asciiSet());
  }

  /** Sends a range. A field that a protected cell ends is followed by EOF, and a line by EOL. */
  public void transmit(int from, int to, boolean protectedToo) {
    hub.transmitMessage(block(from, to, protectedToo));
  }

  public String block(int from, int to, boolean protectedToo) {
    Cells cells = station.cells();
    IntPredicate skipped = cell -> !protectedToo && cells.isProtected(cell);
    StringBuilder text = new StringBuilder();
    String separator = "";
    int start = cells.find(from, to, skipped.negate());
    while (start < to) {
      int end = cells.find(start, Math.min(to, cells.lineEnd(start)), skipped);
      text.append(separator);
      append(
          cells,
          start,
          hub.is(Switch.TRIMS_SPACES) ? trimmed(cells, start, end) : end,
          text,
          false);
      separator = hub.message(end < to && skipped.test(end) ? Message.EOF : Message.EOL);
      start = cells.find(end, to, skipped.negate());
    }
    return text.toString();
  }

  /** A range as a printer gets it: lines without trailing spaces, each ended by CR LF. */
  public String printout(int from, int to) {
    Cells cells = station.cells();
    StringBuilder text = new StringBuilder();
    for (int start = from; start < to; start = cells.lineEnd(start)) {
      append(cells, start, trimmed(cells, start, Math.min(to, cells.lineEnd(start))), text, true);
      text.append("\r\n");
    }
    return text.toString();
  }

  private int trimmed(Cells cells, int start, int end) {
    int last = end;
    while (last > start && cells.isSpace(last - 1) && !isUnderlined(cells, last - 1)) {
      last--;
    }
    return last;
  }

  private boolean isUnderlined(Cells cells, int cell) {
    return hub.is(Switch.SENDS_UNDERLINES) && Style.has(cells.style(cell), Style.UNDERLINE);
  }

  private void append(Cells cells, int from, int to, StringBuilder text, boolean printing) {
    for (int cell = from; cell < to; cell++) {
      String codes = codes(cells, cell);
      text.append(
          printing ? dialect.printed(codes, setOf(cells, cell), cells.isProtected(cell)) : codes);
      if (isUnderlined(cells, cell)) {
        text.append("\b_");
      }
    }
  }
}
