package org.afterglow.rcp.internal;

import org.afterglow.ui.plot.Plots;
import org.afterglow.ui.terminal.TerminalViews;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.IPerspectiveFactory;
import org.eclipse.ui.IPlaceholderFolderLayout;

/** Terminals on the left; the plot view on the right, under any plot files. */
public final class Perspective implements IPerspectiveFactory {
  static final String ID = "org.afterglow.rcp.perspective";

  @Override
  @NonNullByDefault({})
  public void createInitialLayout(IPageLayout layout) {
    layout.setEditorAreaVisible(false);
    IPlaceholderFolderLayout terminals =
        layout.createPlaceholderFolder("terminals", IPageLayout.LEFT, 0.5f, layout.getEditorArea());
    terminals.addPlaceholder(TerminalViews.ID);
    terminals.addPlaceholder(TerminalViews.ID + ":*");
    layout
        .createPlaceholderFolder("plots", IPageLayout.BOTTOM, 0.5f, layout.getEditorArea())
        .addPlaceholder(Plots.VIEW_ID);
    layout.addShowViewShortcut(TerminalViews.ID);
    layout.addShowViewShortcut(Plots.VIEW_ID);
  }
}
