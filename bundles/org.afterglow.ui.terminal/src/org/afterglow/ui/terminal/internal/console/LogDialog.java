package org.afterglow.ui.terminal.internal.console;

import java.nio.file.Path;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.afterglow.emulation.setup.InvalidSettingException;
import org.afterglow.ui.terminal.internal.connect.FormDialog;
import org.afterglow.ui.terminal.internal.connect.Rows;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;

/** Asks where to log the text, and how. */
final class LogDialog extends FormDialog {
  record Request(Path file, boolean appends, boolean timed) {}

  private final Consumer<Request> start;
  private String typed;
  private boolean appends = true;
  private boolean timed;

  /** It opens as the last request left it, but never set to replace a file. */
  LogDialog(Shell parent, Request last, Consumer<Request> start) {
    super(parent, "log", Messages::get);
    this.start = start;
    typed = last.file().toString();
    timed = last.timed();
  }

  @Override
  protected void fill(Composite page) {
    Composite grid = Rows.grid(page);
    Text file = Rows.file(grid, Messages.get("log.file"), "", SWT.SAVE);
    file.setText(typed);
    file.addListener(
        SWT.Modify,
        event -> {
          typed = file.getText();
          check();
        });
    either(grid, "log.appends", appends, chosen -> appends = chosen);
    either(grid, "log.timed", timed, chosen -> timed = chosen);
  }

  private static void either(Composite grid, String key, boolean now, Consumer<Boolean> chosen) {
    Rows.choice(grid, Messages.get(key), answer -> Messages.get(key + "." + answer), chosen)
        .show(List.of(true, false), now);
  }

  @Override
  protected BooleanSupplier read() throws InvalidSettingException {
    Path file = TransferDialog.fileToWrite(typed);
    return () -> {
      start.accept(new Request(file, appends, timed));
      return true;
    };
  }
}
