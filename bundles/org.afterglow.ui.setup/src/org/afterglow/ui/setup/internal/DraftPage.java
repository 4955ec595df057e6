package org.afterglow.ui.setup.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.preference.PreferencePage;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.IWorkbenchPreferencePage;

/** A preference page that edits the dialog's shared {@link Draft}. */
abstract class DraftPage extends PreferencePage implements IWorkbenchPreferencePage {
  @Override
  public void init(@Nullable IWorkbench workbench) {}

  @Override
  @NonNullByDefault({})
  protected final Control createContents(Composite parent) {
    Composite page = new Composite(parent, SWT.NONE);
    GridLayoutFactory.fillDefaults().spacing(5, 10).applyTo(page);
    fill(page);
    refresh();
    return page;
  }

  /** Creates the page's controls in a one-column grid. */
  abstract void fill(Composite page);

  /** Shows the draft, which another page may have changed. */
  abstract void refresh();

  final Draft draft() {
    return Draft.of(getShell());
  }

  @Override
  public void setVisible(boolean visible) {
    if (visible) {
      refresh();
    }
    super.setVisible(visible);
  }

  @Override
  public boolean performOk() {
    return !isControlCreated() || draft().commit(getShell());
  }
}
