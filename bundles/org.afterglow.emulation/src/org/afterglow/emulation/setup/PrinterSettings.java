package org.afterglow.emulation.setup;

import java.util.List;

/**
 * A dot-matrix printer that the user describes, with the parameters of the HiREZ 100XL's SETUP D.
 */
public final class PrinterSettings {
  /** How the number of graphics bytes is sent at the start of a line (D-1:1 to D-1:3). */
  public enum Count {
    NONE,
    DECIMAL,
    LOW_FIRST,
    HIGH_FIRST
  }

  private static final ControlText STRING = new ControlText(64);

  private static final Declarations DUMP = new Declarations(SetupTexts.CATALOG, "dump");
  public static final Setting<Integer> GAIN = DUMP.range("printer.gain", 10, 100, 100);

  private static final Declarations HEAD = new Declarations(SetupTexts.CATALOG, "userHead");
  public static final Setting<Integer> ASPECT = HEAD.range("printer.aspect", 0, 30_000, 1322);
  public static final Setting<Integer> PINS = HEAD.range("printer.pins", 1, 8, 6);
  public static final Setting<Integer> BIAS = HEAD.range("printer.bias", 0, 255, 0);
  public static final Setting<Count> COUNT = HEAD.choice("printer.count", Count.DECIMAL);
  public static final Setting<Integer> COUNT_DIGITS = HEAD.range("printer.countdigits", 0, 6, 4);
  public static final Setting<Boolean> LOW_BIT_ON_TOP = HEAD.toggle("printer.lowbittop", true);

  private static final Declarations STRINGS = new Declarations(SetupTexts.CATALOG, "userStrings");
  public static final Setting<String> START = STRINGS.of("printer.start", STRING, "\033T12\033N");
  public static final Setting<String> LINE_START = STRINGS.of("printer.linestart", STRING, "\033S");
  public static final Setting<String> LINE_END = STRINGS.of("printer.lineend", STRING, "\r\n");
  public static final Setting<String> END = STRINGS.of("printer.end", STRING, "\033A");

  public static final List<Setting<?>> ALL =
      List.of(
          GAIN,
          ASPECT,
          PINS,
          BIAS,
          COUNT,
          COUNT_DIGITS,
          LOW_BIT_ON_TOP,
          START,
          LINE_START,
          LINE_END,
          END);

  private PrinterSettings() {}
}
