package org.afterglow.emulation.internal.language.regis;

/** What stands in brackets. A coordinate with a sign is relative, and one left out is +0. */
record Position(double x, double y, boolean relativeX, boolean relativeY) {
  static final Position HERE = new Position(0, 0, true, true);

  /** A larger coordinate counts as this. */
  static final double MAX = 1 << 20;

  /** Reads the text between the brackets. */
  static Position parse(String text) {
    int comma = text.indexOf(',');
    String x = comma < 0 ? text : text.substring(0, comma);
    String y = comma < 0 ? "" : text.substring(comma + 1);
    return new Position(number(x), number(y), isRelative(x), isRelative(y));
  }

  private static boolean isRelative(String text) {
    return text.isEmpty() || text.charAt(0) == '+' || text.charAt(0) == '-';
  }

  /** The number that a text starts with, which may have a fraction and an exponent; else 0. */
  static double number(String text) {
    double digits = 0;
    double divisor = 0;
    int at = isRelative(text) ? 1 : 0;
    for (; at < text.length(); at++) {
      char next = text.charAt(at);
      if (next >= '0' && next <= '9') {
        digits = digits * 10 + next - '0';
        divisor *= 10;
      } else if (next == '.' && divisor == 0) {
        divisor = 1;
      } else {
        break;
      }
    }
    double size = digits / Math.max(1, divisor);
    if (at < text.length() && Character.toUpperCase(text.charAt(at)) == 'E') {
      size *= Math.pow(10, Math.min(number(text.substring(at + 1)), 9));
    }
    return text.startsWith("-") ? -Math.min(size, MAX) : Math.min(size, MAX);
  }

  double xFrom(double here) {
    return Math.max(-MAX, Math.min(relativeX ? here + x : x, MAX));
  }

  double yFrom(double here) {
    return Math.max(-MAX, Math.min(relativeY ? here + y : y, MAX));
  }
}
