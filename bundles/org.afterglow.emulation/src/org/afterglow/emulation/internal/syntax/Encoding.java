package org.afterglow.emulation.internal.syntax;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import org.afterglow.support.codes.Ascii;

/** What the bytes above ASCII mean, in both directions. */
public final class Encoding {
  /** A C1 control as one byte is this much more than the character after ESC in its 7-bit form. */
  static final int C1_OFFSET = 0x40;

  private final boolean eightBit;
  private Charset charset = StandardCharsets.UTF_8;
  private boolean eightBitControls;

  /** Unless {@code eightBit}, the host's bit 7 is parity. */
  public Encoding(boolean eightBit) {
    this.eightBit = eightBit;
  }

  int byteMask() {
    return eightBit ? 0xFF : 0x7F;
  }

  Charset charset() {
    return charset;
  }

  boolean isUtf8() {
    return charset == StandardCharsets.UTF_8;
  }

  /** Without UTF-8, each byte is a control or a character. */
  public void setUtf8(boolean on) {
    charset = on ? StandardCharsets.UTF_8 : StandardCharsets.ISO_8859_1;
  }

  public boolean hasEightBitControls() {
    return eightBitControls;
  }

  public void setEightBitControls(boolean on) {
    eightBitControls = on;
  }

  public byte[] text(String text) {
    return text.getBytes(charset);
  }

  /** A report, or a key's sequence. It is given with 7-bit controls. */
  public byte[] sequence(String codes) {
    byte[] bytes = text(codes);
    if (!eightBitControls) {
      return bytes;
    }
    int length = 0;
    for (byte code : bytes) {
      if (length > 0 && bytes[length - 1] == Ascii.ESC && code >= '@' && code <= '_') {
        bytes[length - 1] = (byte) (code + C1_OFFSET);
      } else {
        bytes[length++] = code;
      }
    }
    return Arrays.copyOf(bytes, length);
  }
}
