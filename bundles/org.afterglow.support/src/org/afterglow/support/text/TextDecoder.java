package org.afterglow.support.text;

import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.HexFormat;

/** Decodes a text file that starts with ASCII, whichever way an editor saved it. */
public final class TextDecoder {
  private TextDecoder() {}

  /** {@code guessed} runs if the bytes are no form of Unicode, and were read as Windows-1252. */
  public static String decode(byte[] bytes, Runnable guessed) {
    return new String(bytes, charsetOf(bytes, guessed));
  }

  public static Charset charsetOf(byte[] bytes, Runnable guessed) {
    String head = HexFormat.of().formatHex(bytes, 0, Math.min(4, bytes.length));
    if (head.matches("fffe0000|..000000")) {
      return Charset.forName("UTF-32LE");
    } else if (head.matches("0000feff|000000..")) {
      return Charset.forName("UTF-32BE");
    } else if (head.matches("fffe.*|..00..00")) {
      return StandardCharsets.UTF_16LE;
    } else if (head.matches("feff.*|00..00..")) {
      return StandardCharsets.UTF_16BE;
    }
    try {
      StandardCharsets.UTF_8.newDecoder().decode(ByteBuffer.wrap(bytes));
      return StandardCharsets.UTF_8;
    } catch (CharacterCodingException notUtf8) {
      guessed.run();
      return Charset.forName("windows-1252");
    }
  }
}
