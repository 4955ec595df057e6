package org.afterglow.emulation.internal.language.tek;

/** Reads the sequences of other terminals that a {@link TekDialect} is given. */
public final class Sequences {
  private static final int LARGEST = 99_999;

  private Sequences() {}

  /** The numbers between the semicolons. One that is left out is 0. */
  public static int[] numbers(String sequence) {
    int[] numbers = new int[(int) sequence.chars().filter(code -> code == ';').count() + 1];
    int index = 0;
    for (char code : sequence.toCharArray()) {
      if (code == ';') {
        index++;
      } else if (code >= '0' && code <= '9') {
        numbers[index] = Math.min(LARGEST, 10 * numbers[index] + code - '0');
      }
    }
    return numbers;
  }

  /** The sequence without its numbers: {@code "/y"} for {@code "/1;2y"}. */
  public static String code(String sequence) {
    StringBuilder code = new StringBuilder();
    sequence.chars().filter(c -> c != ';' && (c < '0' || c > '9')).forEach(code::appendCodePoint);
    return code.toString();
  }
}
