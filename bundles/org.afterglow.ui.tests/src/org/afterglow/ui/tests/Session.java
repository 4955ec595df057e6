package org.afterglow.ui.tests;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.afterglow.emulation.Key;
import org.afterglow.emulation.Modifiers;
import org.afterglow.emulation.Terminal;
import org.afterglow.emulation.screen.Row;
import org.afterglow.emulation.screen.ScreenSnapshot;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.IViewPart;

/** A terminal view with a real program in it. */
final class Session {
  private final IViewPart view;
  private final Terminal terminal;
  private final Canvas canvas;

  /** The view must just have been activated, so that it has the focus. */
  Session(IViewPart view) {
    this.view = view;
    terminal = view.getAdapter(Terminal.class);
    Ui.shell().forceActive();
    Ui.pump(Ui.SETTLE_MILLIS);
    Ui.await("the focus", () -> focusedScreen().isPresent());
    canvas = focusedScreen().orElseThrow();
  }

  /** A quick host's question, which lies beside the screen, may have taken the focus already. */
  private static Optional<Canvas> focusedScreen() {
    return Stream.iterate(
            Display.getCurrent().getFocusControl(), Objects::nonNull, Control::getParent)
        .filter(control -> control.getParent() != null)
        .flatMap(control -> Arrays.stream(control.getParent().getChildren()))
        .filter(control -> control instanceof Canvas found && found.getVerticalBar() != null)
        .map(Canvas.class::cast)
        .findFirst();
  }

  IViewPart view() {
    return view;
  }

  Terminal terminal() {
    return terminal;
  }

  Canvas canvas() {
    return canvas;
  }

  Composite controls() {
    return canvas.getParent();
  }

  List<String> rows() {
    return terminal.screen().rows().stream().map(Row::text).toList();
  }

  String text() {
    return String.join("\n", rows());
  }

  void enter(String line) {
    line.codePoints().forEach(c -> terminal.type(c, Modifiers.NONE));
    terminal.press(Key.RETURN, Modifiers.NONE);
  }

  void awaitText(String text) {
    Ui.await(() -> text + " in\n" + text(), () -> text().contains(text));
  }

  void awaitRow(String row) {
    Ui.await(() -> "the row " + row + " in\n" + text(), () -> rows().contains(row));
  }

  void awaitLabel(String text) {
    Ui.await(
        () -> text + " in\n" + Ui.labels(controls()), () -> Ui.labels(controls()).contains(text));
  }

  /** The middle of a cell, counted from 0, in a view that the terminal fills. */
  Point cell(int row, int column) {
    ScreenSnapshot screen = terminal.screen();
    int width = (canvas.getClientArea().width - 6) / screen.columns();
    int height = (canvas.getClientArea().height - 6) / screen.rows().size();
    return new Point(3 + column * width + width / 2, 3 + row * height + height / 2);
  }
}
