package org.afterglow.rcp.internal;

import java.util.concurrent.CompletableFuture;
import org.afterglow.emulation.Models;
import org.eclipse.equinox.app.IApplication;
import org.eclipse.equinox.app.IApplicationContext;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.PlatformUI;
import org.osgi.framework.FrameworkUtil;

/** Runs the workbench. */
public final class Application implements IApplication {
  @Override
  public Object start(@Nullable IApplicationContext context) {
    CompletableFuture<?> models = CompletableFuture.runAsync(Application::buildModels);
    Display.setAppName("Afterglow");
    System.setProperty(
        "org.afterglow.version",
        FrameworkUtil.getBundle(Application.class).getVersion().toString());
    Display display = PlatformUI.createDisplay();
    try {
      int outcome = PlatformUI.createAndRunWorkbench(display, new Advisor(models));
      // Meant for the native launcher. Without one, it would be printed.
      System.clearProperty(IApplicationContext.EXIT_DATA_PROPERTY);
      return outcome == PlatformUI.RETURN_RESTART ? EXIT_RESTART : EXIT_OK;
    } finally {
      display.dispose();
    }
  }

  /** Loads the first terminal's classes on another core, while the workbench loads its own. */
  private static void buildModels() {
    Models.all();
    Models.offline(Models.everyday().factorySettings());
  }

  @Override
  public void stop() {
    if (PlatformUI.isWorkbenchRunning()) {
      IWorkbench workbench = PlatformUI.getWorkbench();
      workbench.getDisplay().syncExec(workbench::close);
    }
  }
}
