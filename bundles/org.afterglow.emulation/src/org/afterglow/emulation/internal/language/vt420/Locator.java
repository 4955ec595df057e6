package org.afterglow.emulation.internal.language.vt420;

import static org.afterglow.emulation.internal.language.vt420.Ctlseqs.sequence;

import java.util.List;
import java.util.Optional;
import org.afterglow.emulation.MouseInput;
import org.afterglow.emulation.internal.display.screen.Area;
import org.afterglow.emulation.internal.language.dec.DecCore;
import org.afterglow.emulation.internal.syntax.CommandTable;
import org.afterglow.emulation.internal.syntax.Parameters;
import org.afterglow.support.codes.Ascii;

/** DEC's way to report the mouse: when the host asks, at a button, or on leaving a rectangle. */
public final class Locator {
  // DECLRP's events. A button's release is one more than its press.
  private static final int REQUESTED = 1;
  private static final int LEFT_DOWN = 2;
  private static final int LEFT_RECTANGLE = 10;

  private static final int ONCE = 2;
  private static final int PIXELS = 1;
  private static final List<MouseInput.Button> BUTTONS =
      List.of(MouseInput.Button.LEFT, MouseInput.Button.MIDDLE, MouseInput.Button.RIGHT);

  private final DecCore core;
  private int reporting;
  private boolean inPixels;
  private boolean reportsPresses;
  private boolean reportsReleases;
  private int held;
  private Optional<MouseInput> last = Optional.empty();

  /** In the units of the reports. */
  private Optional<Area> filter = Optional.empty();

  Locator(DecCore core) {
    this.core = core;
    CommandTable table = core.commands();
    table.add(
        sequence("'z", "DECELR", "Enable locator reports")
            .choosing("reports", "0 none", "1 all", "2 one")
            .taking("unit"),
        this::enable);
    table.add(
        sequence("'{", "DECSLE", "Select locator events")
            .eachOf(
                "event",
                "0 only requests",
                "1 presses",
                "2 no presses",
                "3 releases",
                "4 no releases"),
        p -> p.forEach(this::selectEvent));
    table.add(sequence("'|", "DECRQLP", "Request the locator's position"), p -> report(REQUESTED));
    table.add(
        sequence("'w", "DECEFR", "Enable a filter rectangle")
            .taking("top", "left", "bottom", "right"),
        this::setFilter);
  }

  public boolean isEnabled() {
    return reporting != 0;
  }

  public void follow(MouseInput input) {
    last = Optional.of(input);
    int button = BUTTONS.indexOf(input.button());
    if (input.action() == MouseInput.Action.MOVE || button < 0) {
      checkFilter();
      return;
    }
    boolean pressed = input.action() == MouseInput.Action.PRESS;
    int bit = 4 >> button;
    held = pressed ? held | bit : held & ~bit;
    if (pressed ? reportsPresses : reportsReleases) {
      report(LEFT_DOWN + 2 * button + (pressed ? 0 : 1));
    }
  }

  private void enable(Parameters parameters) {
    reporting = parameters.get(0) <= ONCE ? parameters.get(0) : 0;
    inPixels = parameters.get(1) == PIXELS;
    filter = Optional.empty();
  }

  private void selectEvent(int event) {
    switch (event) {
      case 0 -> {
        reportsPresses = false;
        reportsReleases = false;
        filter = Optional.empty();
      }
      case 1, 2 -> reportsPresses = event == 1;
      case 3, 4 -> reportsReleases = event == 3;
      default -> {}
    }
  }

  /** An edge that is left out lies where the locator is. */
  private void setFilter(Parameters parameters) {
    int row = last.map(this::row).orElse(0);
    int column = last.map(this::column).orElse(0);
    filter =
        Optional.of(
            new Area(
                parameters.get(0, row),
                parameters.get(1, column),
                parameters.get(2, row),
                parameters.get(3, column)));
    checkFilter();
  }

  private void checkFilter() {
    if (filter.isPresent() && last.isPresent()) {
      Area area = filter.get();
      if (!area.hasRow(row(last.get())) || !area.hasColumn(column(last.get()))) {
        report(LEFT_RECTANGLE);
      }
    }
  }

  /** Until the mouse has been over the screen, the locator is unavailable: event 0. */
  private void report(int event) {
    if (isEnabled()) {
      String data =
          last.map(at -> event + ";" + held + ";" + row(at) + ";" + column(at)).orElse("0");
      core.reply(Ascii.CSI + data + "&w");
      reporting = reporting == ONCE ? 0 : reporting;
      filter = event == REQUESTED ? filter : Optional.empty();
    }
  }

  private int row(MouseInput input) {
    return 1 + (inPixels ? input.y(core.chassis().screen().images().cell().height()) : input.row());
  }

  private int column(MouseInput input) {
    return 1
        + (inPixels ? input.x(core.chassis().screen().images().cell().width()) : input.column());
  }
}
