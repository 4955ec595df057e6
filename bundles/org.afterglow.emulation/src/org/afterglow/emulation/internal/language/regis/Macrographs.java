package org.afterglow.emulation.internal.language.regis;

import java.util.Arrays;
import java.util.function.IntConsumer;
import org.afterglow.emulation.Notice;
import org.afterglow.emulation.TerminalListener;

/** Strings of commands that the host has stored under a letter. */
final class Macrographs {
  static final int CAPACITY = 100_000;

  /** The most characters that calls may give at a time, and how fast the host earns more. */
  private static final int MAX_CREDIT = 2_000_000;

  private static final int CREDIT_A_BYTE = 500;

  private final TerminalListener events;
  private final String[] bodies = new String['Z' - 'A' + 1];
  private final StringBuilder draft = new StringBuilder();
  private int running;
  private int credit = MAX_CREDIT;
  private boolean abandoned;

  Macrographs(TerminalListener events) {
    this.events = events;
    clear();
  }

  void clear() {
    Arrays.fill(bodies, "");
  }

  /** By a capital letter. */
  String body(int letter) {
    return bodies[letter - 'A'];
  }

  int free() {
    return CAPACITY - Arrays.stream(bodies).mapToInt(String::length).sum();
  }

  void append(int code) {
    if (draft.length() <= CAPACITY) {
      draft.append((char) code);
    }
  }

  /** Stores what has been appended. */
  void define(int letter) {
    bodies[letter - 'A'] = "";
    if (draft.length() <= free()) {
      bodies[letter - 'A'] = draft.toString();
    } else {
      tell("limit.storage", letter, CAPACITY);
    }
    draft.setLength(0);
  }

  /** A byte has come from the host. */
  void earn() {
    credit = Math.min(credit + CREDIT_A_BYTE, MAX_CREDIT);
  }

  /** Gives the characters to a parser. One that calls itself, or gives too many, is deleted. */
  void call(int letter, IntConsumer parser) {
    int bit = 1 << letter - 'A';
    if ((running & bit) != 0) {
      abandon("limit.recursion", letter);
      return;
    }
    running |= bit;
    String body = body(letter);
    for (int at = 0; at < body.length() && !abandoned; at++) {
      if (--credit < 0) {
        abandon("limit.expansion", letter);
      } else {
        parser.accept(body.charAt(at));
      }
    }
    running &= ~bit;
    if (abandoned) {
      bodies[letter - 'A'] = "";
      abandoned = running != 0;
    }
  }

  private void abandon(String message, int letter) {
    abandoned = true;
    tell(message, letter, MAX_CREDIT);
  }

  private void tell(String message, int letter, int limit) {
    events.notice(new Notice(Regis.TEXTS.get(message, Character.toString(letter), limit)));
  }
}
