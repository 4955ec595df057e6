package org.afterglow.support.platform;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.afterglow.support.codes.Ascii;
import org.eclipse.jdt.annotation.NonNullByDefault;

/**
 * Windows' pseudo-console takes every terminal for an xterm. This keeps the codes that it sends on
 * its own behalf from a terminal that is none, and passes on the program's.
 */
public final class ConsoleCodes extends OutputStream {
  private static final int MAX_CODE_BYTES = 4096;

  /**
   * Focus and key reports, which it asks for again after each reset; its cursor, window and title.
   */
  private static final String AT_ANY_TIME =
      "\\e\\[\\?(1004|9001|25)[hl]|\\e\\[[12]t|\\e]0;[^\\x00-\\x1F]*+(\\a|\\e\\\\)";

  private static final Pattern OWN = Pattern.compile(AT_ANY_TIME);

  /** Before any output it asks what the terminal is. That of an older Windows clears the screen. */
  private static final Pattern GREETING = Pattern.compile(AT_ANY_TIME + "|\\e\\[(c|2J|m|H)");

  private static final String QUESTION = "\033[c";

  /** A VT100 with no options. Without an answer, the program starts three seconds late. */
  private static final byte[] ANSWER = "\033[?1;0c".getBytes(StandardCharsets.US_ASCII);

  private final OutputStream toTerminal;
  private final OutputStream toConsole;
  private final ByteArrayOutputStream passed = new ByteArrayOutputStream();
  private final StringBuilder held = new StringBuilder();
  private Pattern own = GREETING;

  public ConsoleCodes(OutputStream toTerminal, OutputStream toConsole) {
    this.toTerminal = toTerminal;
    this.toConsole = toConsole;
  }

  @Override
  public void write(int code) throws IOException {
    write(new byte[] {(byte) code}, 0, 1);
  }

  @Override
  @NonNullByDefault({})
  public void write(byte[] bytes, int offset, int length) throws IOException {
    for (int at = offset; at < offset + length; at++) {
      if (held.isEmpty() && bytes[at] != Ascii.ESC) {
        pass(bytes[at]);
      } else {
        held.append((char) (bytes[at] & 0xFF));
        examine();
      }
    }
    deliver();
  }

  private void examine() throws IOException {
    Matcher code = own.matcher(held);
    if (code.matches()) {
      if (QUESTION.contentEquals(held)) {
        own = OWN;
        answer();
      }
      held.setLength(0);
    } else if (!code.hitEnd() || held.length() > MAX_CODE_BYTES) {
      // An ESC that has spoilt one code may begin the next.
      int next = held.lastIndexOf("\033");
      release(next > 0 ? next : held.length());
      if (!held.isEmpty()) {
        examine();
      }
    }
  }

  private void answer() {
    try {
      toConsole.write(ANSWER);
      toConsole.flush();
    } catch (IOException programEnded) {
      return; // Its output is still to be shown.
    }
  }

  private void release(int count) {
    held.substring(0, count).chars().forEach(this::pass);
    held.delete(0, count);
  }

  private void pass(int code) {
    own = OWN;
    passed.write(code);
  }

  private void deliver() throws IOException {
    if (passed.size() > 0) {
      passed.writeTo(toTerminal);
      passed.reset();
    }
  }

  /** Passes on an unfinished code. Both streams stay open. */
  @Override
  public void close() throws IOException {
    release(held.length());
    deliver();
  }
}
