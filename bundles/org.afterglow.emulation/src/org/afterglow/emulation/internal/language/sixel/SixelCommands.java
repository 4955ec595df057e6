package org.afterglow.emulation.internal.language.sixel;

import java.util.List;
import org.afterglow.emulation.internal.command.Command;
import org.afterglow.emulation.internal.command.Trace;
import org.afterglow.emulation.internal.command.Vocabulary;

/** The commands within a sixel string. */
final class SixelCommands {
  static final String MANUAL = "VT330/VT340 Programmer Reference, volume 2";
  static final String STRING = "14: Device Control String";
  private static final String CHAPTER = "14: Sixel Graphics";

  static final Command DATA =
      Command.of("?").written("? to ~").named("Sixel data").in(STRING).inRuns();
  static final Command REPEAT =
      Command.of("!")
          .written("! count sixel")
          .named("DECGRI", "Graphics repeat")
          .in(CHAPTER)
          .taking("count=1");
  static final Command RASTER =
      Command.of("\"")
          .written("\" numerator ; denominator ; width ; height")
          .named("DECGRA", "Raster attributes")
          .in(CHAPTER)
          .taking("numerator", "denominator", "width", "height");
  static final Command COLOR =
      Command.of("#")
          .written("# register ; system ; x ; y ; z")
          .named("DECGCI", "Select or define a colour")
          .in(CHAPTER)
          .taking("register", "system", "x", "y", "z");
  static final Command RETURN =
      Command.of("$").named("DECGCR", "Graphics carriage return").in(CHAPTER);
  static final Command NEW_LINE = Command.of("-").named("DECGNL", "Graphics new line").in(CHAPTER);

  private SixelCommands() {}

  static Vocabulary declare(Trace trace) {
    Vocabulary vocabulary = trace.vocabulary("Sixel", MANUAL);
    List.of(DATA, REPEAT, RASTER, COLOR, RETURN, NEW_LINE).forEach(vocabulary::declare);
    return vocabulary;
  }
}
