package org.afterglow.emulation.internal.syntax;

import java.io.ByteArrayOutputStream;

/** Collects an operating system command, without its controls, up to that command's limit. */
final class OscString {
  /** The Linux console's palette commands have no terminator: P and seven digits, or R alone. */
  private static final int LINUX_PALETTE_LENGTH = 8;

  private final CommandTable commands;
  private final Encoding encoding;
  private ByteArrayOutputStream data = new ByteArrayOutputStream();
  private int limit;
  private int first;

  OscString(CommandTable commands, Encoding encoding) {
    this.commands = commands;
    this.encoding = encoding;
  }

  void start() {
    data.reset();
    limit = AnsiParser.MAX_STRING_BYTES;
  }

  /** False if the string has ended by itself, and is none of ours. */
  boolean add(int code) {
    if (code < ' ' || data.size() > limit) {
      return true;
    }
    first = data.size() == 0 ? code : first;
    data.write(code);
    if (data.size() == AnsiParser.MAX_STRING_BYTES) {
      limit = commands.limitOf(data.toString(encoding.charset()));
    }
    return first != 'R' && (first != 'P' || data.size() < LINUX_PALETTE_LENGTH);
  }

  void finish(String terminator) {
    String text = data.toString(encoding.charset());
    boolean whole = data.size() <= limit;
    if (limit > AnsiParser.MAX_STRING_BYTES) {
      data = new ByteArrayOutputStream();
    }
    if (whole) {
      commands.runOsc(text, terminator);
    } else {
      commands.dropOsc(text);
    }
  }
}
