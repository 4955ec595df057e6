package org.afterglow.ui.setup.internal;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.afterglow.emulation.Models;
import org.afterglow.emulation.internal.profile.ProfileFile;
import org.afterglow.emulation.internal.profile.ProfileSet;
import org.afterglow.emulation.setup.ConnectionSettings;
import org.afterglow.emulation.setup.Profile;
import org.afterglow.support.files.IoErrors;
import org.afterglow.ui.common.FileChooser;
import org.afterglow.ui.common.Widgets;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.dialogs.InputDialog;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.window.Window;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.swt.widgets.TableItem;

/** Creates, copies, renames, deletes, imports and exports profiles. */
public final class ProfilesPage extends DraftPage {
  private final List<Runnable> refreshers = new ArrayList<>();

  public ProfilesPage() {
    noDefaultButton();
    setDescription(Messages.get("profiles.description"));
  }

  @Override
  void fill(Composite page) {
    Composite body = new Composite(page, SWT.NONE);
    GridLayoutFactory.fillDefaults().numColumns(2).applyTo(body);
    GridDataFactory.fillDefaults().grab(true, true).applyTo(body);
    Table table = new Table(body, SWT.BORDER | SWT.FULL_SELECTION | SWT.SINGLE);
    GridDataFactory.fillDefaults().grab(true, true).hint(380, 200).applyTo(table);
    table.setHeaderVisible(true);
    for (String key : List.of("profiles.name", "profiles.model", "profiles.connection")) {
      TableColumn column = new TableColumn(table, SWT.NONE);
      column.setText(Messages.get(key));
      column.setWidth(key.endsWith("name") ? 170 : 120);
    }
    table.addListener(
        SWT.Selection,
        event -> {
          if (table.getSelectionIndex() >= 0) {
            draft().select(draft().set().profiles().get(table.getSelectionIndex()));
            refreshers.stream().skip(1).forEach(Runnable::run);
          }
        });
    refreshers.add(() -> list(table));
    Composite buttons = new Composite(body, SWT.NONE);
    GridLayoutFactory.fillDefaults().applyTo(buttons);
    GridDataFactory.fillDefaults().applyTo(buttons);
    button(
        buttons,
        "profiles.new",
        () ->
            askName(
                Messages.get("profile.new"), name -> Profile.create(name, Models.everyday().id())));
    button(
        buttons,
        "profiles.duplicate",
        () -> askName(draft().selected().name(), draft().selected()::duplicate));
    button(buttons, "profiles.rename", this::rename);
    Button delete =
        button(
            buttons,
            "profiles.delete",
            () -> draft().replace(draft().set().without(draft().selected())));
    Button makeDefault =
        button(
            buttons,
            "profiles.makeDefault",
            () -> draft().replace(draft().set().withDefault(draft().selected())));
    button(
        buttons,
        "profiles.import",
        () ->
            FileChooser.toOpen(
                    getShell(), Messages.get("profiles.importTitle"), "*" + ProfileFile.EXTENSION)
                .forEach(this::importFrom));
    button(buttons, "profiles.export", this::export);
    refreshers.add(
        () -> {
          delete.setEnabled(draft().set().profiles().size() > 1);
          makeDefault.setEnabled(!draft().selected().id().equals(draft().set().defaultId()));
        });
  }

  private Button button(Composite parent, String key, Runnable action) {
    Button button =
        Widgets.button(
            parent,
            Messages.get(key),
            () -> {
              action.run();
              refresh();
            });
    GridDataFactory.fillDefaults().applyTo(button);
    return button;
  }

  @Override
  void refresh() {
    refreshers.forEach(Runnable::run);
  }

  private void list(Table table) {
    ProfileSet set = draft().set();
    table.removeAll();
    for (Profile profile : set.profiles()) {
      String address = profile.settings().get(ConnectionSettings.ADDRESS);
      String command =
          address.isEmpty() ? profile.settings().get(ConnectionSettings.COMMAND) : address;
      new TableItem(table, SWT.NONE)
          .setText(
              new String[] {
                profile.id().equals(set.defaultId())
                    ? Messages.get("profiles.isDefault", profile.name())
                    : profile.name(),
                profile.model().label(),
                command.isEmpty() ? Messages.get("profiles.shell") : command
              });
    }
    table.select(set.profiles().indexOf(draft().selected()));
  }

  private void askName(String suggestion, Function<String, Profile> maker) {
    ask(draft().set().freeName(suggestion), "").map(maker).ifPresent(draft()::put);
  }

  private void rename() {
    Profile profile = draft().selected();
    ask(profile.name(), profile.name()).map(profile::named).ifPresent(draft()::put);
  }

  private Optional<String> ask(String initial, String ownName) {
    InputDialog dialog =
        new InputDialog(
            getShell(),
            Messages.get("profiles.nameTitle"),
            Messages.get("profiles.namePrompt"),
            initial,
            text -> {
              String name = text.strip();
              if (name.isEmpty()) {
                return Messages.get("profiles.nameEmpty");
              }
              return draft().set().hasName(name) && !name.equalsIgnoreCase(ownName)
                  ? Messages.get("profiles.nameTaken")
                  : null;
            });
    return dialog.open() == Window.OK ? Optional.of(dialog.getValue().strip()) : Optional.empty();
  }

  private void importFrom(Path file) {
    try {
      ProfileFile.Imported imported = ProfileFile.read(file);
      draft().put(imported.profile().named(draft().set().freeName(imported.profile().name())));
      if (!imported.warnings().isEmpty()) {
        MessageDialog.openWarning(
            getShell(),
            Messages.get("profiles.importTitle"),
            LegacyActionTools.escapeMnemonics(String.join("\n\n", imported.warnings())));
      }
    } catch (IOException failure) {
      MessageDialog.openError(
          getShell(),
          Messages.get("profiles.importTitle"),
          Messages.get("profiles.cannotImport", file, IoErrors.cause(failure)));
    }
  }

  private void export() {
    Profile profile = draft().selected();
    String name = profile.name().replaceAll("[^\\p{L}\\p{N} ._-]", "_") + ProfileFile.EXTENSION;
    byte[] text = ProfileFile.format(profile).getBytes(StandardCharsets.UTF_8);
    FileChooser.toSave(getShell(), Messages.get("profiles.exportTitle"), name)
        .ifPresent(file -> FileChooser.saveInBackground(file, out -> out.write(text)));
  }
}
