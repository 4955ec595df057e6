package org.afterglow.rcp.internal;

import java.util.Arrays;
import org.afterglow.ui.terminal.TerminalViews;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.preference.PreferenceManager;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.application.IWorkbenchConfigurer;
import org.eclipse.ui.application.IWorkbenchWindowConfigurer;
import org.eclipse.ui.application.WorkbenchAdvisor;
import org.eclipse.ui.application.WorkbenchWindowAdvisor;

/** Sets up the workbench and its window. */
@NonNullByDefault({})
final class Advisor extends WorkbenchAdvisor {
  private final Requests requests = new Requests();

  @Override
  public void initialize(IWorkbenchConfigurer configurer) {
    configurer.setSaveAndRestore(true);
  }

  @Override
  public String getInitialWindowPerspectiveId() {
    return Perspective.ID;
  }

  @Override
  public WorkbenchWindowAdvisor createWorkbenchWindowAdvisor(
      IWorkbenchWindowConfigurer configurer) {
    return new WorkbenchWindowAdvisor(configurer) {
      @Override
      public void preWindowOpen() {
        Rectangle screen = Display.getCurrent().getPrimaryMonitor().getClientArea();
        configurer.setInitialSize(
            new Point(Math.min(1560, screen.width), Math.min(760, screen.height)));
        configurer.setShowCoolBar(false);
        configurer.setShowStatusLine(true);
        configurer.setShowProgressIndicator(true);
        configurer.setTitle("Afterglow");
      }
    };
  }

  @Override
  public void postStartup() {
    // This page configures TM Terminal's own widget, which the application never shows.
    PreferenceManager pages = PlatformUI.getWorkbench().getPreferenceManager();
    Arrays.stream(pages.getRootSubNodes())
        .filter(page -> page.getId().startsWith("org.eclipse.tm."))
        .forEach(pages::remove);
    requests.serve();
  }

  /**
   * Terminals are not restored: the next command line says which to start. Their places are kept.
   */
  @Override
  public boolean preShutdown() {
    requests.close();
    for (IWorkbenchWindow window : PlatformUI.getWorkbench().getWorkbenchWindows()) {
      IWorkbenchPage page = window.getActivePage();
      page.closeAllEditors(false);
      Arrays.stream(page.getViewReferences())
          .filter(view -> view.getId().equals(TerminalViews.ID))
          .forEach(page::hideView);
    }
    return true;
  }
}
