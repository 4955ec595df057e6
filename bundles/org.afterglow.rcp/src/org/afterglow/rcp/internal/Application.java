package org.afterglow.rcp.internal;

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
    Display.setAppName("Afterglow");
    System.setProperty(
        "org.afterglow.version",
        FrameworkUtil.getBundle(Application.class).getVersion().toString());
    Display display = PlatformUI.createDisplay();
    try {
      int outcome = PlatformUI.createAndRunWorkbench(display, new Advisor());
      // Meant for the native launcher. Without one, it would be printed.
      System.clearProperty(IApplicationContext.EXIT_DATA_PROPERTY);
      return outcome == PlatformUI.RETURN_RESTART ? EXIT_RESTART : EXIT_OK;
    } finally {
      display.dispose();
    }
  }

  @Override
  public void stop() {
    if (PlatformUI.isWorkbenchRunning()) {
      IWorkbench workbench = PlatformUI.getWorkbench();
      workbench.getDisplay().syncExec(workbench::close);
    }
  }
}
