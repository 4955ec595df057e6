package org.afterglow.emulation.internal.language.hpgl;

/**
 * Reads PU, PD, PA and PR in their usual form, which is nearly all of a large plot, and plots their
 * points many at a time. It stops before anything else, and leaves that to the parser.
 */
final class PointScanner {
  private static final int BATCH = 512;

  /** A pair is taken only if the longest possible one is there whole. */
  private static final int LONGEST_PAIR = 48;

  private static final int MAX_DIGITS = 9;

  private final Carriage carriage;

  /** The first point is the pen's. */
  private final double[] points = new double[2 * BATCH];

  private int end = 2;
  private boolean inside;

  PointScanner(Carriage carriage) {
    this.carriage = carriage;
  }

  /** Whether it stopped inside one of the four instructions, between two points. */
  boolean isInside() {
    return inside;
  }

  /** Gives the index reached. */
  int scan(byte[] bytes, int from, int to, boolean startsInside) {
    inside = startsInside;
    int last = to - LONGEST_PAIR;
    int at = from;
    while (at < last) {
      int code = bytes[at];
      int next = at + 1;
      if (code == 'P') {
        next = instruction(bytes[next]) ? at + 2 : at;
      } else if (code == ';') {
        inside = false;
      } else if (code != ',' && code != '\n' && code != '\r' && code != ' ') {
        next = inside ? pair(bytes, at) : at;
      }
      if (next == at) {
        break;
      }
      at = next;
    }
    plot();
    return at;
  }

  private boolean instruction(int letter) {
    boolean pen = letter == 'U' || letter == 'D';
    if (!pen && letter != 'A' && letter != 'R') {
      return false;
    }
    inside = true;
    if (pen && carriage.isDown() != (letter == 'D')) {
      plot();
      carriage.setDown(letter == 'D');
    } else if (!pen && carriage.isRelative() != (letter == 'R')) {
      plot();
      carriage.setRelative(letter == 'R');
    }
    return true;
  }

  private int pair(byte[] bytes, int from) {
    int between = number(bytes, from, end);
    if (between == from || bytes[between] != ',' && bytes[between] != ' ') {
      return from;
    }
    int after = number(bytes, between + 1, end + 1);
    if (after == between + 1) {
      return from;
    }
    end += 2;
    if (end == points.length) {
      plot();
    }
    return after;
  }

  /**
   * Gives the index after the number, or the one it started at if the number is not a plain one.
   */
  private int number(byte[] bytes, int from, int slot) {
    int first = bytes[from] == '-' ? from + 1 : from;
    int at = first;
    int digits = 0;
    int code = bytes[at];
    while (code >= '0' && code <= '9' && at < first + MAX_DIGITS) {
      digits = digits * 10 + code - '0';
      code = bytes[++at];
    }
    if (code == '.' && at > first) {
      return fraction(bytes, from, at + 1, digits, slot);
    }
    points[slot] = first == from ? digits : -digits;
    return at > first && ends(code) ? at : from;
  }

  private int fraction(byte[] bytes, int from, int first, long whole, int slot) {
    long digits = whole;
    double divisor = 1;
    int at = first;
    for (; bytes[at] >= '0' && bytes[at] <= '9' && at < first + MAX_DIGITS; at++) {
      digits = digits * 10 + bytes[at] - '0';
      divisor *= 10;
    }
    points[slot] = (bytes[from] == '-' ? -digits : digits) / divisor;
    return ends(bytes[at]) ? at : from;
  }

  private static boolean ends(int code) {
    return code == ',' || code == ';' || code == ' ' || code == 'P' || code == '\n' || code == '\r';
  }

  private void plot() {
    if (end > 2) {
      carriage.plotAll(points, end);
      end = 2;
    }
  }
}
