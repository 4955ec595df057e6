package org.afterglow.emulation.internal.syntax;

/** Takes the printable characters that a parser finds. */
public interface TextSink {
  /** A run of characters from space to tilde; bit 7 of each byte is to be ignored. */
  void print(byte[] ascii, int from, int to);

  /** The first {@code count} of some decoded characters. */
  void print(int[] codePoints, int count);

  /** Whether the host has chosen a set for the bytes from 0xA0 on, which then are not UTF-8. */
  boolean hasUpperSet();

  /** A byte from 0xA0 on, where the input is not UTF-8. */
  void printUpper(int code);

  /** Something other than text has been carried out. */
  void interrupt();
}
