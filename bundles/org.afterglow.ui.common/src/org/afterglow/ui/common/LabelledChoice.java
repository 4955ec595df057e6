package org.afterglow.ui.common;

import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;

/** A label and a drop-down list of things, in one row of a two-column grid. */
public final class LabelledChoice<T> {
  private final Combo combo;
  private final Function<T, String> labels;
  private List<T> items = List.of();

  public LabelledChoice(
      Composite grid, String label, Function<T, String> labels, Consumer<T> chosen) {
    this.labels = labels;
    Widgets.label(grid, label);
    combo = new Combo(grid, SWT.READ_ONLY);
    GridDataFactory.swtDefaults().hint(220, SWT.DEFAULT).applyTo(combo);
    combo.addListener(SWT.Selection, event -> chosen.accept(items.get(combo.getSelectionIndex())));
  }

  public void show(List<T> all, T selected) {
    List<String> names = all.stream().map(labels).toList();
    if (!names.equals(List.of(combo.getItems()))) {
      combo.setItems(names.toArray(String[]::new));
    }
    items = all;
    combo.select(all.indexOf(selected));
  }

  public Control control() {
    return combo;
  }
}
