package org.afterglow.emulation.internal.model.unistar;

import java.util.List;
import java.util.Map;
import java.util.Set;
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
      table.control(Ascii.ENQ, () -> {});
      table.control(Ascii.XON, () -> core.modes().set(Mode.KEYBOARD_LOCKED, false));
      table.control(Ascii.XOFF, () -> core.modes().set(Mode.KEYBOARD_LOCKED, true));
      table.control(Ascii.SI, () -> core.typesetter().invoke(0));
      table.control(Ascii.SO, () -> core.typesetter().invoke(1));
      table.onCancel(() -> text.show(Ascii.DEL));
    }
    screen(core.commands());
    editing(core.commands());
    vt52(core.vt52Commands());
  }

  private void screen(CommandTable table) {
    table.csi("p", p -> partition(p.get(0, Partitions.LINES + 1) - 1));
    table.csi("s", p -> select(p.get(0)));
    table.csi("r", p -> setScrollArea(p.get(0, 1), p.get(1, Parameters.MAX_VALUE)));
    table.escape("7", partitions::saveCursor);
    table.escape("8", partitions::restoreCursor);
    table.escape("D", () -> core.lineFeed(Ascii.LF));
    table.escape("H", this::setTab);
    table.escape("#3", () -> text.makeDouble(LineSize.DOUBLE_TOP));
    table.escape("#4", () -> text.makeDouble(LineSize.DOUBLE_BOTTOM));
    table.escape("#6", () -> text.makeDouble(LineSize.DOUBLE_WIDTH));
    table.escape("#8", this::alignmentPattern);
    table.csi("m", this::selectRendition);
    table.csi("q", p -> p.forEach(this::light));
    table.csi("h", p -> setModes(p, false, true));
    table.csi("l", p -> setModes(p, false, false));
    table.csi("?h", p -> setModes(p, true, true));
    table.csi("?l", p -> setModes(p, true, false));
    table.remove("x", "y");
  }

  private void editing(CommandTable table) {
    table.csi("@", p -> core.editor().shiftCharacters(p.count()));
    table.csi("P", p -> core.editor().shiftCharacters(-p.count()));
    table.csi("L", p -> shiftLines(p.count()));
    table.csi("M", p -> shiftLines(-p.count()));
    table.csi("J", Vt100Commands.erasing(this::erase));
  }

  private void vt52(CommandTable table) {
    table.escape("F", () -> core.typesetter().designate(0, CharacterSet.SPECIAL_GRAPHICS));
    table.escape("G", () -> core.typesetter().designate(0, CharacterSet.ASCII));
    table.escape("J", () -> erase(Editor.Extent.TO_END));
    table.escape("U", () -> shiftLines(-1));
    table.escape("V", () -> shiftLines(1));
    table.escape(
        "W",
        () -> {
          erase(Editor.Extent.ALL);
          core.window().home();
        });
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
