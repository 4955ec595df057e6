package org.afterglow.emulation.internal.file;

import java.io.ByteArrayOutputStream;
import java.util.regex.Pattern;
import org.afterglow.support.codes.Ascii;

/**
 * Undoes a text-mode transfer. Plot files use LF as a harmless line break between points, but the
 * CR that such a transfer adds would end graph mode. A CR LF with graphics on both sides shows that
 * this has happened, and then the CR is taken from every line end.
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
    if (!wasTransferredAsText(bytes)) {
      return bytes;
    }
    ByteArrayOutputStream repaired = new ByteArrayOutputStream(bytes.length);
    for (int at = 0; at < bytes.length; at++) {
      if (Codes.at(bytes, at) != Ascii.CR || Codes.at(bytes, at + 1) != Ascii.LF) {
        repaired.write(bytes[at]);
      }
    }
    return repaired.toByteArray();
  }

  private static boolean wasTransferredAsText(byte[] bytes) {
    boolean evidence = false;
    int mode = Ascii.US;
    for (int at = Codes.nextControl(bytes, 0);
        at < bytes.length;
        at = Codes.nextControl(bytes, at + 1)) {
      int code = Codes.at(bytes, at);
      int previous = at == 0 ? 0 : Codes.at(bytes, at - 1);
      if (code == Ascii.LF && previous != Ascii.CR) {
        return false;
      }
      if (!evidence
          && code == Ascii.CR
          && mode != Ascii.US
          && previous != Ascii.ESC
          && Codes.at(bytes, at + 1) == Ascii.LF) {
        evidence = graphicsFollow(bytes, at, mode);
      }
      mode = nextMode(mode, previous, code);
    }
    return evidence;
  }

  private static int nextMode(int mode, int previous, int code) {
    if (code >= Ascii.FS) {
      return code == Ascii.FS && previous == Ascii.ESC ? SPECIAL_POINT : code;
    }
    boolean escaped = previous == Ascii.ESC;
    return (escaped ? code == Ascii.FF || code == Ascii.ETX : code == Ascii.CR) ? Ascii.US : mode;
  }

  /** A US after the line break counts too: a host that meant the CR would not need it. */
  private static boolean graphicsFollow(byte[] bytes, int lineBreak, int mode) {
    int at = lineBreak;
    while (Codes.at(bytes, at) == Ascii.CR || Codes.at(bytes, at) == Ascii.LF) {
      at++;
    }
    StringBuilder run = new StringBuilder();
    for (;
        run.length() < LOOKAHEAD
            && (Codes.at(bytes, at) >= ' ' || Codes.isPadding(Codes.at(bytes, at)));
        at++) {
      if (Codes.at(bytes, at) >= ' ') {
        run.append((char) Codes.at(bytes, at));
      }
    }
    if (run.isEmpty()) {
      return Codes.at(bytes, at) == Ascii.US;
    }
    if (mode == Ascii.RS || mode == SPECIAL_POINT) {
      return mode == SPECIAL_POINT || STEPS.matcher(run).matches();
    }
    boolean addresses = ADDRESSES.matcher(run).matches() || MANY_ADDRESSES.matcher(run).matches();
    return addresses && !CAPITAL_WORDS.matcher(run).matches();
  }
}
