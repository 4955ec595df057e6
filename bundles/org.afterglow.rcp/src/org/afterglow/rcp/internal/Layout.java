package org.afterglow.rcp.internal;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.afterglow.emulation.setup.Appearance;
import org.afterglow.emulation.setup.Settings;
import org.afterglow.ui.common.Fonts;
import org.afterglow.ui.common.FramePacer;
import org.afterglow.ui.common.Services;
import org.afterglow.ui.common.UiThread;
import org.afterglow.ui.plot.Plots;
import org.afterglow.ui.terminal.TerminalViews;
import org.eclipse.e4.core.services.events.IEventBroker;
import org.eclipse.e4.ui.model.application.ui.MUIElement;
import org.eclipse.e4.ui.model.application.ui.advanced.MPerspective;
import org.eclipse.e4.ui.model.application.ui.advanced.MPlaceholder;
import org.eclipse.e4.ui.model.application.ui.basic.MPartSashContainerElement;
import org.eclipse.e4.ui.model.application.ui.basic.MPartStack;
import org.eclipse.e4.ui.model.application.ui.basic.MStackElement;
import org.eclipse.e4.ui.model.application.ui.basic.MWindow;
import org.eclipse.e4.ui.workbench.IPresentationEngine;
import org.eclipse.e4.ui.workbench.UIEvents;
import org.eclipse.e4.ui.workbench.modeling.EModelService;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Font;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchPart;
import org.eclipse.ui.IWorkbenchWindow;

/** Arranges the window's panes. The platform's Reset Perspective would close every terminal. */
final class Layout {
  private static final int COLUMNS = 80;

  /** The scroll bar, the insets and the pane's frame. */
  private static final int TRIM = 44;

  private static final float MAX_SHARE = 0.8f;
  private static final int RAISE_MILLIS = 300;

  /** A layout without this tag may be from release 0.1, which had the plot view under the files. */
  private static final String ARRANGED = "org.afterglow.arranged";

  private final IWorkbenchWindow window;
  private final EModelService model;
  private final MPerspective perspective;
  private final LayoutSaver saver;

  Layout(IWorkbenchWindow window) {
    this.window = window;
    saver = new LayoutSaver(window);
    model = window.getService(EModelService.class);
    perspective = model.getActivePerspective(window.getService(MWindow.class));
  }

  static Point firstSize() {
    Rectangle screen = Display.getCurrent().getPrimaryMonitor().getClientArea();
    return new Point(
        Math.min(Math.max(1560, 2 * terminalWidth()), screen.width), Math.min(760, screen.height));
  }

  /** Half of the window, or more if 80 columns need it. */
  static float terminalShare(int windowWidth) {
    return Math.max(0.5f, Math.min(MAX_SHARE, (float) terminalWidth() / windowWidth));
  }

  private static int terminalWidth() {
    Settings settings = Services.profiles().defaultProfile().settings();
    Font font =
        new Font(
            Display.getCurrent(),
            Fonts.family(settings),
            settings.get(Appearance.FONT_SIZE),
            SWT.NORMAL);
    Shell shell = new Shell();
    GC gc = new GC(shell);
    gc.setFont(font);
    int width = COLUMNS * gc.stringExtent("M").x + TRIM;
    gc.dispose();
    shell.dispose();
    font.dispose();
    return width;
  }

  /** From now on, hides the right pane while it is empty, and has each change saved. */
  void follow() {
    if (tabs(area().getRef()).noneMatch(tab -> Plots.VIEW_ID.equals(tab.getElementId()))
        && !perspective.getTags().contains(ARRANGED)) {
      reset();
    }
    if (!perspective.getTags().contains(ARRANGED)) {
      perspective.getTags().add(ARRANGED);
    }
    FramePacer changes = new FramePacer(window.getShell(), this::changed);
    IEventBroker events = window.getService(IEventBroker.class);
    for (String topic :
        List.of(
            UIEvents.UIElement.TOPIC_TOBERENDERED,
            UIEvents.UIElement.TOPIC_CONTAINERDATA,
            UIEvents.ElementContainer.TOPIC_CHILDREN,
            UIEvents.ElementContainer.TOPIC_SELECTEDELEMENT)) {
      events.subscribe(
          topic,
          event -> {
            Object element = event == null ? null : event.getProperty(UIEvents.EventTags.ELEMENT);
            if (element instanceof MPlaceholder tab
                && tab.isToBeRendered()
                && tabs(area().getRef()).anyMatch(tab::equals)) {
              window.getActivePage().setEditorAreaVisible(true); // The view is created at once.
            }
            if (element instanceof MPartSashContainerElement) {
              changes.request();
            }
          });
    }
    for (String topic : List.of(UIEvents.UILifeCycle.ACTIVATE, UIEvents.Window.TOPIC_ALL)) {
      events.subscribe(topic, event -> changes.request());
    }
    changes.request();
    UiThread.post(window.getShell(), this::raiseDetachedWindows);
  }

  /** One that opens before the main window would stay behind it for good. */
  private void raiseDetachedWindows() {
    Optional<IWorkbenchPart> active = Optional.ofNullable(window.getActivePage().getActivePart());
    for (MWindow detached : perspective.getWindows()) {
      if (detached.getWidget() instanceof Shell shell && shell.isVisible()) {
        Rectangle bounds = shell.getBounds();
        shell.setVisible(false);
        shell.setBounds(bounds);
        shell.setVisible(true);
      }
    }
    if (!perspective.getWindows().isEmpty()) {
      // A window manager gives the focus to the window that it shows last.
      UiThread.after(RAISE_MILLIS, window.getShell(), () -> active.ifPresent(this::focus));
    }
  }

  private void focus(IWorkbenchPart part) {
    part.getSite().getShell().forceActive();
    window.getActivePage().activate(part);
  }

  private void changed() {
    if (window.getWorkbench().isClosing()) {
      return;
    }
    boolean used = tabs(area().getRef()).anyMatch(MUIElement::isToBeRendered);
    if (used != window.getActivePage().isEditorAreaVisible()) {
      window.getActivePage().setEditorAreaVisible(used);
    }
    perspective.getWindows().forEach(detached -> detached.setLabel(window.getShell().getText()));
    saver.request();
  }

  /** Gathers the terminals on the left and all else on the right. Nothing is closed. */
  void reset() {
    IWorkbenchPage page = window.getActivePage();
    Optional<IWorkbenchPart> active = Optional.ofNullable(page.getActivePart());
    for (String state : List.of(IPresentationEngine.MAXIMIZED, IPresentationEngine.MINIMIZED)) {
      model
          .findElements(perspective, null, MUIElement.class, List.of(state))
          .forEach(pane -> pane.getTags().remove(state));
    }
    MPlaceholder area = area();
    List<MStackElement> tabs = tabs(perspective).filter(tab -> tab != area).distinct().toList();
    List<MPartStack> old = model.findElements(perspective, null, MPartStack.class);
    MPartStack plots = model.findElements(area.getRef(), null, MPartStack.class).get(0);
    MPartStack terminals = model.createModelElement(MPartStack.class);
    area.setToBeRendered(true);
    plots.setToBeRendered(true);
    model.insert(
        terminals,
        area,
        EModelService.LEFT_OF,
        terminalShare(window.getShell().getClientArea().width));
    for (MStackElement tab : tabs) {
      MPartStack home =
          String.valueOf(tab.getElementId()).startsWith(TerminalViews.ID) ? terminals : plots;
      if (!home.getChildren().contains(tab)) {
        model.move(tab, home);
      }
    }
    for (MPartStack pane : old) {
      if (pane != plots) {
        pane.setToBeRendered(false); // The workbench then tidies up sashes and detached windows.
      }
    }
    select(terminals);
    select(plots);
    terminals.setToBeRendered(terminals.getSelectedElement() != null);
    active.ifPresent(page::bringToTop);
    active.ifPresent(page::activate);
    changed();
  }

  private static void select(MPartStack stack) {
    if (stack.getSelectedElement() == null) {
      stack.getChildren().stream()
          .filter(MUIElement::isToBeRendered)
          .findFirst()
          .ifPresent(stack::setSelectedElement);
    }
  }

  private MPlaceholder area() {
    return model.findElements(perspective, IPageLayout.ID_EDITOR_AREA, MPlaceholder.class).get(0);
  }

  /** The views and editors in a pane, open or not. */
  private Stream<MStackElement> tabs(MUIElement pane) {
    return model.findElements(pane, null, MPartStack.class).stream()
        .flatMap(stack -> stack.getChildren().stream());
  }
}
