package org.afterglow.emulation;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Random;

/** Makes HP-GL and ReGIS for an {@link Ordeal}: mostly well formed, and with any numbers. */
final class VectorBabble {
  private static final List<String> NUMBERS =
      words("0 0 1 1 2 3 4 5 -1 -4 .01 1.5 10 11 21 45 90 99 -99 360 700 -2000 9000 40000");
  private static final List<String> ABSURD = words("99999999999 -99999999999 .000000001 1e9");
  private static final List<String> INSTRUCTIONS =
      words(
          "PU PD PD PD PA PA PR IN DF BP PG PS RO IP IR SC IW IM CI AA AR AT RT BZ BR CT RA RR EA ER"
              + " WG EW PM PM FP EP SP NP PC CR PW WU TR LT UL FT RF AC TL XT YT PB DT SM LO CP UC SI"
              + " SR SL DI DR DV ES CS CA SD AD SS SA OI OP OS OE OA OC OH OW DP DC OD ZZ");
  private static final List<String> HPGL_PHRASES =
      words(
          "LBab\r\n\bc\016E\017\003 LB\303\251\265\003 BLxy\003 PE<=\323\347\311\312:\303\301\277;"
              + " PE7>aggcc; CO\"x\" \033.B \033.M5;17;10: \033.I8;5;6: \033.R \033.K \005 \021 \n"
              + " \033%0B \033%0B \033%1A\033&a90Px\033%1B \033E \033*b2W \033&l1O");
  private static final List<String> OPTIONS = words("A B C D E E F H I I L M N P R S S U V W X =");
  private static final List<String> REGIS_PHRASES =
      words("; F( F(V ) ) 'a\r\n' \"b\"\" 01 567 @:A @:B @; @; @A @B @. L'a'FF,1; \033\\\033P0p");

  private final Random dice;
  private final StringBuilder out = new StringBuilder();

  private VectorBabble(long seed) {
    dice = new Random(seed * 0x9E37_79B9_7F4A_7C15L);
  }

  private static List<String> words(String text) {
    return List.of(text.split(" "));
  }

  static byte[] hpgl(long seed) {
    VectorBabble babble = new VectorBabble(seed);
    return babble.mix(HPGL_PHRASES, babble::instruction);
  }

  static byte[] regis(long seed) {
    VectorBabble babble = new VectorBabble(seed);
    babble.out.append("\033P1p");
    return babble.mix(REGIS_PHRASES, babble::command);
  }

  private byte[] mix(List<String> phrases, Runnable command) {
    for (int i = 0; i < 100; i++) {
      int kind = dice.nextInt(40);
      if (kind == 0) {
        dice.ints(Ordeal.ACTION_BYTES - 1, 0, 0x100)
            .collect(() -> out.append('\377'), StringBuilder::appendCodePoint, (one, other) -> {});
      } else if (kind == 1) {
        out.append((char) dice.nextInt(0xFF));
      } else if (kind < 10) {
        out.append(pick(phrases));
      } else {
        command.run();
      }
    }
    return out.toString().getBytes(StandardCharsets.ISO_8859_1);
  }

  private void instruction() {
    out.append(pick(INSTRUCTIONS));
    for (int count = dice.nextInt(7); count > 0; count--) {
      out.append(number()).append(count > 1 ? "," : "");
    }
    out.append(dice.nextBoolean() ? ";" : "");
  }

  private void command() {
    out.append("PVVVCCTTWWSRL".charAt(dice.nextInt(13)));
    for (int count = 1 + dice.nextInt(3); count > 0; count--) {
      argument(0);
    }
  }

  private void argument(int depth) {
    switch (dice.nextInt(depth == 0 ? 5 : 7)) {
      case 0, 1 ->
          out.append(dice.nextBoolean() ? "[+" : "[").append(number() + "," + number() + "]");
      case 2, 3 -> {
        out.append('(').append(pick(OPTIONS));
        for (int count = depth > 2 ? 0 : dice.nextInt(3); count > 0; count--) {
          argument(depth + 1);
        }
        out.append(')');
      }
      case 4 -> out.append("'ax'");
      default -> out.append(number());
    }
  }

  private String number() {
    return pick(dice.nextInt(40) == 0 ? ABSURD : NUMBERS);
  }

  private String pick(List<String> values) {
    return values.get(dice.nextInt(values.size()));
  }
}
