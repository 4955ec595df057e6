package org.afterglow.rcp.internal;

import org.afterglow.ui.plot.Plots;
import org.afterglow.ui.terminal.TerminalViews;
import org.afterglow.ui.terminal.internal.trace.TraceView;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.IPerspectiveFactory;
import org.eclipse.ui.IPlaceholderFolderLayout;

/**
 * Terminals on the left. On the right, plot files and the plot views are tabs of the editor area,
 * where their {@code plugin.xml} puts the views.
 */
public final class Perspective implements IPerspectiveFactory {
  static final String ID = "org.afterglow.rcp.perspective";
  private static final float ABOVE_TRACE = 0.6f;

  @Override
  @NonNullByDefault({})
  public void createInitialLayout(IPageLayout layout) {
    layout.setEditorAreaVisible(false);
    layout
        .createPlaceholderFolder("trace", IPageLayout.BOTTOM, ABOVE_TRACE, layout.getEditorArea())
        .addPlaceholder(TraceView.ID);
    IPlaceholderFolderLayout terminals =
        layout.createPlaceholderFolder(
            "terminals",
            IPageLayout.LEFT,
            Layout.terminalShare(Layout.firstSize().x),
            layout.getEditorArea());
    terminals.addPlaceholder(TerminalViews.ID);
    terminals.addPlaceholder(TerminalViews.ID + ":*");
    layout.addShowViewShortcut(TerminalViews.ID);
    layout.addShowViewShortcut(Plots.VIEW_ID);
  }
}
