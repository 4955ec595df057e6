package org.afterglow.emulation.internal.model.hds200;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import org.afterglow.emulation.Key;
import org.afterglow.emulation.Modifiers;

/** The numbers of the user defined keys, their groups, and their default definitions. */
final class KeyChart {
  static final int LAST_FUNCTION_KEY = 53;
  private static final int SHIFTED_FUNCTION = 30;
  private static final int SHIFTED_OTHER = 80;
  private static final int FIRST_PF = 13;

  private static final Map<Key, Integer> NUMBERS = new LinkedHashMap<>();

  /** What a key's command is, without its ESC. Cursor and local keys send the same. */
  private static final Map<Integer, String> COMMANDS = new HashMap<>();

  static {
    IntStream.rangeClosed(1, 23).forEach(number -> NUMBERS.put(Key.valueOf("F" + number), number));
    IntStream.rangeClosed(0, 9)
        .forEach(digit -> NUMBERS.put(Key.valueOf("KEYPAD_" + digit), 110 + digit));
    pairs(
        "KEYPAD_ENTER 105 KEYPAD_COMMA 106 KEYPAD_MINUS 108 KEYPAD_PERIOD 109 UP 120 DOWN 121 RIGHT 122 LEFT 123"
            + " HOME 124 SCROLL 125 PAGE_DOWN 126 NO_SCROLL 127 HALT 129 BREAK 130 ESCAPE 131 TAB 132"
            + " BACKSPACE 133 DELETE 134 RETURN 135 LINE_FEED 136 CAPS_LOCK 137",
        (key, number) -> NUMBERS.put(Key.valueOf(key), Integer.valueOf(number)));
    pairs(
        "1 I 31 I 2 [P 32 [P 3 [L 33 [M 4 [K 34 [J 5 5 35 5 6 [?5i 36 [?4i 7 [=9i 37 [i 20 [1+z 50 [1+z 21 [+z 51 [+z"
            + " 120 [A 121 [B 122 [C 123 [D 124 [H 125 [T 126 [U 200 [A 201 [B 202 [C 203 [D 204 [H 205 [S 206 [V"
            + " 127 9 207 9 208 [*u 129 a 209 c 130 [*~ 210 [1*~ 212 [Z 137 6 217 6",
        (number, command) -> COMMANDS.put(Integer.valueOf(number), command));
  }

  /** The keys of a PC or the pop-up that are another key, or its shifted form. */
  private static final Map<Key, Integer> ALIASES =
      Map.of(
          Key.PF1,
          13,
          Key.PF2,
          14,
          Key.PF3,
          15,
          Key.PF4,
          16,
          Key.PAGE_UP,
          206,
          Key.STATUS,
          208,
          Key.SETUP,
          208,
          Key.RESET,
          209,
          Key.DISCONNECT,
          210,
          Key.COMMAND,
          211);

  private KeyChart() {}

  private static void pairs(String words, BiConsumer<String, String> pair) {
    String[] all = words.split(" ");
    for (int i = 0; i < all.length; i += 2) {
      pair.accept(all[i], all[i + 1]);
    }
  }

  private static int shifted(int number) {
    return number + (number <= SHIFTED_FUNCTION ? SHIFTED_FUNCTION : SHIFTED_OTHER);
  }

  static int unshifted(int number) {
    if (number <= LAST_FUNCTION_KEY) {
      return number > SHIFTED_FUNCTION ? number - SHIFTED_FUNCTION : number;
    }
    return number > 137 ? number - SHIFTED_OTHER : number;
  }

  /** A key's number, or 0 if this keyboard lacks it. */
  static int number(Key key, boolean shift) {
    int number = NUMBERS.getOrDefault(key, ALIASES.getOrDefault(key, 0));
    return shift && number > 0 && unshifted(number) == number ? shifted(number) : number;
  }

  /** By number, as the set-up lists them. */
  static Map<Integer, String> namesByNumber() {
    Map<Integer, String> names = new LinkedHashMap<>();
    NUMBERS.forEach((key, number) -> names.put(number, key.name()));
    NUMBERS.forEach((key, number) -> names.put(shifted(number), "Shift+" + key.name()));
    return names;
  }

  /** Empty for a key that cannot be defined. */
  static Optional<String> name(Key key, Modifiers modifiers) {
    return Optional.ofNullable(namesByNumber().get(number(key, modifiers.shift())));
  }

  static List<String> names() {
    return List.copyOf(namesByNumber().values());
  }

  /** The keys that a number in a command stands for: one, a group from 90 to 94, or all for 0. */
  static List<Integer> group(int number) {
    return namesByNumber().keySet().stream()
        .filter(key -> number == 0 || number == key || number == groupOf(unshifted(key)))
        .toList();
  }

  private static int groupOf(int key) {
    return 90 + (int) IntStream.of(105, 120, 127, 131).filter(first -> key >= first).count();
  }

  static boolean isArrow(int number) {
    return unshifted(number) >= 120 && unshifted(number) <= 123;
  }

  static boolean isOnKeypad(int number) {
    return groupOf(unshifted(number)) == 91;
  }

  static boolean transmitsFromFactory(int number) {
    return unshifted(number) >= 8 && unshifted(number) <= 19;
  }

  static Optional<String> command(int number) {
    return Optional.ofNullable(COMMANDS.get(number));
  }

  /** The key of a PC that has the number, whether shifted or not. */
  static Optional<Key> key(int number) {
    return NUMBERS.keySet().stream()
        .filter(key -> NUMBERS.get(key) == unshifted(number))
        .findFirst();
  }

  /** The last letter of what a PF key, or a keypad key in application mode, sends. */
  static OptionalInt applicationLetter(int number) {
    int key = unshifted(number);
    if (key >= FIRST_PF && key < FIRST_PF + 4) {
      return OptionalInt.of('P' + key - FIRST_PF);
    }
    return isOnKeypad(key)
        ? OptionalInt.of("Ml mnpqrstuvwxy".charAt(key - 105))
        : OptionalInt.empty();
  }
}
