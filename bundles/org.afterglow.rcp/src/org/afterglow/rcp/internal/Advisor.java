package org.afterglow.rcp.internal;

import java.util.Arrays;
import java.util.concurrent.CompletableFuture;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.preference.PreferenceManager;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.application.IWorkbenchConfigurer;
import org.eclipse.ui.application.IWorkbenchWindowConfigurer;
import org.eclipse.ui.application.WorkbenchAdvisor;
import org.eclipse.ui.application.WorkbenchWindowAdvisor;

/** Sets up the workbench and its window. */
@NonNullByDefault({})
final class Advisor extends WorkbenchAdvisor {
  private final Requests requests = new Requests();
  private final CompletableFuture<?> models;

  Advisor(CompletableFuture<?> models) {
    this.models = models;
  }

  @Override
  public void initialize(IWorkbenchConfigurer configurer) {
    configurer.setSaveAndRestore(true);
    requests.acceptDocuments(configurer.getWorkbench().getDisplay());
    models.join(); // Two threads that initialise the same classes could wait for each other.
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
        configurer.setInitialSize(Layout.firstSize());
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

  @Override
  public void postShutdown() {
    requests.close();
  }
}
