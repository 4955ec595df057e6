package org.afterglow.rcp.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.ui.IPerspectiveDescriptor;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PerspectiveAdapter;

/** Gives the editor area's room back to the views when its last plot file is closed. */
@NonNullByDefault({})
final class EditorAreaHider extends PerspectiveAdapter {
  @Override
  public void perspectiveChanged(
      IWorkbenchPage page, IPerspectiveDescriptor perspective, String change) {
    if (change.equals(IWorkbenchPage.CHANGE_EDITOR_CLOSE)
        && page.getEditorReferences().length == 0) {
      page.setEditorAreaVisible(false);
    }
  }
}
