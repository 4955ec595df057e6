package org.afterglow.emulation.internal;

import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.afterglow.emulation.Key;
import org.afterglow.emulation.Keystroke;
import org.afterglow.emulation.Modifiers;
import org.afterglow.emulation.MouseInput;
import org.afterglow.emulation.internal.language.dec.DecKeyboard;
import org.afterglow.emulation.internal.machine.Chassis;
import org.afterglow.emulation.internal.machine.Keyboard;
import org.afterglow.emulation.internal.machine.Machine;
import org.afterglow.emulation.internal.setupmode.Desk;
import org.afterglow.emulation.internal.setupmode.SetupKey;
import org.afterglow.emulation.internal.setupmode.SetupMode;
import org.afterglow.emulation.internal.setupmode.SetupScreens;
import org.afterglow.emulation.internal.setupmode.Sheet;
import org.afterglow.emulation.screen.ScreenSnapshot;
import org.afterglow.support.codes.Ascii;

/**
 * Stands before the machine's keyboard and screen, and gives both to the model's set-up while that
 * is open.
 */
final class SetupVisit implements Keyboard {
  /** A machine's set-up, which goes with it at a reset. */
  private record Fitted(Machine machine, Desk desk) {}

  private final Chassis chassis;
  private final Assembly assembly;
  private Optional<Fitted> fitted = Optional.empty();
  private Optional<SetupScreens> open = Optional.empty();

  SetupVisit(Chassis chassis, Assembly assembly) {
    this.chassis = chassis;
    this.assembly = assembly;
  }

  /**
   * The screens that are up. The chassis says whether any are, since a machine can open them too.
   */
  private Optional<SetupScreens> screens() {
    if (!chassis.isInSetup()) {
      return Optional.empty();
    }
    SetupMode mode = assembly.model().setupMode().orElseThrow();
    if (fitted.filter(own -> own.machine() == assembly.machine()).isEmpty()) {
      Desk desk = new Desk(new AssemblyLevels(chassis, assembly, mode));
      fitted = Optional.of(new Fitted(assembly.machine(), desk));
      open = Optional.empty();
    }
    if (open.isEmpty()) {
      open = Optional.of(mode.screens().apply(fitted.orElseThrow().desk()));
    }
    return open;
  }

  void stroke(Keystroke stroke) {
    if (!takes(stroke)) {
      assembly.machine().stroke(stroke);
    }
  }

  @Override
  public void type(int codePoint, Modifiers modifiers) {
    if (!takes(Keystroke.of(codePoint, modifiers))) {
      assembly.machine().keyboard().type(codePoint, modifiers);
    }
  }

  @Override
  public void press(Key key, Modifiers modifiers) {
    if (!takes(Keystroke.of(key, modifiers))) {
      assembly.machine().keyboard().press(key, modifiers);
    }
  }

  @Override
  public void paste(String text) {
    if (!chassis.isInSetup()) {
      assembly.machine().keyboard().paste(text);
    } else if (takesText()) {
      text.codePoints().takeWhile(any -> takesText()).forEach(c -> type(c, Modifiers.NONE));
    } else {
      chassis.ringBell();
    }
  }

  private boolean takesText() {
    return screens().filter(SetupScreens::takesText).isPresent();
  }

  @Override
  public void mouse(MouseInput input) {
    if (!chassis.isInSetup()) {
      assembly.machine().keyboard().mouse(input);
    }
  }

  private boolean takes(Keystroke stroke) {
    boolean toggles =
        stroke.key().equals(Optional.of(Key.SETUP))
            && !stroke.modifiers().shift()
            && assembly.model().setupMode().isPresent();
    Optional<SetupScreens> screens = screens();
    if (toggles && stroke.action() == Keystroke.Action.PRESS) {
      screens.ifPresentOrElse(this::leave, () -> chassis.setInSetup(true));
    } else if (!toggles && stroke.isTyping()) {
      screens.ifPresent(
          up -> up.press(new SetupKey(stroke.key(), code(stroke), stroke.modifiers())));
    }
    return toggles || screens.isPresent();
  }

  private static OptionalInt code(Keystroke stroke) {
    IntStream codes =
        stroke.key().isEmpty()
            ? IntStream.of(Keyboard.code(stroke.character(), stroke.modifiers()))
            : codes(stroke.key().get()).chars();
    return codes.filter(code -> code <= Ascii.DEL).findFirst();
  }

  private static String codes(Key key) {
    return key == Key.BACKSPACE ? "\b" : DecKeyboard.plainCodes(key);
  }

  /** Even a visit that changes nothing has effects, such as freeing a locked keyboard. */
  private void leave(SetupScreens screens) {
    screens.leave();
    open = Optional.empty();
    chassis.setInSetup(false);
    chassis.setSettings(assembly.working());
    assembly.machine().configure(setting -> false);
  }

  boolean hidesPlot() {
    return screens().filter(SetupScreens::fillsScreen).isPresent();
  }

  /** The scrollback can still be read behind set-up. */
  ScreenSnapshot screen(long firstLine) {
    Optional<SetupScreens> screens = screens();
    if (screens.isEmpty()) {
      return Snapshot.of(chassis, assembly.machine(), firstLine);
    }
    Snapshot text = Snapshot.take(chassis, assembly.machine(), firstLine);
    boolean fills = screens.get().fillsScreen();
    if (fills && text.lines().first() < text.liveLine()) {
      return text;
    }
    Sheet sheet = new Sheet(text.columns(), fills ? text.rows().size() : 1);
    screens.get().draw(sheet);
    return fills ? text.coveredBy(sheet) : text.withStatusLine(sheet.rows().get(0));
  }
}
