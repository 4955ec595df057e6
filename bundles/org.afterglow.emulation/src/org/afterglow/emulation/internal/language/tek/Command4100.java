package org.afterglow.emulation.internal.language.tek;

import java.io.ByteArrayOutputStream;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;

/**
 * A command of the Tektronix 4100 series, as it is read: ESC, two capitals, and parameters. A
 * control character ends it early. One whose parameters are not listed here runs up to the next
 * control character.
 */
public final class Command4100 {
  /** A colour map of 256 entries. Further numbers are read, and dropped. */
  private static final int MAX_NUMBERS = 1026;

  private static final int MAX_STRING_BYTES = 4096;
  private static final int MAX_COUNT = 0xFFFF;
  private static final String UNKNOWN = "?";

  /**
   * i: an integer; p: a point; s: a count and that many characters; a: a count and that many
   * integers.
   */
  private static final Map<String, String> PARAMETERS = new HashMap<>();

  static {
    list("", "LE LZ SC KV");
    list("i", "KA KE KF KI KN KP LB LL LM LV MG ML MM MN MP MQ MT MV RF RK SK SO");
    list("ii", "MB MR TD");
    list("iii", "LI MC RA RU TB TM");
    list("p", "LF LG LH");
    list("pi", "LP");
    list("pp", "RV RW");
    list("ppi", "RR");
    list("s", "LT");
    list("a", "NT TF");
    list("ia", "KD TG");
  }

  private final AddressDecoder address;
  private final LabelDecoder labels;
  private final int[] numbers = new int[MAX_NUMBERS];
  private final ByteArrayOutputStream string = new ByteArrayOutputStream();
  private String letters = "";
  private String types = "";
  private int parameter;
  private int count;
  private int number;
  private int items;
  private boolean bare;

  /** Points share their omitted bytes with the addresses of vectors. */
  Command4100(AddressDecoder address, LabelDecoder labels) {
    this.address = address;
    this.labels = labels;
  }

  private static void list(String types, String commands) {
    for (String command : commands.split(" ")) {
      PARAMETERS.put(command, types);
    }
  }

  static boolean isFirstLetter(int code) {
    return "IJKLMNQRSTU".indexOf(code) >= 0;
  }

  /** False if the command has no parameters. */
  boolean start(int first, int second) {
    letters = new String(new char[] {(char) first, (char) second});
    types = PARAMETERS.getOrDefault(letters, UNKNOWN);
    parameter = 0;
    count = 0;
    number = 0;
    items = 0;
    bare = true;
    string.reset();
    address.restart();
    return !types.isEmpty();
  }

  /** Takes a byte that is no control; false if it was the command's last. */
  boolean accept(int octet) {
    bare = false;
    boolean done =
        switch (types.charAt(parameter)) {
          case 'i' -> integer(octet);
          case 'p' -> point(octet);
          case 's' -> items == 0 ? counted(octet) : character(octet);
          case 'a' -> items == 0 ? counted(octet) : integer(octet) && --items == 0;
          default -> false;
        };
    parameter += done ? 1 : 0;
    return parameter < types.length();
  }

  /** High bytes carry six bits each. The last has four, and the sign. */
  private boolean integer(int code) {
    if (code >= '@') {
      number = (number << 6 | code & 0x3F) & MAX_COUNT >> 4;
      return false;
    }
    int magnitude = number << 4 | code & 0xF;
    number = 0;
    keep((code & 0x10) == 0 ? -magnitude : magnitude);
    return true;
  }

  private boolean point(int code) {
    if (!address.accept(code)) {
      return false;
    }
    keep(address.x());
    keep(address.y());
    return true;
  }

  private boolean counted(int code) {
    if (!integer(code)) {
      return false;
    }
    items = Math.max(0, numbers[--count]);
    return items == 0;
  }

  private boolean character(int octet) {
    if (string.size() < MAX_STRING_BYTES) {
      string.write(octet);
    }
    return --items == 0;
  }

  private void keep(int value) {
    if (count < numbers.length) {
      numbers[count++] = value;
    }
  }

  boolean isBare() {
    return bare;
  }

  boolean isInUtf8String() {
    return items > 0 && types.charAt(parameter) == 's' && labels.hasNoParity();
  }

  public String letters() {
    return letters;
  }

  /** How many numbers came. A point is two, and the count of an array is none. */
  public int count() {
    return count;
  }

  /** A number that the host left out is 0. */
  public int number(int index) {
    return index < count ? numbers[index] : 0;
  }

  public int[] numbers() {
    return Arrays.copyOf(numbers, count);
  }

  public String text() {
    return string.toString(StandardCharsets.UTF_8);
  }
}
