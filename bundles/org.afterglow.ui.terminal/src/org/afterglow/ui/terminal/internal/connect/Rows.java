package org.afterglow.ui.terminal.internal.connect;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import org.afterglow.emulation.setup.InvalidSettingException;
import org.afterglow.support.files.UserPaths;
import org.afterglow.ui.common.LabelledChoice;
import org.afterglow.ui.common.Widgets;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.layout.PixelConverter;
import org.eclipse.swt.SWT;
import org.eclipse.swt.accessibility.AccessibleListener;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;

/** The rows of the connection dialogs: a label, an editor, and perhaps a button. */
public final class Rows {
  private static final int LABEL_CHARACTERS = 15;
  private static final int EDITOR_WIDTH = 300;

  private Rows() {}

  /** A grid of rows. */
  public static Composite grid(Composite parent) {
    Composite grid = new Composite(parent, SWT.NONE);
    GridLayoutFactory.fillDefaults().numColumns(2).applyTo(grid);
    GridDataFactory.fillDefaults().grab(true, false).applyTo(grid);
    return grid;
  }

  /** A dialog's column of grids. */
  static Composite page(Composite dialogArea) {
    Composite page = new Composite(dialogArea, SWT.NONE);
    GridLayoutFactory.fillDefaults().margins(12, 10).applyTo(page);
    GridDataFactory.fillDefaults().grab(true, true).applyTo(page);
    return page;
  }

  /** Gives the editor's row the measures that line up the rows of all grids. */
  static <T extends Control> T align(T editor) {
    List<Control> cells = List.of(editor.getParent().getChildren());
    Control label = cells.get(cells.indexOf(editor) - 1);
    int width =
        Math.max(
            new PixelConverter(label).convertWidthInCharsToPixels(LABEL_CHARACTERS),
            label.computeSize(SWT.DEFAULT, SWT.DEFAULT).x);
    GridDataFactory.swtDefaults().hint(width, SWT.DEFAULT).applyTo(label);
    GridDataFactory.fillDefaults()
        .grab(true, false)
        .hint(EDITOR_WIDTH, SWT.DEFAULT)
        .applyTo(editor);
    return editor;
  }

  public static <T> LabelledChoice<T> choice(
      Composite grid, String label, Function<T, String> labels, Consumer<T> chosen) {
    LabelledChoice<T> choice = new LabelledChoice<>(grid, label, labels, chosen);
    align(choice.control());
    return choice;
  }

  static Text text(Composite grid, String label, String hint) {
    Widgets.label(grid, label);
    Text text = align(new Text(grid, SWT.BORDER));
    text.setMessage(hint);
    return text;
  }

  /** A text, with a button that fills it from one of the system's dialogs. */
  public static Text path(
      Composite grid, String label, String hint, Supplier<Optional<String>> chooser) {
    Widgets.label(grid, label);
    Composite row = align(new Composite(grid, SWT.NONE));
    GridLayoutFactory.fillDefaults().numColumns(2).applyTo(row);
    Text text = new Text(row, SWT.BORDER);
    GridDataFactory.fillDefaults().grab(true, false).hint(1, SWT.DEFAULT).applyTo(text);
    text.setMessage(hint);
    text.getAccessible()
        .addAccessibleListener(
            AccessibleListener.getNameAdapter(
                event -> event.result = LegacyActionTools.removeMnemonics(label)));
    Widgets.button(row, Messages.get("form.browse"), () -> chooser.get().ifPresent(text::setText));
    return text;
  }

  public static Text file(Composite grid, String label, String hint, int style) {
    return path(grid, label, hint, () -> new FileDialog(grid.getShell(), style).openDialog());
  }

  /** The file that a text names, if any. */
  static Optional<Path> named(Text text) throws InvalidSettingException {
    return named(text.getText());
  }

  public static Optional<Path> named(String typed) throws InvalidSettingException {
    try {
      return Optional.of(typed.strip())
          .filter(name -> !name.isEmpty())
          .map(name -> UserPaths.resolve("", name).toPath());
    } catch (InvalidPathException invalid) {
      throw new InvalidSettingException(invalid.getMessage());
    }
  }

  /** A message of the command line's kind, as a sentence. */
  static String sentence(String message) {
    return message.substring(0, 1).toUpperCase(Locale.ROOT) + message.substring(1) + ".";
  }

  /** Makes room for more rows. The dialog never shrinks, which would move its buttons about. */
  static void grow(Shell shell) {
    if (shell.isVisible()) {
      Point size = shell.getSize();
      shell.layout(true, true);
      shell.setSize(size.x, Math.max(size.y, shell.computeSize(size.x, SWT.DEFAULT).y));
    }
  }
}
