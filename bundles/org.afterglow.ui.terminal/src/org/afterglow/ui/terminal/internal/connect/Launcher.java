package org.afterglow.ui.terminal.internal.connect;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Optional;
import java.util.UUID;
import org.afterglow.ui.terminal.internal.tabs.Tabs;
import org.eclipse.ui.IViewPart;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PartInitException;

/** Opens a view for a launch. Call it on the UI thread. */
public final class Launcher {
  /** Hands a launch to the view that the workbench is about to create. */
  private static final Deque<Launch> PENDING = new ArrayDeque<>();

  private Launcher() {}

  public static IViewPart open(IWorkbenchPage page, Launch launch) throws PartInitException {
    return open(page, launch, Tabs.Place.SAME_PANE);
  }

  public static IViewPart open(IWorkbenchPage page, Launch launch, Tabs.Place place)
      throws PartInitException {
    PENDING.add(launch);
    try {
      return Tabs.open(page, place, UUID.randomUUID().toString());
    } finally {
      PENDING.clear();
    }
  }

  /** Empty for a view that the workbench opens by itself. */
  public static Optional<Launch> take() {
    return PENDING.isEmpty() ? Optional.empty() : Optional.of(PENDING.remove());
  }
}
