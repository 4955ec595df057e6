package org.afterglow.emulation.internal.language.hds;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import org.afterglow.emulation.internal.display.screen.Area;
import org.afterglow.emulation.internal.display.screen.Line;
import org.afterglow.emulation.internal.display.screen.Screen;
import org.afterglow.emulation.internal.display.screen.Window;
import org.afterglow.emulation.internal.machine.Chassis;
import org.afterglow.emulation.screen.Style;
import org.eclipse.jdt.annotation.Nullable;

/** Display memory with its four windows, and the viewports through which the screen shows it. */
public final class Pages implements Screen.Layout {
  public static final int ROWS = Chassis.STANDARD_ROWS;

  /**
   * Rows of the screen, from 0 and inclusive, that show a window's part of memory.
   *
   * @param window -1 for whichever the keyboard uses
   * @param drags whether the view follows the window's cursor
   */
  public record Viewport(int firstRow, int lastRow, int window, boolean drags) {
    int rows() {
      return lastRow - firstRow + 1;
    }
  }

  private final Chassis chassis;
  private final Screen screen;
  private final Configuration configuration;
  private final List<Window> windows = new ArrayList<>();
  private final NavigableMap<Integer, Viewport> viewports = new TreeMap<>();

  /** The viewports that follow their cursors, which is done after every character; else null. */
  private final @Nullable Viewport[] dragging = new Viewport[Device.COUNT];

  /** For each viewport, the first line of memory in it. */
  private final int[] tops = new int[Device.COUNT];

  /** For each window, its Start of Print/Transmit as a count of cells. */
  private final int[] marks = new int[Device.COUNT];

  /** The text stays, and the first window's cursor is where the last machine left it. */
  Pages(
      Chassis chassis,
      Configuration configuration,
      int lines,
      int columns,
      Area firstShape,
      Viewport whole) {
    this.chassis = chassis;
    this.configuration = configuration;
    screen = chassis.screen();
    chassis.resize(columns, ROWS);
    Window before = screen.window();
    screen.useMemory(lines, columns, this);
    for (int i = 0; i < Device.COUNT; i++) {
      windows.add(
          new Window(
              screen,
              clipped(
                  i < configuration.windows().size()
                      ? configuration.windows().get(i)
                      : firstShape)));
    }
    windows.get(0).place(before.row(), before.column());
    viewports.put(0, whole);
    dragging[0] = whole.drags() ? whole : null;
    follow();
  }

  public Area all() {
    return Area.of(screen.memory().lineCount(), screen.columns());
  }

  public Line line(int row) {
    return screen.memory().line(row);
  }

  public Window window(int index) {
    return windows.get(index);
  }

  List<Area> shapes() {
    return windows.stream().map(Window::bounds).toList();
  }

  /** Gives a window a new shape, with its cursor and its mark at home. */
  public void define(int index, Area shape) {
    Window window = windows.get(index);
    window.setBounds(shape);
    window.place(shape.top(), shape.left());
    marks[index] = 0;
    viewports.forEach(
        (number, viewport) -> {
          boolean outOfSight =
              shape.top() < tops[number] || shape.top() >= tops[number] + viewport.rows();
          if (windowOf(viewport) == window && viewport.drags() && outOfSight) {
            setTop(number, shape.top());
          }
        });
  }

  /**
   * Gives memory a new size, and each window the shape that follows. Cursors stay as they can. If
   * the one that is seen lies beyond the new end, the lines that lead up to it are kept.
   */
  public void reshape(int lines, int columns, UnaryOperator<Area> shape) {
    boolean resized = columns != screen.columns();
    int oldest = Math.max(0, keyboardWindow().row() + 1 - lines);
    screen.scrollUp(all(), oldest, Style.PLAIN);
    screen.useMemory(lines, columns, this);
    for (Window window : windows) {
      window.setBounds(clipped(shape.apply(window.bounds())));
      window.place(window.row(), window.column());
    }
    Arrays.fill(marks, 0);
    viewports.keySet().forEach(number -> setTop(number, tops[number]));
    if (resized) {
      chassis.tellSize();
    }
  }

  private Area clipped(Area shape) {
    Area all = all();
    return new Area(
        Math.min(shape.top(), all.bottom()),
        Math.min(shape.left(), all.right()),
        Math.min(shape.bottom(), all.bottom()),
        Math.min(shape.right(), all.right()));
  }

  public int mark(int window) {
    return marks[window];
  }

  public void setMark(int window, int cell) {
    marks[window] = cell;
  }

  public Map<Integer, Viewport> viewports() {
    return Collections.unmodifiableMap(viewports);
  }

  public void defineViewport(int number, Viewport viewport) {
    viewports.put(number, viewport);
    dragging[number] = viewport.drags() ? viewport : null;
    setTop(number, windowOf(viewport).bounds().top());
  }

  public void clearViewports() {
    viewports.clear();
    Arrays.fill(dragging, null);
    configuration.devices().forEach(device -> device.useViewport(0));
  }

  public int top(int viewport) {
    return tops[viewport];
  }

  private void setTop(int number, int line) {
    tops[number] =
        Math.max(0, Math.min(line, screen.memory().lineCount() - viewports.get(number).rows()));
  }

  /** Shows memory from a line on, keeping some of the window in sight, and its cursor. */
  public void showFrom(int number, int line) {
    Viewport viewport = viewports.get(number);
    Window window = windowOf(viewport);
    setTop(
        number,
        Math.max(
            window.bounds().top() - viewport.rows() + 1, Math.min(line, window.bounds().bottom())));
    if (viewport.drags()) {
      drag(
          window,
          Math.max(tops[number], Math.min(window.row(), tops[number] + viewport.rows() - 1)));
    }
  }

  /** Moves the view, and the cursor with it, but not past the window's first or last line. */
  public void scroll(int number, int lines) {
    Viewport viewport = viewports.get(number);
    Window window = windowOf(viewport);
    int before = tops[number];
    int lowest = Math.max(before, window.bounds().bottom() - viewport.rows() + 1);
    setTop(
        number,
        Math.max(Math.min(before, window.bounds().top()), Math.min(before + lines, lowest)));
    if (viewport.drags()) {
      drag(window, window.row() + tops[number] - before);
    }
  }

  /** In origin mode the cursor stays in the scrolling region. */
  private static void drag(Window window, int row) {
    window.address(Math.max(0, row - window.addressable().top()), window.addressColumn());
  }

  public void page(int number, int pages) {
    scroll(number, pages * viewports.get(number).rows());
  }

  public Window windowOf(Viewport viewport) {
    return viewport.window() < 0 ? keyboardWindow() : windows.get(viewport.window());
  }

  /** The cursor that is seen is the keyboard's (2.5.2). */
  private Window keyboardWindow() {
    return windows.get(configuration.device(Device.KEYBOARD).window());
  }

  /** Brings cursors into sight. */
  void follow() {
    screen.select(keyboardWindow());
    for (int number = 0; number < dragging.length; number++) {
      Viewport viewport = dragging[number];
      if (viewport != null) {
        int row = windowOf(viewport).row();
        tops[number] = Math.max(row - viewport.rows() + 1, Math.min(tops[number], row));
      }
    }
  }

  /** Where viewports overlap, the one with the higher number is in front. */
  private int viewportAt(int row) {
    for (Map.Entry<Integer, Viewport> entry : viewports.descendingMap().entrySet()) {
      if (row >= entry.getValue().firstRow() && row <= entry.getValue().lastRow()) {
        return entry.getKey();
      }
    }
    return -1;
  }

  @Override
  public int lineAt(int row) {
    int number = viewportAt(row);
    return number < 0 ? -1 : tops[number] + row - viewports.get(number).firstRow();
  }

  /** If several viewports show the cursor's line, the one on its own window counts. */
  @Override
  public int cursorRow() {
    int found = -1;
    for (int row = 0; row < ROWS; row++) {
      if (lineAt(row) == keyboardWindow().row()
          && (found < 0 || windowOf(viewports.get(viewportAt(row))) == keyboardWindow())) {
        found = row;
      }
    }
    return found;
  }
}
