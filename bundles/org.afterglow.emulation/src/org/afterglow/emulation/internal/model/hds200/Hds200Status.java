package org.afterglow.emulation.internal.model.hds200;

import static org.afterglow.emulation.internal.command.Command.csi;
import static org.afterglow.emulation.internal.model.hds200.Guide.STATUS;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.StringJoiner;
import java.util.function.IntSupplier;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.afterglow.emulation.LineFormat;
import org.afterglow.emulation.internal.display.screen.Area;
import org.afterglow.emulation.internal.display.screen.Window;
import org.afterglow.emulation.internal.language.dec.DecSetup;
import org.afterglow.emulation.internal.language.hds.AttributeList;
import org.afterglow.emulation.internal.language.hds.Configuration;
import org.afterglow.emulation.internal.language.hds.Device;
import org.afterglow.emulation.internal.language.hds.HdsSetup;
import org.afterglow.emulation.internal.language.hds.Hub;
import org.afterglow.emulation.internal.language.hds.Message;
import org.afterglow.emulation.internal.language.hds.Pages;
import org.afterglow.emulation.internal.language.hds.Repertoire;
import org.afterglow.emulation.internal.language.hds.Station;
import org.afterglow.emulation.internal.language.hds.StatusArea;
import org.afterglow.emulation.internal.language.hds.Switch;
import org.afterglow.emulation.internal.machine.Chassis;
import org.afterglow.emulation.internal.syntax.CommandTable;
import org.afterglow.emulation.internal.syntax.Parameters;
import org.afterglow.emulation.screen.Style;
import org.afterglow.emulation.setup.Settings;

/** The nine kinds of status line, and the commands that show and send them. */
final class Hds200Status {
  private static final int KINDS = 9;
  private static final int ALERT = 8;
  private static final int BLOCK = 256;
  private static final List<String> PRINTER_NAMES =
      List.of("DEC LA50", "Epson", "C. Itoh", "Anadex", "Okidata", "Thinkjet");

  private final Station station;
  private final Hub hub;
  private final Configuration configuration;
  private final StatusArea area;
  private final Communications communications;
  private final Hds200Graphics graphics;
  private final IntSupplier freeKeyMemory;
  private final boolean apl;
  private final List<Supplier<String>> inTurn = new ArrayList<>();

  /** The HDS201 has only the general and the alert line, and sends neither. */
  Hds200Status(
      Station station,
      Language language,
      Communications communications,
      Hds200Graphics graphics,
      IntSupplier freeKeyMemory,
      boolean apl) {
    this.station = station;
    this.communications = communications;
    this.graphics = graphics;
    this.freeKeyMemory = freeKeyMemory;
    this.apl = apl;
    hub = station.hub();
    configuration = station.configuration();
    area = station.status();
    for (int kind = 1; kind <= KINDS; kind++) {
      for (int device = 0;
          has(kind) && device < (kind == 4 || kind == 5 ? Device.COUNT : 1);
          device++) {
        inTurn.add(line(kind, configuration.device(device)));
      }
    }
    CommandTable table = language.ansi();
    table.add(
        csi("*u").named("Display or scroll status line").in(STATUS).taking("device", "kind=1"),
        p -> display(language, p));
    table.add(
        csi("*v").named("Toggle or clear status line").in(STATUS).taking("clear"),
        p -> toggleOrClear(p.get(0)));
    table.add(
        csi("*w").named("Set background status line").in(STATUS).taking("window"),
        p -> area.setBackground(p.get(0) - 1));
    if (!apl) {
      table.add(
          csi("*t")
              .named("Transmit status line")
              .in(STATUS)
              .taking("device", "kind=1", "first=1", "last=132"),
          p -> language.device(p.get(0)).ifPresent(device -> transmit(device, p)));
    }
  }

  private void display(Language language, Parameters p) {
    if (p.get(0) == 0) {
      area.scroll(inTurn, 1);
    } else if (has(p.get(1, 1))) {
      language.device(p.get(0)).ifPresent(device -> area.show(line(p.get(1, 1), device)));
    }
  }

  private void toggleOrClear(int action) {
    if (action == 0) {
      area.toggle(inTurn);
    } else {
      area.clear();
    }
  }

  private boolean has(int kind) {
    return apl ? kind == 1 || kind == ALERT : kind <= KINDS;
  }

  private void transmit(Device device, Parameters p) {
    int first = p.get(2, 1);
    int last = p.get(3, DecSetup.WIDE_COLUMNS);
    if (has(p.get(1, 1)) && first <= last && last <= DecSetup.WIDE_COLUMNS) {
      hub.transmitMessage(
          (line(p.get(1, 1), device).get() + " ".repeat(last)).substring(first - 1, last));
    }
  }

  void announce(String testResult) {
    area.setTestResult(testResult);
    area.raise(line(ALERT, hub.device()));
  }

  private Supplier<String> line(int kind, Device device) {
    return () ->
        switch (kind) {
          case 1 -> general();
          case 2 ->
              IntStream.range(1, Device.COUNT)
                  .mapToObj(this::serial)
                  .collect(Collectors.joining(" "));
          case 3 ->
              graphics.statusLine(
                  PRINTER_NAMES.get(
                      Hds200Setup.PRINTERS.indexOf(settings().get(Hds200Setup.PRINTER))));
          case 4 -> programmer(device);
          case 5 -> modes(device);
          case 6 -> station.cursor().tabs().ruler(1);
          case 7 -> messages();
          case ALERT -> alert();
          default -> viewports();
        };
  }

  private Settings settings() {
    return station.chassis().settings();
  }

  private static String format(String pattern, Object... values) {
    return String.format(Locale.ROOT, pattern, values);
  }

  private static String shape(Area area) {
    return format(
        "%03d;%03d;%03d;%03d",
        area.top() + 1, area.bottom() + 1, area.left() + 1, area.right() + 1);
  }

  private static String cursor(Window window) {
    return format("%03d;%03d", window.addressRow() + 1, window.addressColumn() + 1);
  }

  private String general() {
    Device host = configuration.device(configuration.keyboardLine());
    AttributeList list = configuration.list(host.list());
    Window window = station.pages().window(host.window());
    String duplex = hub.is(Switch.FULL_DUPLEX) ? "Full" : "Half";
    return format(
        "%s %s %s Host:%s Prnt:OK Curs:%s Window:%s %s",
        list.set(list.left()) == Repertoire.APL ? "APL" : "ASCII",
        hub.is(Switch.VT52) ? "VT52" : hub.is(Switch.EIGHT_BIT) ? "ANS8" : "ANS7",
        hub.is(Switch.LOCAL) ? "Local" : hub.is(Switch.BLOCK) ? "Block" : duplex,
        station.chassis().line().isStopped() ? "Stop" : "OK",
        cursor(window),
        shape(window.bounds()),
        apl ? "21/06" : "20/07");
  }

  private String serial(int line) {
    LineFormat framing = station.format(line);
    Device device = configuration.device(line);
    String parity = framing.parity().name();
    boolean paced =
        configuration.is(Switch.OBEYS_XOFF, device) || configuration.is(Switch.NEEDS_CTS, device);
    return format(
        "L%d=%d%s %d/%.4s %ds IO:%s%s",
        line,
        framing.baud(),
        line == 1 ? "/Tran" : "",
        framing.dataBits(),
        parity.charAt(0) + parity.substring(1).toLowerCase(Locale.ROOT),
        framing.stopBits(),
        framing.xonXoff() ? digit(line > 1 || !station.chassis().isHeld()) : "-",
        paced ? digit(line > 1 || !station.chassis().line().isStopped()) : "-");
  }

  private int lineOf(Device device) {
    return device.isKeyboard() ? configuration.keyboardLine() : device.number();
  }

  private String programmer(Device device) {
    AttributeList list = configuration.list(device.list());
    Window window = station.pages().window(device.window());
    Configuration.Clearing clearing = configuration.clearing();
    String network =
        IntStream.of(1, 2, 3, 9)
            .filter(output -> device.feeds(output == 9 ? Device.DISPLAY : Device.bit(output)))
            .mapToObj(String::valueOf)
            .collect(Collectors.joining(";"));
    return format(
        "%s%d %c-G%d;%c-G%d %s %d-%sm %d-%sw %03d;%03dr %st %s %03d %03d %d %s:%s:%03d!r",
        device.isKeyboard() ? "K" : device.number(),
        lineOf(device),
        Hds200Sets.name(list.set(list.left())),
        list.left(),
        Hds200Sets.name(list.set(list.right())),
        list.right(),
        IntStream.range(0, Device.COUNT)
            .mapToObj(index -> String.valueOf(Hds200Sets.name(list.set(index))))
            .collect(Collectors.joining()),
        device.list() + 1,
        attributes(list.style()),
        device.window() + 1,
        shape(window.bounds()),
        window.margins().top() - window.bounds().top() + 1,
        window.margins().bottom() - window.bounds().top() + 1,
        network.isEmpty() ? "0" : network,
        cursor(window),
        settings().get(HdsSetup.DELAY),
        area.backgroundLine() + 1,
        settings().get(HdsSetup.MEMORY),
        attributes(clearing.mask()),
        attributes(clearing.style()),
        clearing.code());
  }

  private String attributes(long style) {
    long legal = style & ~(hub.is(Switch.HALF_BRIGHT) ? Style.BOLD : Style.DIM);
    String numbers =
        AttributeCommands.ATTRIBUTES.entrySet().stream()
            .filter(attribute -> Style.has(legal, attribute.getValue()))
            .map(attribute -> attribute.getKey().toString())
            .collect(Collectors.joining(";"));
    return numbers.isEmpty() ? "0" : numbers;
  }

  private static String digit(boolean on) {
    return on ? "1" : "0";
  }

  private String digits(Device device, int... modes) {
    return Arrays.stream(modes)
        .mapToObj(mode -> digit(Hds200Modes.isSet(mode, configuration, device)))
        .collect(Collectors.joining());
  }

  private String modes(Device device) {
    Device line = configuration.device(lineOf(device));
    return format(
        "%s a-%s b-%s c-%s d-%s e-%03d f-%s g-%s h-%s i-%s",
        device.isKeyboard() ? "KB" : "L" + device.number(),
        digit(station.format(line.number()).xonXoff())
            + digit(configuration.is(Switch.NEEDS_CTS, line))
            + digit(configuration.is(Switch.OBEYS_XOFF, line)),
        digits(device, 105, 104, 108, 120, 118),
        digits(device, 206) + digit(hub.is(Switch.APPLICATION_KEYPAD)) + digits(device, 201, 123),
        digits(device, 3)
            + digit(configuration.is(Switch.CHECKS_PARITY, line))
            + digits(device, 122),
        configuration.list(device.list()).introducer(),
        digits(device, 207, 107, 20, 106, 112, 4),
        digits(device, 101, 121)
            + digit(configuration.is(Switch.EDITS_LINE, device))
            + digit(configuration.is(Switch.EDITS_FIELD, device))
            + digits(device, 6),
        digits(device, 1, 114, 115, 117) + communications.extent(),
        digits(device, 16, 116)
            + digit(station.chassis().screen().columns() > Chassis.STANDARD_COLUMNS)
            + digits(device, 113)
            + HdsSetup.displayPages(settings()));
  }

  /** 255 is a character that is not used; for the delay character, 0 is. */
  private String messages() {
    List<String> numbers = new ArrayList<>();
    for (Message message : Hds200Setup.MESSAGES) {
      String text = hub.message(message);
      for (int i = 0; i < (Hds200Setup.MESSAGES.indexOf(message) < 4 ? 1 : 2); i++) {
        numbers.add(
            format(
                "%03d", i < text.length() ? text.charAt(i) : message == Message.DELAY ? 0 : 255));
      }
    }
    return String.join(" ", numbers);
  }

  private String alert() {
    int free = freeKeyMemory.getAsInt();
    return format(
        "%-4s %-8s K:000 %03d Blk,%03d Char",
        hub.is(Switch.KEYBOARD_LOCKED) ? "LOCK" : "",
        area.testResult(),
        free / BLOCK,
        free % BLOCK);
  }

  private String viewports() {
    StringJoiner line = new StringJoiner(" ");
    Map<Integer, Pages.Viewport> all = station.pages().viewports();
    for (int number = 0; number < Device.COUNT; number++) {
      String text = "";
      if (all.containsKey(number)) {
        Pages.Viewport viewport = all.get(number);
        int drag =
            all.size() == 1 && viewport.equals(Hds200Setup.WHOLE_SCREEN)
                ? 2
                : viewport.drags() ? 0 : 1;
        text =
            format(
                "%03d;%03d (%d)%d",
                viewport.firstRow() + 1, viewport.lastRow() + 1, viewport.window() + 1, drag);
      }
      line.add(number + 1 + "-" + text);
    }
    return line.toString();
  }
}
