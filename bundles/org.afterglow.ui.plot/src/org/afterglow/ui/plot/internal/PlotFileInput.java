package org.afterglow.ui.plot.internal;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.afterglow.emulation.Models;
import org.afterglow.emulation.PlotSetup;
import org.afterglow.emulation.TerminalModel;
import org.afterglow.emulation.setup.InvalidSettingException;
import org.afterglow.ui.common.Services;
import org.eclipse.core.runtime.IPath;
import org.eclipse.core.runtime.Platform;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IPathEditorInput;
import org.eclipse.ui.IPersistableElement;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PartInitException;

/** A plot file outside any project, with the settings that a command line gave for it. */
public record PlotFileInput(Path file, String modelId, List<String> assignments)
    implements IPathEditorInput {
  public static final String EDITOR_ID = "org.afterglow.ui.plot.editor";

  public static IEditorPart open(
      IWorkbenchPage page, Path file, String modelId, List<String> assignments)
      throws PartInitException {
    return page.openEditor(
        new PlotFileInput(file.toAbsolutePath().normalize(), modelId, List.copyOf(assignments)),
        EDITOR_ID);
  }

  PlotSetup setup() throws InvalidSettingException {
    TerminalModel model = modelId.isEmpty() ? Models.plotter() : Models.require(modelId);
    return PlotSetup.of(model, assignments, Services.profiles().defaultProfile()::settings);
  }

  @Override
  public IPath getPath() {
    return IPath.fromPath(file);
  }

  @Override
  public boolean exists() {
    return Files.exists(file);
  }

  @Override
  public ImageDescriptor getImageDescriptor() {
    return ImageDescriptor.getMissingImageDescriptor();
  }

  @Override
  public String getName() {
    return String.valueOf(file.getFileName());
  }

  @Override
  public String getToolTipText() {
    return file.toString();
  }

  @Override
  public IPersistableElement getPersistable() {
    return PlotFileFactory.persistable(this);
  }

  @Override
  @NonNullByDefault({})
  public <T> T getAdapter(Class<T> type) {
    return Platform.getAdapterManager().getAdapter(this, type);
  }
}
