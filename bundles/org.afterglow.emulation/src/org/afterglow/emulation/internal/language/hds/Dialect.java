package org.afterglow.emulation.internal.language.hds;

import java.util.List;
import java.util.function.IntConsumer;
import org.afterglow.emulation.screen.Style;

/** What a model of this family supplies: its command language, and where it behaves its own way. */
public interface Dialect {
  /** A reader of one device's characters, which calls {@link Hub#character} for plain ones. */
  IntConsumer newDecoder();

  /** Whether the host's printable characters would now go as they are to {@link Typist#type}. */
  boolean isAtText();

  /**
   * Takes the host's bytes as far as they only add to a command's numbers; gives the next index.
   */
  default int readNumbers(byte[] bytes, int from, int to) {
    return from;
  }

  /** Shows or obeys a character that has reached the display. */
  void display(int code);

  Repertoire asciiSet();

  /** All its sets but APL, the commonest first. */
  List<Repertoire> sets();

  /** Whether a cell that was never typed in is a hidden space, and differs from a typed one. */
  boolean hasBlanks();

  long clearedStyle(long old, Configuration.Clearing clearing);

  /** Makes room for a character in insert mode; false in replace mode. */
  boolean insertBeforeTyping();

  /** What a cell gets because of its code, besides the style of its set. */
  default long styleOf(int code, Repertoire set) {
    return Style.PLAIN;
  }

  /** The attributes that an overstruck character can have. */
  default long overstrikeAttributes() {
    return Style.RENDITION;
  }

  /** What a printer gets for a cell. */
  String printed(String codes, Repertoire set, boolean isProtected);

  /** The cursor is about to go down a line. */
  default void leavingLine() {}

  /** Follows every change of a mode, once it is recorded. */
  void modeChanged(Switch mode, boolean on);
}
