package org.afterglow.emulation.internal.language.hds;

import java.util.function.Consumer;
import java.util.function.IntPredicate;

/** Reads a text that stands between two of any one character. */
public final class DelimitedText implements IntPredicate {
  private final int maxLength;
  private final Consumer<String> done;
  private final StringBuilder text = new StringBuilder();
  private int delimiter = -1;

  /** A character beyond the most that fit ends the text too, and is lost. */
  public DelimitedText(int maxLength, Consumer<String> done) {
    this.maxLength = maxLength;
    this.done = done;
  }

  /** One that has no opening delimiter. */
  public static DelimitedText until(int end, int maxLength, Consumer<String> done) {
    DelimitedText reader = new DelimitedText(maxLength, done);
    reader.delimiter = end;
    return reader;
  }

  @Override
  public boolean test(int code) {
    if (delimiter < 0) {
      delimiter = code;
    } else if (code == delimiter || text.length() == maxLength) {
      done.accept(text.toString());
      return false;
    } else {
      text.append((char) code);
    }
    return true;
  }
}
