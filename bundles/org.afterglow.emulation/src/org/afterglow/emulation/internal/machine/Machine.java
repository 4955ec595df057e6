package org.afterglow.emulation.internal.machine;

import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import org.afterglow.emulation.GraphicsPlane;
import org.afterglow.emulation.Keystroke;
import org.afterglow.emulation.Port;
import org.afterglow.emulation.TerminalStatus;
import org.afterglow.emulation.internal.display.screen.Line;
import org.afterglow.emulation.plot.PlotArea;
import org.afterglow.emulation.plot.PlotPoint;
import org.afterglow.emulation.setup.Setting;
import org.afterglow.emulation.setup.Settings;

/**
 * One model's behaviour, from power-on until the next reset, which builds a new one. A machine
 * routes host input to one of its interpreters when it is built. All calls come under the
 * terminal's lock.
 */
public interface Machine {
  Keyboard keyboard();

  /** Only a model whose host can ask for more needs more than the key or the character. */
  default void stroke(Keystroke stroke) {
    if (stroke.isTyping()) {
      stroke
          .key()
          .ifPresentOrElse(
              key -> keyboard().press(key, stroke.modifiers()),
              () -> keyboard().type(stroke.character(), stroke.modifiers()));
    }
  }

  /** Obeys the chassis's settings; {@code changed} tells which of them are new. */
  void configure(Predicate<Setting<?>> changed);

  /** The given settings with the values that the host has changed since. */
  Settings withHostChanges(Settings settings);

  /** Adds the conditions that hold now. */
  void describe(Set<TerminalStatus.Flag> flags);

  default void setGraphics(boolean graphics) {}

  default void moveCrosshair(int x, int y) {}

  default Optional<PlotArea> alphaCursor() {
    return Optional.empty();
  }

  /** Bytes from the device on a side port. */
  default void receive(Port port, byte[] bytes, int from, int to) {}

  /** Sets what Unix programs assume, but only settings that are {@link Chassis#isAdjustable}. */
  default void suitUnixHost() {}

  /** Runs the commands that are stored for each start. They have the last word. */
  default void runStartUp() {}

  /** The screen has been cleared for this machine, by a start or a reset. */
  default void poweredOn() {}

  /** Whether a caller may give the screen any size. */
  default boolean takesAnySize() {
    return true;
  }

  default Optional<Line> statusLine() {
    return Optional.empty();
  }

  default Optional<GraphicsPlane> graphicsPlane() {
    return Optional.empty();
  }

  default Optional<PlotPoint> crosshair() {
    return Optional.empty();
  }
}
