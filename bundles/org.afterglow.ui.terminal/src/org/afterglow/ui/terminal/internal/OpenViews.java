package org.afterglow.ui.terminal.internal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.afterglow.ui.terminal.internal.session.CloseQuestion;
import org.afterglow.ui.terminal.internal.session.TerminalFiles;
import org.afterglow.ui.terminal.internal.tabs.Tabs;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.IWorkbenchListener;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.statushandlers.StatusManager;

/** What concerns all terminal views together: coming back, their names, and quitting. */
public final class OpenViews {
  private static final List<TerminalView> VIEWS = new ArrayList<>();

  private static final IWorkbenchListener QUIT_GUARD =
      new IWorkbenchListener() {
        @Override
        @NonNullByDefault({})
        public boolean preShutdown(IWorkbench workbench, boolean forced) {
          return forced
              || VIEWS.isEmpty()
              || CloseQuestion.allowsQuit(
                  VIEWS.get(0).getSite().getShell(),
                  VIEWS.stream().flatMap(view -> view.unfinished().stream()).toList());
        }

        @Override
        @NonNullByDefault({})
        public void postShutdown(IWorkbench workbench) {}
      };

  private static boolean restored;

  private OpenViews() {}

  static void add(TerminalView view) {
    VIEWS.add(view);
    PlatformUI.getWorkbench().addWorkbenchListener(QUIT_GUARD);
  }

  static void remove(TerminalView view) {
    VIEWS.remove(view);
  }

  /** From 1: how many tabs, up to this one, have its title. */
  static int rank(TerminalView view) {
    List<TerminalView> namesakes =
        new ArrayList<>(
            VIEWS.stream().filter(other -> other.plainTitle().equals(view.plainTitle())).toList());
    namesakes.sort(Comparator.comparingInt(other -> Tabs.position(other.getSite())));
    return namesakes.indexOf(view) + 1;
  }

  static void showTitles() {
    VIEWS.forEach(TerminalView::showTitle);
  }

  /**
   * Once in a run, wakes the tabs behind others, and opens the terminals whose tabs a crash has
   * lost. Gives whether the page has a terminal.
   */
  public static boolean restore(IWorkbenchPage page) {
    if (!restored) {
      restored = true;
      Tabs.references(page).forEach(reference -> reference.getView(true));
      List<String> lost = new ArrayList<>(TerminalFiles.ids());
      lost.removeAll(Tabs.ids(page));
      try {
        for (String id : lost) {
          Tabs.open(page, Tabs.Place.SAME_PANE, id);
        }
      } catch (PartInitException failure) {
        StatusManager.getManager().handle(failure, TerminalView.BUNDLE);
      }
    }
    return !Tabs.references(page).isEmpty();
  }
}
