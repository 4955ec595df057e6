package org.afterglow.ui.terminal.internal.selection;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.afterglow.emulation.Key;
import org.afterglow.emulation.Modifiers;
import org.afterglow.emulation.MouseInput;
import org.afterglow.emulation.Terminal;
import org.afterglow.emulation.TerminalStatus;
import org.afterglow.emulation.screen.Row;
import org.afterglow.emulation.screen.ScreenSnapshot;
import org.afterglow.support.platform.OperatingSystem;
import org.afterglow.ui.common.KeyTranslator;
import org.afterglow.ui.terminal.internal.canvas.TerminalCanvas;
import org.afterglow.ui.terminal.internal.links.Links;
import org.afterglow.ui.terminal.internal.paint.CellGrid;
import org.afterglow.ui.terminal.internal.text.Paragraph;
import org.afterglow.ui.terminal.internal.text.Position;
import org.afterglow.ui.terminal.internal.text.Span;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Menu;

/**
 * The mouse: for the host when it asks (unless Shift is held), else selecting, scrolling and links.
 */
public final class MouseHandler {
  private static final int WHEEL_LINES = 3;
  private static final int AUTO_SCROLL_MILLIS = 50;
  private static final List<MouseInput.Button> BUTTONS =
      List.of(MouseInput.Button.LEFT, MouseInput.Button.MIDDLE, MouseInput.Button.RIGHT);

  private final TerminalCanvas canvas;
  private final Terminal terminal;
  private final TextTransfers transfers;
  private final Links links;
  private final Runnable autoScroller = this::autoScroll;
  private MouseInput.Button reportedButton = MouseInput.Button.NONE;
  private Span anchor = Span.NONE;
  private Optional<Links.Link> pressedLink = Optional.empty();
  private int clicks;
  private boolean rectangular;
  private Event lastDrag = new Event();

  public MouseHandler(TerminalCanvas canvas, TextTransfers transfers, Links links, Menu menu) {
    this.canvas = canvas;
    this.transfers = transfers;
    this.links = links;
    terminal = canvas.terminal();
    Canvas control = canvas.control();
    control.setMenu(menu);
    control.addListener(SWT.MouseDown, this::down);
    control.addListener(SWT.MouseMove, this::move);
    control.addListener(SWT.MouseUp, this::up);
    control.addListener(SWT.MouseVerticalWheel, this::wheel);
    control.addListener(SWT.MouseExit, event -> canvas.underline(Span.NONE));
    // This event comes without modifiers, so with Shift it is the press that opens the menu.
    control.addListener(
        SWT.MenuDetect,
        event ->
            event.doit =
                event.detail == SWT.MENU_KEYBOARD
                    || !isForHost(event) && !canvas.overlay().wantsMouse());
  }

  private boolean isForHost(Event event) {
    return (event.stateMask & SWT.SHIFT) == 0
        && terminal.status().is(TerminalStatus.Flag.MOUSE_REPORTS);
  }

  private boolean isForPlot(Event event) {
    return (event.stateMask & SWT.SHIFT) == 0 && canvas.overlay().takes(event);
  }

  private void down(Event event) {
    canvas.control().setFocus();
    if (event.button > BUTTONS.size() || isForPlot(event)) {
      return;
    }
    if (isForHost(event)) {
      reportedButton = BUTTONS.get(event.button - 1);
      report(MouseInput.Action.PRESS, reportedButton, event);
    } else if (event.button == 3) {
      prepareMenu(event);
    } else if (event.button == 2) {
      transfers.pasteSelection();
    } else if (event.button == 1) {
      pressedLink =
          (event.stateMask & SWT.MOD1) == 0 ? Optional.empty() : links.at(cellAt(event, 0));
      boolean extending =
          (event.stateMask & SWT.SHIFT) != 0
              && event.count == 1
              && !canvas.selection().isEmpty()
              && pressedLink.isEmpty();
      clicks = (Math.max(1, event.count) - 1) % 3 + 1;
      rectangular = (event.stateMask & (SWT.ALT | SWT.CTRL)) != 0;
      anchor = extending ? anchor : unitAt(event);
      drag(event);
    }
  }

  /** The menu's commands act where it is opened, unless there is a selection. */
  private void prepareMenu(Event event) {
    if (canvas.selection().isEmpty()) {
      Position cell = cellAt(event, 0);
      canvas.select(new Span(cell, cell, false));
    }
    if (terminal.status().is(TerminalStatus.Flag.MOUSE_REPORTS)) {
      canvas.control().getMenu().setVisible(true);
    }
  }

  /** Opens it once the button is up, unless the press turns out to start a rectangle. */
  private void followLink() {
    Optional<Links.Link> clicked = pressedLink.filter(link -> canvas.selection().isEmpty());
    pressedLink = Optional.empty();
    clicked.ifPresent(link -> link.open().run());
  }

  private void move(Event event) {
    if (clicks > 0) {
      drag(event);
    } else if (isForPlot(event)) {
      point(SWT.CURSOR_CROSS, Optional.empty());
    } else if (reportedButton != MouseInput.Button.NONE || isForHost(event)) {
      report(MouseInput.Action.MOVE, reportedButton, event);
      point(SWT.CURSOR_ARROW, Optional.empty());
    } else {
      Optional<Links.Link> link = links.at(cellAt(event, 0));
      boolean armed = link.isPresent() && (event.stateMask & SWT.MOD1) != 0;
      point(armed ? SWT.CURSOR_HAND : SWT.CURSOR_IBEAM, link);
    }
  }

  private void point(int cursor, Optional<Links.Link> link) {
    Canvas control = canvas.control();
    control.setCursor(control.getDisplay().getSystemCursor(cursor));
    control.setToolTipText(
        link.map(under -> LegacyActionTools.escapeMnemonics(under.target()))
            .map(
                target ->
                    Messages.get(OperatingSystem.CURRENT.isMac() ? "link.mac" : "link", target))
            .orElse(""));
    canvas.underline(link.map(Links.Link::span).orElse(Span.NONE));
  }

  private void up(Event event) {
    if (reportedButton != MouseInput.Button.NONE) {
      report(MouseInput.Action.RELEASE, reportedButton, event);
      reportedButton = MouseInput.Button.NONE;
    } else if (clicks > 0) {
      clicks = 0;
      transfers.offerSelection();
      followLink();
    } else {
      canvas.overlay().takes(event);
    }
  }

  private void wheel(Event event) {
    event.doit = false;
    boolean up = event.count > 0;
    if (event.count == 0) {
      return;
    }
    if (isForHost(event)) {
      report(
          MouseInput.Action.PRESS,
          up ? MouseInput.Button.WHEEL_UP : MouseInput.Button.WHEEL_DOWN,
          event);
    } else if (terminal.status().is(TerminalStatus.Flag.WHEEL_SENDS_ARROWS)) {
      IntStream.range(0, WHEEL_LINES)
          .forEach(i -> terminal.press(up ? Key.UP : Key.DOWN, Modifiers.NONE));
    } else {
      canvas.scrollBy(-event.count);
    }
  }

  private void drag(Event event) {
    lastDrag = event;
    Span unit = unitAt(event);
    canvas.select(
        clicks == 1 ? Span.between(anchor.start(), unit.start(), rectangular) : anchor.union(unit));
    if (overshoot() != 0) {
      canvas.control().getDisplay().timerExec(AUTO_SCROLL_MILLIS, autoScroller);
    }
  }

  /** How many rows the drag is above (negative) or below the screen. */
  private int overshoot() {
    int row = canvas.grid().rowAt(lastDrag.y);
    return row < 0 ? row : Math.max(0, row - canvas.screen().rows().size() + 1);
  }

  private void autoScroll() {
    if (clicks > 0 && !canvas.control().isDisposed()) {
      canvas.scrollBy(overshoot());
      drag(lastDrag);
    }
  }

  /** The gap between characters, the word or the line at the pointer, by the number of clicks. */
  private Span unitAt(Event event) {
    Position cell = cellAt(event, clicks == 1 ? 0.5 : 0);
    Span gap = new Span(cell, cell, false);
    if (clicks == 1) {
      return gap;
    }
    Paragraph paragraph = Paragraph.around(terminal, cell.line());
    Span unit = clicks == 2 ? paragraph.wordAt(cell) : paragraph.whole();
    return unit.isEmpty() ? gap : unit;
  }

  /** With a bias of half a cell, gives the nearest gap instead of the cell. */
  private Position cellAt(Event event, double bias) {
    ScreenSnapshot screen = canvas.screen();
    int index = Math.max(0, Math.min(canvas.grid().rowAt(event.y), screen.rows().size() - 1));
    Row row = screen.rows().get(index);
    int column = (int) ((event.x - canvas.grid().left()) / canvas.grid().positionWidth(row) + bias);
    return new Position(
        screen.lines().first() + index,
        Math.max(0, Math.min(column, row.columns() - (bias > 0 ? 0 : 1))));
  }

  private void report(MouseInput.Action action, MouseInput.Button button, Event event) {
    Position cell = cellAt(event, 0);
    int row = (int) Math.max(0, cell.line() - canvas.screen().liveLine());
    CellGrid grid = canvas.grid();
    int index = (int) (cell.line() - canvas.screen().lines().first());
    double width = grid.positionWidth(canvas.screen().rows().get(index));
    // From the middle of the pointer's pixel, so that no rounding gives the one before it.
    double across = (event.x + 0.5 - grid.left()) / width - cell.column();
    double down = (event.y + 0.5 - grid.y(index)) / grid.cellHeight();
    terminal.mouse(
        new MouseInput(
            action, button, row, cell.column(), KeyTranslator.modifiers(event), across, down));
  }
}
