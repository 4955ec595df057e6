package org.afterglow.emulation.internal.setupmode;

import java.util.List;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.afterglow.emulation.screen.Style;
import org.afterglow.emulation.setup.Settings;
import org.afterglow.emulation.setup.TabColumns;

/** A cursor that moves along one line of set-up, and the tab stops that it sets there. */
public final class Ruler {
  private static final String TABS = "tabs";
  private static final int DECADE = 10;

  private final Desk desk;
  private int column;

  public Ruler(Desk desk) {
    this.desk = desk;
  }

  private int width() {
    return Integer.parseInt(Keyed.text(desk.settings(), "columns"));
  }

  /** From 0. */
  public int column() {
    return Math.min(column, width() - 1);
  }

  /** It stops at either margin. */
  public void moveTo(int wanted) {
    column = Math.max(0, Math.min(wanted, width() - 1));
  }

  public void move(int distance) {
    moveTo(column() + distance);
  }

  /** To the first of these ascending columns that lies ahead, or else to the right margin. */
  public void skipTo(List<Integer> columns) {
    moveTo(columns.stream().filter(next -> next > column()).findFirst().orElse(width()));
  }

  /** The columns, from 0, that have a stop. */
  public List<Integer> stops() {
    Settings settings = desk.settings();
    TabColumns type = (TabColumns) Keyed.declaration(settings, TABS).type();
    return type.parse(Keyed.text(settings, TABS)).orElseThrow().stream()
        .map(number -> number - 1)
        .toList();
  }

  public void toggleStop() {
    SortedSet<Integer> stops = new TreeSet<>(stops());
    if (!stops.remove(column())) {
      stops.add(column());
    }
    desk.change(
        TABS,
        stops.stream().map(stop -> String.valueOf(stop + 1)).collect(Collectors.joining(",")));
  }

  public void clearStops() {
    desk.change(TABS, "none");
  }

  public void restoreStops() {
    desk.restoreDefault(TABS);
  }

  /** The last digit of a column's number. */
  public static String digit(int column) {
    return String.valueOf((column + 1) % DECADE);
  }

  /** A row with a T at each stop, and below it the digits, every second ten of them reversed. */
  public void draw(Sheet sheet, int row) {
    stops().forEach(stop -> sheet.write(row, stop, "T", Style.PLAIN));
    for (int at = 0; at < sheet.columns(); at++) {
      sheet.write(row + 1, at, digit(at), at / DECADE % 2 == 0 ? Style.PLAIN : Style.REVERSE);
    }
  }
}
