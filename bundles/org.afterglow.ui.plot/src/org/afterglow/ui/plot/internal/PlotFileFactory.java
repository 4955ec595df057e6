package org.afterglow.ui.plot.internal;

import java.nio.file.Path;
import java.util.Arrays;
import org.eclipse.core.runtime.IAdaptable;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.ui.IElementFactory;
import org.eclipse.ui.IMemento;
import org.eclipse.ui.IPersistableElement;

/** Opens the plot files of the last run again. */
public final class PlotFileFactory implements IElementFactory {
  private static final String FILE = "file";
  private static final String MODEL = "model";
  private static final String SETTING = "set";

  static IPersistableElement persistable(PlotFileInput input) {
    return new IPersistableElement() {
      @Override
      public String getFactoryId() {
        return PlotPanel.BUNDLE + ".fileFactory";
      }

      @Override
      @NonNullByDefault({})
      public void saveState(IMemento memento) {
        memento.putString(FILE, input.file().toString());
        memento.putString(MODEL, input.modelId());
        input.assignments().forEach(assignment -> memento.createChild(SETTING, assignment));
      }
    };
  }

  @Override
  @NonNullByDefault({})
  public IAdaptable createElement(IMemento memento) {
    return new PlotFileInput(
        Path.of(memento.getString(FILE)),
        memento.getString(MODEL),
        Arrays.stream(memento.getChildren(SETTING)).map(IMemento::getID).toList());
  }
}
