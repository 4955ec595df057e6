package org.afterglow.ui.plot.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.afterglow.emulation.GraphicsPlane;
import org.afterglow.emulation.Models;
import org.afterglow.emulation.Terminal;
import org.afterglow.emulation.TerminalListener;
import org.afterglow.emulation.TerminalStatus;
import org.afterglow.emulation.internal.archive.KeptPage;
import org.afterglow.emulation.plot.PlotArea;
import org.afterglow.emulation.plot.PlotHistory;
import org.afterglow.emulation.plot.PlotPage;
import org.afterglow.hardcopy.internal.render.Inks;
import org.afterglow.ui.common.FramePacer;
import org.afterglow.ui.common.MessageBar;
import org.afterglow.ui.common.Services;
import org.afterglow.ui.common.Widgets;
import org.afterglow.ui.common.plot.Markers;
import org.afterglow.ui.plot.internal.keep.Captions;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Label;
import org.eclipse.ui.IWorkbenchPartSite;
import org.eclipse.ui.contexts.IContextService;

/** The controls that the plot view and the editor share, showing the pages of one terminal. */
public final class PlotPanel implements TerminalListener {
  public static final String BUNDLE = "org.afterglow.ui.plot";
  public static final String CONTEXT = BUNDLE + ".context";

  private static final int TEXT_FRAME_MILLIS = 120;

  private final Composite parent;
  private final MessageBar messages;
  private final PlotCanvas canvas;
  private final Thumbnails thumbnails;
  private final Label pageLabel;
  private final Label readOut;
  private final Gestures gestures;
  private final FramePacer frames;
  private final FramePacer terminalFrames;
  private final List<Runnable> frameListeners = new ArrayList<>();
  private Terminal terminal;
  private Pager pager;
  private Supplier<String> emptyHint = () -> "";
  private boolean wasPicking;
  private List<Object> lastPlot = List.of();
  private PlotArea terminalsPart = PlotArea.SCREEN;

  PlotPanel(Composite parent, IWorkbenchPartSite site) {
    this.parent = parent;
    terminal = Models.offline(Services.profiles().defaultProfile().settings());
    pager = new Pager(terminal.plots(), false);
    frames = new FramePacer(parent, this::update);
    terminalFrames = new FramePacer(parent, this::followTerminal);
    messages = new MessageBar(parent);
    canvas = new PlotCanvas(parent, frames::request);
    thumbnails = new Thumbnails(parent, page -> go(pager.pages().indexOf(page)));
    Composite status = new Composite(parent, SWT.NONE);
    GridLayoutFactory.fillDefaults().numColumns(2).margins(6, 2).applyTo(status);
    GridDataFactory.fillDefaults().grab(true, false).applyTo(status);
    pageLabel = Widgets.label(status, " ");
    readOut = new Label(status, SWT.RIGHT);
    GridDataFactory.fillDefaults().grab(true, false).hint(1, SWT.DEFAULT).applyTo(readOut);
    gestures =
        new Gestures(
            canvas,
            this::picker,
            () -> drawingWith(TerminalStatus.Flag.DIGITIZER),
            frames::request);
    // A gesture is paced by the display's own frames. Two paces would miss one another.
    for (int type : List.of(SWT.MouseMove, SWT.MouseVerticalWheel)) {
      canvas.control().addListener(type, event -> frames.hurry());
    }
    site.getService(IContextService.class).activateContext(CONTEXT);
    FileDrop.install(canvas.control(), site.getPage());
    parent.addListener(SWT.Dispose, event -> terminal.removeListener(this));
  }

  /** Shows another terminal's pages; {@code live} if it may still draw. */
  void show(Terminal next, boolean live, Supplier<String> hint) {
    show(next, next.plots(), live, hint);
  }

  /** The same, with pages that the terminal's own may be only a part of. */
  void show(Terminal next, PlotHistory pages, boolean live, Supplier<String> hint) {
    terminal.removeListener(this);
    terminal = next;
    pager = new Pager(pages, live);
    emptyHint = hint;
    next.addListener(this);
    frames.request();
  }

  public Terminal terminal() {
    return terminal;
  }

  public PlotCanvas canvas() {
    return canvas;
  }

  MessageBar messages() {
    return messages;
  }

  Pager pager() {
    return pager;
  }

  void addFrameListener(Runnable listener) {
    frameListeners.add(listener);
  }

  /** Any thread may call it. */
  void requestFrame() {
    frames.request();
  }

  void go(int index) {
    pager.go(index);
    frames.request();
  }

  /** The arrow keys, and Page Up and Page Down. False for any other key. */
  boolean navigate(Event event) {
    if (event.keyCode == SWT.PAGE_UP || event.keyCode == SWT.PAGE_DOWN) {
      go(pager.index() + (event.keyCode == SWT.PAGE_UP ? -1 : 1));
      return true;
    }
    return gestures.navigate(event);
  }

  /** The pages as they are now, for export. */
  Optional<ExportSource> exportSource(String name) {
    pager.refresh();
    return pager.index() < 0
        ? Optional.empty()
        : Optional.of(
            new ExportSource(
                name,
                pager.pages(),
                pager.index(),
                canvas.zoomedPart(),
                false,
                terminal.settings(),
                messages));
  }

  private Optional<Terminal> picker() {
    return drawingWith(TerminalStatus.Flag.CROSSHAIR);
  }

  private Optional<Terminal> drawingWith(TerminalStatus.Flag flag) {
    return Optional.of(terminal).filter(any -> pager.isLive() && terminal.status().is(flag));
  }

  @Override
  public void changed() {
    terminalFrames.request();
  }

  /** Each look at the terminal makes its host wait, so mere text is followed slowly. */
  private void followTerminal() {
    update();
    List<Object> plot = List.of(pager.page(), pager.page().length());
    TerminalStatus status = terminal.status();
    if (plot.equals(lastPlot)
        && status.is(TerminalStatus.Flag.HAS_TEXT)
        && !status.is(TerminalStatus.Flag.GRAPHICS)
        && !wasPicking) {
      terminalFrames.rest(TEXT_FRAME_MILLIS);
    }
    lastPlot = plot;
  }

  private void update() {
    if (pager.refresh()) {
      canvas.fit();
    }
    boolean picking = picker().isPresent();
    if (picking && !wasPicking) {
      pager.followTube();
      if (gestures.isPointerOnPage()) {
        terminal.moveCrosshair(gestures.pointer().x, gestures.pointer().y);
      }
    }
    wasPicking = picking;
    terminal.crosshair().ifPresent(gestures::follow);
    followZoomKeys();
    Optional<PlotArea> cursor = terminal.alphaCursor().filter(any -> pager.isLive());
    PlotPage page = pager.page(picking || cursor.isPresent());
    Inks inks = PlotCanvas.inks(terminal.settings(), parent);
    canvas.show(page, inks, pager.isBeingDrawn(page));
    canvas.setMarkers(
        pager.isBeingDrawn(page) ? Markers.of(terminal) : Markers.NONE,
        pager.pages().isEmpty() && cursor.isEmpty() && !picking ? emptyHint.get() : "");
    thumbnails.update(pager, inks);
    showStatus(picking, gestures.pointer());
    frameListeners.forEach(Runnable::run);
  }

  private void followZoomKeys() {
    PlotArea part = terminal.graphicsPlane().map(GraphicsPlane::shown).orElse(PlotArea.SCREEN);
    if (!part.equals(terminalsPart)) {
      terminalsPart = part;
      canvas.zoomTo(part);
    }
  }

  private void showStatus(boolean picking, Point pointer) {
    String page =
        pager.index() < 0
            ? Messages.get("status.noPage")
            : Messages.get(
                "status.page",
                pager.index() + 1,
                pager.pages().size(),
                Math.round(100 * canvas.magnification()));
    if (pager.page() instanceof KeptPage kept) {
      page = Messages.get("status.kept", page, Captions.full(kept));
    }
    Widgets.setPlainText(pageLabel, picking ? Messages.get("status.pick") : page);
    Widgets.setPlainText(
        readOut,
        picking || gestures.isPointerOnPage()
            ? Messages.get("status.point", pointer.x, pointer.y)
            : "");
  }
}
