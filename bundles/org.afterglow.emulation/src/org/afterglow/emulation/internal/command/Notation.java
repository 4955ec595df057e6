package org.afterglow.emulation.internal.command;

import java.util.ArrayList;
import java.util.List;

/** Writes syntax as manuals do: a word for each control, and spaces between the parts. */
public final class Notation {
  /** The meaning of a choice that the model does not have. */
  public static final String UNKNOWN = "unknown";

  private static final String CONTROLS =
      "NUL SOH STX ETX EOT ENQ ACK BEL BS HT LF VT FF CR SO SI DLE DC1 DC2 DC3 DC4 NAK SYN ETB CAN EM"
          + " SUB ESC FS GS RS US SP";
  private static final List<String> NAMES = List.of(CONTROLS.split(" "));
  private static final char DEL = 0x7F;

  private Notation() {}

  static String syntax(Command.Form form, String code, List<String> arguments) {
    List<String> parts = new ArrayList<>();
    switch (form) {
      case LITERAL -> parts.addAll(List.of(spell(code), String.join(" ", arguments)));
      case ESCAPE -> parts.addAll(List.of("ESC", spell(code), String.join(" ", arguments)));
      case OSC -> parts.addAll(List.of("OSC", code, after(";", arguments), "ST"));
      case CSI, DCS -> {
        int marker = code.charAt(0) >= '<' && code.charAt(0) <= '?' ? 1 : 0;
        parts.add(form.name());
        parts.add(code.substring(0, marker));
        parts.add(String.join(" ; ", arguments));
        parts.add(spell(code.substring(marker)));
        parts.add(form == Command.Form.DCS ? "... ST" : "");
      }
    }
    parts.removeIf(String::isEmpty);
    return String.join(" ", parts);
  }

  private static String after(String separator, List<String> arguments) {
    return arguments.isEmpty() ? "" : separator + " " + String.join(" ; ", arguments);
  }

  /** Printable characters stay together. */
  private static String spell(String code) {
    StringBuilder text = new StringBuilder();
    for (char c : code.toCharArray()) {
      text.append(c <= ' ' ? " " + NAMES.get(c) + " " : c == DEL ? " DEL " : String.valueOf(c));
    }
    return text.toString().replace("  ", " ").strip();
  }
}
