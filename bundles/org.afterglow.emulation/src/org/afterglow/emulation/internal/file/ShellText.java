package org.afterglow.emulation.internal.file;

import java.io.ByteArrayOutputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.afterglow.support.codes.Ascii;

/**
 * Takes the shell's text out of a log, since a 4014 would draw it. That is the text before a plot's
 * opening sequence, after a sequence that leaves graphics, after the beam was parked, and from the
 * return of a prompt that stood before the plot. A file without any graphics command is all shell
 * text.
 */
public final class ShellText {
  private static final List<String> MODE_ENTRIES =
      List.of("\033[?38h", "\033[?38;h", "\033%!0", "\033%%!0", "\035\031");

  /** PGPLOT sends these after CAN, without entering graphics again. */
  private static final List<String> COLORS_4105 = List.of("\033ML", "\033MP", "\033TG");

  private static final List<String> ERASES = List.of("\033\f", "\035\033\f");

  /** The last is where gnuplot parks the beam. */
  private static final List<String> EXITS =
      List.of(
          "\033\003",
          "\033[?38l",
          "\033%!1",
          "\033%%!1",
          "\033%!2",
          "\033%!3",
          "\033%!7",
          "\033[?2004h",
          "\035 l @\037");

  /** The HiREZ's way out. Where a mode was switched on, it is IRAF's third size of text. */
  private static final List<String> SELANAR_EXITS = List.of("\0332");

  private static final List<String> KERMIT_ENTRIES = List.of("\033[?38;h");

  /**
   * Where plotutils and PGPLOT park. A plot may put a label there too, so these count only in a
   * log.
   */
  private static final List<String> EXITS_IN_A_LOG =
      List.of("\035 `` @\037", "\035 ` @\037", "\0357\177 @\037", "\0357\177 @\003\030\037");

  /** A line that is a prompt and a command. */
  private static final String PROMPT =
      "(?md)^((?:\\S[^\\n]*?(?<=[^\\s\\d]|\\.\\d))??[$#%>](?:\\e\\[0*m)? )[\\w./~][^\\n]*\\n";

  private static final int PROMPT_REACH = 4096;
  private static final int DISTINCT_PROMPT = 6;

  private final byte[] bytes;
  private final ByteArrayOutputStream kept = new ByteArrayOutputStream();
  private int lastGraphics;
  private boolean log;
  private boolean switched;
  private boolean kermit;
  private String prompt = "";

  private ShellText(byte[] bytes) {
    this.bytes = bytes;
  }

  public static byte[] remove(byte[] bytes) {
    return new ShellText(bytes).plotCodes();
  }

  /** Where the first Tektronix plot starts; else the limit, or the length if that is less. */
  static int firstPlot(byte[] bytes, int limit) {
    return new ShellText(bytes).nextEntry(0, Math.min(limit, bytes.length));
  }

  /** The prompt of the last command line before an index; empty if there is none. */
  public static String promptBefore(byte[] bytes, int end) {
    return new ShellText(bytes).lastPrompt(end);
  }

  private byte[] plotCodes() {
    lastGraphics = bytes.length - 1;
    while (lastGraphics >= 0 && !isGraphicsControl(lastGraphics)) {
      lastGraphics--;
    }
    int first = nextEntry(0, bytes.length);
    if (first == bytes.length) {
      return new byte[0];
    }
    prompt = lastPrompt(first);
    boolean erasesForGraphics = Codes.match(bytes, first, ERASES) >= 0 && lastGraphics > first;
    boolean opens =
        !prompt.isEmpty() || erasesForGraphics || Codes.match(bytes, first, MODE_ENTRIES) >= 0;
    log = opens && IntStream.range(0, first).anyMatch(i -> Codes.at(bytes, i) == Ascii.LF);
    int start = opens ? first : 0;
    switched = Codes.match(bytes, first, MODE_ENTRIES) >= 0;
    kermit = Codes.match(bytes, first, KERMIT_ENTRIES) >= 0;
    if (opens) {
      keepSelections(first);
    }
    while (start < bytes.length) {
      int end = afterNextExit(start);
      if (start == 0 && end == bytes.length) {
        return bytes;
      }
      kept.write(bytes, start, end - start);
      start = nextEntry(end, bytes.length);
    }
    return kept.toByteArray();
  }

  /** The character size and the line style outlast an erase, so a program may select them first. */
  private void keepSelections(int end) {
    for (int at = 0; at + 1 < end && !log; at++) {
      int next = Codes.at(bytes, at + 1);
      if (Codes.at(bytes, at) == Ascii.ESC
          && (next >= '8' && next <= ';' || next >= '`' && next <= 'w')) {
        kept.write(bytes, at, 2);
      }
    }
  }

  /** The prompt at which the command that drew was typed; empty if the file starts with none. */
  private String lastPrompt(int end) {
    if (end == 0) {
      return "";
    }
    int from = Math.max(0, end - PROMPT_REACH);
    return Pattern.compile(PROMPT)
        .matcher(new String(bytes, from, end - from, StandardCharsets.ISO_8859_1))
        .results()
        .map(match -> match.group(1))
        .reduce("", (earlier, later) -> later);
  }

  /** A short prompt could be part of an address or a label, so it counts only in the final text. */
  private boolean isPrompt(int at, boolean inFinalText) {
    return !prompt.isEmpty()
        && (inFinalText || prompt.length() >= DISTINCT_PROMPT)
        && at + prompt.length() <= bytes.length
        && bytes[at] == (byte) prompt.charAt(0)
        && new String(bytes, at, prompt.length(), StandardCharsets.ISO_8859_1).equals(prompt);
  }

  private int nextEntry(int from, int to) {
    for (int at = from; at < to; at++) {
      int code = Codes.at(bytes, at);
      boolean escapes =
          code == Ascii.ESC
              && (Codes.match(bytes, at, MODE_ENTRIES) >= 0
                  || Codes.match(bytes, at, ERASES) >= 0
                  || Codes.match(bytes, at, COLORS_4105) >= 0
                  || Codes.at(bytes, at + 1) == Ascii.FS);
      if (escapes || isGraphicsControl(at)) {
        return at;
      }
    }
    return to;
  }

  /** Shell text may be UTF-8, whose bytes would pass for FS, GS or RS with a parity bit. */
  private boolean isGraphicsControl(int at) {
    return Codes.at(bytes, at) >= Ascii.FS && Codes.at(bytes, at) <= Ascii.RS && !continuesUtf8(at);
  }

  private boolean continuesUtf8(int at) {
    int lead = at;
    while (lead > 0 && at - lead < 3 && (bytes[lead] & 0xC0) == 0x80) {
      lead--;
    }
    int length = Integer.numberOfLeadingZeros(~bytes[lead] & 0xFF) - 24;
    return lead < at
        && length > at - lead
        && lead + length <= bytes.length
        && new String(bytes, lead, length, StandardCharsets.UTF_8).indexOf(0xFFFD) < 0;
  }

  private int afterNextExit(int from) {
    boolean inFinalText = false;
    // Without a prompt to look for, only a control can end a plot.
    for (int at = from;
        at < bytes.length;
        at = prompt.isEmpty() ? Codes.nextControl(bytes, at + 1) : at + 1) {
      int code = Codes.at(bytes, at);
      inFinalText |= at > lastGraphics && (code == Ascii.US || code == Ascii.CR);
      if (at > from && isPrompt(at, inFinalText)) {
        return at;
      }
      int end = afterExitAt(at, code);
      if (end >= 0) {
        return end;
      }
    }
    return bytes.length;
  }

  private int afterExitAt(int at, int code) {
    if (bytes[at] < 0 && code < ' ' && continuesUtf8(at)) {
      return -1;
    } else if (code == Ascii.CAN) {
      // ESC CAN is the 4014's bypass.
      return kermit || at == 0 || Codes.at(bytes, at - 1) != Ascii.ESC ? at + 1 : -1;
    } else if (code != Ascii.ESC && code != Ascii.GS) {
      return -1;
    }
    int end =
        Math.max(Codes.match(bytes, at, EXITS), log ? Codes.match(bytes, at, EXITS_IN_A_LOG) : -1);
    return switched ? end : Math.max(end, Codes.match(bytes, at, SELANAR_EXITS));
  }
}
