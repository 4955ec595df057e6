package org.afterglow.emulation.internal.syntax;

/** Takes the printable characters that a parser finds. */
public interface TextSink {
  /** A run of characters from space to tilde; bit 7 of each byte is to be ignored. */
  void print(byte[] ascii, int from, int to);

  void print(int codePoint);
}
