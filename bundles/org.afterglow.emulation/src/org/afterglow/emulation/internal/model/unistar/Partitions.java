package org.afterglow.emulation.internal.model.unistar;

import java.util.ArrayList;
import java.util.List;
import org.afterglow.emulation.internal.display.screen.Area;
import org.afterglow.emulation.internal.display.screen.Screen;
import org.afterglow.emulation.internal.display.screen.Window;
import org.afterglow.emulation.internal.language.dec.DecCore;
import org.afterglow.emulation.internal.language.dec.Mode;
import org.afterglow.emulation.internal.language.dec.Typesetter;
import org.afterglow.emulation.internal.machine.Chassis;
import org.afterglow.emulation.screen.Style;
import org.afterglow.emulation.setup.TabColumns;

/** The two logical screens among which the 25 lines are shared (3.1.2), each with its own state. */
final class Partitions implements Screen.Layout {
  static final int LINES = 25;

  /** A partition without lines lies in a line of memory that is never shown. */
  private static final Area NOWHERE = new Area(LINES, 0, LINES, Chassis.STANDARD_COLUMNS - 1);

  private record Rendition(long style, Typesetter.State sets) {}

  private record SavedCursor(int row, int column, Rendition rendition) {}

  private static final class Partition {
    private final Window window;
    private Rendition rendition;
    private SavedCursor saved;
    private boolean origin;

    Partition(Window window, Rendition rendition) {
      this.window = window;
      this.rendition = rendition;
      saved = new SavedCursor(window.row(), 0, rendition);
    }
  }

  private final DecCore core;
  private final Screen screen;
  private final List<Partition> both = new ArrayList<>();
  private int selected;

  /** The cursor stays where the last machine left it. */
  Partitions(DecCore core) {
    this.core = core;
    screen = core.chassis().screen();
    Window before = screen.window();
    core.chassis().reserveRows(screen.rows() < LINES ? 0 : 1);
    core.chassis().resize(Chassis.STANDARD_COLUMNS, LINES);
    screen.useMemory(LINES + 1, Chassis.STANDARD_COLUMNS, this);
    divide(LINES - 1);
    screen.window().place(before.row(), before.column());
  }

  @Override
  public int lineAt(int row) {
    return row;
  }

  @Override
  public int cursorRow() {
    return hasLines() ? screen.window().row() : -1;
  }

  boolean hasLines() {
    return !screen.window().bounds().hasRow(LINES);
  }

  /** PSR. */
  void partition(int upperLines) {
    for (int row = 0; row < LINES; row++) {
      screen.memory().line(row).clear(screen.columns(), Style.PLAIN);
    }
    divide(upperLines);
  }

  private void divide(int upperLines) {
    core.resetRendition();
    core.tabs().setNumbered(new TabColumns(Chassis.STANDARD_COLUMNS).every(8));
    both.clear();
    for (Area rows :
        List.of(NOWHERE.withRows(0, upperLines - 1), NOWHERE.withRows(upperLines, LINES - 1))) {
      both.add(new Partition(new Window(screen, rows.rows() > 0 ? rows : NOWHERE), rendition()));
    }
    enter(0);
    // Programs that read the size should keep to the partition that they start in.
    core.chassis().reserveRows(upperLines == 0 ? 0 : LINES - upperLines);
  }

  /** SSPR. */
  void select(int number) {
    both.get(selected).rendition = rendition();
    both.get(selected).origin = core.modes().is(Mode.ORIGIN);
    enter(number);
  }

  private void enter(int number) {
    selected = number;
    Partition partition = both.get(number);
    screen.select(partition.window);
    use(partition.rendition);
    core.modes().record(Mode.ORIGIN, partition.origin);
    if (partition.window.margins().rows() < 2) {
      core.modes().set(Mode.SMOOTH_SCROLL, false);
    }
  }

  /** CURSV. */
  void saveCursor() {
    both.get(selected).saved =
        new SavedCursor(screen.window().row(), screen.window().column(), rendition());
  }

  /** CURRS. */
  void restoreCursor() {
    SavedCursor saved = both.get(selected).saved;
    Area area = screen.window().addressable();
    screen.window().address(Math.max(0, saved.row() - area.top()), saved.column());
    use(saved.rendition());
  }

  private Rendition rendition() {
    return new Rendition(core.writer().style(), core.typesetter().state());
  }

  private void use(Rendition rendition) {
    core.writer().setStyle(rendition.style());
    core.typesetter().restore(rendition.sets());
  }
}
