package org.afterglow.emulation.internal.language.dec;

import java.util.Map;
import java.util.function.Consumer;
import java.util.function.IntConsumer;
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

  private final DecCore core;
  private final CommandTable table;

  private Vt100Commands(DecCore core) {
    this.core = core;
    table = core.commands();
  }

  public static void install(DecCore core) {
    Controls.install(core, core.commands());
    Vt52Commands.install(core, "Z", CharacterSet.SPECIAL_GRAPHICS);
    core.vt52Commands().escape("<", () -> core.modes().set(Mode.ANSI, true));
    Reports.install(core);
    Vt100Commands commands = new Vt100Commands(core);
    commands.cursor();
    commands.text();
    commands.modes();
    commands.hardware();
  }

  /** A command that erases with the extent that its first parameter names, if it names one. */
  public static CommandTable.Command erasing(Consumer<Editor.Extent> erase) {
    return parameters -> withExtent(parameters.get(0), erase);
  }

  private static void withExtent(int parameter, Consumer<Editor.Extent> erase) {
    switch (parameter) {
      case 0 -> erase.accept(Editor.Extent.TO_END);
      case 1 -> erase.accept(Editor.Extent.FROM_START);
      case 2 -> erase.accept(Editor.Extent.ALL);
      default -> {}
    }
  }

  private static CommandTable.Command forEachExtent(Consumer<Editor.Extent> erase) {
    IntConsumer action = parameter -> withExtent(parameter, erase);
    return parameters -> parameters.forEach(action);
  }

  /** SCS for one of G0 to G3. No alternate ROM is fitted, so sets 1 and 2 are the standard ones. */
  public static void designators(DecCore core, String intermediate, int index) {
    Map.of(
            "A",
            CharacterSet.UNITED_KINGDOM,
            "B",
            CharacterSet.ASCII,
            "0",
            CharacterSet.SPECIAL_GRAPHICS,
            "1",
            CharacterSet.ASCII,
            "2",
            CharacterSet.SPECIAL_GRAPHICS)
        .forEach(
            (name, set) ->
                core.commands()
                    .escape(intermediate + name, () -> core.typesetter().designate(index, set)));
  }

  private void cursor() {
    table.csi("A", p -> core.window().up(p.count()));
    table.csi("B", p -> core.window().down(p.count()));
    table.csi("C", p -> core.window().right(p.count()));
    table.csi("D", p -> core.window().left(p.count()));
    CommandTable.Command position = p -> core.window().address(p.get(0, 1) - 1, p.get(1, 1) - 1);
    table.csi("H", position);
    table.csi("f", position);
    table.csi("r", p -> core.setTopAndBottom(p.get(0, 1), p.get(1, Parameters.MAX_VALUE)));
    table.escape("D", core::index);
    table.escape("E", core::nextLine);
    table.escape("M", core::reverseIndex);
    table.escape("7", core::saveCursor);
    table.escape("8", core::restoreCursor);
    table.escape("H", () -> core.tabs().set(core.window().column(), true));
    table.csi("g", p -> p.forEach(this::clearTabs));
  }

  private void text() {
    Editor editor = core.editor();
    table.csi("J", forEachExtent(extent -> editor.eraseInWindow(extent, 0)));
    table.csi("K", forEachExtent(extent -> editor.eraseInLine(extent, 0)));
    table.csi("m", this::selectRendition);
    table.escape("#3", () -> editor.setLineSize(LineSize.DOUBLE_TOP));
    table.escape("#4", () -> editor.setLineSize(LineSize.DOUBLE_BOTTOM));
    table.escape("#5", () -> editor.setLineSize(LineSize.SINGLE));
    table.escape("#6", () -> editor.setLineSize(LineSize.DOUBLE_WIDTH));
    table.escape("#8", this::alignmentPattern);
    table.control(Ascii.SI, () -> core.typesetter().invoke(0));
    table.control(Ascii.SO, () -> core.typesetter().invoke(1));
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
    table.csi("h", p -> setModes(p, false, true));
    table.csi("l", p -> setModes(p, false, false));
    table.csi("?h", p -> setModes(p, true, true));
    table.csi("?l", p -> setModes(p, true, false));
  }

  private void hardware() {
    table.csi("q", p -> p.forEach(this::loadLed));
    table.escape("c", core.chassis()::requestReset);
    table.csi("y", this::selfTest);
  }

  private void setModes(Parameters parameters, boolean isPrivate, boolean on) {
    for (int i = 0; i < parameters.size(); i++) {
      core.modes().set(isPrivate, parameters.get(i), on);
    }
  }

  /** SGR. */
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

  /** TBC. */
  private void clearTabs(int which) {
    if (which == 0) {
      core.tabs().set(core.window().column(), false);
    } else if (which == 3) {
      core.tabs().clear();
    }
  }

  /** DECLL. */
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
