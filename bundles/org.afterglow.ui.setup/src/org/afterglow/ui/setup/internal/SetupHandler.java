package org.afterglow.ui.setup.internal;

import org.afterglow.ui.common.Services;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.ui.handlers.HandlerUtil;

/** Opens Set-Up for the active terminal. */
public final class SetupHandler extends AbstractHandler {
  @Override
  @NonNullByDefault({})
  public Object execute(ExecutionEvent event) {
    Services.emulation()
        .active()
        .ifPresent(terminal -> new SetupDialog(HandlerUtil.getActiveShell(event), terminal).open());
    return null;
  }
}
