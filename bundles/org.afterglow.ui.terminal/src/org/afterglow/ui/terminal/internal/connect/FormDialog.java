package org.afterglow.ui.terminal.internal.connect;

import java.util.Optional;
import java.util.function.BooleanSupplier;
import org.afterglow.emulation.setup.InvalidSettingException;
import org.afterglow.support.address.InvalidAddressException;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.dialogs.IDialogConstants;
import org.eclipse.jface.dialogs.TitleAreaDialog;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Shell;

/** A dialog that checks its fields as they are typed, and says what is wrong with them. */
abstract class FormDialog extends TitleAreaDialog {
  private final String topic;

  /** The topic starts the keys of the dialog's texts. */
  FormDialog(Shell parent, String topic) {
    super(parent);
    this.topic = topic;
    setHelpAvailable(false);
  }

  abstract void fill(Composite page);

  /** Reads the fields, and gives what OK does with them; that says whether the dialog is done. */
  abstract BooleanSupplier read() throws InvalidSettingException, InvalidAddressException;

  @Override
  protected final boolean isResizable() {
    return true;
  }

  @Override
  @NonNullByDefault({})
  protected final Control createDialogArea(Composite parent) {
    Composite area = (Composite) super.createDialogArea(parent);
    getShell().setText(Messages.get(topic + ".shell"));
    setTitle(Messages.get(topic + ".title"));
    setMessage(Messages.get(topic + ".message"));
    Composite page = Rows.page(area);
    fill(page);
    page.setFocus();
    return area;
  }

  @Override
  @NonNullByDefault({})
  protected final void createButtonsForButtonBar(Composite parent) {
    super.createButtonsForButtonBar(parent);
    getButton(IDialogConstants.OK_ID).setText(Messages.get(topic + ".ok"));
    check();
  }

  final void check() {
    Button ok = getButton(IDialogConstants.OK_ID);
    if (ok != null) {
      ok.setEnabled(readOrComplain().isPresent());
    }
  }

  private Optional<BooleanSupplier> readOrComplain() {
    try {
      BooleanSupplier action = read();
      setErrorMessage(null);
      return Optional.of(action);
    } catch (InvalidSettingException | InvalidAddressException invalid) {
      setErrorMessage(Rows.sentence(invalid.getMessage()));
      return Optional.empty();
    }
  }

  @Override
  protected final void okPressed() {
    if (readOrComplain().filter(BooleanSupplier::getAsBoolean).isPresent()) {
      super.okPressed();
    }
  }
}
