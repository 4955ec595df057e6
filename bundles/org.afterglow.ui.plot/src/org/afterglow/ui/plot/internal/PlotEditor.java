package org.afterglow.ui.plot.internal;

import java.util.List;
import java.util.Optional;
import org.afterglow.hardcopy.Export;
import org.afterglow.ui.common.CommandActions;
import org.eclipse.core.runtime.Adapters;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.action.ToolBarManager;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IEditorSite;
import org.eclipse.ui.IPathEditorInput;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.part.EditorPart;

/**
 * Shows a plot file with the plot view's controls. It reloads when the file changes, and can play
 * it.
 */
public final class PlotEditor extends EditorPart {
  private Optional<PlotPanel> panel = Optional.empty();

  @Override
  @NonNullByDefault({})
  public void init(IEditorSite site, IEditorInput input) throws PartInitException {
    if (Optional.ofNullable(Adapters.adapt(input, IPathEditorInput.class)).isEmpty()) {
      throw new PartInitException(Messages.get("editor.notLocal", input.getName()));
    }
    setSite(site);
    setInput(input);
    setPartName(input.getName());
  }

  @Override
  @NonNullByDefault({})
  public void createPartControl(Composite parent) {
    GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(parent);
    ToolBarManager toolBar = new ToolBarManager(SWT.FLAT);
    GridDataFactory.fillDefaults().grab(true, false).applyTo(toolBar.createControl(parent));
    PlotPanel plots = new PlotPanel(parent, getSite());
    panel = Optional.of(plots);
    CommandActions commands = new PlotActions(plots, getSite(), baseName(), toolBar).commands();
    PlotFileInput input =
        getEditorInput() instanceof PlotFileInput own
            ? own
            : new PlotFileInput(
                Adapters.adapt(getEditorInput(), IPathEditorInput.class).getPath().toPath(),
                "",
                List.of());
    FileLoader loader = new FileLoader(plots, input);
    new Playback(plots, loader, commands, toolBar);
    toolBar.update(true);
    plots.canvas().control().addListener(SWT.KeyDown, plots::navigate);
    parent.addListener(SWT.Dispose, event -> toolBar.dispose());
  }

  String baseName() {
    return Export.baseName(getEditorInput().getName());
  }

  @Override
  public void setFocus() {
    panel.ifPresent(plots -> plots.canvas().control().setFocus());
  }

  @Override
  @NonNullByDefault({})
  public <T> T getAdapter(Class<T> type) {
    return type == PlotPanel.class && panel.isPresent()
        ? type.cast(panel.get())
        : super.getAdapter(type);
  }

  // A plot file is only viewed, so there is never anything to save.

  @Override
  public boolean isDirty() {
    return false;
  }

  @Override
  public boolean isSaveAsAllowed() {
    return false;
  }

  @Override
  public void doSave(@Nullable IProgressMonitor monitor) {}

  @Override
  public void doSaveAs() {}
}
