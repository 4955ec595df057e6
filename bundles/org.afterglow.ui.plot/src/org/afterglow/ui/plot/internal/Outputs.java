package org.afterglow.ui.plot.internal;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.afterglow.emulation.plot.PlotArea;
import org.afterglow.hardcopy.internal.render.Inks;
import org.afterglow.ui.common.CommandActions;
import org.afterglow.ui.common.plot.Rendering;
import org.afterglow.ui.common.plot.Scene;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jface.action.IAction;
import org.eclipse.swt.dnd.Clipboard;
import org.eclipse.swt.dnd.ImageTransfer;
import org.eclipse.swt.dnd.Transfer;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.IWorkbenchCommandConstants;
import org.eclipse.ui.IWorkbenchPartSite;

/** Export, Copy and Print, for any part that shows pages. */
public record Outputs(IAction export, IAction copy, IAction print) {
  private static final int COPY_WIDTH = 2048;

  /** They become the part's handlers. */
  public static Outputs of(
      IWorkbenchPartSite site, CommandActions commands, Supplier<Optional<ExportSource>> pages) {
    IAction print =
        commands.push(
            "print",
            () -> pages.get().ifPresent(source -> PlotPrinter.ask(site.getShell(), source)));
    commands.alsoHandle(IWorkbenchCommandConstants.FILE_PRINT, print);
    return new Outputs(
        commands.push(
            "export",
            () -> pages.get().ifPresent(source -> ExportWizard.open(site.getShell(), source))),
        commands.push("copy", () -> pages.get().ifPresent(Outputs::copy)),
        print);
  }

  public List<IAction> all() {
    return List.of(export, copy, print);
  }

  /** Copies what is in view, in the colours of hardcopy, since it is bound for a document. */
  private static void copy(ExportSource source) {
    Job.createSystem(
            "Afterglow copy",
            (ICoreRunnable)
                monitor -> {
                  Rendering rendering = rendering(source);
                  ImageData pixels = rendering.finish();
                  source
                      .messages()
                      .later(
                          () ->
                              rendering
                                  .limit()
                                  .ifPresentOrElse(source::tell, () -> offer(pixels, source)));
                })
        .schedule();
  }

  private static Rendering rendering(ExportSource source) {
    PlotArea part = source.shownPart();
    double scale = COPY_WIDTH / Math.max(part.width(), part.height());
    Point size =
        new Point((int) Math.ceil(part.width() * scale), (int) Math.ceil(part.height() * scale));
    Inks inks = Inks.forHardcopy(source.settings(), source.shown(), part);
    return new Rendering(Scene.fitted(source.shown().frozen(), part, size, inks, 100));
  }

  private static void offer(ImageData pixels, ExportSource source) {
    Clipboard clipboard = new Clipboard(Display.getCurrent());
    clipboard.setContents(new Object[] {pixels}, new Transfer[] {ImageTransfer.getInstance()});
    clipboard.dispose();
    source.tell(Messages.get("copy.done", pixels.width, pixels.height));
  }
}
