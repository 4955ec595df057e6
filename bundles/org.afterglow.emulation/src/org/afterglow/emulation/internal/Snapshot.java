package org.afterglow.emulation.internal;

import java.util.Optional;
import org.afterglow.emulation.internal.display.screen.FrozenRow;
import org.afterglow.emulation.internal.display.screen.Screen;
import org.afterglow.emulation.internal.machine.Chassis;
import org.afterglow.emulation.internal.machine.Machine;
import org.afterglow.emulation.internal.machine.Panel;
import org.afterglow.emulation.internal.setupmode.Sheet;
import org.afterglow.emulation.screen.CellSize;
import org.afterglow.emulation.screen.Lines;
import org.afterglow.emulation.screen.Palette;
import org.afterglow.emulation.screen.Row;
import org.afterglow.emulation.screen.ScreenSnapshot;
import org.afterglow.emulation.screen.Video;
import org.afterglow.emulation.setup.Appearance;

/** The screen, copied under the terminal's lock. */
record Snapshot(
    int columns,
    Lines lines,
    long oldestLine,
    long liveLine,
    int cursorRow,
    int cursorColumn,
    boolean isCursorVisible,
    Appearance.CursorShape cursorShape,
    boolean isCursorBlinking,
    boolean isReversed,
    Palette palette,
    Video video,
    Optional<Row> statusLine,
    CellSize cellSize,
    int hostRows,
    Optional<ScreenSnapshot.Glide> glide)
    implements ScreenSnapshot {

  /**
   * A picture that the host holds stands in for the screen, unless that has another size by now.
   */
  static ScreenSnapshot of(Chassis chassis, Machine machine, long wantedFirstLine) {
    return chassis
        .panel()
        .heldPicture()
        .filter(held -> wantedFirstLine >= held.liveLine())
        .filter(held -> held.columns() == chassis.screen().columns())
        .filter(held -> held.rows().size() == chassis.screen().rows())
        .orElseGet(() -> take(chassis, machine, wantedFirstLine));
  }

  static Snapshot take(Chassis chassis, Machine machine, long wantedFirstLine) {
    Screen screen = chassis.screen();
    Panel panel = chassis.panel();
    long live = screen.firstMemoryLine() + screen.firstShown();
    long first = Math.max(screen.oldestLine(), Math.min(wantedFirstLine, live));
    Panel.CursorStyle cursor = panel.cursorStyle(chassis.settings());
    int cursorRow = screen.cursorRow();
    return new Snapshot(
        screen.columns(),
        screen.lines(first, first + screen.rows()),
        screen.oldestLine(),
        live,
        (int) (live - first) + Math.max(0, cursorRow),
        cursorRow < 0 ? 0 : screen.window().column(),
        panel.isCursorVisible() && cursorRow >= 0,
        cursor.shape(),
        cursor.blinking(),
        panel.isReversed(),
        chassis.palette(),
        panel.video(),
        machine.statusLine().map(line -> new FrozenRow(line, screen.columns())),
        screen.images().cell(),
        chassis.hostRows(),
        first == live ? chassis.smoothScroll().glide() : Optional.empty());
  }

  /** A sheet of set-up in place of the text. */
  Snapshot coveredBy(Sheet sheet) {
    return new Snapshot(
        columns,
        new Lines(liveLine, sheet.rows()),
        oldestLine,
        liveLine,
        sheet.cursorRow(),
        sheet.cursorColumn(),
        sheet.hasCursor(),
        cursorShape,
        isCursorBlinking,
        isReversed,
        palette,
        Video.STANDARD,
        Optional.empty(),
        cellSize,
        hostRows,
        Optional.empty());
  }

  Snapshot withStatusLine(Row row) {
    return new Snapshot(
        columns,
        lines,
        oldestLine,
        liveLine,
        cursorRow,
        cursorColumn,
        isCursorVisible,
        cursorShape,
        isCursorBlinking,
        isReversed,
        palette,
        video,
        Optional.of(row),
        cellSize,
        hostRows,
        glide);
  }
}
