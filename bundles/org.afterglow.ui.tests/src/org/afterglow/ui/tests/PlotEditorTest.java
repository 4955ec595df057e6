package org.afterglow.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.afterglow.emulation.Clock;
import org.afterglow.ui.plot.Plots;
import org.afterglow.ui.plot.internal.PlotCanvas;
import org.afterglow.ui.plot.internal.PlotPanel;
import org.eclipse.core.filesystem.EFS;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.jface.wizard.WizardDialog;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.IWorkbenchWizard;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.ide.IDE;
import org.junit.jupiter.api.Test;

class PlotEditorTest extends WorkbenchCase {
  private static final String LOW_LINE = "\033\f\035(` @(`?_";
  private static final String HIGH_LINE = "\033\f\0350` @0`?_";

  private static PlotCanvas canvas(IEditorPart editor) {
    assertEquals(Plots.EDITOR_ID, editor.getSite().getId());
    return editor.getAdapter(PlotPanel.class).canvas();
  }

  private static void awaitLineAt(PlotCanvas canvas, double y) {
    Ui.await("a line at " + y, () -> PlotViewTest.inkOn(canvas).test(2000.0, y));
  }

  @Test
  void reloadsWhenTheFileChangesAndKeepsThePictureWhenItTurnsBad() throws Exception {
    Path file = Files.writeString(folder.resolve("line.tek"), LOW_LINE);
    PlotCanvas canvas = canvas(Plots.open(Ui.page(), file));
    awaitLineAt(canvas, 1024);
    Files.writeString(file, HIGH_LINE);
    awaitLineAt(canvas, 2048);
    Files.writeString(file, "%PDF-1.4");
    Ui.await(
        "the message",
        () -> Ui.labels(canvas.control().getParent()).contains("line.tek: this is a PDF file"));
    awaitLineAt(canvas, 2048);
  }

  @Test
  void theIdeOpensPlotsFromAProjectAndFromOutsideButLeavesScripts() throws Exception {
    IProject project = ResourcesPlugin.getWorkspace().getRoot().getProject("plots");
    project.create(null);
    project.open(null);
    try {
      for (String name : List.of("a.tek", "b.plt", "c.4014")) {
        project
            .getFile(name)
            .create(LOW_LINE.getBytes(StandardCharsets.US_ASCII), true, false, null);
        awaitLineAt(canvas(IDE.openEditor(Ui.page(), project.getFile(name))), 1024);
      }
      project
          .getFile("script.plt")
          .create("plot sin(x)\n".getBytes(StandardCharsets.US_ASCII), true, false, null);
      assertNull(IDE.getContentType(project.getFile("script.plt")));
      Path outside = Files.writeString(folder.resolve("outside.plt"), HIGH_LINE);
      awaitLineAt(
          canvas(
              IDE.openEditorOnFileStore(
                  Ui.page(), EFS.getLocalFileSystem().getStore(outside.toUri()))),
          2048);
    } finally {
      Ui.page().closeAllEditors(false);
      project.delete(true, null);
    }
  }

  @Test
  void playsAtTheChosenRate() throws Exception {
    Path file =
        Files.writeString(
            folder.resolve("slow.tek"), LOW_LINE + "\0".repeat(240) + HIGH_LINE.substring(2));
    PlotCanvas canvas = canvas(Plots.open(Ui.page(), file));
    awaitLineAt(canvas, 2048);
    Ui.choose(Ui.all(canvas.control().getParent(), Combo.class).get(0), "1200 baud");
    long start = Clock.SYSTEM.millis();
    Ui.command("org.afterglow.ui.plot.play");
    Ui.await(
        "the first line alone",
        () ->
            PlotViewTest.inkOn(canvas).test(2000.0, 1024.0)
                && !PlotViewTest.inkOn(canvas).test(2000.0, 2048.0));
    awaitLineAt(canvas, 2048);
    assertTrue(Clock.SYSTEM.millis() - start >= 2000, "260 characters at 120 a second");
  }

  @Test
  void fileExportOffersTheEditorsPlotAndRefusesAMissingFolder() throws Exception {
    awaitLineAt(
        canvas(Plots.open(Ui.page(), Files.writeString(folder.resolve("line.tek"), LOW_LINE))),
        1024);
    IWorkbench workbench = PlatformUI.getWorkbench();
    IWorkbenchWizard wizard =
        workbench
            .getExportWizardRegistry()
            .findWizard("org.afterglow.ui.plot.exportWizard")
            .createWizard();
    wizard.init(workbench, StructuredSelection.EMPTY);
    Ui.inDialog(
        new WizardDialog(Ui.shell(), wizard)::open,
        dialog -> {
          Text name =
              Ui.all(dialog, Text.class).stream()
                  .filter(Text::getEditable)
                  .findFirst()
                  .orElseThrow();
          assertTrue(name.getText().contains("/line."), name.getText());
          name.setText(folder.resolve("missing/line.svg").toString());
          assertFalse(Ui.button(dialog, "Finish").isEnabled());
          name.setText(folder.resolve("line.svg").toString());
          Ui.choose(Ui.all(dialog, Combo.class).get(0), "Epson FX80 printer");
          Ui.click(dialog, "Finish");
        });
    Ui.await("the export", () -> Files.exists(folder.resolve("line.prn")));
    assertTrue(
        Files.readString(folder.resolve("line.prn"), StandardCharsets.ISO_8859_1)
            .startsWith("\033A\010\033*\005"));
  }
}
