package org.afterglow.ui.terminal.internal.trace;

import java.nio.file.Path;
import java.util.Optional;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.part.ViewPart;

/** The workbench part. No terminal is traced before it is shown, or after it is closed. */
public final class TraceView extends ViewPart {
  public static final String ID = "org.afterglow.ui.terminal.traceView";

  private Optional<TracePanel> panel = Optional.empty();

  @Override
  @NonNullByDefault({})
  public void createPartControl(Composite parent) {
    panel = Optional.of(new TracePanel(parent, getViewSite()));
  }

  @Override
  public void setFocus() {
    panel.ifPresent(TracePanel::setFocus);
  }

  /** Writes the lines that the view shows, in the background. */
  public void saveTo(Path file) {
    panel.ifPresent(open -> open.saveTo(file));
  }
}
