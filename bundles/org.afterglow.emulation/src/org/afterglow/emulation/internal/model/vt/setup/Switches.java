package org.afterglow.emulation.internal.model.vt.setup;

import java.util.List;
import java.util.stream.Stream;
import org.afterglow.emulation.internal.setupmode.Field;
import org.afterglow.emulation.internal.setupmode.Selector;
import org.afterglow.emulation.internal.setupmode.SwitchBlocks;

/** The blocks of SET-UP B. */
final class Switches {
  private static final Selector PARITY = Selector.of("parity", "none none odd even");

  /** Blocks 1 and 2, and all of block 3 but its last switch. */
  private static final List<Field> SHARED =
      List.of(
          Field.of("smoothscroll", "off on", "SCROLL ", "JUMP|SMOOTH"),
          toggle("autorepeat", "AUTO REPEAT "),
          Field.of("reversescreen", "off on", "SCREEN BACKGROUND ", "DARK|LIGHT"),
          Field.of("cursor", "underline block", "CURSOR ", "UNDERLINE|BLOCK"),
          toggle("marginbell", "MARGIN BELL "),
          toggle("keyclick", "KEYCLICK "),
          Field.of("ansi", "off on", "MODE ", "VT52|ANSI"),
          toggle("xonxoff", "AUTO XON/XOFF "),
          Field.of("pound", "off on", "SHIFTED 3 IS ", "#|£"),
          toggle("autowrap", "WRAPAROUND "),
          toggle("newline", "NEW LINE "));

  static final SwitchBlocks VT100 =
      blocks(
          unconnected("INTERLACE ", "OFF|ON"),
          Field.of(PARITY, 1, "PARITY SENSE ", "ODD|EVEN"),
          Field.of(PARITY, 2, "PARITY ", "OFF|ON"),
          Field.of("bits", "7 8", "BITS PER CHARACTER ", "7|8"),
          unconnected("POWER ", "60 HZ|50 HZ"));

  static final SwitchBlocks VT102 =
      blocks(
          toggle("localecho", "LOCAL ECHO "),
          Field.of("print.formfeed", "off on", "PRINT TERMINATOR ", "NONE|FORM FEED"),
          Field.of("print.fullscreen", "off on", "PRINT EXTENT ", "SCROLLING REGION|FULL SCREEN"),
          unconnected("STOP BITS ", "1|2"),
          unconnected("RECEIVE PARITY ", "IGNORED|CHECKED"));

  /** The VT102 has this in place of three switches. */
  static final Field DATA_AND_PARITY =
      Field.of(
          Selector.assigning(
              Stream.of("7", "8")
                  .flatMap(
                      bits ->
                          Stream.of("odd", "even", "none")
                              .map(parity -> "bits=" + bits + " parity=" + parity))
                  .toList()),
          "P=",
          "7O|7E|7N|8O|8E|8N");

  private Switches() {}

  private static Field toggle(String key, String label) {
    return Field.of(key, "off on", label, "OFF|ON");
  }

  private static Field unconnected(String label, String words) {
    return Field.of(Selector.unconnected(label, 2), label, words);
  }

  private static SwitchBlocks blocks(Field... own) {
    return new SwitchBlocks(1, Stream.concat(SHARED.stream(), Stream.of(own)).toList());
  }
}
