package org.afterglow.ui.terminal.internal.tabs;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.Stream;
import org.afterglow.emulation.Terminal;
import org.afterglow.ui.common.Services;
import org.eclipse.e4.ui.model.application.MApplication;
import org.eclipse.e4.ui.model.application.ui.MUIElement;
import org.eclipse.e4.ui.model.application.ui.advanced.MPlaceholder;
import org.eclipse.e4.ui.model.application.ui.basic.MPart;
import org.eclipse.e4.ui.model.application.ui.basic.MPartStack;
import org.eclipse.e4.ui.model.application.ui.basic.MWindow;
import org.eclipse.e4.ui.workbench.modeling.EModelService;
import org.eclipse.e4.ui.workbench.modeling.EPartService;
import org.eclipse.ui.IViewPart;
import org.eclipse.ui.IViewReference;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchPartSite;
import org.eclipse.ui.PartInitException;

/** Opens and finds the tabs of terminals. Call it on the UI thread. */
public final class Tabs {
  /** Where a new terminal goes, seen from the one that was used last. */
  public enum Place {
    SAME_PANE,
    RIGHT,
    BELOW
  }

  public static final String VIEW_ID = "org.afterglow.ui.terminal.view";

  /** The workbench saves this with a tab's place, which a memento would not be after a crash. */
  private static final String TERMINAL_ID = "org.afterglow.terminal";

  /** Hands an id to the view that the workbench is about to create. */
  private static final Deque<String> PENDING = new ArrayDeque<>();

  private Tabs() {}

  public static IViewPart open(IWorkbenchPage page, Place place, String terminalId)
      throws PartInitException {
    int number = 1;
    while (isTaken(page, viewId(number))) {
      number++;
    }
    String viewId = viewId(number);
    lastUsed(page).ifPresent(neighbour -> prepare(page, viewId, neighbour, place));
    PENDING.add(terminalId);
    try {
      return page.showView(
          VIEW_ID, number == 1 ? null : Integer.toString(number), IWorkbenchPage.VIEW_ACTIVATE);
    } finally {
      PENDING.clear();
    }
  }

  private static String viewId(int number) {
    return number == 1 ? VIEW_ID : VIEW_ID + ":" + number;
  }

  /** A tab in another perspective counts too. */
  private static boolean isTaken(IWorkbenchPage page, String viewId) {
    return model(page).findElements(window(page), viewId, MPlaceholder.class).stream()
        .anyMatch(MPlaceholder::isToBeRendered);
  }

  private static Optional<MPlaceholder> lastUsed(IWorkbenchPage page) {
    Optional<Terminal> active = Services.emulation().active();
    List<MPlaceholder> tabs = tabs(page);
    return views(page).stream()
        .filter(view -> active.equals(Optional.ofNullable(view.getAdapter(Terminal.class))))
        .flatMap(view -> tabs.stream().filter(tab -> tab.getRef() == partOf(view.getSite())))
        .findFirst()
        .or(() -> tabs.stream().findFirst());
  }

  /** The workbench shows a view where its placeholder lies. */
  private static void prepare(
      IWorkbenchPage page, String viewId, MPlaceholder neighbour, Place place) {
    MUIElement pane = neighbour.getParent();
    if (!(pane instanceof MPartStack stack)) {
      return;
    }
    EModelService model = model(page);
    MPlaceholder tab =
        placeholders(page)
            .filter(known -> viewId.equals(known.getElementId()))
            .findFirst()
            .orElseGet(
                () ->
                    page.getWorkbenchWindow()
                        .getService(EPartService.class)
                        .createSharedPart(viewId));
    tab.setToBeRendered(false);
    if (tab.getParent() != null) {
      tab.getParent().getChildren().remove(tab);
    }
    tab.getRef().setCurSharedRef(tab);
    if (place == Place.SAME_PANE) {
      stack.getChildren().add(tab);
    } else {
      MPartStack split = model.createModelElement(MPartStack.class);
      split.getChildren().add(tab);
      model.insert(
          split, stack, place == Place.RIGHT ? EModelService.RIGHT_OF : EModelService.BELOW, 0.5f);
    }
  }

  /** Activates the terminal that many tabs on, through all panes and round. */
  public static void step(IWorkbenchPartSite from, int distance) {
    List<MPart> parts = tabs(from.getPage()).stream().map(tab -> (MPart) tab.getRef()).toList();
    int next = Math.floorMod(parts.indexOf(partOf(from)) + distance, parts.size());
    from.getService(EPartService.class).activate(parts.get(next));
  }

  /** A tab's place among all, from the left. */
  public static int position(IWorkbenchPartSite site) {
    return tabs(site.getPage()).stream().map(MPlaceholder::getRef).toList().indexOf(partOf(site));
  }

  /** The id of the terminal in a view that is being created: a new one, or that of the last run. */
  public static String claimId(IWorkbenchPartSite site) {
    Map<String, String> state = partOf(site).getPersistedState();
    if (!PENDING.isEmpty()) {
      state.put(TERMINAL_ID, PENDING.remove());
    } else if (!state.containsKey(TERMINAL_ID)) {
      state.put(TERMINAL_ID, UUID.randomUUID().toString());
    }
    return state.get(TERMINAL_ID);
  }

  public static void releaseId(MPart part) {
    part.getPersistedState().remove(TERMINAL_ID);
  }

  /** The ids of the terminals that have a tab, in any window. */
  public static List<String> ids(IWorkbenchPage page) {
    return page.getWorkbenchWindow().getService(MApplication.class).getChildren().stream()
        .flatMap(window -> window.getSharedElements().stream())
        .filter(part -> part.getPersistedState().containsKey(TERMINAL_ID))
        .map(part -> part.getPersistedState().get(TERMINAL_ID))
        .toList();
  }

  /** The terminal views that have been created. */
  public static List<IViewPart> views(IWorkbenchPage page) {
    return references(page).stream()
        .flatMap(reference -> Stream.ofNullable(reference.getView(false)))
        .toList();
  }

  public static List<IViewReference> references(IWorkbenchPage page) {
    return Arrays.stream(page.getViewReferences())
        .filter(reference -> reference.getId().equals(VIEW_ID))
        .toList();
  }

  public static MPart partOf(IWorkbenchPartSite site) {
    return site.getService(MPart.class);
  }

  private static List<MPlaceholder> tabs(IWorkbenchPage page) {
    return placeholders(page)
        .filter(
            tab -> tab.isToBeRendered() && String.valueOf(tab.getElementId()).startsWith(VIEW_ID))
        .toList();
  }

  private static Stream<MPlaceholder> placeholders(IWorkbenchPage page) {
    return model(page)
        .findElements(window(page), null, MPlaceholder.class, null, EModelService.PRESENTATION)
        .stream();
  }

  private static EModelService model(IWorkbenchPage page) {
    return page.getWorkbenchWindow().getService(EModelService.class);
  }

  private static MWindow window(IWorkbenchPage page) {
    return page.getWorkbenchWindow().getService(MWindow.class);
  }
}
