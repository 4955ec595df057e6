package org.afterglow.emulation.internal.model.concept;

import static org.afterglow.emulation.internal.model.concept.MultCodes.multCode;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.IntPredicate;
import org.afterglow.emulation.LineFormat;
import org.afterglow.emulation.internal.language.hds.Cells;
import org.afterglow.emulation.internal.language.hds.HdsSetup;
import org.afterglow.emulation.internal.language.hds.Hub;
import org.afterglow.emulation.internal.language.hds.Message;
import org.afterglow.emulation.internal.language.hds.Repertoire;
import org.afterglow.emulation.internal.language.hds.Station;
import org.afterglow.emulation.internal.language.hds.Switch;
import org.afterglow.emulation.internal.language.hds.Transcriber;
import org.afterglow.emulation.internal.machine.LineSetup;
import org.afterglow.emulation.screen.Style;
import org.afterglow.support.codes.Ascii;

/** The commands that send, print, route and set up the lines (3.8 and 3.9). */
final class LineCommands {
  private static final int PRINTER = 2;
  private static final int TAPE = 3;
  private static final int MAX_ROUTED = 15;
  private static final int NETWORK_BITS = 0x1E;
  private static final String ESC = "\033";

  private final Station station;
  private final Hub hub;
  private final Transcriber transcriber;
  private final MultCodes.Kind anyone;
  private final MultCodes.Kind programmer;

  LineCommands(Station station, MultCodes table) {
    this.station = station;
    hub = station.hub();
    transcriber = station.transcriber();
    anyone = table.anyone();
    programmer = table.programmer();
    sending();
    networks();
    framing();
  }

  private void sending() {
    anyone.add(multCode("\024").named("Transmit line").in("3.9"), () -> transmitLine(false));
    programmer.add(
        multCode("\026").named("Transmit all of the line").in("3.9"), () -> transmitLine(true));
    anyone.add(
        multCode("\004").named("Transmit window").in("3.9"),
        () -> hub.transmitMessage(window(false)));
    programmer.add(
        multCode("\006").named("Transmit all of the window").in("3.9"),
        () -> hub.transmitMessage(window(true)));
    programmer.add(multCode(" -").named("Create screen").in("3.9"), this::createScreen);
    programmer.add(multCode("A").named("Read address").in("3.5"), this::reportAddress);
    programmer.add(
        multCode("n").named("Read attribute word").in("3.7"),
        () -> report(Character.toString(ConceptSets.word(hub.list().style()))));
    programmer.add(
        multCode("y").named("Read output network").in("3.8"),
        () -> report(Character.toString(' ' + hub.device().network())));
    anyone.add(multCode("\177").named("Break").in("3.9"), () -> hub.sendBreak(hub.line(), false));
    anyone.add(multCode(" :").named("Transmit answerback message").in("3.11"), hub::answerBack);
    programmer.add(
        multCode("o").named("Change message character").in("3.1").taking("message", "character"),
        "nc",
        p -> changeMessage(p[0], p[1]));
  }

  private void reportAddress() {
    report(
        MultCodes.number(station.window().addressRow())
            + MultCodes.number(station.window().addressColumn()));
  }

  private void report(String text) {
    hub.report(hub.message(Message.SOM) + text + hub.message(Message.EOM));
  }

  /**
   * Up to the cursor, or the whole line from its first column. In form mode, the cursor's field.
   */
  private void transmitLine(boolean protectedToo) {
    Cells cells = station.cells();
    int at = cells.cursor();
    if (hub.is(Switch.FORM) && !protectedToo) {
      transcriber.transmit(cells.fieldStart(at), cells.fieldEnd(at), false);
    } else {
      transcriber.transmit(cells.lineStart(at), endInLine(cells), protectedToo);
    }
  }

  private static int endInLine(Cells cells) {
    return cells.cursor() == cells.lineStart(cells.cursor())
        ? cells.lineEnd(cells.cursor())
        : cells.cursor();
  }

  /** From the mark to the cursor, or else from the cursor to the end. */
  private String window(boolean protectedToo) {
    Cells cells = station.cells();
    int mark = station.pages().mark(hub.device().window());
    return cells.cursor() > mark
        ? transcriber.block(mark, cells.cursor(), protectedToo)
        : transcriber.block(cells.cursor(), cells.count(), protectedToo);
  }

  /** Sends the commands that would draw the window again. */
  private void createScreen() {
    Cells cells = station.cells();
    StringBuilder codes = new StringBuilder(ESC + "0" + ESC + "U");
    Repertoire set = Repertoire.APL;
    long style = Style.PLAIN;
    int next = -1;
    for (int cell = 0; cell < cells.count(); cell++) {
      if (cells.isBlank(cell) && cells.style(cell) == Style.PLAIN) {
        continue;
      }
      if (cell != next || cell == cells.lineStart(cell)) {
        codes.append(
            ESC
                + "a"
                + MultCodes.number(cell / cells.columns())
                + MultCodes.number(cell % cells.columns()));
      }
      if (transcriber.setOf(cells, cell) != set) {
        set = transcriber.setOf(cells, cell);
        codes.append(ESC + "j" + MultCodes.number(ConceptSets.ALL.indexOf(set)));
      }
      long wanted = cells.style(cell) & Style.RENDITION | (cells.isBlank(cell) ? Style.HIDDEN : 0);
      if (wanted != style) {
        style = wanted;
        codes.append(ESC + "N").append(ConceptSets.word(style));
      }
      String character = transcriber.codes(cells, cell);
      boolean control =
          character.charAt(0) < ' ' || character.charAt(0) == Ascii.DEL || character.equals("_");
      codes.append(control ? ESC + "r" + character + MultCodes.number(1) : character);
      next = cell + 1;
    }
    hub.transmitMessage(codes + ESC + ")" + ESC + "NH");
  }

  private void changeMessage(int which, int code) {
    if (which == 0) {
      hub.list().setIntroducer(code, hub.isByHost());
      if (hub.isByHost()) {
        station.chassis().memory().chosenByHost(Message.CPEOM.setting());
      }
    } else if (which > 0 && which <= ConceptSetup.MESSAGES.size()) {
      Message message = ConceptSetup.MESSAGES.get(which - 1);
      boolean used = message == Message.DELAY ? code < ' ' || code >= '{' : code != Ascii.NUL;
      station.setText(message.setting(), used ? Character.toString(code) : "");
    }
  }

  private void networks() {
    programmer.addReading(
        multCode("Q").named("Function route").in("3.8").taking("device", "text"),
        "n",
        p -> Optional.of(route(p[0])));
    programmer.add(
        multCode("Y").named("Set output network").in("3.8").taking("word"),
        "c",
        p -> setNetwork(p[0]));
    programmer.add(
        multCode(" )").named("Keyboard's communication line").in("3.12").taking("line"),
        "n",
        p -> ScreenCommands.ifOneOfFour(p[0] == 0 ? -1 : p[0], hub::setKeyboardLine));
    anyone.add(multCode("}").named("Attach printer").in("3.8"), () -> attach(PRINTER));
    anyone.add(multCode("~").named("Detach printer").in("3.8"), () -> hub.attach(PRINTER, false));
    anyone.add(multCode("@").named("Attach tape").in("3.8"), () -> attach(TAPE));
    anyone.add(multCode("^").named("Detach tape").in("3.8"), () -> hub.attach(TAPE, false));
    anyone.add(multCode("{").named("Print window").in("3.8"), this::printWindow);
    anyone.add(
        multCode("|").named("Print line").in("3.8"),
        () ->
            print(station.cells().lineStart(station.cells().cursor()), endInLine(station.cells())));
    anyone.add(
        multCode("`").named("Message to tape").in("3.8"),
        () -> sendTo(TAPE, hub.message(Message.SOM) + window(true) + hub.message(Message.EOM)));
  }

  private void setNetwork(int word) {
    hub.device().setNetwork(word & NETWORK_BITS);
    acknowledge();
  }

  private IntPredicate route(int device) {
    StringBuilder text = new StringBuilder();
    return code -> {
      boolean ended = hub.message(Message.EOF).indexOf(code) >= 0;
      if (!ended) {
        text.append(
            code == hub.list().introducer() && !hub.device().isKeyboard()
                ? Hub.COMMAND
                : (char) code);
      }
      if (ended || text.length() == MAX_ROUTED) {
        ScreenCommands.ifOneOfFour(
            device, number -> hub.expand(station.configuration().device(number), text.toString()));
        return false;
      }
      return true;
    };
  }

  /** The spool, or whatever is attached, is always ready, so there is never a NAK. */
  private void acknowledge() {
    if (!hub.device().isKeyboard() && !hub.message(Message.ACK).isEmpty()) {
      hub.report(hub.message(Message.ACK) + hub.message(Message.EOM));
    }
  }

  private void attach(int line) {
    hub.attach(line, true);
    acknowledge();
  }

  private void sendTo(int line, String text) {
    acknowledge();
    hub.sendText(line, text);
    hub.attach(line, false);
  }

  private void printWindow() {
    Cells cells = station.cells();
    int from = cells.lineStart(station.pages().mark(hub.device().window()));
    if (cells.cursor() > from) {
      print(from, endInLine(cells));
    } else {
      print(0, cells.count());
    }
  }

  private void print(int from, int to) {
    sendTo(PRINTER, (hub.is(Switch.PRINTS_FORM_FEED) ? "\f" : "") + transcriber.printout(from, to));
  }

  private void framing() {
    List<Integer> speeds =
        Arrays.stream(ConceptSetup.SPEEDS.split(" ")).map(LineSetup::baud).toList();
    programmer.add(
        multCode("O").named("Set baud rate").in("3.9").taking("baud"),
        "n",
        p -> choose(speeds, p[0], LineFormat::withBaud));
    programmer.add(
        multCode("P").named("Set parity").in("3.9").taking("parity"),
        "n",
        p -> choose(HdsSetup.PARITIES, p[0], LineFormat::withParity));
    programmer.add(
        multCode(" <").named("Set stop bits").in("3.9").taking("bits"),
        "n",
        p -> choose(List.of(1, 2), p[0] - 1, LineFormat::withStopBits));
    programmer.add(
        multCode(" F").named("Buffer overflow control on").in("3.9"),
        () -> station.changeLine(hub.line(), format -> format.withXonXoff(true)));
    programmer.add(
        multCode(" f").named("Buffer overflow control off").in("3.9"),
        () -> station.changeLine(hub.line(), format -> format.withXonXoff(false)));
    programmer.add(
        multCode(" V").named("CTS/RTS protocol on").in("3.9"),
        () -> setForLine(Switch.NEEDS_CTS, true));
    programmer.add(
        multCode(" v").named("CTS/RTS protocol off").in("3.9"),
        () -> setForLine(Switch.NEEDS_CTS, false));
    programmer.add(
        multCode(" P").named("Parity check on").in("3.9"),
        () -> setForLine(Switch.CHECKS_PARITY, true));
    programmer.add(
        multCode(" p").named("Parity check off").in("3.9"),
        () -> setForLine(Switch.CHECKS_PARITY, false));
  }

  private <T> void choose(List<T> values, int index, BiFunction<LineFormat, T, LineFormat> change) {
    if (index >= 0 && index < values.size()) {
      station.changeLine(hub.line(), format -> change.apply(format, values.get(index)));
    }
  }

  private void setForLine(Switch mode, boolean on) {
    station.configuration().record(mode, station.configuration().device(hub.line()), on);
  }
}
