package org.afterglow.ui.terminal.internal.connect;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import org.afterglow.emulation.Models;
import org.afterglow.emulation.TerminalModel;
import org.afterglow.emulation.setup.ConnectionSettings;
import org.afterglow.emulation.setup.InvalidSettingException;
import org.afterglow.emulation.setup.Profile;
import org.afterglow.emulation.setup.Settings;
import org.afterglow.support.address.Address;
import org.afterglow.support.address.InvalidAddressException;
import org.afterglow.ui.common.LabelledChoice;
import org.afterglow.ui.common.NewProfile;
import org.afterglow.ui.common.Services;
import org.afterglow.ui.common.Widgets;
import org.afterglow.ui.common.fields.SettingsForm;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;

/**
 * Chooses the profile, the model and the connection of a new terminal. It starts as it was last
 * used.
 */
public final class ConnectDialog extends FormDialog {
  private Optional<Launch> outcome = Optional.empty();
  private Optional<Form> form = Optional.empty();

  private final class Form {
    private final LabelledChoice<Profile> profiles;
    private final LabelledChoice<TerminalModel> models;
    private final AddressForm address;
    private final Text recording;
    private Profile profile = Services.profiles().defaultProfile();
    private TerminalModel model = profile.model();

    Form(Composite page) {
      List<Recent> recents = Recents.all();
      Composite grid = Rows.grid(page);
      if (!recents.isEmpty()) {
        Rows.choice(grid, Messages.get("dialog.recent"), Recent::label, this::show)
            .show(recents, recents.get(0));
      }
      profiles =
          Rows.choice(
              grid,
              Messages.get("dialog.profile"),
              Profile::name,
              chosen -> show(Recent.of(chosen)));
      models =
          Rows.choice(
              grid, Messages.get("dialog.model"), TerminalModel::label, chosen -> model = chosen);
      address = new AddressForm(page, ConnectDialog.this::check);
      recording =
          Rows.file(
              Rows.grid(page),
              Messages.get("dialog.record"),
              Messages.get("dialog.recordHint"),
              SWT.SAVE);
      recording.setData(SettingsForm.SETTING_KEY, "recording");
      recording.addListener(SWT.Modify, event -> check());
      Widgets.button(page, Messages.get("dialog.save"), this::saveAsProfile);
      show(recents.isEmpty() ? Recent.of(profile) : recents.get(0));
    }

    /** The new profile is then the chosen one, so the terminal's later settings go to it. */
    private void saveAsProfile() {
      try {
        Address chosen = address.read();
        Settings settings =
            profile.settings(model).with(ConnectionSettings.ADDRESS, chosen.toString());
        NewProfile.save(getShell(), profile, settings, chosen.shortName())
            .ifPresent(saved -> show(new Recent(saved, model, chosen)));
      } catch (InvalidAddressException invalid) {
        check();
      } catch (IOException failure) {
        setErrorMessage(failure.getMessage());
      }
    }

    private void show(Recent recent) {
      profile = recent.profile();
      model = recent.model();
      profiles.show(Services.profiles().profiles(), profile);
      models.show(Models.all(), model);
      address.show(recent.address());
    }
  }

  public ConnectDialog(Shell parent) {
    super(parent, "dialog", Messages::get);
  }

  /** Opens the dialog; there is no launch if it is cancelled. */
  public Optional<Launch> ask() {
    open();
    return outcome;
  }

  @Override
  protected void fill(Composite page) {
    form = Optional.of(new Form(page));
  }

  @Override
  protected BooleanSupplier read() throws InvalidSettingException, InvalidAddressException {
    Form fields = form.orElseThrow();
    Address address = fields.address.read();
    Optional<Path> recording = Rows.named(fields.recording);
    return () -> {
      if (recording.filter(Files::isRegularFile).filter(file -> !mayReplace(file)).isPresent()) {
        return false;
      }
      outcome =
          Optional.of(
              new Recent(fields.profile, fields.model, address)
                  .launch()
                  .recordedTo(recording.map(Path::toString).orElse("")));
      return true;
    };
  }

  private boolean mayReplace(Path file) {
    return MessageDialog.openQuestion(
        getShell(),
        Messages.get("record.title"),
        LegacyActionTools.escapeMnemonics(Messages.get("record.replace", file)));
  }
}
