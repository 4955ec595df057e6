package org.afterglow.ui.terminal.internal.connect;

import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.UnaryOperator;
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
public abstract class FormDialog extends TitleAreaDialog {
  private final String topic;
  private final UnaryOperator<String> texts;

  /** The topic starts the keys of the dialog's texts. */
  protected FormDialog(Shell parent, String topic, UnaryOperator<String> texts) {
    super(parent);
    this.topic = topic;
    this.texts = texts;
    setHelpAvailable(false);
  }

  protected abstract void fill(Composite page);

  /** Reads the fields, and gives what OK does with them; that says whether the dialog is done. */
  protected abstract BooleanSupplier read() throws InvalidSettingException, InvalidAddressException;

  @Override
  protected final boolean isResizable() {
    return true;
  }

  @Override
  @NonNullByDefault({})
  protected final Control createDialogArea(Composite parent) {
    Composite area = (Composite) super.createDialogArea(parent);
    getShell().setText(texts.apply(topic + ".shell"));
    setTitle(texts.apply(topic + ".title"));
    setMessage(texts.apply(topic + ".message"));
    Composite page = Rows.page(area);
    fill(page);
    page.setFocus();
    return area;
  }

  @Override
  @NonNullByDefault({})
  protected final void createButtonsForButtonBar(Composite parent) {
    super.createButtonsForButtonBar(parent);
    getButton(IDialogConstants.OK_ID).setText(texts.apply(topic + ".ok"));
    check();
  }

  protected final void check() {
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
