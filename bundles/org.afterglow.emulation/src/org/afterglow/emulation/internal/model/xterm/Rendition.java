package org.afterglow.emulation.internal.model.xterm;

import static org.afterglow.emulation.internal.command.Command.csi;
import static org.afterglow.emulation.internal.language.vt420.Ctlseqs.MANUAL;
import static org.afterglow.emulation.internal.language.vt420.Ctlseqs.SEQUENCES;

import java.util.ArrayList;
import java.util.List;
import org.afterglow.emulation.internal.command.Command;
import org.afterglow.emulation.internal.command.Notation;
import org.afterglow.emulation.internal.display.screen.TextWriter;
import org.afterglow.emulation.internal.syntax.Parameters;
import org.afterglow.emulation.screen.Style;
import org.afterglow.emulation.screen.Underline;
import org.afterglow.emulation.trace.Argument;

/** xterm's SGR: attributes on and off, and 16, 256 or direct colours. */
final class Rendition {
  static final Command SGR =
      csi("m")
          .named("SGR", "Select graphic rendition")
          .in(MANUAL, SEQUENCES)
          .eachOf(
              "attribute",
              "0 plain",
              "1 bold",
              "2 faint",
              "3 italic",
              "4 underline",
              "5-6 blink",
              "7 reverse",
              "8 hidden",
              "9 crossed out",
              "21 double underline",
              "22 not bold or faint",
              "23 not italic",
              "24 not underlined",
              "25 not blinking",
              "27 not reversed",
              "28 not hidden",
              "29 not crossed out",
              "30-37 text colour",
              "38 extended text colour",
              "39 default text colour",
              "40-47 background colour",
              "48 extended background colour",
              "49 default background colour",
              "58 underline colour",
              "59 default underline colour",
              "90-97 bright text colour",
              "100-107 bright background colour");

  private static final int FOREGROUND = 38;
  private static final int BACKGROUND = 48;
  private static final int UNDERLINE_COLOR = 58;
  private static final int DIRECT = 2;
  private static final int INDEXED = 5;
  private static final int INVALID = -1;

  /** The numbers that set an attribute, in the order in which xterm reports them. */
  private static final int[] ATTRIBUTES = {1, 4, 5, 7, 8, 2, 3, 9};

  private static final Underline.Shape[] SHAPES = Underline.Shape.values();

  private Rendition() {}

  static void apply(TextWriter writer, Parameters parameters) {
    long style = writer.style();
    Underline underline = writer.underline();
    int at = 0;
    while (at < parameters.size()) {
      int code = parameters.get(at);
      int end = end(parameters, at);
      if (code == UNDERLINE_COLOR) {
        underline = colored(underline, color(parameters, at + 1, end));
      } else if (isColor(code)) {
        style = colored(style, code, color(parameters, at + 1, end));
      } else if (code == 4 && end > at + 1) {
        int shape = parameters.get(at + 1);
        style = simple(style, shape == 0 ? 24 : 4);
        underline = shaped(underline, shape >= 1 && shape <= SHAPES.length ? shape - 1 : 0);
      } else {
        style = simple(style, code);
        underline = simple(underline, code);
      }
      at = end;
    }
    writer.setStyle(style);
    writer.setUnderline(underline);
  }

  /** The attribute that a number sets; 0 if none. */
  static long attribute(int code) {
    return code < 30 ? simple(Style.PLAIN, code) : 0;
  }

  /** The parameters with which SGR would select a rendition. */
  static String format(long style, Underline underline) {
    StringBuilder codes = new StringBuilder("0");
    for (int code : ATTRIBUTES) {
      if (Style.has(style, attribute(code))) {
        codes.append(';').append(code == 4 ? format(underline.shape()) : code);
      }
    }
    return codes
        + format(FOREGROUND, Style.foreground(style))
        + format(BACKGROUND, Style.background(style))
        + format(UNDERLINE_COLOR, underline.color());
  }

  private static String format(Underline.Shape shape) {
    return switch (shape) {
      case SINGLE -> "4";
      case DOUBLE -> "21";
      default -> "4:" + (shape.ordinal() + 1);
    };
  }

  private static String format(int code, int color) {
    int value = Style.value(color);
    if (color == Style.DEFAULT_COLOR) {
      return "";
    }
    if (!Style.isIndexed(color)) {
      return ";" + code + ":2::" + (value >> 16) + ":" + (value >> 8 & 0xFF) + ":" + (value & 0xFF);
    }
    // The basic colours count from 30 and 40, and the bright ones from 90 and 100.
    return code != UNDERLINE_COLOR && value < 16
        ? ";" + (code - 8 + value % 8 + value / 8 * 60)
        : ";" + code + ":5:" + value;
  }

  private static Underline simple(Underline underline, int code) {
    return switch (code) {
      case 0 -> Underline.PLAIN;
      case 4, 24 -> shaped(underline, Underline.Shape.SINGLE.ordinal());
      case 21 -> shaped(underline, Underline.Shape.DOUBLE.ordinal());
      case 59 -> colored(underline, Style.DEFAULT_COLOR);
      default -> underline;
    };
  }

  private static Underline shaped(Underline underline, int shape) {
    return underline.shape() == SHAPES[shape]
        ? underline
        : new Underline(SHAPES[shape], underline.color());
  }

  private static Underline colored(Underline underline, int color) {
    return color == INVALID || color == underline.color()
        ? underline
        : new Underline(underline.shape(), color);
  }

  /** Each attribute, with the numbers that belong to it. */
  static List<Argument> decode(Parameters parameters) {
    List<Argument> arguments = new ArrayList<>();
    for (int at = 0; at < parameters.size(); at = end(parameters, at)) {
      int code = parameters.get(at);
      arguments.add(Argument.of("attribute", code, SGR.meaning(code).orElse(Notation.UNKNOWN)));
      int color = isColor(code) ? color(parameters, at + 1, end(parameters, at)) : INVALID;
      if (color != INVALID && Style.isIndexed(color)) {
        arguments.add(Argument.of("index", Style.value(color)));
      } else if (color != INVALID) {
        arguments.add(Argument.of("rgb", String.format("#%06x", Style.value(color))));
      }
    }
    return arguments;
  }

  private static boolean isColor(int code) {
    return code == FOREGROUND || code == BACKGROUND || code == UNDERLINE_COLOR;
  }

  /** The index after an attribute's numbers. */
  private static int end(Parameters parameters, int at) {
    int end = at + 1;
    while (parameters.isSubparameter(end)) {
      end++;
    }
    boolean withSemicolons = end == at + 1 && isColor(parameters.get(at));
    return withSemicolons ? at + lengthWithSemicolons(parameters.get(at + 1)) : end;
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
    if (color == INVALID) {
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
