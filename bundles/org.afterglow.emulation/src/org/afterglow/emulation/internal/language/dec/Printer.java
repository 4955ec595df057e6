package org.afterglow.emulation.internal.language.dec;

import java.util.function.UnaryOperator;
import org.afterglow.emulation.Port;
import org.afterglow.emulation.internal.display.screen.Area;
import org.afterglow.emulation.internal.display.screen.FrozenRow;
import org.afterglow.emulation.internal.display.screen.Screen;
import org.afterglow.emulation.internal.display.screen.Window;
import org.afterglow.emulation.internal.machine.Chassis;
import org.afterglow.emulation.internal.machine.Interpreter;
import org.afterglow.emulation.internal.machine.SidePort;
import org.afterglow.emulation.internal.syntax.PassThrough;
import org.afterglow.support.codes.Ascii;

/** The VT102's printer functions. Lines are printed without trailing blanks, and end in CR LF. */
public final class Printer {
  private final Chassis chassis;
  private final Modes modes;
  private final UnaryOperator<String> codes;
  private Port port = Port.PRINTER;
  private boolean attached;
  private boolean feedsAfterLine;
  private boolean autoPrint;

  /** {@code codes} turns the text of a line into what the printer gets. */
  Printer(Chassis chassis, Modes modes, UnaryOperator<String> codes) {
    this.codes = codes;
    this.chassis = chassis;
    this.modes = modes;
  }

  /** Gives the model a printer port, which the Print Screen key needs. */
  void attach() {
    attached = true;
  }

  public void usePort(Port other) {
    port = other;
  }

  public String status() {
    return port().status();
  }

  public boolean isAutoPrint() {
    return autoPrint;
  }

  public void setAutoPrint(boolean on) {
    autoPrint = on;
  }

  /** Auto print ends the line with the control that moved the cursor off it. */
  void leavingLine(int code) {
    if (autoPrint) {
      printLine(chassis.screen().window().row(), code);
    }
  }

  /** Makes the form feed after a screen follow a single line too. */
  public void endLinesLikeScreens() {
    feedsAfterLine = true;
  }

  void printCursorLine() {
    printLine(chassis.screen().window().row(), Ascii.LF);
    if (feedsAfterLine && modes.is(Mode.PRINT_FORM_FEED)) {
      port().print(Ascii.FF);
    }
  }

  void printScreen() {
    if (!attached) {
      return;
    }
    Window window = chassis.screen().window();
    Area area = modes.is(Mode.PRINT_FULL_SCREEN) ? window.bounds() : window.margins();
    for (int row = area.top(); row <= area.bottom(); row++) {
      printLine(row, Ascii.LF);
    }
    if (modes.is(Mode.PRINT_FORM_FEED)) {
      port().print(Ascii.FF);
    }
  }

  /**
   * Printer controller mode: all but NUL goes to the printer and not the screen, until the exit.
   */
  void passThroughUntil(String exit) {
    passThrough(port, exit);
  }

  public void passThrough(Port target, String exit) {
    PassThrough reader = new PassThrough(exit, chassis.ports().side(target)::print);
    Interpreter resumed = chassis.input();
    chassis.route(
        (bytes, from, to) -> {
          int at = from;
          while (at < to && !chassis.isYielding()) {
            chassis.trace().more();
            if (!reader.test(bytes[at++] & 0xFF)) {
              chassis.route(resumed);
            }
          }
          return at;
        });
  }

  private SidePort port() {
    return chassis.ports().side(port);
  }

  private void printLine(int row, int ending) {
    if (!port().isTaking()) {
      return;
    }
    Screen screen = chassis.screen();
    port()
        .print(
            codes.apply(new FrozenRow(screen.memory().line(row), screen.columns()).text()) + "\r");
    port().print(ending);
  }
}
