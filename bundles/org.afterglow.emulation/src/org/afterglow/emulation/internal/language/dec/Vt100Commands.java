package org.afterglow.emulation.internal.language.dec;

import static org.afterglow.emulation.internal.command.Command.control;
import static org.afterglow.emulation.internal.command.Command.csi;
import static org.afterglow.emulation.internal.command.Command.escape;
import static org.afterglow.emulation.internal.language.dec.Manuals.ANSI_MODE;
import static org.afterglow.emulation.internal.language.dec.Manuals.CONTROLS;
import static org.afterglow.emulation.internal.language.dec.Manuals.VT52_MODE;

import java.util.List;
import java.util.function.Consumer;
import java.util.function.IntConsumer;
import java.util.function.Supplier;
import org.afterglow.emulation.internal.command.Command;
import org.afterglow.emulation.internal.display.screen.Editor;
import org.afterglow.emulation.internal.syntax.CommandTable;
import org.afterglow.emulation.internal.syntax.Parameters;
import org.afterglow.emulation.screen.LineSize;
import org.afterglow.emulation.screen.Style;
import org.afterglow.support.codes.Ascii;

/** The VT100's command table (VT100 User Guide, chapter 3). */
public final class Vt100Commands {
  public static final int ERROR_CHARACTER = '▒';
  private static final int LED_COUNT = 4;
  private static final String[] EXTENTS = {"0 to the end", "1 from the start", "2 all"};

  private final DecCore core;
  private final CommandTable table;

  private Vt100Commands(DecCore core) {
    this.core = core;
    table = core.commands();
  }

  public static void install(DecCore core) {
    Controls.install(core, core.commands());
    Vt52Commands.install(core, "Z", CharacterSet.SPECIAL_GRAPHICS);
    core.vt52Commands()
        .add(
            escape("<").named("Enter ANSI mode").in(VT52_MODE),
            () -> core.modes().set(Mode.ANSI, true));
    Reports.install(core);
    Vt100Commands commands = new Vt100Commands(core);
    commands.cursor();
    commands.text();
    commands.modes();
    commands.hardware();
  }

  /** Declares ED or EL for {@link #erasing}. */
  public static Command withExtent(Command erase) {
    return erase.choosing("extent", EXTENTS);
  }

  /** A command that erases with the extent that its first parameter names, if it names one. */
  public static CommandTable.Operation erasing(Consumer<Editor.Extent> erase) {
    return parameters -> eraseExtent(parameters.get(0), erase);
  }

  private static void eraseExtent(int parameter, Consumer<Editor.Extent> erase) {
    switch (parameter) {
      case 0 -> erase.accept(Editor.Extent.TO_END);
      case 1 -> erase.accept(Editor.Extent.FROM_START);
      case 2 -> erase.accept(Editor.Extent.ALL);
      default -> {}
    }
  }

  private static CommandTable.Operation forEachExtent(Consumer<Editor.Extent> erase) {
    IntConsumer action = parameter -> eraseExtent(parameter, erase);
    return parameters -> parameters.forEach(action);
  }

  /** SCS for one of G0 to G3. No alternate ROM is fitted, so sets 1 and 2 are the standard ones. */
  public static void designators(DecCore core, String intermediate, int index) {
    designator(core, intermediate + "A", index, CharacterSet.UNITED_KINGDOM, "United Kingdom");
    designator(core, intermediate + "B", index, CharacterSet.ASCII, "ASCII");
    designator(core, intermediate + "0", index, CharacterSet.SPECIAL_GRAPHICS, "special graphics");
    designator(core, intermediate + "1", index, CharacterSet.ASCII, "alternate ROM");
    designator(
        core, intermediate + "2", index, CharacterSet.SPECIAL_GRAPHICS, "alternate ROM graphics");
  }

  private static void designator(
      DecCore core, String code, int index, CharacterSet set, String name) {
    core.commands()
        .add(
            escape(code).named("SCS", "Select G" + index + ": " + name).in(ANSI_MODE),
            () -> core.typesetter().designate(index, set));
  }

  private void cursor() {
    table.add(
        csi("A").named("CUU", "Cursor up").in(ANSI_MODE).taking("count=1"),
        p -> core.window().up(p.count()));
    table.add(
        csi("B").named("CUD", "Cursor down").in(ANSI_MODE).taking("count=1"),
        p -> core.window().down(p.count()));
    table.add(
        csi("C").named("CUF", "Cursor forward").in(ANSI_MODE).taking("count=1"),
        p -> core.window().right(p.count()));
    table.add(
        csi("D").named("CUB", "Cursor backward").in(ANSI_MODE).taking("count=1"),
        p -> core.window().left(p.count()));
    table.add(
        csi("H").named("CUP", "Cursor position").in(ANSI_MODE).taking("row=1", "column=1"),
        this::moveTo);
    table.add(
        csi("f")
            .named("HVP", "Horizontal and vertical position")
            .in(ANSI_MODE)
            .taking("row=1", "column=1"),
        this::moveTo);
    table.add(
        csi("r")
            .named("DECSTBM", "Set top and bottom margins")
            .in(ANSI_MODE)
            .taking("top=1", "bottom=last"),
        p -> core.setTopAndBottom(p.get(0, 1), p.get(1, Parameters.MAX_VALUE)));
    table.add(escape("D").named("IND", "Index").in(ANSI_MODE), core::index);
    table.add(escape("E").named("NEL", "Next line").in(ANSI_MODE), core::nextLine);
    table.add(escape("M").named("RI", "Reverse index").in(ANSI_MODE), core::reverseIndex);
    table.add(escape("7").named("DECSC", "Save cursor").in(ANSI_MODE), core::saveCursor);
    table.add(escape("8").named("DECRC", "Restore cursor").in(ANSI_MODE), core::restoreCursor);
    table.add(
        escape("H").named("HTS", "Set a tab stop").in(ANSI_MODE),
        () -> core.tabs().set(core.window().column(), true));
    table.add(
        csi("g")
            .named("TBC", "Clear tab stops")
            .in(ANSI_MODE)
            .eachOf("which", "0 at the cursor", "3 all"),
        p -> p.forEach(this::clearTabs));
  }

  private void text() {
    Editor editor = core.editor();
    table.add(
        csi("J").named("ED", "Erase in display").in(ANSI_MODE).eachOf("extent", EXTENTS),
        forEachExtent(extent -> editor.eraseInWindow(extent, 0)));
    table.add(
        csi("K").named("EL", "Erase in line").in(ANSI_MODE).eachOf("extent", EXTENTS),
        forEachExtent(extent -> editor.eraseInLine(extent, 0)));
    table.add(
        csi("m")
            .named("SGR", "Select graphic rendition")
            .in(ANSI_MODE)
            .eachOf("attribute", "0 plain", "1 bold", "4 underline", "5 blink", "7 reverse"),
        this::selectRendition);
    table.add(
        escape("#3").named("DECDHL", "Double-height line, top half").in(ANSI_MODE),
        () -> editor.setLineSize(LineSize.DOUBLE_TOP));
    table.add(
        escape("#4").named("DECDHL", "Double-height line, bottom half").in(ANSI_MODE),
        () -> editor.setLineSize(LineSize.DOUBLE_BOTTOM));
    table.add(
        escape("#5").named("DECSWL", "Single-width line").in(ANSI_MODE),
        () -> editor.setLineSize(LineSize.SINGLE));
    table.add(
        escape("#6").named("DECDWL", "Double-width line").in(ANSI_MODE),
        () -> editor.setLineSize(LineSize.DOUBLE_WIDTH));
    table.add(
        escape("#8").named("DECALN", "Screen alignment display").in(ANSI_MODE),
        this::alignmentPattern);
    table.add(
        control(Ascii.SI).named("SI", "Shift in: use G0").in(CONTROLS),
        () -> core.typesetter().invoke(0));
    table.add(
        control(Ascii.SO).named("SO", "Shift out: use G1").in(CONTROLS),
        () -> core.typesetter().invoke(1));
    designators(core, "(", 0);
    designators(core, ")", 1);
    table.onCancel(() -> core.typesetter().print(ERROR_CHARACTER));
  }

  /** Interlace (DECINLM) is left out: it changes only the video signal. */
  private void modes() {
    core.modes()
        .offer(
            Mode.NEW_LINE,
            Mode.APPLICATION_CURSOR,
            Mode.ANSI,
            Mode.WIDE,
            Mode.SMOOTH_SCROLL,
            Mode.REVERSE_SCREEN,
            Mode.ORIGIN,
            Mode.AUTO_WRAP,
            Mode.AUTO_REPEAT);
    Supplier<List<String>> ansi = () -> core.modes().choices(false);
    Supplier<List<String>> dec = () -> core.modes().choices(true);
    table.add(
        csi("h").named("SM", "Set mode").in(ANSI_MODE).eachOf("mode", ansi),
        p -> setModes(p, false, true));
    table.add(
        csi("l").named("RM", "Reset mode").in(ANSI_MODE).eachOf("mode", ansi),
        p -> setModes(p, false, false));
    table.add(
        csi("?h").named("DECSET", "Set private mode").in(ANSI_MODE).eachOf("mode", dec),
        p -> setModes(p, true, true));
    table.add(
        csi("?l").named("DECRST", "Reset private mode").in(ANSI_MODE).eachOf("mode", dec),
        p -> setModes(p, true, false));
  }

  private void hardware() {
    table.add(
        csi("q").named("DECLL", "Load LEDs").in(ANSI_MODE).eachOf("light", "0 all off", "1-4 on"),
        p -> p.forEach(this::loadLed));
    table.add(
        escape("c").named("RIS", "Reset to initial state").in(ANSI_MODE),
        () -> core.chassis().requestReset());
    table.add(
        csi("y")
            .named("DECTST", "Invoke confidence test")
            .in(ANSI_MODE)
            .choosing("action", "2 run")
            .taking("tests"),
        this::selfTest);
  }

  private void moveTo(Parameters parameters) {
    core.window().address(parameters.get(0, 1) - 1, parameters.get(1, 1) - 1);
  }

  private void setModes(Parameters parameters, boolean isPrivate, boolean on) {
    for (int i = 0; i < parameters.size(); i++) {
      core.modes().set(isPrivate, parameters.get(i), on);
    }
  }

  private void selectRendition(Parameters parameters) {
    long style = core.writer().style();
    for (int i = 0; i < parameters.size() && !parameters.hasSubparameters(); i++) {
      style =
          switch (parameters.get(i)) {
            case 0 -> Style.PLAIN;
            case 1 -> style | Style.BOLD;
            case 4 -> style | Style.UNDERLINE;
            case 5 -> style | Style.BLINK;
            case 7 -> style | Style.REVERSE;
            default -> style;
          };
    }
    core.writer().setStyle(style);
  }

  private void clearTabs(int which) {
    if (which == 0) {
      core.tabs().set(core.window().column(), false);
    } else if (which == 3) {
      core.tabs().clear();
    }
  }

  private void loadLed(int number) {
    if (number == 0) {
      core.chassis().panel().leds().clear();
    } else if (number <= LED_COUNT) {
      core.chassis().panel().leds().add(number);
    }
  }

  /** DECALN also resets the margins and homes the cursor. */
  private void alignmentPattern() {
    core.resetMargins();
    core.editor().fillWindow('E');
    core.window().home();
  }

  /** DECTST. Every test passes at once, and ends in a reset. */
  private void selfTest(Parameters parameters) {
    if (parameters.get(0) == 2) {
      core.chassis().requestReset();
    }
  }
}
