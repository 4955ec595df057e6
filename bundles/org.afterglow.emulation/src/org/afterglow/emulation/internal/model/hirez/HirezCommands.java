package org.afterglow.emulation.internal.model.hirez;

import java.util.List;
import java.util.Map;
import java.util.Set;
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

  private final DecCore core;
  private final Chassis chassis;
  private final Form form;
  private final SequenceParser parser;

  HirezCommands(DecCore core, Form form) {
    this.core = core;
    this.form = form;
    chassis = core.chassis();
    parser = new SequenceParser(chassis, SYNTAX, core.commands(), this::print);
    core.useParsers(parser, new Vt52Parser(chassis, core.vt52Commands(), this::print));
    Vt100Commands.install(core);
    Vt102Commands.install(core);
    core.modes().withdraw(Mode.SMOOTH_SCROLL, Mode.REVERSE_SCREEN);
    core.commands().remove("q", "x");
    core.commands().onCancel(() -> {});
    for (CommandTable table : List.of(core.commands(), core.vt52Commands())) {
      table.control(Ascii.HT, this::tab);
      table.control(
          Ascii.XOFF,
          () -> chassis.line().setStopped(chassis.settings().get(HirezSetup.OBEYS_XOFF)));
    }
    general(core.commands());
    editing(core.commands());
    printing(core.commands(), core.vt52Commands());
  }

  /** Drops a sequence that a change to 4014 mode has broken off. */
  void abandonSequence() {
    parser.abandon();
  }

  /** The wrap comes at once, without waiting for a further character (7.3.3). */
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
    if (core.window().isWrapPending() && core.modes().is(Mode.AUTO_WRAP)) {
      core.wrap();
    }
    core.window().setWrapPending(false);
  }

  private void general(CommandTable table) {
    table.csi("h", p -> setModes(p, "", true));
    table.csi("l", p -> setModes(p, "", false));
    table.csi("?h", p -> setModes(p, "?", true));
    table.csi("?l", p -> setModes(p, "?", false));
    table.escape("8", this::restoreCursor);
    table.escape(
        "(B",
        () -> core.typesetter().designate(0, chassis.settings().get(HirezSetup.NATION).set()));
    table.escape(
        ")B",
        () -> core.typesetter().designate(1, chassis.settings().get(HirezSetup.NATION).set()));
    table.escape("P", () -> parser.divert(new KeyDefinitions(chassis, parser::accept)));
    table.csi("?n", p -> core.reply(privateStatus(p.get(0))));
    table.csi(">t", p -> chassis.panel().setVideo(Video.Option.TEXT_BLANKED, p.get(0) == 0));
  }

  private void editing(CommandTable table) {
    table.csi("J", Vt100Commands.erasing(extent -> erase(extent, true)));
    table.csi("K", Vt100Commands.erasing(extent -> erase(extent, false)));
    core.vt52Commands().escape("J", () -> erase(Editor.Extent.TO_END, true));
    core.vt52Commands().escape("K", () -> erase(Editor.Extent.TO_END, false));
    table.csi("P", p -> deleteCharacters(p.count()));
    table.csi("L", p -> shiftLines(p.count()));
    table.csi("M", p -> shiftLines(-p.count()));
    table.csi("}", p -> p.forEach(this::protect));
    table.csi("|", p -> chooseFraming(HirezSetup.SEND_ETX, p.get(0)));
    table.csi("?|", p -> chooseFraming(HirezSetup.SEND_STX, p.get(0)));
  }

  private void printing(CommandTable ansi, CommandTable vt52) {
    Printer printer = core.printer();
    printer.usePort(Port.AUX_1);
    printer.endLinesLikeScreens();
    ansi.csi(
        ">i",
        p -> {
          if (p.get(0) == 5) {
            printer.passThrough(Port.AUX_2, Ascii.CSI + "4i");
          }
        });
    vt52.escape("-", () -> printer.setAutoPrint(false));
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

  /** The spool is a printer that is always ready. */
  private String privateStatus(int request) {
    Settings settings = chassis.settings();
    return switch (request) {
      case 15 -> Ascii.CSI + "?10n";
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
