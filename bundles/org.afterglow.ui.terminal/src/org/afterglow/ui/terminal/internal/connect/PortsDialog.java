package org.afterglow.ui.terminal.internal.connect;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import org.afterglow.emulation.Port;
import org.afterglow.emulation.setup.InvalidSettingException;
import org.afterglow.support.address.Address;
import org.afterglow.support.address.InvalidAddressException;
import org.afterglow.ui.common.LabelledChoice;
import org.afterglow.ui.common.Widgets;
import org.afterglow.ui.common.fields.SettingsForm;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;

/** Attaches one of the model's side ports to the spool, a file or a connection. */
final class PortsDialog extends FormDialog {
  private enum Target {
    SPOOL,
    FILE,
    CONNECTION;

    String label() {
      return Messages.get("ports." + name().toLowerCase(Locale.ROOT));
    }
  }

  private final SidePorts ports;
  private Optional<Form> form = Optional.empty();

  private final class Form {
    private final LabelledChoice<Target> targets;
    private final Composite fileRow;
    private final Text file;
    private final AddressForm address;
    private final Button keep;
    private Port port = ports.ports().get(0);
    private Target target = Target.SPOOL;

    Form(Composite page) {
      Composite grid = Rows.grid(page);
      Rows.choice(grid, Messages.get("ports.port"), Port::label, this::show)
          .show(ports.ports(), port);
      targets = Rows.choice(grid, Messages.get("ports.target"), Target::label, this::choose);
      fileRow = Rows.grid(page);
      file =
          Rows.file(
              fileRow, Messages.get("ports.fileName"), Messages.get("ports.fileHint"), SWT.SAVE);
      file.setData(SettingsForm.SETTING_KEY, "portFile");
      file.addListener(SWT.Modify, event -> check());
      address = new AddressForm(page, PortsDialog.this::check);
      keep = new Button(page, SWT.CHECK);
      keep.setText(
          Messages.get("ports.keep", LegacyActionTools.escapeMnemonics(ports.profile().name())));
      show(port);
    }

    private void show(Port chosen) {
      port = chosen;
      Attachment now = ports.attachment(port);
      file.setText(now.file().orElse(""));
      address.show(now.address().orElseGet(() -> Address.local("", "", "")));
      choose(
          now.file().isPresent()
              ? Target.FILE
              : now.address().isPresent() ? Target.CONNECTION : Target.SPOOL);
    }

    private void choose(Target chosen) {
      target = chosen;
      targets.show(List.of(Target.values()), target);
      Widgets.setShown(fileRow, target == Target.FILE);
      Widgets.setShown(address.control(), target == Target.CONNECTION);
      Rows.grow(getShell());
      check();
    }
  }

  PortsDialog(Shell parent, SidePorts ports) {
    super(parent, "ports", Messages::get);
    this.ports = ports;
  }

  @Override
  protected void fill(Composite page) {
    form = Optional.of(new Form(page));
  }

  @Override
  protected BooleanSupplier read() throws InvalidSettingException, InvalidAddressException {
    Form fields = form.orElseThrow();
    Attachment attachment =
        switch (fields.target) {
          case SPOOL -> Attachment.SPOOL;
          case FILE ->
              Attachment.of(
                  Rows.named(fields.file)
                      .orElseThrow(
                          () -> new InvalidSettingException(Messages.get("ports.noFile"))));
          case CONNECTION -> Attachment.of(fields.address.read());
        };
    return () -> {
      ports.choose(fields.port, attachment, fields.keep.getSelection());
      return true;
    };
  }
}
