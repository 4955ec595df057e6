package org.afterglow.ui.plot;

import java.nio.file.Path;
import java.util.List;
import org.afterglow.ui.plot.internal.PlotFileInput;
import org.afterglow.ui.plot.internal.PlotView;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PartInitException;

/** The ids of the plot parts, and a way to open a plot file. Call it on the UI thread. */
public final class Plots {
  public static final String VIEW_ID = PlotView.ID;
  public static final String EDITOR_ID = PlotFileInput.EDITOR_ID;

  private Plots() {}

  /** Opens a file in the plot editor, as the default profile's Tektronix 4014 draws it. */
  public static IEditorPart open(IWorkbenchPage page, Path file) throws PartInitException {
    return open(page, file, "", List.of());
  }

  /**
   * Opens a file with other settings.
   *
   * @param modelId empty for the 4014
   * @param assignments {@code KEY=VALUE} changes to the default profile's settings
   */
  public static IEditorPart open(
      IWorkbenchPage page, Path file, String modelId, List<String> assignments)
      throws PartInitException {
    return PlotFileInput.open(page, file, modelId, assignments);
  }
}
