package org.afterglow.rcp.internal;

import java.util.concurrent.CompletableFuture;
import org.afterglow.emulation.Models;
import org.afterglow.emulation.setup.Settings;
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
    // This starts the emulation's bundle, so that the other thread starts none beside this one.
    Settings everyday = Models.everyday().factorySettings();
    CompletableFuture<?> models = CompletableFuture.runAsync(() -> buildModels(everyday));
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
  private static void buildModels(Settings everyday) {
    Models.all();
    Models.offline(everyday);
  }

  @Override
  public void stop() {
    if (PlatformUI.isWorkbenchRunning()) {
      IWorkbench workbench = PlatformUI.getWorkbench();
      workbench.getDisplay().syncExec(workbench::close);
    }
  }
}
