package org.afterglow.emulation.internal.model.xterm;

import static org.afterglow.emulation.internal.language.vt420.Ctlseqs.sequence;

import org.afterglow.emulation.internal.display.screen.Screen;
import org.afterglow.emulation.internal.language.dec.DecCore;
import org.afterglow.emulation.internal.language.dec.DecSetup;
import org.afterglow.emulation.internal.language.dec.Mode;
import org.afterglow.emulation.internal.language.vt420.Conformance;
import org.afterglow.emulation.internal.machine.Chassis;
import org.afterglow.emulation.internal.syntax.CommandTable;
import org.afterglow.emulation.internal.syntax.Parameters;
import org.afterglow.support.codes.Ascii;

/**
 * Tells a host the size of its screen and, with permission, lets it choose another. The view keeps
 * its place and its size, and for the host it is the whole display.
 */
final class WindowCommands {
  /** DECSNLS's own limit, which also keeps a few bytes from asking for a million cells. */
  private static final int MAX_SIDE = 255;

  private static final int FEWEST_PAGE_LINES = 24;

  private final DecCore core;
  private final Chassis chassis;
  private final Screen screen;
  private final Titles titles;

  WindowCommands(DecCore core, Conformance conformance) {
    this.core = core;
    chassis = core.chassis();
    screen = chassis.screen();
    titles = new Titles(core);
    CommandTable table = core.commands();
    table.add(
        sequence("t", "XTWINOPS", "Window operation")
            .choosing(
                "operation",
                "8 set the size in characters",
                "11 report the window's state",
                "13 report the position",
                "14 report the size in pixels",
                "15 report the display's size in pixels",
                "16 report a cell's size in pixels",
                "18 report the size in characters",
                "19 report the display's size in characters",
                "20 report the icon's title",
                "21 report the title",
                "22 push the title",
                "23 pop the title",
                "24-255 DECSLPP, set the lines of a page"),
        this::operate);
    table.add(
        sequence("$|", "DECSCPP", "Set the columns of a page").taking("columns=80"),
        conformance.from(Conformance.VT300, this::setColumns));
    table.add(
        sequence("*|", "DECSNLS", "Set the lines of the screen").taking("lines"),
        conformance.from(
            Conformance.VT400, p -> resize(screen.columns(), p.get(0, screen.rows()))));
    conformance.reportAs("$|", () -> Integer.toString(screen.columns()));
    conformance.reportAs("*|", () -> Integer.toString(screen.rows()));
    conformance.reportAs("t", () -> Integer.toString(Math.max(screen.rows(), FEWEST_PAGE_LINES)));
  }

  private void operate(Parameters parameters) {
    int operation = parameters.get(0);
    int width = screen.images().cell().width();
    int height = screen.images().cell().height();
    switch (operation) {
      case 8 -> resize(parameters.get(2, screen.columns()), parameters.get(1, screen.rows()));
      case 11 -> core.reply(Ascii.CSI + "1t");
      case 13 -> report(3, 0, 0);
      case 14, 15 -> report(operation - 10, screen.rows() * height, screen.columns() * width);
      case 16 -> report(6, height, width);
      case 18, 19 -> report(operation - 10, screen.rows(), screen.columns());
      case 20 -> titles.reportIcon();
      case 21 -> titles.reportWindow();
      case 22 -> titles.push(parameters.get(1));
      case 23 -> titles.pop(parameters.get(1));
      default ->
          resize(screen.columns(), operation < FEWEST_PAGE_LINES ? screen.rows() : operation);
    }
  }

  private void report(int kind, int first, int second) {
    core.reply(Ascii.CSI + kind + ";" + first + ";" + second + "t");
  }

  /** Unlike DECCOLM it erases nothing, but mode 40 allows it too. */
  private void setColumns(Parameters parameters) {
    int columns = parameters.get(0, Chassis.STANDARD_COLUMNS);
    boolean known = columns == Chassis.STANDARD_COLUMNS || columns == DecSetup.WIDE_COLUMNS;
    if (known && (core.modes().is(Mode.ALLOW_WIDE) || columns == screen.columns() || mayResize())) {
      core.modes().record(Mode.WIDE, columns == DecSetup.WIDE_COLUMNS);
      chassis.resizeForHost(columns, screen.rows());
    }
  }

  private void resize(int columns, int rows) {
    boolean changes = columns != screen.columns() || rows != screen.rows();
    boolean fits =
        columns <= Math.max(MAX_SIDE, screen.columns())
            && rows <= Math.max(MAX_SIDE, screen.rows());
    if (changes && fits && mayResize()) {
      chassis.resizeForHost(columns, rows);
    }
  }

  private boolean mayResize() {
    return chassis.permits(XtermSetup.RESIZE, XtermSetup.TEXTS.get("refused.resize"));
  }
}
