package org.afterglow.emulation.internal.language.dec;

import java.util.Arrays;
import java.util.List;
import org.afterglow.emulation.internal.display.screen.TextWriter;
import org.afterglow.emulation.internal.syntax.TextSink;

/** Passes text through the designated character sets to the screen. */
public final class Typesetter implements TextSink {
  /** The sets G0 to G3, and which of them is in use. */
  public record State(List<CharacterSet> sets, int invoked) {}

  private static final int SET_COUNT = 4;

  private final TextWriter writer;
  private final CharacterSet[] sets = new CharacterSet[SET_COUNT];
  private int invoked;
  private int shiftedOnce = -1;
  private int lastPrinted;

  Typesetter(TextWriter writer) {
    this.writer = writer;
    Arrays.fill(sets, CharacterSet.ASCII);
  }

  /** Makes every set the same, and uses G0. */
  public void reset(CharacterSet set) {
    Arrays.fill(sets, set);
    invoked = 0;
    shiftedOnce = -1;
  }

  /** SCS. */
  public void designate(int index, CharacterSet set) {
    sets[index] = set;
  }

  /** SI, SO, LS2 and LS3. */
  public void invoke(int index) {
    invoked = index;
  }

  /** SS2 and SS3. */
  public void shiftOnce(int index) {
    shiftedOnce = index;
  }

  public State state() {
    return new State(List.of(sets), invoked);
  }

  public void restore(State state) {
    state.sets().toArray(sets);
    invoked = state.invoked();
  }

  @Override
  public void print(byte[] ascii, int from, int to) {
    if (sets[invoked] == CharacterSet.ASCII && shiftedOnce < 0) {
      writer.write(ascii, from, to);
      lastPrinted = ascii[to - 1] & 0x7F;
    } else {
      for (int at = from; at < to; at++) {
        printCode(ascii[at] & 0x7F);
      }
    }
  }

  /** Prints a 7-bit code in the set that is in use. */
  public void printCode(int code) {
    CharacterSet set = sets[shiftedOnce < 0 ? invoked : shiftedOnce];
    long style = writer.style();
    writer.setStyle(style | set.style());
    print(set.map(code));
    writer.setStyle(style);
  }

  @Override
  public void print(int codePoint) {
    shiftedOnce = -1;
    lastPrinted = codePoint;
    writer.write(codePoint);
  }

  /** REP. */
  public void repeat(int count) {
    if (lastPrinted != 0) {
      writer.repeat(lastPrinted, count);
    }
  }
}
