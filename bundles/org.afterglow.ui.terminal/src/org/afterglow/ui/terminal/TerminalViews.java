package org.afterglow.ui.terminal;

import java.util.List;
import org.afterglow.emulation.setup.InvalidSettingException;
import org.afterglow.emulation.setup.Profile;
import org.afterglow.emulation.setup.Settings;
import org.afterglow.support.address.Address;
import org.afterglow.support.address.InvalidAddressException;
import org.afterglow.ui.terminal.internal.connect.Launch;
import org.afterglow.ui.terminal.internal.connect.Launcher;
import org.afterglow.ui.terminal.internal.connect.Recents;
import org.afterglow.ui.terminal.internal.tabs.Tabs;
import org.eclipse.ui.IViewPart;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PartInitException;

/** Opens terminal views. Call it on the UI thread. */
public final class TerminalViews {
  /** The view's id. Further terminals have a secondary id too. */
  public static final String ID = Tabs.VIEW_ID;

  private TerminalViews() {}

  /** Opens a terminal with the profile's model, settings and connection. */
  public static IViewPart open(IWorkbenchPage page, Profile profile) throws PartInitException {
    return open(page, profile, profile.settings(), List.of(), "");
  }

  /**
   * Opens a terminal with settings that may differ from its profile's.
   *
   * @param command a program and its arguments; empty for what the settings say
   * @param folder where it starts, unless the settings name a folder; empty for the current one
   */
  public static IViewPart open(
      IWorkbenchPage page, Profile profile, Settings settings, List<String> command, String folder)
      throws PartInitException {
    return Launcher.open(page, Launch.of(profile, settings, command, folder));
  }

  /**
   * Opens a terminal on an address such as {@code ssh://user@host}, which joins the recent
   * connections.
   *
   * @param folder what a relative file name in the address starts from; empty for the current
   *     folder
   */
  public static IViewPart connect(
      IWorkbenchPage page, Profile profile, Settings settings, String address, String folder)
      throws InvalidSettingException, PartInitException {
    try {
      Address host = Address.parse(address).seenFrom(folder);
      Launch launch = Launch.of(profile, settings, List.of(), folder).to(host);
      Recents.add(launch);
      return Launcher.open(page, launch);
    } catch (InvalidAddressException invalid) {
      throw new InvalidSettingException(String.valueOf(invalid.getMessage()));
    }
  }
}
