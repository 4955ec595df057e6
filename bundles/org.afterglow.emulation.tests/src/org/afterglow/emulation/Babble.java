package org.afterglow.emulation;

import java.io.ByteArrayOutputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;

/**
 * Makes inputs for an {@link Ordeal}: commands that are well formed, and mean whatever they may.
 */
final class Babble {
  private static final List<String> NUMBERS =
      List.of(
          ",,0,0,1,1,1,2,2,3,3,4,5,6,7,8,9,23,24,25,38,47,69,79,80,81,96,97,132,133,192,255,360,1023,1049,65535,99999999999"
              .split(","));
  private static final List<byte[]> COMMON =
      Stream.of(
              ("\\r \\n \\n \\r\\n \\t \\b \\G \\U \\U \\F \\R \\e\\f \\e\\x03 \\x18 \\x18 \\e2 \\e< \\e\\\\ \\a 漢 漢字漢字 \\xcc\\x81 é text {17*x} {90*y} {30*\\n}"
                      + " \\e[?69h\\e[3;9s \\e[4h \\e#6 \\e[99C \\e[?38h \\e1 \\eU \\eU \\e[4i \\e]0;title\\a \\eP \\e7 \\e8")
                  .split(" "))
          .map(Script::bytes)
          .toList();

  /** The starts of what the 4105 and xgterm add. */
  private static final List<String> LATER_TEK =
      List.of(
          "\033LF \033LG \033LH \033LP \033LE \033LT4 \033MC \033MR \033ML \033MM \033MP \033TG14 \033RR \033/nc[2] \033/nw[99] \033/2d \033\r \035\031 \036 \033rwc[0;9;9] \033rrc[0;0;999] \033sre[ \033/\032"
              .split(" "));

  private final Random dice;
  private final ByteArrayOutputStream out = new ByteArrayOutputStream();

  /** One input keeps mostly to one language, so that its commands meet each other. */
  private final List<Runnable> phrases = new ArrayList<>();

  private Babble(long seed, boolean withActions) {
    dice = new Random(seed * 0x9E37_79B9_7F4A_7C15L);
    List<Runnable> languages = List.of(this::ansi, this::ansi, this::multCode, this::graphics);
    phrases.addAll(languages);
    phrases.addAll(Collections.nCopies(12, pick(languages)));
    phrases.addAll(Collections.nCopies(8, () -> out.writeBytes(pick(COMMON))));
    phrases.addAll(List.of(this::escape, this::escape, () -> out.write(dice.nextInt(0xFF))));
    phrases.addAll(Collections.nCopies(withActions ? dice.nextInt(8) : 0, this::action));
  }

  static byte[] of(long seed, boolean withActions) {
    Babble babble = new Babble(seed, withActions);
    for (int i = 0; i < 300; i++) {
      babble.pick(babble.phrases).run();
    }
    return babble.out.toByteArray();
  }

  private void ansi() {
    put("\033[" + pick(List.of("", "", "", "", "", "?", "?", "=", ">", "<")));
    if (dice.nextInt(5) == 0) {
      put(dice.nextInt(dice.nextBoolean() ? 30 : 220) + pick(List.of("h", "l")));
    } else {
      numbers();
      put(dice.nextInt(3) == 0 ? pick(List.of(" ", "!", "*", "+", "\"", "#", "$")) : "");
      character('@', '~');
      put(dice.nextInt(8) == 0 ? "/a\033[2Jb\r/" : "");
    }
  }

  private void escape() {
    put("\033" + pick(List.of("", "", "", "#", "(", ")", "*", "+", "\"")));
    character(dice.nextInt(4) == 0 ? 0 : '0', dice.nextBoolean() ? '9' : '~');
  }

  /** The Concept's commands, and the VT52's: an identifier, and a character for each number. */
  private void multCode() {
    put(pick(List.of("\033", "\033", "\033 ")));
    character(0, '~');
    for (int count = dice.nextInt(7); count > 0; count--) {
      put(dice.nextInt(12) == 0 ? "\001" : "");
      character(' ', dice.nextBoolean() ? '%' : '\177');
    }
  }

  /** The 4014's, with the HiREZ's ESC O and the HDS200's ESC /. */
  private void graphics() {
    switch (dice.nextInt(7)) {
      case 5 -> {
        put(pick(LATER_TEK));
        address();
      }
      case 0 -> {
        put("\033O" + pick(List.of("DVORXYCW".split(""))));
        address();
        address();
      }
      case 1 -> {
        put("\033/");
        numbers();
        put(pick(List.of("xyABabcdefhlst".split(""))));
      }
      case 2 ->
          put(
              "\033"
                  + pick(
                      List.of("#!!", "$!!$B0F#A;\r", "L12345678", "[U\005\005", "\034", "\002")));
      default -> {
        put(pick(List.of("\035", "\035", "\034", "")));
        address();
        address();
      }
    }
  }

  private void address() {
    int reach = pick(List.of(3, 200, 4096));
    out.writeBytes(Script.bytes("{" + dice.nextInt(reach) + "," + dice.nextInt(reach) + "}"));
  }

  private void numbers() {
    for (int count = dice.nextInt(1 + dice.nextInt(8)); count >= 0; count--) {
      put(pick(NUMBERS) + (count == 0 ? "" : dice.nextInt(12) == 0 ? ":" : ";"));
    }
  }

  private void action() {
    byte[] action = new byte[Ordeal.ACTION_BYTES];
    dice.nextBytes(action);
    action[0] = Ordeal.ACTION;
    out.writeBytes(action);
  }

  private void character(int first, int last) {
    out.write(first + dice.nextInt(last - first + 1));
  }

  private void put(String ascii) {
    out.writeBytes(ascii.getBytes(StandardCharsets.US_ASCII));
  }

  private <T> T pick(List<T> values) {
    return values.get(dice.nextInt(values.size()));
  }
}
