package org.afterglow.ui.plot.internal.history;

import java.util.Optional;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.part.ViewPart;

/** The kept pages of all terminals, open or closed, by day and terminal. */
public final class HistoryView extends ViewPart {
  public static final String ID = "org.afterglow.ui.plot.history";

  private Optional<HistoryPanel> panel = Optional.empty();

  @Override
  @NonNullByDefault({})
  public void createPartControl(Composite parent) {
    panel = Optional.of(new HistoryPanel(parent, getViewSite()));
  }

  @Override
  public void setFocus() {
    panel.ifPresent(HistoryPanel::setFocus);
  }
}
