package org.afterglow.emulation.internal.language.hds;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.afterglow.emulation.internal.display.screen.Line;
import org.afterglow.emulation.screen.Style;
import org.afterglow.support.codes.Ascii;

/** The 25th line: a status line, or else a line of memory, or else nothing (3.3). */
public final class StatusArea {
  private final Station station;
  private Optional<Supplier<String>> shown = Optional.empty();
  private int backgroundLine = -1;
  private int turn = -1;
  private String alert = "";
  private String testResult = "";

  StatusArea(Station station) {
    this.station = station;
  }

  public void show(Supplier<String> text) {
    shown = Optional.of(text);
  }

  /** Shows the next of a model's status lines, or the one before for -1. */
  public void scroll(List<Supplier<String>> lines, int direction) {
    turn = Math.floorMod(shown.isEmpty() ? Math.min(0, direction) : turn + direction, lines.size());
    show(lines.get(turn));
  }

  public void toggle(List<Supplier<String>> lines) {
    if (shown.isPresent()) {
      clear();
    } else {
      scroll(lines, 1);
    }
  }

  public void clear() {
    shown = Optional.empty();
    turn = -1;
  }

  /** Shows the alert line, unless it is to be shown only on request. */
  public void raise(Supplier<String> alertLine) {
    if (station.hub().is(Switch.SHOWS_ALERTS)) {
      show(alertLine);
    }
  }

  public int backgroundLine() {
    return backgroundLine;
  }

  /** Takes the line that a window's cursor is in now; none for a number that is no window's. */
  public void setBackground(int window) {
    backgroundLine =
        window >= 0 && window < Device.COUNT ? station.pages().window(window).row() : -1;
  }

  public String alert() {
    return alert;
  }

  public void setAlert(String message) {
    alert = message;
  }

  public String testResult() {
    return testResult;
  }

  public void setTestResult(String result) {
    testResult = result;
  }

  Line line() {
    if (shown.isPresent()) {
      StringBuilder text = new StringBuilder();
      shown
          .get()
          .get()
          .chars()
          .map(code -> code > Ascii.DEL ? code : Repertoire.ASCII.glyph(code))
          .forEach(text::appendCodePoint);
      return Line.bar(text.toString(), station.chassis().screen().columns(), Style.REVERSE);
    }
    return station.pages().all().hasRow(backgroundLine)
        ? station.pages().line(backgroundLine)
        : new Line();
  }
}
