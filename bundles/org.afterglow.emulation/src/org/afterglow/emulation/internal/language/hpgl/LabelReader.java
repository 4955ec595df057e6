package org.afterglow.emulation.internal.language.hpgl;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntConsumer;
import org.afterglow.support.codes.Ascii;

/**
 * Turns the bytes of a label into characters, up to its terminator. Today's programs pass UTF-8
 * through, so bytes that are valid as that are read as that.
 */
final class LabelReader {
  /** The 7550A's label buffer. */
  private static final int MAX_BUFFERED = 150;

  private static final int FIRST_UPPER = 0xA0;

  private final Labeller labeller;
  private final LabelStyle style;
  private final List<Integer> buffered = new ArrayList<>();
  private final byte[] sequence = new byte[3];
  private IntConsumer target;
  private int held;
  private int terminator;
  private boolean printsTerminator;

  LabelReader(Labeller labeller, LabelStyle style) {
    this.labeller = labeller;
    this.style = style;
    target = labeller::put;
  }

  void setDefaults() {
    setTerminator(';', false);
    buffered.clear();
  }

  /** DT. A semicolon stands for none, which is ETX. */
  void setTerminator(int code, boolean printed) {
    terminator = code == ';' || code == Ascii.LF ? Ascii.ETX : code;
    printsTerminator = printed;
  }

  /** LB. */
  void startLabel() {
    target = labeller::put;
  }

  /** BL. */
  void startBuffer() {
    buffered.clear();
    target =
        character -> {
          if (buffered.size() < MAX_BUFFERED) {
            buffered.add(character);
          }
        };
  }

  /** WD: text for a display that this plotter lacks. */
  void startDisplay() {
    target = character -> {};
  }

  /** PB. */
  void printBuffer() {
    buffered.forEach(labeller::put);
    labeller.endLine();
  }

  /** False if the byte ended the label. */
  boolean read(int code) {
    if (code != terminator || printsTerminator) {
      decode(code);
    }
    if (code == terminator) {
      end();
    }
    return code != terminator;
  }

  void end() {
    release();
    labeller.endLine();
  }

  void decode(int code) {
    if (held > 0 && (code & 0xC0) == 0x80) {
      sequence[held++] = (byte) code;
      if (held == ((sequence[0] & 0xFF) < 0xE0 ? 2 : 3)) {
        target.accept(new String(sequence, 0, held, StandardCharsets.UTF_8).codePointAt(0));
        held = 0;
      }
      return;
    }
    release();
    if (code >= 0xC2 && code < 0xF0) {
      sequence[held++] = (byte) code;
    } else {
      single(code);
    }
  }

  private void release() {
    for (int at = 0; at < held; at++) {
      single(sequence[at] & 0xFF);
    }
    held = 0;
  }

  private void single(int code) {
    if (code == Ascii.SO || code == Ascii.SI) {
      style.selectFont(code == Ascii.SO);
    } else if (code < ' ') {
      target.accept(code);
    } else if (code < Ascii.DEL || code >= FIRST_UPPER) {
      target.accept(style.font().character(code));
    }
  }
}
