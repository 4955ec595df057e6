package org.afterglow.emulation.internal.file;

import java.io.ByteArrayOutputStream;
import java.util.regex.Pattern;
import org.afterglow.emulation.internal.support.Ascii;

/**
 * Undoes a text-mode transfer. Plot files use LF as a harmless line break between points, but the
 * CR that such a transfer adds would end graph mode. It is removed where more graphics follow it.
 */
public final class LineBreaks {
  private static final int LOOKAHEAD = 48;
  private static final String ADDRESS = "(?:[ -?]?(?:[`-\\x7f]{1,2}[ -?]?)?[@-_])";
  private static final Pattern ADDRESSES = Pattern.compile(ADDRESS + "+");
  private static final Pattern MANY_ADDRESSES = Pattern.compile(ADDRESS + "{6,}.{0,4}");
  private static final Pattern CAPITAL_WORDS = Pattern.compile("[A-Z][A-Z ]{2,}");
  private static final Pattern STEPS = Pattern.compile("[ PABDEFHIJ]+");
  private static final int SPECIAL_POINT = -1;

  private LineBreaks() {}

  public static byte[] repair(byte[] bytes) {
    if (!allLineFeedsFollowCr(bytes)) {
      return bytes;
    }
    ByteArrayOutputStream repaired = new ByteArrayOutputStream(bytes.length);
    int mode = Ascii.US;
    int previous = 0;
    int keepsModeUntil = 0;
    for (int at = 0; at < bytes.length; at++) {
      int code = Codes.at(bytes, at);
      if (code == Ascii.CR && mode != Ascii.US && at >= keepsModeUntil) {
        int next = afterLineBreaks(bytes, at);
        keepsModeUntil =
            Codes.at(bytes, next - 1) == Ascii.LF && graphicsFollow(bytes, next, mode) ? next : 0;
      }
      if (code != Ascii.CR || at >= keepsModeUntil) {
        repaired.write(bytes[at]);
        mode = nextMode(mode, previous, code);
        previous = code;
      }
    }
    return repaired.toByteArray();
  }

  private static int nextMode(int mode, int previous, int code) {
    if (code >= Ascii.FS && code <= Ascii.US) {
      return code == Ascii.FS && previous == Ascii.ESC ? SPECIAL_POINT : code;
    }
    boolean escaped = previous == Ascii.ESC;
    return (escaped ? code == Ascii.FF || code == Ascii.ETX : code == Ascii.CR) ? Ascii.US : mode;
  }

  private static boolean allLineFeedsFollowCr(byte[] bytes) {
    boolean any = false;
    for (int at = 0; at < bytes.length; at++) {
      if (Codes.at(bytes, at) == Ascii.LF) {
        if (at == 0 || Codes.at(bytes, at - 1) != Ascii.CR) {
          return false;
        }
        any = true;
      }
    }
    return any;
  }

  private static int afterLineBreaks(byte[] bytes, int from) {
    int at = from;
    while (Codes.at(bytes, at) == Ascii.CR || Codes.at(bytes, at) == Ascii.LF) {
      at++;
    }
    return at;
  }

  private static boolean graphicsFollow(byte[] bytes, int from, int mode) {
    StringBuilder run = new StringBuilder();
    for (int at = from;
        at < from + LOOKAHEAD
            && (Codes.at(bytes, at) >= ' ' || Codes.isPadding(Codes.at(bytes, at)));
        at++) {
      if (Codes.at(bytes, at) >= ' ') {
        run.append((char) Codes.at(bytes, at));
      }
    }
    if (run.isEmpty() || mode == SPECIAL_POINT) {
      return true;
    }
    if (mode == Ascii.RS) {
      return STEPS.matcher(run).matches();
    }
    boolean addresses = ADDRESSES.matcher(run).matches() || MANY_ADDRESSES.matcher(run).matches();
    return addresses && !CAPITAL_WORDS.matcher(run).matches();
  }
}
