package org.afterglow.ui.plot.internal;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.afterglow.ui.common.FileChooser;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.dialogs.DialogSettings;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.resource.ResourceLocator;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.jface.wizard.Wizard;
import org.eclipse.jface.wizard.WizardPage;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.IExportWizard;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PlatformUI;
import org.osgi.framework.FrameworkUtil;

/** Exports the plots of the active plot editor, or else of the plot view. */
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

  public ExportWizard(ExportSource source) {
    this();
    this.source = Optional.of(source);
  }

  @Override
  @NonNullByDefault({})
  public void init(IWorkbench workbench, IStructuredSelection selection) {
    IWorkbenchPage active = workbench.getActiveWorkbenchWindow().getActivePage();
    source =
        Stream.of(active.getActivePart(), active.getActiveEditor(), active.findView(PlotView.ID))
            .filter(part -> part != null && part.getAdapter(PlotPanel.class) != null)
            .flatMap(
                part ->
                    part
                        .getAdapter(PlotPanel.class)
                        .exportSource(
                            part instanceof PlotEditor editor ? editor.baseName() : "plot")
                        .stream())
            .findFirst();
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
    if (!existing.isEmpty()) {
      String question =
          Messages.get(
              existing.size() == 1 ? "export.replaceOne" : "export.replaceMany",
              existing.get(0),
              existing.size() - 1);
      if (!MessageDialog.openConfirm(
          getShell(), Messages.get("export.title"), LegacyActionTools.escapeMnemonics(question))) {
        return false;
      }
    }
    page.get().remember();
    Job job =
        new Job(Messages.get("export.job", request.file())) {
          @Override
          protected IStatus run(@Nullable IProgressMonitor monitor) {
            try {
              request.export().save(request.file(), Progress.of(monitor));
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
