package org.afterglow.emulation.internal.model.xterm;

import org.afterglow.emulation.internal.syntax.Parameters;
import org.afterglow.emulation.screen.Style;

/** xterm's SGR: attributes on and off, and 16, 256 or direct colours. */
final class Rendition {
  private static final int FOREGROUND = 38;
  private static final int BACKGROUND = 48;
  private static final int UNDERLINE_COLOR = 58;
  private static final int DIRECT = 2;
  private static final int INDEXED = 5;
  private static final int INVALID = -1;

  private Rendition() {}

  static long apply(long start, Parameters parameters) {
    long style = start;
    int at = 0;
    while (at < parameters.size()) {
      int code = parameters.get(at);
      int end = at + 1;
      while (parameters.isSubparameter(end)) {
        end++;
      }
      if (code == FOREGROUND || code == BACKGROUND || code == UNDERLINE_COLOR) {
        end = end > at + 1 ? end : at + lengthWithSemicolons(parameters.get(at + 1));
        style = colored(style, code, color(parameters, at + 1, end));
      } else if (code == 4 && end > at + 1 && parameters.get(at + 1) == 0) {
        style &= ~Style.UNDERLINE;
      } else {
        style = simple(style, code);
      }
      at = end;
    }
    return style;
  }

  private static int lengthWithSemicolons(int kind) {
    return kind == DIRECT ? 5 : kind == INDEXED ? 3 : 2;
  }

  /** With colons, a colour-space number may stand before red, green and blue. */
  private static int color(Parameters parameters, int kindAt, int end) {
    int kind = parameters.get(kindAt);
    if (end > parameters.size()) {
      return INVALID;
    }
    if (kind == INDEXED && end - kindAt >= 2) {
      return parameters.get(kindAt + 1) > 0xFF
          ? INVALID
          : Style.indexed(parameters.get(kindAt + 1));
    }
    if (kind != DIRECT || end - kindAt < 4) {
      return INVALID;
    }
    int redAt = kindAt + (end - kindAt > 4 ? 2 : 1);
    int red = parameters.get(redAt);
    int green = parameters.get(redAt + 1);
    int blue = parameters.get(redAt + 2);
    return (red | green | blue) > 0xFF ? INVALID : Style.direct(red << 16 | green << 8 | blue);
  }

  private static long colored(long style, int code, int color) {
    if (color == INVALID || code == UNDERLINE_COLOR) {
      return style;
    }
    return code == FOREGROUND
        ? Style.withForeground(style, color)
        : Style.withBackground(style, color);
  }

  private static long simple(long style, int code) {
    return switch (code) {
      case 0 -> style & Style.PROTECTED;
      case 1 -> style | Style.BOLD;
      case 2 -> style | Style.DIM;
      case 3 -> style | Style.ITALIC;
      case 4, 21 -> style | Style.UNDERLINE;
      case 5, 6 -> style | Style.BLINK;
      case 7 -> style | Style.REVERSE;
      case 8 -> style | Style.HIDDEN;
      case 9 -> style | Style.CROSSED_OUT;
      case 22 -> style & ~(Style.BOLD | Style.DIM);
      case 23 -> style & ~Style.ITALIC;
      case 24 -> style & ~Style.UNDERLINE;
      case 25 -> style & ~Style.BLINK;
      case 27 -> style & ~Style.REVERSE;
      case 28 -> style & ~Style.HIDDEN;
      case 29 -> style & ~Style.CROSSED_OUT;
      case 39 -> Style.withForeground(style, Style.DEFAULT_COLOR);
      case 49 -> Style.withBackground(style, Style.DEFAULT_COLOR);
      default -> code % 10 < 8 ? basicColor(style, code / 10, code % 10) : style;
    };
  }

  private static long basicColor(long style, int tens, int index) {
    return switch (tens) {
      case 3 -> Style.withForeground(style, Style.indexed(index));
      case 4 -> Style.withBackground(style, Style.indexed(index));
      case 9 -> Style.withForeground(style, Style.indexed(index + 8));
      case 10 -> Style.withBackground(style, Style.indexed(index + 8));
      default -> style;
    };
  }
}
