package org.afterglow.ui.setup.internal;

import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.HexFormat;

/** Decodes a text file that starts with ASCII, whichever way an editor saved it. */
final class TextDecoder {
  private TextDecoder() {}

  /** {@code guessed} runs if the bytes are no form of Unicode, and were read as Windows-1252. */
  static String decode(byte[] bytes, Runnable guessed) {
    String head = HexFormat.of().formatHex(bytes, 0, Math.min(4, bytes.length));
    if (head.matches("fffe0000|..000000")) {
      return new String(bytes, Charset.forName("UTF-32LE"));
    } else if (head.matches("0000feff|000000..")) {
      return new String(bytes, Charset.forName("UTF-32BE"));
    } else if (head.matches("fffe.*|..00..00")) {
      return new String(bytes, StandardCharsets.UTF_16LE);
    } else if (head.matches("feff.*|00..00..")) {
      return new String(bytes, StandardCharsets.UTF_16BE);
    }
    try {
      return StandardCharsets.UTF_8.newDecoder().decode(ByteBuffer.wrap(bytes)).toString();
    } catch (CharacterCodingException notUtf8) {
      guessed.run();
      return new String(bytes, Charset.forName("windows-1252"));
    }
  }
}
