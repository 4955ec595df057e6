package org.afterglow.emulation.internal.model.hirez;

import static org.afterglow.emulation.internal.command.Command.control;
import static org.afterglow.emulation.internal.command.Command.csi;
import static org.afterglow.emulation.internal.command.Command.escape;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import org.afterglow.emulation.Port;
import org.afterglow.emulation.internal.display.screen.Editor;
import org.afterglow.emulation.internal.display.screen.Window;
import org.afterglow.emulation.internal.language.dec.DecCore;
import org.afterglow.emulation.internal.language.dec.Mode;
import org.afterglow.emulation.internal.language.dec.Printer;
import org.afterglow.emulation.internal.language.dec.Vt100Commands;
import org.afterglow.emulation.internal.language.dec.Vt102Commands;
import org.afterglow.emulation.internal.language.dec.Vt52Parser;
import org.afterglow.emulation.internal.machine.Chassis;
import org.afterglow.emulation.internal.syntax.CommandTable;
import org.afterglow.emulation.internal.syntax.Parameters;
import org.afterglow.emulation.internal.syntax.SequenceParser;
import org.afterglow.emulation.screen.Video;
import org.afterglow.emulation.setup.Setting;
import org.afterglow.emulation.setup.Settings;
import org.afterglow.support.codes.Ascii;

/** Where the HiREZ's ANSI and VT52 tables depart from the VT102's (chapters 7 and 8). */
final class HirezCommands {
  static final String MANUAL = "HiREZ 100XL Operator's Manual";

  private static final SequenceParser.Syntax SYNTAX =
      new SequenceParser.Syntax("#()", "?<>", "", Integer.MAX_VALUE, Set.of());

  /** The modes that are no more than a parameter of SETUP E. */
  private static final Map<String, Setting<Boolean>> SETUP_MODES =
      Map.of(
          "1", HirezSetup.SEND_ALL,
          "6", HirezSetup.ERASE_ALL,
          "16", HirezSetup.EDIT_AT_ONCE,
          "?10", HirezSetup.EDIT,
          "?11", HirezSetup.SEND_LINE,
          "?13", HirezSetup.COMPRESS,
          "?14", HirezSetup.SEND_AT_ONCE,
          "?16", HirezSetup.EDIT_AT_ONCE);

  private static final List<String> ANSI_MODES =
      List.of("1 transmit protected text", "6 erase protected text", "16 edit key acts at once");
  private static final List<String> PRIVATE_MODES =
      List.of(
          "0 48 lines",
          "10 edit mode",
          "11 transmit a line",
          "13 compress spaces",
          "14 transmit at once",
          "16 edit key acts at once");

  private final DecCore core;
  private final Chassis chassis;
  private final Form form;
  private final SequenceParser parser;

  HirezCommands(DecCore core, Form form) {
    this.core = core;
    this.form = form;
    chassis = core.chassis();
    parser = new SequenceParser(chassis, SYNTAX, core.commands(), this::print, this::printRun);
    core.useParsers(parser, new Vt52Parser(chassis, core.vt52Commands(), this::print));
    Vt100Commands.install(core);
    Vt102Commands.install(core);
    core.modes().withdraw(Mode.SMOOTH_SCROLL, Mode.REVERSE_SCREEN);
    core.commands().remove("q", "x");
    core.commands().onCancel(() -> {});
    for (CommandTable table : List.of(core.commands(), core.vt52Commands())) {
      table.add(control(Ascii.HT).named("HT", "Horizontal tab").in(MANUAL, "7.3.10"), this::tab);
      table.add(
          control(Ascii.XOFF).named("XOFF", "Stop sending").in(MANUAL, "7.3.20"),
          this::stopSending);
    }
    general(core.commands());
    editing(core.commands());
    printing(core.commands(), core.vt52Commands());
  }

  /** Drops a sequence that a change to 4014 mode has broken off. */
  void abandonSequence() {
    parser.abandon();
  }

  /**
   * The wrap comes at once (7.3.3). Unix programs, whose terminfo entry has no wrap, get a VT102's,
   * which waits for a further character.
   */
  void print(int code) {
    boolean bound = form.bindsHost();
    if (bound && !form.seekUnprotected()) {
      return;
    }
    boolean insertsInField = bound && core.modes().is(Mode.INSERT);
    if (insertsInField) {
      form.shiftField(1);
    }
    core.writer().setInserting(core.modes().is(Mode.INSERT) && !insertsInField);
    core.typesetter().printCode(code);
    wrapAtOnce();
  }

  private int printRun(byte[] ascii, int from, int to) {
    if (form.bindsHost()) {
      print(ascii[from] & Ascii.DEL);
      return from + 1;
    }
    int end = Math.min(to, from + core.window().room());
    core.writer().setInserting(core.modes().is(Mode.INSERT));
    core.typesetter().print(ascii, from, end);
    wrapAtOnce();
    return end;
  }

  private void wrapAtOnce() {
    if (core.window().isWrapPending() && (form.bindsHost() || !chassis.suitsUnix())) {
      if (core.modes().is(Mode.AUTO_WRAP)) {
        core.wrap();
      }
      core.window().setWrapPending(false);
    }
  }

  private void stopSending() {
    chassis.line().setStopped(chassis.settings().get(HirezSetup.OBEYS_XOFF));
  }

  private void designateNational(int index) {
    core.typesetter().designate(index, chassis.settings().get(HirezSetup.NATION).set());
  }

  private void passToAux2(int action) {
    if (action == 5) {
      core.printer().passThrough(Port.AUX_2, Ascii.CSI + "4i");
    }
  }

  private void general(CommandTable table) {
    Supplier<List<String>> ansi = () -> core.modes().choicesWith(false, ANSI_MODES);
    Supplier<List<String>> dec = () -> core.modes().choicesWith(true, PRIVATE_MODES);
    table.add(
        csi("h").named("SM", "Set mode").in(MANUAL, "7.3.3").eachOf("mode", ansi),
        p -> setModes(p, "", true));
    table.add(
        csi("l").named("RM", "Reset mode").in(MANUAL, "7.3.4").eachOf("mode", ansi),
        p -> setModes(p, "", false));
    table.add(
        csi("?h").named("DECSET", "Set private mode").in(MANUAL, "7.3.3").eachOf("mode", dec),
        p -> setModes(p, "?", true));
    table.add(
        csi("?l").named("DECRST", "Reset private mode").in(MANUAL, "7.3.4").eachOf("mode", dec),
        p -> setModes(p, "?", false));
    table.add(
        escape("8").named("DECRC", "Restore cursor").in(MANUAL, "7.3.9"), this::restoreCursor);
    table.add(
        escape("(B").named("SCS", "Select G0: national set").in(MANUAL, "7.3.6"),
        () -> designateNational(0));
    table.add(
        escape(")B").named("SCS", "Select G1: national set").in(MANUAL, "7.3.6"),
        () -> designateNational(1));
    table.add(
        escape("P")
            .named("DECUDK", "Define user keys")
            .in(MANUAL, "7.3.2")
            .written("DCS clear ; lock | key / text ; ... ST"),
        () -> parser.divert(new KeyDefinitions(chassis, parser::accept)));
    table.add(
        csi("?n")
            .named("DSR", "Private device status report")
            .in(MANUAL, "7.3.15")
            .choosing("request", "15 printer", "25 key lock", "26 free key memory"),
        p -> core.reply(privateStatus(p.get(0))));
    table.add(
        csi(">t").named("Text video").in(MANUAL, "7.3.19").taking("on"),
        p -> chassis.panel().setVideo(Video.Option.TEXT_BLANKED, p.get(0) == 0));
  }

  private void editing(CommandTable table) {
    table.add(
        Vt100Commands.withExtent(csi("J").named("ED", "Erase in display").in(MANUAL, "7.3.12")),
        Vt100Commands.erasing(extent -> erase(extent, true)));
    table.add(
        Vt100Commands.withExtent(csi("K").named("EL", "Erase in line").in(MANUAL, "7.3.12")),
        Vt100Commands.erasing(extent -> erase(extent, false)));
    core.vt52Commands()
        .add(
            escape("J").named("Erase to end of screen").in(MANUAL, "8.3.5"),
            () -> erase(Editor.Extent.TO_END, true));
    core.vt52Commands()
        .add(
            escape("K").named("Erase to end of line").in(MANUAL, "8.3.5"),
            () -> erase(Editor.Extent.TO_END, false));
    table.add(
        csi("P").named("DCH", "Delete characters").in(MANUAL, "7.3.13").taking("count=1"),
        p -> deleteCharacters(p.count()));
    table.add(
        csi("L").named("IL", "Insert lines").in(MANUAL, "7.3.13").taking("count=1"),
        p -> shiftLines(p.count()));
    table.add(
        csi("M").named("DL", "Delete lines").in(MANUAL, "7.3.13").taking("count=1"),
        p -> shiftLines(-p.count()));
    table.add(
        csi("}")
            .named("Select protected attributes")
            .in(MANUAL, "7.3.16")
            .eachOf(
                "attribute", "0 none", "1 bold", "4 underline", "5 blink", "7 reverse", "254 none"),
        p -> p.forEach(this::protect));
    table.add(
        csi("|")
            .named("Transmit termination character")
            .in(MANUAL, "7.3.16")
            .choosing("character", "0 none", "2 ETX"),
        p -> chooseFraming(HirezSetup.SEND_ETX, p.get(0)));
    table.add(
        csi("?|")
            .named("Beginning of transmission character")
            .in(MANUAL, "7.3.16")
            .choosing("character", "0 none", "2 STX"),
        p -> chooseFraming(HirezSetup.SEND_STX, p.get(0)));
  }

  private void printing(CommandTable ansi, CommandTable vt52) {
    Printer printer = core.printer();
    printer.usePort(Port.AUX_1);
    printer.endLinesLikeScreens();
    ansi.add(
        csi(">i")
            .named("MC", "Printer controller on AUX 2")
            .in(MANUAL, "7.3.14")
            .choosing("action", "5 on"),
        p -> passToAux2(p.get(0)));
    vt52.add(
        escape("-").named("Exit auto print").in(MANUAL, "8.3.6"),
        () -> printer.setAutoPrint(false));
  }

  private void setModes(Parameters parameters, String marker, boolean on) {
    for (int i = 0; i < parameters.size(); i++) {
      int number = parameters.get(i);
      if (SETUP_MODES.containsKey(marker + number)) {
        chassis.memory().chosenByHost(SETUP_MODES.get(marker + number));
        chassis.change(SETUP_MODES.get(marker + number), on);
      } else if (number == 0 && parameters.isGiven(i) && !marker.isEmpty()) {
        setLines(on ? 48 : 24);
      } else {
        core.modes().set(!marker.isEmpty(), number, on);
      }
    }
  }

  void setLines(int lines) {
    clearAndHome();
    chassis.change(HirezSetup.LINES, lines);
    chassis.resize(chassis.screen().columns(), lines);
    core.resetMargins();
    clearAndHome(); // A taller screen has drawn lines back from the scrollback.
  }

  void clearAndHome() {
    core.editor().eraseInWindow(Editor.Extent.ALL, 0);
    core.window().home();
  }

  /** With nothing saved, only the cursor moves (7.3.9). */
  private void restoreCursor() {
    if (core.hasSavedCursor()) {
      core.restoreCursor();
    } else {
      core.window().home();
    }
  }

  private String privateStatus(int request) {
    Settings settings = chassis.settings();
    return switch (request) {
      case 15 -> core.printer().status();
      case 25 -> Ascii.CSI + (settings.get(HirezSetup.KEYS_LOCKED) ? "?20n" : "?21n");
      case 26 -> Ascii.CSI + "?" + KeyDefinitions.free(settings.get(HirezSetup.USER_KEYS)) + "n";
      default -> "";
    };
  }

  private void tab() {
    if (form.bindsHost()) {
      form.tab(1);
    } else {
      core.tabs().forward(core.window(), 1);
    }
  }

  private void erase(Editor.Extent extent, boolean wholeScreen) {
    if (form.bindsHost()) {
      form.erase(extent, wholeScreen, false);
    } else if (wholeScreen) {
      core.editor().eraseInWindow(extent, 0);
    } else {
      core.editor().eraseInLine(extent, 0);
    }
  }

  private void deleteCharacters(int count) {
    Window window = core.window();
    if (form.bindsHost()) {
      form.shiftField(-count);
    } else {
      core.editor().shiftCharacters(-count, window.line().style(window.rightEdge()));
    }
  }

  /** Unlike the VT102's, these leave the cursor in its column (7.3.13). */
  private void shiftLines(int count) {
    Window window = core.window();
    if (form.bindsHost()) {
      form.shiftLines(count);
    } else if (window.isInsideMargins()) {
      core.editor()
          .shiftLines(window.margins().withRows(window.row(), window.margins().bottom()), count);
    }
  }

  private void protect(int attribute) {
    if (attribute == 0 || attribute == 254) {
      Form.PROTECTIONS.values().forEach(setting -> chassis.change(setting, false));
    } else if (Form.PROTECTIONS.containsKey(attribute)) {
      chassis.change(Form.PROTECTIONS.get(attribute), true);
    }
  }

  private void chooseFraming(Setting<Boolean> character, int choice) {
    if (choice == 0 || choice == 2) {
      chassis.change(character, choice == 2);
    }
  }
}
