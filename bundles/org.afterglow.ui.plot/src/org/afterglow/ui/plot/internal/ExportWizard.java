package org.afterglow.ui.plot.internal;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.afterglow.ui.common.FileChooser;
import org.afterglow.ui.common.MessageBar;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.dialogs.DialogSettings;
import org.eclipse.jface.dialogs.IDialogConstants;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.resource.ResourceLocator;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.jface.wizard.Wizard;
import org.eclipse.jface.wizard.WizardDialog;
import org.eclipse.jface.wizard.WizardPage;
import org.eclipse.swt.SWT;
import org.eclipse.swt.program.Program;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.IExportWizard;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.PlatformUI;
import org.osgi.framework.FrameworkUtil;

/** Exports the plots of a part, or else the {@link ActivePages}. */
public final class ExportWizard extends Wizard implements IExportWizard {
  /** The family of export jobs. */
  public static final Object JOBS = new Object();

  private Optional<ExportSource> source = Optional.empty();
  private Optional<ExportPage> page = Optional.empty();

  /** For File > Export. */
  public ExportWizard() {
    setWindowTitle(Messages.get("export.title"));
    setDialogSettings(
        DialogSettings.getOrCreateSection(
            PlatformUI.getDialogSettingsProvider(FrameworkUtil.getBundle(ExportWizard.class))
                .getDialogSettings(),
            "export"));
    setDefaultPageImageDescriptor(
        ResourceLocator.imageDescriptorFromBundle(PlotPanel.BUNDLE, "icons/banner.svg")
            .orElseThrow());
  }

  static void open(Shell shell, ExportSource source) {
    ExportWizard wizard = new ExportWizard();
    wizard.source = Optional.of(source);
    new WizardDialog(shell, wizard).open();
  }

  @Override
  @NonNullByDefault({})
  public void init(IWorkbench workbench, IStructuredSelection selection) {
    source = ActivePages.in(workbench.getActiveWorkbenchWindow().getActivePage());
  }

  @Override
  public void addPages() {
    page = source.map(pages -> new ExportPage(pages, getDialogSettings()));
    addPage(page.isPresent() ? page.get() : new NothingPage());
  }

  @Override
  public boolean performFinish() {
    ExportPage.Request request = page.get().request().orElseThrow();
    List<Path> existing =
        request.export().files(request.file()).stream().filter(Files::exists).toList();
    if (!existing.isEmpty() && !mayReplace(existing)) {
      return false;
    }
    page.get().remember();
    Job job =
        new Job(Messages.get("export.job", request.file())) {
          @Override
          protected IStatus run(@Nullable IProgressMonitor monitor) {
            try {
              List<Path> files = request.export().save(request.file(), Progress.of(monitor));
              source.get().messages().later(() -> report(files));
              return Status.OK_STATUS;
            } catch (IOException failure) {
              return Status.error(FileChooser.cannotWrite(request.file(), failure));
            }
          }

          @Override
          public boolean belongsTo(@Nullable Object family) {
            return family == JOBS;
          }
        };
    job.setUser(true);
    job.schedule();
    return true;
  }

  /** Return keeps the earlier files. */
  private boolean mayReplace(List<Path> existing) {
    String question =
        Messages.get(
            existing.size() == 1 ? "export.replaceOne" : "export.replaceMany",
            existing.get(0),
            existing.size() - 1);
    return new MessageDialog(
                getShell(),
                Messages.get("export.title"),
                null,
                LegacyActionTools.escapeMnemonics(question),
                MessageDialog.QUESTION,
                1,
                Messages.get("export.replace"),
                IDialogConstants.CANCEL_LABEL)
            .open()
        == 0;
  }

  private void report(List<Path> files) {
    Path first = files.get(0);
    source
        .get()
        .tell(
            files.size() == 1
                ? Messages.get("export.doneOne", first)
                : Messages.get(
                    "export.doneMany",
                    files.size(),
                    first,
                    files.get(files.size() - 1).getFileName()),
            new MessageBar.Offer(Messages.get("export.open"), () -> launch(first)),
            new MessageBar.Offer(
                Messages.get("export.showFolder"), () -> launch(first.getParent())));
  }

  private void launch(Path file) {
    if (!Program.launch(file.toString())) {
      source.get().tell(Messages.get("export.noProgram", file));
    }
  }

  private static final class NothingPage extends WizardPage {
    NothingPage() {
      super("nothing");
      setTitle(Messages.get("export.title"));
      setErrorMessage(Messages.get("export.nothing"));
      setPageComplete(false);
    }

    @Override
    @NonNullByDefault({})
    public void createControl(Composite parent) {
      setControl(new Composite(parent, SWT.NONE));
    }
  }
}
