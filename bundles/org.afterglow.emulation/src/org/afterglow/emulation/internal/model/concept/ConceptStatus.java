package org.afterglow.emulation.internal.model.concept;

import static org.afterglow.emulation.internal.model.concept.MultCodes.multCode;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.afterglow.emulation.LineFormat;
import org.afterglow.emulation.internal.display.screen.Area;
import org.afterglow.emulation.internal.display.screen.Window;
import org.afterglow.emulation.internal.language.dec.DecSetup;
import org.afterglow.emulation.internal.language.hds.AttributeList;
import org.afterglow.emulation.internal.language.hds.Configuration;
import org.afterglow.emulation.internal.language.hds.DelimitedText;
import org.afterglow.emulation.internal.language.hds.Device;
import org.afterglow.emulation.internal.language.hds.HdsSetup;
import org.afterglow.emulation.internal.language.hds.Hub;
import org.afterglow.emulation.internal.language.hds.Message;
import org.afterglow.emulation.internal.language.hds.Station;
import org.afterglow.emulation.internal.language.hds.StatusArea;
import org.afterglow.emulation.internal.language.hds.Switch;
import org.afterglow.emulation.screen.Style;
import org.afterglow.emulation.setup.Settings;

/** The five kinds of status line, in the columns of Appendix F, and their commands (3.3). */
final class ConceptStatus {
  private static final int WIDTH = DecSetup.WIDE_COLUMNS;
  private static final int MAX_ALERT = 40;
  private static final int KINDS = 5;
  private static final int ALERT = 4;
  private static final int BLOCK = 256;

  private final Station station;
  private final Hub hub;
  private final StatusArea area;
  private final Configuration configuration;
  private final List<Supplier<String>> inTurn = new ArrayList<>();

  ConceptStatus(Station station, MultCodes table) {
    this.station = station;
    hub = station.hub();
    area = station.status();
    configuration = station.configuration();
    for (int kind = 0; kind < KINDS; kind++) {
      for (int device = 0; device < (kind == 2 || kind == ALERT ? 1 : Device.COUNT); device++) {
        inTurn.add(line(kind, configuration.device(device)));
      }
    }
    table
        .anyone()
        .add(multCode("+").named("Toggle status line").in("3.3"), () -> area.toggle(inTurn));
    table
        .anyone()
        .add(
            multCode(" d").named("Scroll status lines forward").in("3.3"),
            () -> area.scroll(inTurn, 1));
    table
        .anyone()
        .add(
            multCode(" D").named("Scroll status lines backward").in("3.3"),
            () -> area.scroll(inTurn, -1));
    table.anyone().add(multCode(" .").named("Status line display off").in("3.3"), area::clear);
    table
        .anyone()
        .add(
            multCode("/")
                .named("Display or transmit status line")
                .in("3.3")
                .taking("kind", "device"),
            "nn",
            p -> request(p[0], p[1]));
    table
        .anyone()
        .add(
            multCode(" ?").named("Self test").in("3.1").taking("test"),
            "c",
            p -> announce(ConceptSetup.TEXTS.get("noError")));
    table
        .programmer()
        .add(
            multCode(" ;").named("Set background status line").in("3.3").taking("window"),
            "n",
            p -> area.setBackground(p[0]));
    table
        .programmer()
        .addReading(
            multCode(" *").named("Set alert line message").in("3.3").taking("delimited-text"),
            "",
            p -> Optional.of(new DelimitedText(MAX_ALERT, this::setAlert)));
  }

  private void request(int kind, int deviceNumber) {
    if (kind < 0 || kind >= KINDS) {
      return;
    }
    Device device =
        deviceNumber >= 0 && deviceNumber < Device.COUNT
            ? configuration.device(deviceNumber)
            : hub.device();
    if (hub.device().isKeyboard()) {
      area.show(line(kind, device));
    } else {
      hub.transmitMessage(
          String.format(
              Locale.ROOT,
              "%-" + WIDTH + "s",
              kind == ALERT ? alert("") : line(kind, device).get()));
    }
  }

  private Supplier<String> line(int kind, Device device) {
    return () ->
        switch (kind) {
          case 0 -> user(device);
          case 1 -> programmer(device);
          case 2 -> tabs();
          case 3 -> messages(device);
          default -> alert(area.testResult());
        };
  }

  private void setAlert(String message) {
    area.setAlert(message.replace(Hub.COMMAND, (char) hub.list().introducer()));
    announce("");
  }

  void announce(String news) {
    area.setTestResult(news);
    area.raise(line(ALERT, hub.device()));
  }

  void showKey(int key, int free) {
    int number = key < '0' ? key - ' ' : key <= 'B' ? key - '0' : key - 'C' + 16;
    String name =
        number < 5 ? List.of("INS", "DEL", "LINE", "CLR", "SEND").get(number) : "F" + (number - 4);
    announce(
        String.format(
            Locale.ROOT,
            "%13s %03d BLK, %03d CHAR",
            (key < '0' || key > 'B' ? "^" : "") + name,
            free / BLOCK,
            free % BLOCK));
  }

  private String alert(String news) {
    return String.format(
            Locale.ROOT, " %-4s %-33s", hub.is(Switch.KEYBOARD_LOCKED) ? "LOCK" : "", news)
        + (news.length() > 33 ? "" : " " + area.alert());
  }

  private String pick(Switch mode, Device device, String on, String off) {
    return configuration.is(mode, device) ? on : off;
  }

  private String digits(Device device, Switch... modes) {
    return Arrays.stream(modes)
        .map(mode -> pick(mode, device, "1", "0"))
        .collect(Collectors.joining());
  }

  private Device lineOf(Device device) {
    return device.isKeyboard() ? configuration.device(configuration.keyboardLine()) : device;
  }

  private static String name(Device device) {
    return device.isKeyboard() ? "KB" : "L" + device.number();
  }

  private String user(Device device) {
    LineFormat format = station.format(lineOf(device).number());
    Window window = station.pages().window(device.window());
    int set = configuration.list(device.list()).left();
    String overstriking = set == 3 ? "APL" : "OS" + set;
    return String.format(
        Locale.ROOT,
        " %s %4d %s %dSTOP %-4.4s %s %s %s %s %s %03d:%03d %s %03d,%03d,%03d,%03d E3333 %03d INS/%s",
        name(device),
        format.baud() == 134 ? 135 : format.baud(),
        pick(Switch.FULL_DUPLEX, device, "FULL", "HALF"),
        format.stopBits(),
        format.parity(),
        pick(Switch.CHECKS_PARITY, lineOf(device), "ON ", "OFF"),
        pick(Switch.LOCAL, device, "LOC", "REM"),
        pick(Switch.PROGRAMMER, device, "PROG", "USER"),
        pick(Switch.BLOCK, device, "BLOK", "CHAR"),
        pick(Switch.CAPS_LOCK, device, "CAP", "U/L"),
        window.addressRow(),
        window.addressColumn(),
        pick(Switch.OVERSTRIKE, device, overstriking, set == 0 ? "ASC" : "CH" + set),
        window.bounds().top(),
        window.bounds().left(),
        window.bounds().rows(),
        window.bounds().columns(),
        station.chassis().screen().columns(),
        pick(Switch.DEVICE_INSERTS, device, "ON", "OFF"));
  }

  private String programmer(Device device) {
    Settings settings = station.chassis().settings();
    Window window = station.pages().window(device.window());
    Area bounds = window.bounds();
    AttributeList list = configuration.list(device.list());
    Configuration.Clearing clearing = configuration.clearing();
    int mark = station.pages().mark(device.window());
    return String.format(
        Locale.ROOT,
        "%s%d %s %s %03d %03d %d%d%c %c%d%d %03d %03d %03d %03d %03d %s %s %s %s %c%c%c %03d %03d %03d %d %03d %03d",
        device.isKeyboard() ? "K" : device.number(),
        lineOf(device).number(),
        pick(Switch.LOCAL, device, "L", "R")
            + pick(Switch.PROGRAMMER, device, "P", "U")
            + pick(Switch.BLOCK, device, "B", "C"),
        pick(Switch.FORM, device, "F", "T")
            + pick(Switch.PAGE, device, "P", "S")
            + pick(Switch.TRANSPARENT, device, "T", "N"),
        window.addressRow(),
        window.addressColumn(),
        device.list(),
        device.window(),
        ConceptSets.word(list.style()),
        (char) (' ' + device.network()),
        list.left(),
        HdsSetup.displayPages(settings),
        bounds.top(),
        bounds.left(),
        bounds.rows(),
        bounds.columns(),
        station.pages().top(0),
        digits(lineOf(device), Switch.NEEDS_CTS, Switch.CAPS_LOCK, Switch.TRIMS_SPACES),
        digits(device, Switch.SENDS_UNDERLINES, Switch.PRINTS_FORM_FEED, Switch.RINGS),
        digits(device, Switch.INSERTS_IN_LINE)
            + digits(lineOf(device), Switch.CHECKS_PARITY)
            + (station.format(lineOf(device).number()).xonXoff() ? 1 : 0),
        digits(
            device,
            Switch.AUTO_LINE_FEED,
            Switch.AUTO_TAB,
            Switch.KEEPS_ATTRIBUTES,
            Switch.AUTO_WRAP),
        ConceptSets.maskWord(
            clearing.style() & clearing.mask() ^ clearing.mask() & Style.PROTECTED),
        ConceptSets.maskWord(clearing.mask()),
        (char) clearing.code(),
        settings.get(HdsSetup.MARGIN_BELL),
        mark / bounds.columns(),
        mark % bounds.columns(),
        settings.get(HdsSetup.MEMORY),
        station.pages().all().rows(),
        settings.get(HdsSetup.DELAY));
  }

  private String tabs() {
    return station.cursor().tabs().ruler(0);
  }

  private String messages(Device device) {
    StringBuilder line =
        new StringBuilder(
            String.format(
                Locale.ROOT,
                " %s MESSAGE CHARACTERS %03d",
                name(device),
                configuration.list(device.list()).introducer()));
    for (Message message : ConceptSetup.MESSAGES) {
      line.append(
          String.format(Locale.ROOT, " %03d", hub.message(message).chars().findFirst().orElse(0)));
    }
    return line.toString();
  }
}
