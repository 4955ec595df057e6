package org.afterglow.ui.common;

import java.util.Objects;
import org.afterglow.emulation.EmulationService;
import org.afterglow.emulation.setup.ProfileStore;
import org.eclipse.ui.PlatformUI;

/** The OSGi services behind the views. */
public final class Services {
  private Services() {}

  public static EmulationService emulation() {
    return Objects.requireNonNull(PlatformUI.getWorkbench().getService(EmulationService.class));
  }

  public static ProfileStore profiles() {
    return Objects.requireNonNull(PlatformUI.getWorkbench().getService(ProfileStore.class));
  }
}
