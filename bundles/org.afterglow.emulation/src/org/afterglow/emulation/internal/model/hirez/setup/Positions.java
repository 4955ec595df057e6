package org.afterglow.emulation.internal.model.hirez.setup;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.afterglow.emulation.internal.setupmode.Field;
import org.afterglow.emulation.internal.setupmode.Selector;
import org.afterglow.emulation.internal.setupmode.SwitchBlocks;

/** Where each parameter of 4.7 lies. A boolean's values and legends are those of 0, then of 1. */
final class Positions {
  static final Field LINE = Field.of("online", "on off", "", "ONLINE|LOCAL");

  /** The secondary mode was never built, and is ANSI once SETUP is left (chapter 10). */
  static final Field MODE = Field.of("mode", "ansi vt52 ansi tek", "", "ANSI|VT52|SECONDARY|4014");

  static final Field NATION =
      Field.of("nation", "us german swedish french", "", "US/UK|GERMAN|SWEDISH|FRENCH");
  static final Field PRINTER =
      Field.of("print.device", "la100 mx80 hpgl user", "", "LA100|MX80|HP-GL|USER");
  static final Field INPUT_DEVICE =
      Field.of(
          "inputdevice",
          "digitizer summamouse logitech",
          "INPUT DEVICE: ",
          "DIGITIZER|SUMMAMOUSE|LOGITECH MOUSE");
  static final Field COLUMNS = Field.of("columns", "80 132", "", "80|132");
  static final Field LINES = Field.of("lines", "24 48", "", "24|48");

  private static final Field SPARE = new Field(Selector.unconnected("", 1), 1, List.of(""));
  private static final String ON = "OFF|ON";
  private static final String ENABLED = "DISABLED|ENABLED";
  private static final String AT_ONCE = "DEFERRED|IMMEDIATE";

  /** SETUP A, which has the tab stops in place of fields, to SETUP E. */
  static final List<FieldLine> SCREENS =
      List.of(line(List.of(), List.of()), screenB(), screenC(), screenD(), screenE());

  private Positions() {}

  private static FieldLine line(List<Field> switches, List<NumberField> numbers) {
    return new FieldLine(new SwitchBlocks(0, switches), numbers);
  }

  private static Field toggle(String key, String name, String words) {
    return Field.of(key, "off on", name + " ", words);
  }

  private static Field inverted(String key, String name, String words) {
    return Field.of(key, "on off", name + " ", words);
  }

  private static Field unconnected(String name, String words) {
    return Field.of(Selector.unconnected(name, 2), name + " ", words);
  }

  private static List<Field> framing(String prefix, String port) {
    Selector parity = Selector.of(prefix + "parity", "none odd none even");
    return List.of(
        Field.of(parity, 1, port + " PARITY ", ON),
        Field.of(parity, 2, port + " PARITY ", "ODD|EVEN"),
        Field.of(prefix + "bits", "8 7", port + " ", "8 DATA BITS|7 DATA BITS"),
        Field.of(prefix + "stopbits", "1 2", port + " ", "1 STOP BIT|2 STOP BITS"));
  }

  private static FieldLine screenB() {
    List<Field> all =
        new ArrayList<>(
            List.of(
                toggle("autorepeat", "AUTO REPEAT", ON),
                toggle("cursor.blink", "CURSOR", "CONSTANT|BLINK"),
                Field.of("cursor", "underline block", "CURSOR ", "UNDERLINE|BLOCK"),
                toggle("cursor.visible", "CURSOR", "NOT VISIBLE|VISIBLE"),
                toggle("marginbell", "MARGIN BELL", ENABLED),
                toggle("keyclick", "KEYCLICKS", ON),
                toggle("autowrap", "VT102 AUTO WRAP", ON),
                toggle("newline", "VT102 NEWLINE", ON),
                toggle("monitor", "VT102 MONITOR MODE", ON),
                toggle("saver", "CRT SAVER", ON),
                toggle("localecho", "LOCAL ECHO", ON),
                toggle("tek.toansi", "LEAVE GRAPHICS FOR", "VT52 MODE|ANSI MODE"),
                inverted("pound", "DEFAULT G0/G1", "UK CHAR SET|US CHAR SET"),
                toggle("wps", "WPS TERMINAL", ENABLED),
                toggle("xonxoff", "CPU AUTO XON/XOFF", ENABLED),
                toggle("xoff.obey", "INCOMING XOFF", "IGNORED|OBEYED")));
    all.addAll(framing("", "CPU"));
    all.add(toggle("break", "BREAK", ENABLED));
    all.add(unconnected("AUTO ANSWERBACK", ENABLED));
    all.add(toggle("aux1.xonxoff", "AUX 1 HANDSHAKE:", "DTR|XON/XOFF"));
    all.addAll(framing("aux1.", "AUX 1"));
    all.add(toggle("print.formfeed", "PRINT TERMINATOR", "NONE|FORM FEED"));
    all.add(toggle("print.fullscreen", "PRINT", "SCROLL REGION|FULL SCREEN"));
    all.add(unconnected("INCOMING PARITY", "IGNORED|CHECKED"));
    all.add(toggle("aux2.xonxoff", "AUX 2 HANDSHAKE:", "DTR|XON/XOFF"));
    all.addAll(framing("aux2.", "AUX 2"));
    all.add(Field.of("print.port", "1 2", "GRAPHICS HARDCOPY OUTPUT PORT ", "AUX 1|AUX 2"));
    all.add(toggle("send.slow", "TRANSMIT SPEED TO CPU", "NORMAL|30 CHARS PER SEC"));
    all.addAll(Collections.nCopies(3, SPARE));
    return line(all, List.of());
  }

  private static FieldLine screenC() {
    Selector terminator = Selector.of("tek.terminator", "none cr none cr-eot");
    return line(
        List.of(
            toggle("tek.monitor", "4014 MONITOR MODE", ON),
            toggle("tek.entry", "AUTO TEK ENTRY", ENABLED),
            toggle("tek.entry.clear", "SCREEN CLEAR WITH AUTO TEK", ENABLED),
            Field.of(terminator, 1, "", "NO GIN TERM|CR GIN TERM"),
            Field.of(terminator, 2, "EOT AFTER GIN TERM ", ENABLED),
            toggle("tek.twomargins", "DOUBLE TEK MARGIN", ENABLED),
            toggle("tek.pagebreak", "PAGE FULL BREAK", ENABLED),
            toggle("tek.crlf", "TEK AUTO LF", ENABLED),
            inverted("tek.spaceclears", "SPACE", "CLEARS CELL|DOES NOT CLEAR CELL"),
            inverted("tek.apl", "TEK CHAR SET", "APL|STANDARD"),
            toggle("tek.storage", "VECTOR STORAGE", ENABLED),
            toggle("tek.stxetx", "GIN RESPONSE", "NORMAL|BETWEEN STX/ETX")),
        List.of(
            new NumberField("viewport.width", "X WINDOW SIZE", 0, 5),
            new NumberField("viewport.height", "Y WINDOW SIZE", 0, 5),
            new NumberField("viewport.x", "X WINDOW LOCATION", 0, 5),
            new NumberField("viewport.y", "Y WINDOW LOCATION", 0, 5),
            new NumberField("gain.x", "X GAIN", 3, 7),
            new NumberField("gain.y", "Y GAIN", 3, 7),
            new NumberField("origin.x", "X ORIGIN", 0, 6),
            new NumberField("origin.y", "Y ORIGIN", 0, 6)));
  }

  private static FieldLine screenD() {
    Selector count =
        Selector.of("printer.count", "none decimal none high-first none decimal none low-first");
    List<Field> all = new ArrayList<>(Collections.nCopies(4, SPARE));
    all.add(Field.of(count, 1, "GRAPH BYTE COUNT ", "NOT SENT|SENT"));
    all.add(Field.of(count, 2, "BYTE COUNT SENT IN ", "DECIMAL|BINARY"));
    all.add(Field.of(count, 4, "", "MS COUNT BYTE FIRST|LS COUNT BYTE FIRST"));
    all.add(toggle("printer.lowbittop", "LS BIT IS", "BOTTOM FIRING PIN|TOP FIRING PIN"));
    all.addAll(Collections.nCopies(4, SPARE));
    return line(
        all,
        List.of(
            new NumberField("printer.gain", "PRINTER DUMP GAIN", 2, 7),
            new NumberField("printer.aspect", "PRINTER DUMP ASPECT RATIO", 4, 7),
            new NumberField("printer.countdigits", "NUMBER OF COUNT BYTES TO SEND", 0, 3),
            new NumberField("printer.pins", "NUMBER OF FIRING PINS", 0, 3),
            new NumberField("printer.bias", "GRAPH DATA BIAS VALUE", 0, 3)));
  }

  private static FieldLine screenE() {
    Selector lineEnd = Selector.of("send.lineend", "none rs none cr");
    return line(
        List.of(
            toggle("edit", "EDIT MODE", ON),
            toggle("edit.immediate", "EDIT EXECUTION", AT_ONCE),
            toggle("send.all", "GUARDED AREA TRANSMIT", "UNPROTECTED|ALL"),
            toggle("send.compress", "SPACE COMPRESSION", ON),
            toggle("send.line", "LINE TRANSMIT", ON),
            toggle("send.immediate", "TRANSMIT EXECUTION", AT_ONCE),
            toggle("protect.bold", "BOLD PROTECTED", ON),
            toggle("protect.underline", "UNDERLINE PROTECTED", ON),
            toggle("protect.blink", "BLINK PROTECTED", ON),
            toggle("protect.reverse", "REVERSE VIDEO PROTECTED", ON),
            SPARE,
            toggle("edit.eraseall", "ERASE MODE", "UNPROTECTED|ALL"),
            Field.of(lineEnd, 1, "EOL CHARACTER ", ENABLED),
            Field.of(lineEnd, 2, "END OF LINE CHARACTER ", "RS|CR/CRLF"),
            toggle("send.stx", "BEGINNING OF BLOCK CHARACTER", "NONE|STX"),
            toggle("send.etx", "END OF BLOCK CHARACTER", "NONE|ETX")),
        List.of());
  }
}
