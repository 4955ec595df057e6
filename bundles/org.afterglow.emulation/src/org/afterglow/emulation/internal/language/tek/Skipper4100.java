package org.afterglow.emulation.internal.language.tek;

import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Swallows a command of the Tektronix 4100 series: ESC, two capitals, and parameters. A command
 * whose parameters are not listed here is swallowed up to the next control character.
 */
final class Skipper4100 {
  /**
   * i: an integer; p: a point; s: a count and that many characters; a: a count and that many
   * integers.
   */
  private static final Map<String, String> PARAMETERS = new HashMap<>();

  static {
    Map.of(
            "",
            "LE LZ SC KV",
            "i",
            "KA KI KN LB LL LM LV MG ML MM MN MP MQ MT MV RF SK SO",
            "ii",
            "MB MR TD",
            "iii",
            "LI MC TB TM",
            "p",
            "LF LG LH",
            "pi",
            "LP",
            "pp",
            "RW",
            "s",
            "LT",
            "a",
            "NT TF",
            "ia",
            "TG")
        .forEach(
            (types, names) ->
                List.of(names.split(" ")).forEach(name -> PARAMETERS.put(name, types)));
  }

  private static final String UNKNOWN = "?";

  private String pending = "";
  private int number;
  private int items;

  static boolean isFirstLetter(int code) {
    return "IKLMNRST".indexOf(code) >= 0;
  }

  /** False if the command has no parameters. */
  boolean start(int first, int second) {
    pending = PARAMETERS.getOrDefault(Character.toString(first) + (char) second, UNKNOWN);
    number = 0;
    items = 0;
    return !pending.isEmpty();
  }

  /** Takes a byte from space to DEL; false if it was the command's last. */
  boolean accept(int code) {
    char type = pending.charAt(0);
    boolean endsInteger = code < '@';
    boolean done =
        switch (type) {
          case 'i' -> endsInteger;
          case 'p' -> code >= '@' && code < '`';
          case 's', 'a' -> counted(code, type == 's' || endsInteger);
          default -> false;
        };
    if (done) {
      pending = pending.substring(1);
    }
    return !pending.isEmpty();
  }

  private boolean counted(int code, boolean endsItem) {
    if (items > 0) {
      return endsItem && --items == 0;
    }
    if (code >= '@') {
      number = (number << 6 | code & 0x3F) & 0xFFF;
      return false;
    }
    items = number << 4 | code & 0xF;
    number = 0;
    return items == 0;
  }
}
