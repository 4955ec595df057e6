package org.afterglow.hardcopy.internal;

import java.io.IOException;
import java.io.OutputStream;
import org.afterglow.emulation.setup.PrinterSettings;
import org.afterglow.emulation.setup.Settings;
import org.afterglow.hardcopy.internal.render.Drawing;

/**
 * A printer that takes one byte for each column of its pins, described by the parameters of the
 * HiREZ 100XL's SETUP D.
 *
 * @param aspect how much denser dots are along the carriage than the pins' 72 an inch
 * @param gain the part of the full size that this printer is used at
 */
public record DotMatrix(
    Strings strings,
    PrinterSettings.Count count,
    int countDigits,
    int pins,
    boolean lowBitOnTop,
    int bias,
    double aspect,
    double gain) {
  /** What frames a plot and each pass of the head. */
  public record Strings(String start, String lineStart, String lineEnd, String end) {}

  private static final double PIN_DPI = 72;
  private static final Strings SIXEL = new Strings("\033Pq", "", "-", "\033\\");
  private static final Strings EPSON_120_DPI = new Strings("\033A\010", "\033L", "\r\n", "\0332");
  private static final Strings ANADEX_CODES = new Strings("\034", "", "6", "\035");

  public static final DotMatrix LA100 = uncounted(SIXEL, 6, true, '?', 132 / PIN_DPI - 1, 1);
  public static final DotMatrix LA50 = uncounted(SIXEL, 6, true, '?', 144 / PIN_DPI - 1, 1);
  public static final DotMatrix MX80 = epson(EPSON_120_DPI, 120 / PIN_DPI - 1);
  public static final DotMatrix FX80 =
      epson(new Strings("\033A\010", "\033*\005", "\r\n", "\0332"), 0);
  public static final DotMatrix ANADEX = uncounted(ANADEX_CODES, 6, false, 64, 0, 1);

  /** At 12 characters an inch, which gives 72 dots. The bias keeps data apart from ETX. */
  public static final DotMatrix OKIDATA =
      uncounted(new Strings("\034\003", "", "\003\016", "\003\002"), 7, true, 128, 0, 1);

  // The examples of the HiREZ manual, 12.9.
  public static final DotMatrix TALLY = epson(EPSON_120_DPI, 0.5765);
  public static final DotMatrix C_ITOH =
      new DotMatrix(
          new Strings("\033T12\033N", "\033S", "\r\n", "\033A"),
          PrinterSettings.Count.DECIMAL,
          4,
          6,
          true,
          0,
          0.1322,
          1);
  public static final DotMatrix DS180 = uncounted(ANADEX_CODES, 6, false, 64, 0.602, 0.7);
  public static final DotMatrix ANADEX_9501 = uncounted(ANADEX_CODES, 6, false, 64, 0.9, 0.7);

  private static DotMatrix uncounted(
      Strings strings, int pins, boolean lowBitOnTop, int bias, double aspect, double gain) {
    return new DotMatrix(
        strings, PrinterSettings.Count.NONE, 0, pins, lowBitOnTop, bias, aspect, gain);
  }

  private static DotMatrix epson(Strings strings, double aspect) {
    return new DotMatrix(strings, PrinterSettings.Count.LOW_FIRST, 0, 8, false, 0, aspect, 1);
  }

  /** The printer that the settings describe. */
  public static DotMatrix userDefined(Settings settings) {
    Strings strings =
        new Strings(
            settings.get(PrinterSettings.START),
            settings.get(PrinterSettings.LINE_START),
            settings.get(PrinterSettings.LINE_END),
            settings.get(PrinterSettings.END));
    return new DotMatrix(
        strings,
        settings.get(PrinterSettings.COUNT),
        settings.get(PrinterSettings.COUNT_DIGITS),
        settings.get(PrinterSettings.PINS),
        settings.get(PrinterSettings.LOW_BIT_ON_TOP),
        settings.get(PrinterSettings.BIAS),
        aspectIn(settings),
        1);
  }

  /** With the aspect ratio that the user has set, for a printer that only emulates this one. */
  public DotMatrix adjusted(Settings settings) {
    return settings.isChosen(PrinterSettings.ASPECT)
        ? new DotMatrix(
            strings, count, countDigits, pins, lowBitOnTop, bias, aspectIn(settings), gain)
        : this;
  }

  private static double aspectIn(Settings settings) {
    return settings.get(PrinterSettings.ASPECT) / 10_000.0;
  }

  public void write(Drawing drawing, OutputStream stream) throws IOException {
    PrinterDump dump =
        new PrinterDump(
            drawing,
            PIN_DPI * (1 + aspect),
            PIN_DPI,
            gain * drawing.settings().get(PrinterSettings.GAIN) / 100);
    AsciiOut out = new AsciiOut(stream);
    String counted = counted(dump.columns());
    out.put(strings.start());
    for (int top = 0; top < dump.rows(); top += pins) {
      out.put(strings.lineStart()).put(counted);
      for (int column = 0; column < dump.columns(); column++) {
        int bits = 0;
        for (int pin = 0; pin < pins; pin++) {
          bits |= dump.isDot(column, top + pin) ? 1 << (lowBitOnTop ? pin : pins - 1 - pin) : 0;
        }
        out.put((char) (bits + bias));
      }
      out.put(strings.lineEnd());
    }
    out.put(strings.end()).flush();
  }

  private String counted(int bytes) throws IOException {
    String digits = Integer.toString(bytes);
    if (count == PrinterSettings.Count.DECIMAL
        && countDigits > 0
        && digits.length() > countDigits) {
      throw new IOException(Messages.get("error.countDigits", bytes, countDigits));
    }
    return switch (count) {
      case NONE -> "";
      case DECIMAL -> "0".repeat(Math.max(0, countDigits - digits.length())) + digits;
      case LOW_FIRST -> Character.toString(bytes & 0xFF) + (char) (bytes >> 8);
      case HIGH_FIRST -> Character.toString(bytes >> 8) + (char) (bytes & 0xFF);
    };
  }
}
