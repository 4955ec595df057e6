package org.afterglow.support.platform;

import java.util.List;

/**
 * A program and its arguments, ready to be started. Windows gives a program one line of text, so
 * there each word is quoted already.
 */
public record Invocation(List<String> words) {
  /** The command line of Windows. */
  public String line() {
    return String.join(" ", words);
  }
}
