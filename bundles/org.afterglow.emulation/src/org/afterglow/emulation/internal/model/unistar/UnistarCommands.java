package org.afterglow.emulation.internal.model.unistar;

import static org.afterglow.emulation.internal.command.Command.control;
import static org.afterglow.emulation.internal.command.Command.csi;
import static org.afterglow.emulation.internal.command.Command.escape;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import org.afterglow.emulation.internal.display.screen.Area;
import org.afterglow.emulation.internal.display.screen.Editor;
import org.afterglow.emulation.internal.display.screen.Window;
import org.afterglow.emulation.internal.language.dec.CharacterSet;
import org.afterglow.emulation.internal.language.dec.DecCore;
import org.afterglow.emulation.internal.language.dec.Mode;
import org.afterglow.emulation.internal.language.dec.Vt100Commands;
import org.afterglow.emulation.internal.machine.Chassis;
import org.afterglow.emulation.internal.syntax.CommandTable;
import org.afterglow.emulation.internal.syntax.Parameters;
import org.afterglow.emulation.screen.LineSize;
import org.afterglow.emulation.screen.Style;
import org.afterglow.support.codes.Ascii;

/** Where the Unistar's command tables depart from the VT100's (3.2, 3.4 and 3.5). */
final class UnistarCommands {
  static final String MANUAL = "Unistar 100 Users' Manual";

  private static final int MAX_TABS = 16;
  private static final Set<Integer> LEDS = Set.of(1, 2, 3, 4, 7, 8, 9, 10, 11);
  private static final int VERTICAL_EDITING = 7;
  private static final int MONITOR = 90;
  private static final int SPECIAL_ERASURE = 91;

  private static final Map<Integer, Long> RENDITIONS =
      Map.of(
          1, Style.BOLD,
          4, Style.UNDERLINE,
          5, Style.BLINK,
          7, Style.REVERSE,
          99, Style.OVERSTRIKE | Style.CROSSED_OUT);

  private final DecCore core;
  private final Partitions partitions;
  private final UnistarText text;
  private final Runnable monitor;
  private boolean editsUpwards;
  private boolean erasesRegion;

  UnistarCommands(DecCore core, Partitions partitions, UnistarText text, Runnable monitor) {
    this.core = core;
    this.partitions = partitions;
    this.text = text;
    this.monitor = monitor;
  }

  void install() {
    Vt100Commands.install(core);
    core.modes().offer(Mode.INSERT);
    core.modes().withdraw(Mode.WIDE, Mode.REVERSE_SCREEN, Mode.AUTO_REPEAT);
    for (CommandTable table : List.of(core.commands(), core.vt52Commands())) {
      table.removeControl(Ascii.ENQ);
      table.add(
          control(Ascii.XON).named("XON", "Unlock the keyboard").in(MANUAL, "3.2"),
          () -> core.modes().set(Mode.KEYBOARD_LOCKED, false));
      table.add(
          control(Ascii.XOFF).named("XOFF", "Lock the keyboard").in(MANUAL, "3.2"),
          () -> core.modes().set(Mode.KEYBOARD_LOCKED, true));
      table.add(
          control(Ascii.SI).named("SI", "Shift in: use G0").in(MANUAL, "3.2"),
          () -> core.typesetter().invoke(0));
      table.add(
          control(Ascii.SO).named("SO", "Shift out: use G1").in(MANUAL, "3.2"),
          () -> core.typesetter().invoke(1));
      table.onCancel(() -> text.show(Ascii.DEL));
    }
    screen(core.commands());
    modes(core.commands());
    core.commands().remove("x", "y");
    editing(core.commands());
    vt52(core.vt52Commands());
  }

  private void screen(CommandTable table) {
    table.add(
        csi("p").named("PSR", "Partition screen").in(MANUAL, "3.4.1").taking("line=none"),
        p -> partition(p.get(0, Partitions.LINES + 1) - 1));
    table.add(
        csi("s")
            .named("SSPR", "Select partition")
            .in(MANUAL, "3.4.3")
            .choosing("partition", "0 upper", "1 lower"),
        p -> select(p.get(0)));
    table.add(
        csi("r")
            .named("SSCRL", "Set scroll area")
            .in(MANUAL, "3.4.2")
            .taking("top=1", "bottom=last"),
        p -> setScrollArea(p.get(0, 1), p.get(1, Parameters.MAX_VALUE)));
    table.add(
        escape("7").named("CURSV", "Cursor save").in(MANUAL, "3.4.10"), partitions::saveCursor);
    table.add(
        escape("8").named("CURRS", "Cursor restore").in(MANUAL, "3.4.11"),
        partitions::restoreCursor);
    table.add(
        escape("D").named("INDX", "Index").in(MANUAL, "3.4.13"), () -> core.lineFeed(Ascii.LF));
    table.add(
        escape("H").named("HTS", "Horizontal tabulation set").in(MANUAL, "3.4.24"), this::setTab);
    table.add(
        escape("#3").named("SDHL", "Double height, top half").in(MANUAL, "3.4.33"),
        () -> text.makeDouble(LineSize.DOUBLE_TOP));
    table.add(
        escape("#4").named("SDHL", "Double height, bottom half").in(MANUAL, "3.4.33"),
        () -> text.makeDouble(LineSize.DOUBLE_BOTTOM));
    table.add(
        escape("#6").named("SDWL", "Double width line").in(MANUAL, "3.4.35"),
        () -> text.makeDouble(LineSize.DOUBLE_WIDTH));
    table.add(
        escape("#8").named("SAD", "Screen alignment display").in(MANUAL, "3.4.36"),
        this::alignmentPattern);
    table.add(
        csi("m")
            .named("SGR", "Select graphic rendition")
            .in(MANUAL, "3.4.38")
            .eachOf(
                "attribute",
                "0 plain",
                "1 bold",
                "4 underline",
                "5 blink",
                "7 reverse",
                "99 overstrike"),
        this::selectRendition);
    table.add(
        csi("q")
            .named("LED", "LED control")
            .in(MANUAL, "3.4.28")
            .eachOf("light", "0 all off", "1-4 keyboard light on", "7-11 panel light on"),
        p -> p.forEach(this::light));
  }

  private void modes(CommandTable table) {
    Supplier<List<String>> ansi = () -> core.modes().choicesWith(false, List.of("7 edit upwards"));
    Supplier<List<String>> dec =
        () ->
            core.modes().choicesWith(true, List.of("90 monitor", "91 erase only the scroll area"));
    table.add(
        csi("h").named("SM", "Set mode").in(MANUAL, "3.4.30").eachOf("mode", ansi),
        p -> setModes(p, false, true));
    table.add(
        csi("l").named("RM", "Reset mode").in(MANUAL, "3.4.31").eachOf("mode", ansi),
        p -> setModes(p, false, false));
    table.add(
        csi("?h").named("SM", "Set private mode").in(MANUAL, "3.4.30").eachOf("mode", dec),
        p -> setModes(p, true, true));
    table.add(
        csi("?l").named("RM", "Reset private mode").in(MANUAL, "3.4.31").eachOf("mode", dec),
        p -> setModes(p, true, false));
  }

  private void editing(CommandTable table) {
    table.add(
        csi("@").named("ICH", "Insert character in line").in(MANUAL, "3.4.17").taking("count=1"),
        p -> core.editor().shiftCharacters(p.count()));
    table.add(
        csi("P").named("DCH", "Delete character in line").in(MANUAL, "3.4.16").taking("count=1"),
        p -> core.editor().shiftCharacters(-p.count()));
    table.add(
        csi("L").named("IL", "Insert line").in(MANUAL, "3.4.19").taking("count=1"),
        p -> shiftLines(p.count()));
    table.add(
        csi("M").named("DL", "Delete line").in(MANUAL, "3.4.18").taking("count=1"),
        p -> shiftLines(-p.count()));
    table.add(
        Vt100Commands.withExtent(csi("J").named("ED", "Erase in display").in(MANUAL, "3.4.21")),
        Vt100Commands.erasing(this::erase));
  }

  private void vt52(CommandTable table) {
    table.add(
        escape("F").named("VENTGR", "Enter graphic character set").in(MANUAL, "3.5.8"),
        () -> core.typesetter().designate(0, CharacterSet.SPECIAL_GRAPHICS));
    table.add(
        escape("G").named("VEXTGR", "Exit graphic character set").in(MANUAL, "3.5.9"),
        () -> core.typesetter().designate(0, CharacterSet.ASCII));
    table.add(
        escape("J").named("VEREOS", "Erase to end of screen").in(MANUAL, "3.5.12"),
        () -> erase(Editor.Extent.TO_END));
    table.add(escape("U").named("VDL", "Delete line").in(MANUAL, "3.5.14"), () -> shiftLines(-1));
    table.add(escape("V").named("VIL", "Insert line").in(MANUAL, "3.5.15"), () -> shiftLines(1));
    table.add(
        escape("W").named("VCLRH", "Clear screen and home cursor").in(MANUAL, "3.5.16"),
        this::clearAndHome);
  }

  private void clearAndHome() {
    erase(Editor.Extent.ALL);
    core.window().home();
  }

  /** VDIRC counts from the partition, whatever the origin mode, and skips a value beyond it. */
  void address(int row, int column) {
    Window window = core.window();
    window.place(
        row < window.bounds().rows() ? window.bounds().top() + row : window.row(),
        column < Chassis.STANDARD_COLUMNS ? column : window.column());
  }

  private void partition(int upperLines) {
    if (upperLines <= Partitions.LINES) {
      partitions.partition(upperLines);
    }
  }

  private void select(int number) {
    if (number <= 1) {
      partitions.select(number);
    }
  }

  private void setScrollArea(int top, int bottom) {
    Area bounds = core.window().bounds();
    int last = Math.min(bottom, bounds.rows());
    if (top <= last) {
      core.window().setMargins(bounds.withRows(bounds.top() + top - 1, bounds.top() + last - 1));
      core.modes().set(Mode.ORIGIN, false);
    }
  }

  private void setTab() {
    if (core.tabs().numbered(Chassis.STANDARD_COLUMNS).size() < MAX_TABS) {
      core.tabs().set(core.window().column(), true);
    }
  }

  private void alignmentPattern() {
    partitions.partition(Partitions.LINES);
    core.editor().fillWindow('E');
  }

  /** One undefined parameter voids the whole command. */
  private void selectRendition(Parameters parameters) {
    long style = core.writer().style();
    for (int i = 0; i < parameters.size(); i++) {
      int number = parameters.get(i);
      if (number != 0 && !RENDITIONS.containsKey(number)) {
        return;
      }
      style = number == 0 ? Style.PLAIN : style | RENDITIONS.get(number);
    }
    core.writer().setStyle(style);
  }

  private void light(int number) {
    if (number == 0) {
      core.chassis().panel().leds().clear();
    } else if (LEDS.contains(number)) {
      core.chassis().panel().leds().add(number);
    }
  }

  private void setModes(Parameters parameters, boolean firstIsPrivate, boolean on) {
    for (int i = 0; i < parameters.size(); i++) {
      boolean isPrivate = firstIsPrivate || parameters.followsMarker(i);
      int number = parameters.get(i);
      if (!isPrivate && number == VERTICAL_EDITING) {
        editsUpwards = on;
      } else if (isPrivate && number == SPECIAL_ERASURE) {
        erasesRegion = on;
      } else if (isPrivate && number == MONITOR && on) {
        monitor.run();
      } else {
        core.modes().set(isPrivate, number, on);
      }
    }
  }

  /** IL, or DL for a negative count. The cursor stays. */
  private void shiftLines(int count) {
    Window window = core.window();
    Area region = window.margins();
    if (region.hasRow(window.row())) {
      core.editor()
          .shiftLines(
              editsUpwards
                  ? region.withRows(region.top(), window.row())
                  : region.withRows(window.row(), region.bottom()),
              editsUpwards ? -count : count);
    }
  }

  private void erase(Editor.Extent extent) {
    Window window = core.window();
    boolean region = erasesRegion && core.modes().is(Mode.ORIGIN) && window.isInsideMargins();
    core.editor().eraseIn(region ? window.margins() : window.bounds(), extent, 0);
  }
}
