package org.afterglow.ui.plot.internal;

import java.util.Optional;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.statushandlers.StatusManager;

/** Brings this bundle's views forward. */
public final class Views {
  private Views() {}

  /** Empty if the view cannot be made, which the user is told. */
  public static <T> Optional<T> show(IWorkbenchPage page, String id, Class<T> type) {
    try {
      return Optional.of(page.showView(id)).filter(type::isInstance).map(type::cast);
    } catch (PartInitException failure) {
      StatusManager.getManager().handle(failure.getStatus(), StatusManager.SHOW);
      return Optional.empty();
    }
  }
}
