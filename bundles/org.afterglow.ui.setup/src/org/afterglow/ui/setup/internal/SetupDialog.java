package org.afterglow.ui.setup.internal;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.afterglow.emulation.Terminal;
import org.afterglow.emulation.setup.Appearance;
import org.afterglow.emulation.setup.ConnectionSettings;
import org.afterglow.emulation.setup.InvalidSettingException;
import org.afterglow.emulation.setup.Profile;
import org.afterglow.emulation.setup.Setting;
import org.afterglow.emulation.setup.Settings;
import org.afterglow.support.address.Address;
import org.afterglow.ui.common.NewProfile;
import org.afterglow.ui.common.Services;
import org.afterglow.ui.common.fields.SettingsForm;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.dialogs.IDialogConstants;
import org.eclipse.jface.dialogs.IMessageProvider;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.dialogs.TitleAreaDialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Shell;

/**
 * A terminal's SET-UP screen: its working settings, with the way to the saved and the factory ones.
 */
final class SetupDialog extends TitleAreaDialog {
  private static final int SAVE = IDialogConstants.CLIENT_ID;
  private static final int RECALL = SAVE + 1;
  private static final int DEFAULTS = SAVE + 2;
  private static final int APPLY = SAVE + 3;

  // The answers to where a set-up is saved.
  private static final int AS_NEW = 0;
  private static final int IN_PROFILE = 1;

  private final Terminal terminal;
  private final List<Setting<?>> shown = new ArrayList<>();
  private Optional<SettingsForm> form = Optional.empty();

  /** What the form started from. The host may change other settings while the dialog is open. */
  private Settings loaded;

  SetupDialog(Shell parent, Terminal terminal) {
    super(parent);
    this.terminal = terminal;
    loaded = terminal.settings();
    shown.addAll(terminal.model().settings());
    shown.addAll(Appearance.ALL);
    shown.addAll(List.of(ConnectionSettings.READ_BACK, ConnectionSettings.CONFIRM_PASTE));
    setHelpAvailable(false);
  }

  @Override
  protected boolean isResizable() {
    return true;
  }

  @Override
  @NonNullByDefault({})
  protected Control createDialogArea(Composite parent) {
    Composite area = (Composite) super.createDialogArea(parent);
    getShell().setText(Messages.get("setup.shell"));
    setTitle(Messages.get("setup.title", terminal.model().label()));
    setMessage(Messages.get("setup.message", profile().name()));
    form = Optional.of(new SettingsForm(area, shown, SettingsForm.Shape.TABS, this::read));
    form.get().show(loaded);
    return area;
  }

  @Override
  @NonNullByDefault({})
  protected void createButtonsForButtonBar(Composite parent) {
    createButton(parent, DEFAULTS, Messages.get("setup.defaults"), false);
    createButton(parent, RECALL, Messages.get("setup.recall"), false);
    createButton(parent, SAVE, Messages.get("setup.save"), false);
    createButton(parent, APPLY, Messages.get("setup.apply"), false);
    super.createButtonsForButtonBar(parent);
  }

  /** The terminal's own, unless another has been saved for the connection that it was given. */
  private Profile profile() {
    Profile own = Services.profiles().profileOrDefault(terminal.profileId());
    return Stream.concat(
            Stream.of(own),
            Services.profiles().profiles().stream().filter(any -> !connection().isEmpty()))
        .filter(this::isForThisConnection)
        .findFirst()
        .orElse(own);
  }

  private String connection() {
    return terminal.settings().get(ConnectionSettings.ADDRESS);
  }

  private boolean isForThisConnection(Profile profile) {
    return Address.read(profile.settings().get(ConnectionSettings.ADDRESS))
        .equals(Address.read(connection()));
  }

  /** The form's values, or nothing while one is invalid. */
  private Optional<Settings> read() {
    Optional<Settings> values = Optional.empty();
    try {
      values = Optional.of(form.get().read(loaded));
      setErrorMessage(null);
    } catch (InvalidSettingException invalid) {
      setErrorMessage(invalid.getMessage());
    }
    for (int id : new int[] {IDialogConstants.OK_ID, APPLY, SAVE}) {
      getButton(id).setEnabled(values.isPresent());
    }
    return values;
  }

  @Override
  protected void buttonPressed(int id) {
    switch (id) {
      case RECALL -> adopt(terminal.savedSettings());
      case DEFAULTS -> adopt(terminal.model().factorySettings());
      case APPLY, IDialogConstants.OK_ID -> apply();
      case SAVE -> save();
      default -> {}
    }
    super.buttonPressed(id);
  }

  private void apply() {
    read()
        .ifPresent(
            values -> {
              terminal.configure(
                  terminal.settings().withValuesOf(values, loaded.differencesFrom(values)));
              reload();
            });
  }

  private void adopt(Settings source) {
    terminal.configure(terminal.settings().withValuesOf(source, shown));
    reload();
  }

  private void reload() {
    loaded = terminal.settings();
    form.get().show(loaded);
    read();
  }

  private void save() {
    apply();
    try {
      store(profile())
          .ifPresent(
              profile -> {
                terminal.updateSavedSettings(terminal.savedSettings().withValuesOf(loaded, shown));
                setMessage(
                    Messages.get("setup.saved", profile.name()), IMessageProvider.INFORMATION);
              });
    } catch (IOException failure) {
      setErrorMessage(failure.getMessage());
    }
  }

  /** What suits one instrument or host must not become every shell's set-up unasked. */
  private Optional<Profile> store(Profile profile) throws IOException {
    Settings settings = profile.settings(terminal.model()).withValuesOf(loaded, shown);
    Optional<Address> other =
        Address.read(connection()).filter(any -> !isForThisConnection(profile));
    int choice = other.isEmpty() ? IN_PROFILE : askWhere(profile);
    if (choice == AS_NEW) {
      return NewProfile.save(
          getShell(),
          profile,
          settings.with(ConnectionSettings.ADDRESS, connection()),
          other.get().shortName());
    } else if (choice == IN_PROFILE) {
      Services.profiles().save(profile.with(settings));
      return Optional.of(profile);
    }
    return Optional.empty();
  }

  private int askWhere(Profile profile) {
    return MessageDialog.open(
        MessageDialog.QUESTION,
        getShell(),
        Messages.get("setup.shell"),
        LegacyActionTools.escapeMnemonics(
            Messages.get("setup.where", connection(), profile.name())),
        SWT.NONE,
        Messages.get("setup.asNew"),
        LegacyActionTools.escapeMnemonics(Messages.get("setup.inProfile", profile.name())),
        IDialogConstants.CANCEL_LABEL);
  }
}
