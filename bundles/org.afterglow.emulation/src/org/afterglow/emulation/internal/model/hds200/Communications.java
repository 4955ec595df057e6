package org.afterglow.emulation.internal.model.hds200;

import static org.afterglow.emulation.internal.command.Command.csi;
import static org.afterglow.emulation.internal.command.Command.escape;
import static org.afterglow.emulation.internal.model.hds200.Guide.BLOCKS;
import static org.afterglow.emulation.internal.model.hds200.Guide.GENERAL;
import static org.afterglow.emulation.internal.model.hds200.Guide.LINES;
import static org.afterglow.emulation.internal.model.hds200.Guide.NETWORKS;
import static org.afterglow.emulation.internal.model.hds200.Guide.STATUS;
import static org.afterglow.emulation.internal.model.hds200.Guide.VT52_MODE;

import java.util.List;
import java.util.function.IntConsumer;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.afterglow.emulation.LineFormat;
import org.afterglow.emulation.Port;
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
    table.add(
        csi("*r").named("Set baud rate").in(LINES).taking("transmit", "receive", "line"),
        p -> setSpeed(p.get(1, p.get(0)), p.get(2)));
    table.add(
        csi("*p").named("Set parity and data bits").in(LINES).taking("parity", "check", "line"),
        p -> setParity(p.get(0), p.get(1) == 1, p.get(2)));
    table.add(
        csi("*s").named("Set stop bits").in(LINES).taking("bits=1", "line"),
        p -> change(p.get(1), format -> format.withStopBits(p.count())));
    table.add(
        csi("*q").named("Buffer overflow protocol").in(LINES).taking("on", "line"),
        p -> change(p.get(1), format -> format.withXonXoff(p.get(0) == 1)));
    table.add(
        csi("*x").named("CTS/RTS protocol").in(LINES).taking("on", "line"),
        p -> record(p.get(1), Switch.NEEDS_CTS, p.get(0) == 1));
    table.add(
        csi("*{").named("Host overflow control").in(LINES).taking("on", "line"),
        p -> obeyXoff(p.get(0) == 1, p.get(1)));
    table.add(
        csi("*~").named("Break or disconnect").in(LINES).taking("disconnect", "line"),
        p -> onLine(p.get(1), line -> hub.sendBreak(line, p.get(0) == 1)));
    table.add(
        csi("+y").named("Limit transmit rate").in(LINES).taking("on", "line"),
        p -> onLine(p.get(1), line -> limitRate(line, p.get(0) == 1)));
    table.add(escape("9").named("Toggle no scroll").in(LINES), this::toggleNoScroll);
    table.add(
        csi("!t")
            .named("Change message character")
            .in(GENERAL)
            .choosing(
                "message",
                "0 escape",
                "1 start of message",
                "2 function key id",
                "3 graphics exit",
                "4 delay",
                "5 end of field",
                "6 end of line",
                "7 end of message")
            .taking("first", "second"),
        this::changeMessage);
  }

  private void setSpeed(int code, int line) {
    change(line, format -> code < SPEEDS.size() ? format.withBaud(SPEEDS.get(code)) : format);
  }

  private void setParity(int code, boolean checks, int line) {
    int kinds = HdsSetup.PARITIES.size();
    if (code < 2 * kinds) {
      change(
          line,
          format ->
              format
                  .withDataBits(7 + code / kinds)
                  .withParity(HdsSetup.PARITIES.get(code % kinds)));
      record(line, Switch.CHECKS_PARITY, checks);
    }
  }

  private void obeyXoff(boolean obeys, int line) {
    record(line, Switch.OBEYS_XOFF, obeys);
    onLine(line, this::resume);
  }

  private void resume(int line) {
    if (line == 1) {
      chassis.line().setStopped(false);
    } else {
      chassis.ports().side(Hub.port(line)).setStopped(false);
    }
  }

  private void limitRate(int line, boolean limited) {
    if (line == 1) {
      chassis.line().setPace(limited ? LIMITED_MILLIS : 0);
    }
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
      hub.list().setIntroducer(text.charAt(0), hub.isByHost());
    }
  }

  private void networks(CommandTable ansi, CommandTable vt52) {
    ansi.add(
        csi("t").named("Set output network").in(NETWORKS).taking("outputs : device"),
        this::setNetwork,
        Language.byGroups("outputs", "device"));
    ansi.add(
        csi("z").named("Set keyboard communication device").in(NETWORKS).taking("line=1"),
        p -> onLine(p.count(), hub::setKeyboardLine));
    ansi.add(
        csi("i")
            .named("MC", "Print and line 3 control")
            .in(NETWORKS)
            .eachOf(
                "action",
                "0 print",
                "2 send to line 3",
                "5 printer controller on",
                "6 detach line 3",
                "7 attach line 3"),
        p -> p.forEach(number -> media("" + number)));
    ansi.add(
        csi("?i")
            .named("MC", "Print and line 3 control")
            .in(NETWORKS)
            .eachOf("action", "1 print the cursor's line", "4 auto print off", "5 auto print on"),
        p ->
            p.forEach(
                number -> media((number == 1 || number == 4 || number == 5 ? "?" : "") + number)));
    ansi.add(
        csi("=i")
            .named("MC", "Print and line 3 control")
            .in(NETWORKS)
            .eachOf("action", "0 print", "8 print the cursor's line", "9 print up to the cursor"),
        p -> p.forEach(number -> media((number >= 8 ? "=" : "") + number)));
    vt52.add(escape("^").named("Auto print on").in(VT52_MODE), () -> media("?5"));
    vt52.add(escape("_").named("Auto print off").in(VT52_MODE), () -> media("?4"));
    vt52.add(escape("]").named("Print screen").in(VT52_MODE), () -> media("0"));
    vt52.add(escape("V").named("Print cursor line").in(VT52_MODE), () -> media("?1"));

    vt52.add(
        escape("W").named("Printer controller on").in(VT52_MODE), () -> passThroughUntil("\033X"));
    vt52.add(escape("Z").named("Identify terminal type").in(VT52_MODE), () -> hub.reply("\033/Z"));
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
      case "0" -> printScreen(cells);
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
    table.add(
        csi("c").named("DA", "Transmit terminal id").in(STATUS).choosing("request", "0 identity"),
        p -> hub.reply(p.get(0) == 0 ? identity() : ""));
    table.add(
        escape("Z").named("DECID", "Transmit terminal id").in(STATUS), () -> hub.reply(identity()));
    table.add(
        csi("n")
            .named("DSR", "Transmit device status")
            .in(STATUS)
            .choosing("request", "5 status", "6 cursor position"),
        p -> hub.reply(status(p.get(0))));
    table.add(
        csi("?n")
            .named("DSR", "Transmit printer status")
            .in(STATUS)
            .choosing("request", "15 printer"),
        p -> hub.reply(p.get(0) == 15 ? chassis.ports().side(Port.LINE_2).status() : ""));
    table.add(escape("5").named("Transmit").in(BLOCKS), this::transmit);
    table.add(
        escape("?").named("Start of print or transmit").in(BLOCKS),
        () -> station.pages().setMark(hub.device().window(), station.cells().cursor()));
    table.add(
        csi("*y")
            .named("Set transmit extent")
            .in(BLOCKS)
            .choosing("extent", "0 window", "1 line", "3 field"),
        p -> setExtent(p.get(0)));
    table.add(
        csi("*z").named("Set transmit delay").in(BLOCKS).taking("tenths"), p -> setDelay(p.get(0)));
  }

  private void setExtent(int wanted) {
    extent = wanted <= 1 || wanted == FIELD ? wanted : extent;
  }

  private void setDelay(int tenths) {
    chassis.setSettings(
        LineSetup.withText(chassis.settings(), HdsSetup.DELAY, String.valueOf(tenths)));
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
