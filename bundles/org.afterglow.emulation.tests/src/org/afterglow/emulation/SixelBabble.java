package org.afterglow.emulation;

import java.io.ByteArrayOutputStream;
import java.util.List;
import java.util.Random;

/**
 * Makes inputs for an {@link Ordeal}: sixel pictures, among the commands that move and cut them.
 */
final class SixelBabble {
  private static final List<String> NUMBERS =
      List.of(",0,0,1,1,1,2,2,3,5,9,10,20,21,40,100,101,255,360,900,1023,1024,20000".split(","));
  private static final List<String> ENDS = List.of("\\e\\\\", "\\e\\\\", "\\x9c", "\\x18", "");
  private static final List<String> BETWEEN =
      List.of(
          ("\\r\\n \\n \\eM text 漢字 {90*x} \\e[H \\e[#;#H \\e[#@ \\e[#P \\e[#X \\e[#L \\e[#M \\e[#S"
                  + " \\e[#T \\e[#J \\e[#K \\e[#;#r \\e[r \\e[?69h\\e[#;#s \\e[?69l \\e[?6h \\e[4h \\e#6"
                  + " \\e[?80h \\e[?80l \\e[?1070l \\e[?8452h \\e[?8452l \\e[?1049h \\e[?1049l \\ec"
                  + " \\e[?1;3;#S \\e[?#;#S \\e[14t \\e[#;#;#;#;1;#;#$v \\e[#;#;#;#$z \\e[#'}")
              .split(" "));

  /** The actions of an ordeal that resize the screen, and let time pass. */
  private static final List<Integer> ACTIONS = List.of(7, 12);

  private final Random dice;
  private final ByteArrayOutputStream out = new ByteArrayOutputStream();

  private SixelBabble(long seed) {
    dice = new Random(seed * 0x9E37_79B9_7F4A_7C15L);
  }

  static byte[] of(long seed) {
    SixelBabble babble = new SixelBabble(seed);
    for (int picture = 0; picture < 12; picture++) {
      babble.picture();
      for (int count = babble.dice.nextInt(6); count > 0; count--) {
        babble.put(babble.pick(BETWEEN));
        babble.maybeAct();
      }
    }
    return babble.out.toByteArray();
  }

  /** In a phrase, # is a number, and a comma is sixel's own #. */
  private void picture() {
    put(pick(List.of("\\ePq", "\\eP0;1q", "\\eP#;#;#q", "\\x90#;1q")));
    put(pick(List.of("", "\"1;1;#;#", "\"#;#;#;#")));
    for (int count = dice.nextInt(30); count > 0; count--) {
      put(pick(List.of("", "", "", "!#", "!#", ",#", ",#;2;#;#;#", ",#;1;#;#;#", "$", "-", "\\n")));
      out.write('?' + dice.nextInt(64));
      maybeAct();
    }
    put(pick(ENDS));
  }

  private void maybeAct() {
    if (dice.nextInt(25) == 0) {
      out.write(Ordeal.ACTION);
      List.of(pick(ACTIONS), dice.nextInt(100), dice.nextInt(30)).forEach(out::write);
    }
  }

  private void put(String phrase) {
    String numbered = phrase;
    while (!phrase.startsWith("\\e#") && numbered.contains("#")) {
      numbered = numbered.replaceFirst("#", pick(NUMBERS));
    }
    out.writeBytes(Script.bytes(numbered.replace(',', '#')));
  }

  private <T> T pick(List<T> values) {
    return values.get(dice.nextInt(values.size()));
  }
}
