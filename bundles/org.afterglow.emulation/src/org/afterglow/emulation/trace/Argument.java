package org.afterglow.emulation.trace;

/**
 * One decoded argument of a command.
 *
 * @param value a decimal number if {@code isNumber}, and otherwise any text
 * @param meaning what the value selects; empty if it speaks for itself
 */
public record Argument(String name, String value, boolean isNumber, String meaning) {
  public static Argument of(String name, long number) {
    return of(name, number, "");
  }

  public static Argument of(String name, long number, String meaning) {
    return new Argument(name, Long.toString(number), true, meaning);
  }

  public static Argument of(String name, String text) {
    return new Argument(name, text, false, "");
  }
}
