package org.afterglow.ui.tests;

import static org.junit.jupiter.api.Assertions.assertAll;
import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.afterglow.emulation.Clock;
import org.afterglow.ui.common.Colors;
import org.afterglow.ui.common.CommandActions;
import org.afterglow.ui.common.fields.SettingsForm;
import org.eclipse.core.commands.Command;
import org.eclipse.core.commands.ParameterizedCommand;
import org.eclipse.jface.window.Window;
import org.eclipse.swt.SWT;
import org.eclipse.swt.dnd.Clipboard;
import org.eclipse.swt.dnd.TextTransfer;
import org.eclipse.swt.dnd.Transfer;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.commands.ICommandService;
import org.junit.jupiter.api.function.ThrowingConsumer;

/** Drives the workbench from its own thread. */
final class Ui {
  private static final int PATIENCE_SECONDS = 40;

  /** Enough for a new window or view to be laid out and painted. */
  static final int SETTLE_MILLIS = 300;

  private Ui() {}

  static IWorkbenchPage page() {
    return PlatformUI.getWorkbench().getWorkbenchWindows()[0].getActivePage();
  }

  static Shell shell() {
    return page().getWorkbenchWindow().getShell();
  }

  static void pump(int millis) {
    long end = Clock.SYSTEM.millis() + millis;
    do {
      if (!Display.getCurrent().readAndDispatch()) {
        LockSupport.parkNanos(2_000_000);
      }
    } while (Clock.SYSTEM.millis() < end);
  }

  static void await(String what, BooleanSupplier condition) {
    await(() -> what, condition);
  }

  static void await(Supplier<String> what, BooleanSupplier condition) {
    long end = Clock.SYSTEM.millis() + PATIENCE_SECONDS * 1000;
    while (!condition.getAsBoolean()) {
      assertTrue(Clock.SYSTEM.millis() < end, () -> "timed out waiting for " + what.get());
      pump(15);
    }
  }

  /** All controls of a kind at or below a control, in order. */
  static <T> List<T> all(Control root, Class<T> type) {
    List<T> found = new ArrayList<>(type.isInstance(root) ? List.of(type.cast(root)) : List.of());
    if (root instanceof Composite parent) {
      Arrays.stream(parent.getChildren()).forEach(child -> found.addAll(all(child, type)));
    }
    return found;
  }

  /** The visible labels, a line each. */
  static String labels(Control root) {
    return all(root, Label.class).stream()
        .filter(Label::isVisible)
        .map(Label::getText)
        .collect(Collectors.joining("\n"));
  }

  static Button button(Control root, String label) {
    return all(root, Button.class).stream()
        .filter(button -> button.isVisible() && button.getText().replace("&", "").equals(label))
        .findFirst()
        .orElseThrow(() -> new AssertionError("no button " + label));
  }

  static void click(Control root, String label) {
    Button button = button(root, label);
    assertTrue(button.isEnabled(), label);
    button.setSelection(!button.getSelection());
    button.notifyListeners(SWT.Selection, new Event());
  }

  static void choose(Combo combo, String label) {
    assertTrue(combo.indexOf(label) >= 0, label);
    combo.select(combo.indexOf(label));
    combo.notifyListeners(SWT.Selection, new Event());
  }

  /** The editor of a setting. */
  static <T extends Control> T field(Control root, String key, Class<T> type) {
    return all(root, type).stream()
        .filter(control -> key.equals(control.getData(SettingsForm.SETTING_KEY)))
        .findFirst()
        .orElseThrow(() -> new AssertionError("no field " + key));
  }

  static void command(String id) {
    Command command = PlatformUI.getWorkbench().getService(ICommandService.class).getCommand(id);
    pump(60);
    assertTrue(
        CommandActions.execute(PlatformUI.getWorkbench(), new ParameterizedCommand(command, null)),
        id);
  }

  /** Runs an action that opens a modal dialog, and the steps inside that dialog. */
  static void inDialog(Runnable opener, ThrowingConsumer<Shell> steps) {
    Display display = Display.getCurrent();
    List<Shell> before = List.of(display.getShells());
    List<Throwable> outcome = new ArrayList<>(List.of(new AssertionError("no dialog opened")));
    Runnable poll =
        new Runnable() {
          @Override
          public void run() {
            Optional<Shell> dialog =
                Arrays.stream(display.getShells())
                    .filter(
                        shell ->
                            !before.contains(shell)
                                && shell.isVisible()
                                && shell.getData() instanceof Window)
                    .findFirst();
            if (dialog.isEmpty()) {
              display.timerExec(50, this);
              return;
            }
            outcome.clear();
            pump(SETTLE_MILLIS);
            try {
              assertDoesNotThrow(() -> steps.accept(dialog.get()));
            } catch (AssertionError failure) {
              outcome.add(failure);
            }
            if (!dialog.get().isDisposed()) {
              dialog.get().close();
            }
          }
        };
    display.timerExec(50, poll);
    opener.run();
    display.timerExec(-1, poll);
    assertAll(
        outcome.stream()
            .map(
                failure ->
                    () -> {
                      throw failure;
                    }));
  }

  /** Sends real input through the X server. An argument may hold several words. */
  static void xdotool(Object... arguments) throws IOException {
    Process process =
        new ProcessBuilder(
                Stream.concat(
                        Stream.of("xdotool"),
                        Arrays.stream(arguments)
                            .flatMap(words -> Arrays.stream(words.toString().split(" "))))
                    .toList())
            .inheritIO()
            .start();
    await("xdotool", () -> !process.isAlive());
    assertEquals(0, process.exitValue());
    pump(120);
  }

  /** Moves the real pointer to a point of a control, and goes on with further xdotool commands. */
  static void at(Control control, int x, int y, Object... then) throws IOException {
    Point point = control.toDisplay(x, y);
    xdotool(
        Stream.concat(Stream.of("mousemove", point.x, point.y, "sleep", 0.05), Arrays.stream(then))
            .toArray());
  }

  /** What the screen shows of a control, as 0xRRGGBB by x and y. */
  static int[][] pixels(Canvas canvas) {
    await("the canvas to have a size", () -> !canvas.getClientArea().isEmpty());
    Rectangle area = canvas.getClientArea();
    Point origin = canvas.toDisplay(0, 0);
    Image image = new Image(canvas.getDisplay(), area.width, area.height);
    GC gc = new GC(canvas.getDisplay());
    gc.copyArea(image, origin.x, origin.y);
    gc.dispose();
    ImageData data = image.getImageData();
    image.dispose();
    int[][] pixels = new int[data.width][data.height];
    for (int x = 0; x < data.width; x++) {
      for (int y = 0; y < data.height; y++) {
        pixels[x][y] = Colors.rgb(data.palette.getRGB(data.getPixel(x, y)));
      }
    }
    return pixels;
  }

  static long count(Canvas canvas, int color) {
    return Arrays.stream(pixels(canvas))
        .flatMapToInt(Arrays::stream)
        .filter(pixel -> pixel == color)
        .count();
  }

  static Object clipboard(Transfer transfer) {
    Clipboard clipboard = new Clipboard(Display.getCurrent());
    Object contents = clipboard.getContents(transfer);
    clipboard.dispose();
    return contents;
  }

  static void awaitCopied(String text) {
    await(
        () -> text + ", not " + clipboard(TextTransfer.getInstance()),
        () -> text.equals(clipboard(TextTransfer.getInstance())));
  }
}
