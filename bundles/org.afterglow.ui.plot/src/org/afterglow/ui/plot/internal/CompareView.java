package org.afterglow.ui.plot.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.afterglow.emulation.internal.archive.KeptPage;
import org.afterglow.emulation.plot.PlotPage;
import org.afterglow.emulation.setup.Settings;
import org.afterglow.hardcopy.internal.render.Inks;
import org.afterglow.ui.common.CommandActions;
import org.afterglow.ui.common.FramePacer;
import org.afterglow.ui.common.Menus;
import org.afterglow.ui.common.Services;
import org.afterglow.ui.common.UiThread;
import org.afterglow.ui.common.Widgets;
import org.afterglow.ui.common.plot.Viewport;
import org.afterglow.ui.plot.internal.keep.Captions;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.contexts.IContextService;
import org.eclipse.ui.part.ViewPart;

/** Two pages side by side, or one over the other in a second ink. They zoom and pan together. */
public final class CompareView extends ViewPart {
  public static final String ID = "org.afterglow.ui.plot.compare";

  private static final int SECOND_INK = 0xFF7A1A;

  /** A page, with what shows it. */
  private record Side(Composite column, Label caption, PlotCanvas canvas) {}

  private final List<Side> sides = new ArrayList<>();
  private final List<Viewport> viewports = new ArrayList<>();
  private Runnable requestFrame = () -> {};
  private List<PlotPage> pages = List.of();
  private Settings settings = Services.profiles().defaultProfile().settings();
  private boolean overlaid;

  public static void show(
      IWorkbenchPage page, PlotPage first, PlotPage second, boolean overlaid, Settings settings) {
    Views.show(page, ID, CompareView.class)
        .ifPresent(
            view -> {
              view.pages = List.of(first, second);
              view.settings = settings;
              view.sides.forEach(side -> side.canvas().fit());
              view.setOverlaid(overlaid);
            });
  }

  @Override
  @NonNullByDefault({})
  public void createPartControl(Composite parent) {
    GridLayoutFactory.fillDefaults().numColumns(2).spacing(2, 0).applyTo(parent);
    CommandActions commands = new CommandActions(getSite(), PlotPanel.BUNDLE);
    IAction overlay = commands.toggle("overlay", this::setOverlaid);
    FramePacer frames = new FramePacer(parent, () -> update(overlay));
    requestFrame = frames::request;
    sides.addAll(List.of(side(parent, frames), side(parent, frames)));
    IAction fit = commands.push("fit", () -> sides.get(0).canvas().fit());
    IAction zoomIn =
        commands.push("zoomIn", () -> sides.get(0).canvas().zoom(PlotActions.ZOOM_STEP));
    IAction zoomOut =
        commands.push("zoomOut", () -> sides.get(0).canvas().zoom(1 / PlotActions.ZOOM_STEP));
    Menus.fill(
        getViewSite().getActionBars().getToolBarManager(),
        List.of(List.of(overlay), List.of(zoomIn, zoomOut, fit)));
    getSite().getService(IContextService.class).activateContext(PlotPanel.CONTEXT);
    // The pages are not remembered, so the view would come back empty.
    UiThread.post(
        parent,
        () -> {
          if (pages.isEmpty()) {
            getSite().getPage().hideView(this);
          }
        });
  }

  private static Side side(Composite parent, FramePacer frames) {
    Composite column = new Composite(parent, SWT.NONE);
    GridLayoutFactory.fillDefaults().spacing(0, 2).applyTo(column);
    GridDataFactory.fillDefaults().grab(true, true).hint(1, 1).applyTo(column);
    PlotCanvas canvas = new PlotCanvas(column, frames::request);
    Gestures gestures = new Gestures(canvas, Optional::empty, Optional::empty, () -> {});
    canvas.control().addListener(SWT.KeyDown, gestures::navigate);
    Label caption = new Label(column, SWT.CENTER);
    GridDataFactory.fillDefaults().grab(true, false).applyTo(caption);
    return new Side(column, caption, canvas);
  }

  private void setOverlaid(boolean wanted) {
    overlaid = wanted;
    Widgets.setShown(sides.get(1).column(), !overlaid);
    requestFrame.run();
  }

  private void update(IAction overlay) {
    if (pages.isEmpty()) {
      return;
    }
    overlay.setChecked(overlaid);
    PlotCanvas left = sides.get(0).canvas();
    PlotCanvas right = sides.get(1).canvas();
    if (viewports.isEmpty() || !viewports.get(0).equals(left.viewport())) {
      right.zoomLike(left);
    } else if (!viewports.get(1).equals(right.viewport())) {
      left.zoomLike(right);
    }
    Inks inks = PlotCanvas.inks(settings, sides.get(0).column());
    left.show(
        pages.get(0),
        overlaid ? new Inks(inks.ink(), inks.paper(), false, inks.lineWidth()) : inks,
        false);
    left.overlay(
        Optional.of(pages.get(1)).filter(any -> overlaid),
        new Inks(SECOND_INK, inks.paper(), false, inks.lineWidth()));
    right.show(pages.get(1), inks, false);
    viewports.clear();
    viewports.addAll(List.of(left.viewport(), right.viewport()));
    Widgets.setPlainText(
        sides.get(0).caption(),
        overlaid ? Messages.get("compare.both", caption(0), caption(1)) : caption(0));
    Widgets.setPlainText(sides.get(1).caption(), caption(1));
  }

  private String caption(int side) {
    return pages.get(side) instanceof KeptPage kept
        ? Captions.full(kept)
        : Messages.get("compare.page." + side);
  }

  /** The left one first. */
  public List<PlotCanvas> canvases() {
    return sides.stream().map(Side::canvas).toList();
  }

  @Override
  public void setFocus() {
    sides.get(0).canvas().control().setFocus();
  }
}
