package org.afterglow.ui.terminal.internal.keys;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.afterglow.emulation.Key;
import org.afterglow.emulation.Models;
import org.afterglow.emulation.Modifiers;
import org.afterglow.emulation.Terminal;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.commands.IHandler;
import org.eclipse.core.commands.IParameterValues;
import org.eclipse.jdt.annotation.NonNullByDefault;

/**
 * The keys that a PC lacks, as the values of one command's parameter, so that each can be rebound.
 */
public final class SpecialKeys implements IParameterValues {
  public static final String COMMAND = "org.afterglow.ui.terminal.pressKey";

  static final List<Key> FUNCTIONS =
      List.of(
          Key.LINE_FEED,
          Key.NO_SCROLL,
          Key.BREAK,
          Key.DISCONNECT,
          Key.ANSWERBACK,
          Key.PRINT_SCREEN,
          Key.PAGE);

  /** Row by row, as on a VT100. */
  static final List<Key> KEYPAD =
      List.of(
          Key.PF1,
          Key.PF2,
          Key.PF3,
          Key.PF4,
          Key.KEYPAD_7,
          Key.KEYPAD_8,
          Key.KEYPAD_9,
          Key.KEYPAD_MINUS,
          Key.KEYPAD_4,
          Key.KEYPAD_5,
          Key.KEYPAD_6,
          Key.KEYPAD_COMMA,
          Key.KEYPAD_1,
          Key.KEYPAD_2,
          Key.KEYPAD_3,
          Key.KEYPAD_ENTER,
          Key.KEYPAD_0,
          Key.KEYPAD_PERIOD);

  private static final String PARAMETER = "key";

  /** What is printed on the key. */
  static String legend(Key key) {
    return key.name().matches("P?F\\d+|KEYPAD_.")
        ? key.name().replace("KEYPAD_", "")
        : Messages.get("key." + key.name());
  }

  /** What the key is for. */
  static String explanation(Key key) {
    String kind = key.name().replaceFirst("^(P?F)\\d+$", "$1").replaceFirst("^KEYPAD_.*", "KEYPAD");
    return Messages.get("tip." + kind, legend(key));
  }

  @Override
  public Map<String, String> getParameterValues() {
    Map<String, String> values = new HashMap<>();
    List<Key> keys = new ArrayList<>(FUNCTIONS);
    keys.addAll(KEYPAD);
    Models.all().forEach(model -> keys.addAll(model.specialKeys()));
    for (Key key : keys) {
      values.put(
          key.name().startsWith("KEYPAD") ? Messages.get("key.onKeypad", legend(key)) : legend(key),
          key.name());
    }
    return values;
  }

  public static IHandler handler(Terminal terminal) {
    return new AbstractHandler() {
      @Override
      @NonNullByDefault({})
      public Object execute(ExecutionEvent event) {
        Arrays.stream(Key.values())
            .filter(key -> key.name().equals(event.getParameter(PARAMETER)))
            .forEach(key -> terminal.press(key, Modifiers.NONE));
        return null;
      }
    };
  }
}
