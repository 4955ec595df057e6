package org.afterglow.emulation.internal.model.hds200;

import java.util.List;
import java.util.Map;
import java.util.function.IntConsumer;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.afterglow.emulation.LineFormat;
import org.afterglow.emulation.internal.display.screen.Area;
import org.afterglow.emulation.internal.display.screen.Window;
import org.afterglow.emulation.internal.language.hds.Cells;
import org.afterglow.emulation.internal.language.hds.Device;
import org.afterglow.emulation.internal.language.hds.HdsSetup;
import org.afterglow.emulation.internal.language.hds.Hub;
import org.afterglow.emulation.internal.language.hds.Message;
import org.afterglow.emulation.internal.language.hds.Station;
import org.afterglow.emulation.internal.language.hds.Switch;
import org.afterglow.emulation.internal.machine.Chassis;
import org.afterglow.emulation.internal.machine.LineSetup;
import org.afterglow.emulation.internal.syntax.CommandTable;
import org.afterglow.emulation.internal.syntax.Parameters;
import org.afterglow.emulation.internal.syntax.PassThrough;
import org.afterglow.support.codes.Ascii;

/** The commands that set up the lines, join devices, print, report and transmit. */
final class Communications {
  private static final int PRINTER = 2;
  private static final int TAPE = 3;
  private static final int FIELD = 3;

  /** About 150 characters a second, as on DEC's terminals. */
  private static final int LIMITED_MILLIS = 6;

  /** By their codes; 0 is reserved. */
  private static final List<Integer> SPEEDS =
      List.of(0, 75, 110, 134, 150, 300, 600, 1200, 1800, 2000, 2400, 0, 4800, 0, 9600, 19_200);

  private final Station station;
  private final Language language;
  private final Chassis chassis;
  private final Hub hub;
  private final boolean apl;
  private int extent;

  Communications(Station station, Language language, boolean apl) {
    this.station = station;
    this.language = language;
    this.apl = apl;
    chassis = station.chassis();
    hub = station.hub();
    lines(language.ansi());
    networks(language.ansi(), language.vt52());
    reports(language.ansi());
  }

  /** 0 for the window, 1 for the line, 3 for the field. */
  int extent() {
    return extent;
  }

  private void lines(CommandTable table) {
    table.csi(
        "*r",
        p -> {
          int code = p.get(1, p.get(0));
          change(
              p.get(2),
              format -> code < SPEEDS.size() ? format.withBaud(SPEEDS.get(code)) : format);
        });
    table.csi(
        "*p",
        p -> {
          if (p.get(0) < 2 * HdsSetup.PARITIES.size()) {
            change(
                p.get(2),
                format ->
                    format
                        .withDataBits(7 + p.get(0) / HdsSetup.PARITIES.size())
                        .withParity(HdsSetup.PARITIES.get(p.get(0) % HdsSetup.PARITIES.size())));
            record(p.get(2), Switch.CHECKS_PARITY, p.get(1) == 1);
          }
        });
    table.csi("*s", p -> change(p.get(1), format -> format.withStopBits(p.count())));
    table.csi("*q", p -> change(p.get(1), format -> format.withXonXoff(p.get(0) == 1)));
    table.csi("*x", p -> record(p.get(1), Switch.NEEDS_CTS, p.get(0) == 1));
    table.csi(
        "*{",
        p -> {
          record(p.get(1), Switch.OBEYS_XOFF, p.get(0) == 1);
          chassis.line().setStopped(false);
        });
    table.csi("*~", p -> onLine(p.get(1), line -> hub.sendBreak(line, p.get(0) == 1)));
    table.csi(
        "+y",
        p ->
            onLine(
                p.get(1),
                line -> {
                  if (line == 1) {
                    chassis.line().setPace(p.get(0) == 1 ? LIMITED_MILLIS : 0);
                  }
                }));
    table.escape("9", this::toggleNoScroll);
    table.csi("!t", this::changeMessage);
  }

  private void onLine(int number, IntConsumer action) {
    if (number < Device.COUNT) {
      action.accept(number == 0 ? hub.line() : number);
    }
  }

  private void change(int number, UnaryOperator<LineFormat> change) {
    onLine(number, line -> station.changeLine(line, change));
  }

  private void record(int number, Switch mode, boolean on) {
    onLine(
        number,
        line -> station.configuration().record(mode, station.configuration().device(line), on));
  }

  private void toggleNoScroll() {
    chassis.hold(!chassis.isHeld());
    if (station.format(1).xonXoff()) {
      chassis.line().sendAtOnce((byte) (chassis.isHeld() ? Ascii.XOFF : Ascii.XON));
    }
  }

  /** Only the three that end something can be two characters. */
  private void changeMessage(Parameters p) {
    int which = p.get(0);
    if (which > Hds200Setup.MESSAGES.size() || p.get(1) > Ascii.DEL || p.get(2) > Ascii.DEL) {
      return;
    }
    String text =
        IntStream.rangeClosed(1, which < 5 ? 1 : 2)
            .filter(p::isGiven)
            .mapToObj(i -> Character.toString(p.get(i)))
            .collect(Collectors.joining());
    if (which > 0) {
      station.setText(Hds200Setup.MESSAGES.get(which - 1).setting(), text);
    } else if (!text.isEmpty()) {
      hub.list().setIntroducer(text.charAt(0));
    }
  }

  private void networks(CommandTable ansi, CommandTable vt52) {
    ansi.csi("t", this::setNetwork);
    ansi.csi("z", p -> onLine(p.count(), hub::setKeyboardLine));
    for (String marker : List.of("", "?", "=")) {
      ansi.csi(marker + "i", p -> p.forEach(number -> media(marker + number)));
    }
    Map.of("^", "?5", "_", "?4", "]", "0", "V", "?1")
        .forEach((name, action) -> vt52.escape(name, () -> media(action)));
    vt52.escape("W", () -> passThroughUntil("\033X"));
    vt52.escape("Z", () -> hub.reply("\033/Z"));
  }

  private void setNetwork(Parameters parameters) {
    List<List<Integer>> groups = Language.groups(parameters);
    int word = 0;
    for (int output : groups.get(0)) {
      if (output >= Device.COUNT && output != 9) {
        return;
      }
      word |= output == 9 ? Device.DISPLAY : output == 0 ? 0 : Device.bit(output);
    }
    int network = word;
    language
        .device(groups.size() > 1 ? groups.get(1).get(0) : 0)
        .ifPresent(device -> device.setNetwork(network));
  }

  private void media(String action) {
    Cells cells = station.cells();
    switch (action) {
      case "0", "=0" -> printScreen(cells);
      case "?1", "=8" -> printLine();
      case "=9" -> print(start(), Math.max(cells.cursor(), start()));
      case "2" ->
          hub.sendText(
              TAPE, station.transcriber().block(0, cells.count(), true) + hub.message(Message.EOM));
      case "5" -> passThroughUntil(Ascii.CSI + "4i");
      case "?4", "?5" -> station.set(Switch.AUTO_PRINT, action.equals("?5"));
      case "6", "7" -> hub.attach(TAPE, action.equals("7"));
      default -> {}
    }
  }

  private int start() {
    return hub.is(Switch.SENDS_FROM_MARK) ? station.pages().mark(hub.device().window()) : 0;
  }

  private void printScreen(Cells cells) {
    Area bounds = station.window().bounds();
    Area area = hub.is(Switch.PRINTS_WINDOW) ? bounds : station.window().margins();
    print(
        (area.top() - bounds.top()) * cells.columns(),
        (area.bottom() + 1 - bounds.top()) * cells.columns());
  }

  private void print(int from, int to) {
    hub.sendText(
        PRINTER,
        station.transcriber().printout(from, to) + (hub.is(Switch.PRINTS_FORM_FEED) ? "\f" : ""));
  }

  void printLine() {
    Cells cells = station.cells();
    hub.sendText(
        PRINTER,
        station
            .transcriber()
            .printout(cells.lineStart(cells.cursor()), cells.lineEnd(cells.cursor())));
  }

  private void passThroughUntil(String exit) {
    language.divert(new PassThrough(exit, code -> hub.sendText(PRINTER, Character.toString(code))));
  }

  private void reports(CommandTable table) {
    table.csi("c", p -> hub.reply(p.get(0) == 0 ? identity() : ""));
    table.escape("Z", () -> hub.reply(identity()));
    table.csi("n", p -> hub.reply(status(p.get(0))));
    table.csi("?n", p -> hub.reply(p.get(0) == 15 ? Ascii.CSI + "?10n" : ""));
    table.escape("5", this::transmit);
    table.escape(
        "?", () -> station.pages().setMark(hub.device().window(), station.cells().cursor()));
    table.csi("*y", p -> extent = p.get(0) <= 1 || p.get(0) == FIELD ? p.get(0) : extent);
    table.csi(
        "*z",
        p ->
            chassis.setSettings(
                LineSetup.withText(chassis.settings(), HdsSetup.DELAY, String.valueOf(p.get(0)))));
  }

  /** The guide knows the HDS201G only with eight pages. */
  private String identity() {
    String own = apl ? "=7;2c" : chassis.settings().get(HdsSetup.MEMORY) == 8 ? "=5;2c" : "=5;1c";
    return Ascii.CSI + (hub.is(Switch.OWN_IDENTITY) ? own : "?6c");
  }

  private String status(int request) {
    Window window = station.window();
    return switch (request) {
      case 5 -> Ascii.CSI + "0n";
      case 6 -> Ascii.CSI + (window.addressRow() + 1) + ";" + (window.addressColumn() + 1) + "R";
      default -> "";
    };
  }

  /** Mode 128 keeps a line from asking for a block or the answerback. */
  boolean mayAsk() {
    return hub.device().isKeyboard() || hub.is(Switch.HOST_MAY_ASK);
  }

  private void transmit() {
    Cells cells = station.cells();
    int at = cells.cursor();
    int from = extent == 0 ? start() : extent == FIELD ? cells.fieldStart(at) : cells.lineStart(at);
    int end =
        extent == 0 ? cells.count() : extent == FIELD ? cells.fieldEnd(at) : cells.lineEnd(at);
    if (mayAsk()) {
      station
          .transcriber()
          .transmit(
              from,
              hub.is(Switch.SENDS_TO_CURSOR) && at > from ? at : end,
              hub.is(Switch.SENDS_PROTECTED));
    }
  }
}
