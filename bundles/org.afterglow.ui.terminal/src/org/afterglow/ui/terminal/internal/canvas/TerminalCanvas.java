package org.afterglow.ui.terminal.internal.canvas;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.afterglow.emulation.Clock;
import org.afterglow.emulation.GraphicsPlane;
import org.afterglow.emulation.Terminal;
import org.afterglow.emulation.TerminalStatus;
import org.afterglow.emulation.screen.Bookmark;
import org.afterglow.emulation.screen.ScreenSnapshot;
import org.afterglow.emulation.screen.Style;
import org.afterglow.emulation.screen.Video;
import org.afterglow.emulation.setup.ConnectionSettings;
import org.afterglow.emulation.setup.Settings;
import org.afterglow.ui.common.Colors;
import org.afterglow.ui.common.UiThread;
import org.afterglow.ui.terminal.internal.paint.CellGrid;
import org.afterglow.ui.terminal.internal.paint.Frame;
import org.afterglow.ui.terminal.internal.paint.GraphicsOverlay;
import org.afterglow.ui.terminal.internal.paint.ImagePainter;
import org.afterglow.ui.terminal.internal.text.KeptSpan;
import org.afterglow.ui.terminal.internal.text.Matches;
import org.afterglow.ui.terminal.internal.text.Span;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.ScrollBar;

/** Shows the screen and its scrollback, and keeps a resizable terminal the size of the view. */
public final class TerminalCanvas {
  private static final int BLINK_MILLIS = 530;
  private static final int FLASH_MILLIS = 120;

  private final Canvas canvas;
  private final Terminal terminal;
  private final Runnable requestFrame;
  private final ScreenFitter fitter;
  private final GraphicsOverlay overlay;
  private final Repainter repainter;
  private final ScreenSaver saver = new ScreenSaver();
  private final ImagePainter images = new ImagePainter();
  private final Runnable blinker;
  private final Runnable dimmer;
  private final List<Runnable> frameListeners = new ArrayList<>();
  private Frame frame;

  /** The first line shown, while the view is scrolled back. */
  private Optional<Bookmark> top = Optional.empty();

  private Optional<KeptSpan> selection = Optional.empty();
  private Runnable selectionListener = () -> {};
  private Matches matches = Matches.NONE;
  private Span link = Span.NONE;
  private boolean flashing;
  private boolean hasText = true;
  private long blinkStart = Clock.SYSTEM.millis();
  private List<Integer> ideColors = List.of();

  public TerminalCanvas(Composite parent, Terminal terminal, Runnable requestFrame) {
    this.terminal = terminal;
    this.requestFrame = requestFrame;
    blinker = requestFrame::run;
    dimmer = requestFrame::run;
    canvas = new Canvas(parent, SWT.V_SCROLL | SWT.NO_BACKGROUND | SWT.DOUBLE_BUFFERED);
    // GTK's overlay scroll bar would hide the last column, and is not repainted with the rows.
    canvas.setScrollbarsMode(SWT.NONE);
    // Looking for a drag, GTK reports the first move before the press.
    canvas.setDragDetect(false);
    GridDataFactory.fillDefaults().grab(true, true).applyTo(canvas);
    fitter = new ScreenFitter(canvas, terminal, requestFrame);
    overlay = new GraphicsOverlay(canvas, terminal, requestFrame);
    repainter = new Repainter(canvas);
    frame = nextFrame(terminal.settings(), false);
    canvas.addListener(SWT.Paint, this::paint);
    canvas.addListener(SWT.Dispose, event -> event.display.timerExec(-1, dimmer));
    canvas.addListener(SWT.Dispose, event -> images.keepOnly(List.of()));
    canvas.addListener(SWT.Resize, event -> requestFrame.run());
    canvas.addListener(SWT.FocusIn, event -> terminal.focus(true));
    canvas.addListener(SWT.FocusOut, event -> terminal.focus(false));
    canvas
        .getVerticalBar()
        .addListener(
            SWT.Selection,
            event -> scrollTo(screen().oldestLine() + canvas.getVerticalBar().getSelection()));
  }

  public Canvas control() {
    return canvas;
  }

  public Terminal terminal() {
    return terminal;
  }

  /** What is shown now. */
  public ScreenSnapshot screen() {
    return frame.screen();
  }

  public boolean isFlooded() {
    return repainter.isBehind();
  }

  public GraphicsOverlay overlay() {
    return overlay;
  }

  public CellGrid grid() {
    return frame.grid();
  }

  public void addFrameListener(Runnable listener) {
    frameListeners.add(listener);
  }

  public void fitTerminalNow() {
    fitter.fitNow(terminal.settings());
  }

  public Span selection() {
    return selection.map(KeptSpan::now).orElse(Span.NONE);
  }

  public void select(Span span) {
    selection =
        span.equals(Span.NONE) ? Optional.empty() : Optional.of(KeptSpan.of(terminal, span));
    selectionListener.run();
    requestFrame.run();
  }

  /** For what cannot wait for the next frame. */
  public void onSelection(Runnable listener) {
    selectionListener = listener;
  }

  public void mark(Matches found) {
    matches = found;
    requestFrame.run();
  }

  public void underline(Span span) {
    if (!span.equals(link)) {
      link = span;
      requestFrame.run();
    }
  }

  public void scrollBy(int lines) {
    scrollTo(Math.max(screen().oldestLine(), Math.min(firstLine(), screen().liveLine())) + lines);
  }

  public void scrollTo(long line) {
    top =
        line >= screen().liveLine()
            ? Optional.empty()
            : Optional.of(terminal.bookmark(Math.max(line, screen().oldestLine()), 0));
    requestFrame.run();
  }

  /** After a keystroke: back from the scrollback, with the cursor lit and nothing selected. */
  public void showCursor() {
    top = Optional.empty();
    blinkStart = Clock.SYSTEM.millis();
    select(Span.NONE);
  }

  public void flash() {
    flashing = true;
    requestFrame.run();
    UiThread.after(
        FLASH_MILLIS,
        canvas,
        () -> {
          flashing = false;
          requestFrame.run();
        });
  }

  public void update(Settings settings, TerminalStatus status) {
    followTheme();
    Frame old = frame;
    Optional<GraphicsPlane> plane = overlay.planeInUse();
    frame = nextFrame(settings, plane.isPresent());
    overlay.update(plane.filter(any -> top.isEmpty()), frame, settings);
    if (old.screen().columns() != screen().columns() && selection().rectangular()) {
      select(Span.NONE); // Rewrapped, its text is no rectangle.
    }
    images.keepOnly(screen().rows());
    repainter.show(old, frame);
    if (hasText != status.is(TerminalStatus.Flag.HAS_TEXT)) {
      canvas.redraw();
    }
    hasText = status.is(TerminalStatus.Flag.HAS_TEXT);
    updateScrollBar();
    scheduleAnimation();
    frameListeners.forEach(Runnable::run);
  }

  private long firstLine() {
    return top.map(Bookmark::line).orElse(Long.MAX_VALUE);
  }

  private Frame nextFrame(Settings settings, boolean underPlot) {
    long first = firstLine();
    ScreenSnapshot screen = terminal.screen(first);
    boolean wasMoved = first != firstLine(); // By a resize, which asks for another frame.
    if (screen.lines().first() == screen.liveLine() && !wasMoved) {
      top = Optional.empty();
    }
    CellGrid grid = fitter.fit(settings, screen, underPlot);
    boolean focused = canvas.isFocusControl();
    return new Frame(
        screen,
        grid,
        fitter.typeface(),
        screen.isReversed() != flashing,
        selection(),
        matches,
        link,
        settings.get(ConnectionSettings.LINE_TIMES) && !underPlot,
        focused,
        !(isDark(screen.video().has(Video.Option.SLOW_CURSOR))
            && focused
            && screen.isCursorBlinking()),
        isDark(screen.video().has(Video.Option.SLOW_BLINK)),
        screen.video().has(Video.Option.DIMMED) || isIdle(screen));
  }

  private boolean isDark(boolean slow) {
    return (Clock.SYSTEM.millis() - blinkStart) / BLINK_MILLIS / (slow ? 2 : 1) % 2 == 1;
  }

  private boolean isIdle(ScreenSnapshot screen) {
    if (!screen.video().has(Video.Option.SAVER)) {
      return false;
    }
    int left =
        saver.millisLeft(
            List.of(screen.rows(), terminal.plots().current().length(), blinkStart),
            Clock.SYSTEM.millis());
    canvas.getDisplay().timerExec(left > 0 ? left : -1, dimmer);
    return left == 0;
  }

  private void followTheme() {
    List<Integer> colors =
        List.of(Colors.ideText(canvas.getParent()), Colors.ideBackground(canvas.getParent()));
    if (!colors.equals(ideColors)) {
      ideColors = colors;
      terminal.setIdeColors(colors.get(0), colors.get(1));
    }
  }

  private void updateScrollBar() {
    ScreenSnapshot screen = screen();
    int rows = screen.rows().size();
    int position = (int) (screen.lines().first() - screen.oldestLine());
    int total = (int) (screen.liveLine() - screen.oldestLine()) + rows;
    ScrollBar bar = canvas.getVerticalBar();
    if (bar.getSelection() != position || bar.getMaximum() != total || bar.getThumb() != rows) {
      bar.setValues(position, 0, total, rows, 1, rows);
    }
  }

  /** Timers run only while something moves or blinks. */
  private void scheduleAnimation() {
    if (screen().glide().isPresent() || repainter.isBehind()) {
      requestFrame.run();
    } else if (canvas.isVisible()
        && (frame.focused() && screen().isCursorBlinking() || frame.hasBlinkingText())) {
      canvas
          .getDisplay()
          .timerExec(
              BLINK_MILLIS - (int) ((Clock.SYSTEM.millis() - blinkStart) % BLINK_MILLIS), blinker);
    }
  }

  private void paint(Event event) {
    followTheme();
    if (hasText) {
      frame.paint(event.gc, event.getBounds(), images);
      overlay.paint(event.gc, event.getBounds());
      frame.paintDimming(event.gc, event.getBounds());
      scheduleAnimation();
      return;
    }
    Rectangle area = canvas.getClientArea();
    String hint = Messages.get("noTextScreen", terminal.model().label());
    Point extent = event.gc.textExtent(hint);
    event.gc.setBackground(Colors.of(frame.background()));
    event.gc.fillRectangle(area);
    event.gc.setForeground(Colors.of(screen().palette().ink(Style.DIM, false)));
    event.gc.drawText(
        hint, Math.max(0, area.width - extent.x) / 2, (area.height - extent.y) / 2, true);
  }
}
