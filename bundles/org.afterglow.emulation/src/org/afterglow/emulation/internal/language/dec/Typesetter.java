package org.afterglow.emulation.internal.language.dec;

import java.util.Arrays;
import java.util.List;
import org.afterglow.emulation.internal.display.screen.TextWriter;
import org.afterglow.emulation.internal.syntax.TextSink;
import org.afterglow.support.codes.Ascii;

/** Passes text through the designated character sets to the screen. */
public final class Typesetter implements TextSink {
  /** The sets G0 to G3, and which of them are in use for the lower and the upper half. */
  public record State(List<CharacterSet> sets, int invoked, int upper) {}

  private static final int SET_COUNT = 4;

  private final TextWriter writer;
  private final CharacterSet[] sets = new CharacterSet[SET_COUNT];
  private int invoked;
  private int upper = 2;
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
    upper = 2;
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

  /** LS1R, LS2R and LS3R. */
  public void invokeUpper(int index) {
    upper = index;
  }

  public boolean isShiftedOnce(int index) {
    return shiftedOnce == index;
  }

  /** SS2 and SS3. */
  public void shiftOnce(int index) {
    shiftedOnce = index;
  }

  public State state() {
    return new State(List.of(sets), invoked, upper);
  }

  public void restore(State state) {
    state.sets().toArray(sets);
    invoked = state.invoked();
    upper = state.upper();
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
  public void print(int[] codePoints, int count) {
    shiftedOnce = -1;
    lastPrinted = codePoints[count - 1];
    writer.write(codePoints, count);
  }

  void print(int codePoint) {
    shiftedOnce = -1;
    lastPrinted = codePoint;
    writer.write(codePoint);
  }

  @Override
  public boolean hasUpperSet() {
    return sets[upper] != CharacterSet.ASCII;
  }

  @Override
  public void printUpper(int code) {
    print(character(code));
  }

  @Override
  public void interrupt() {
    lastPrinted = 0;
  }

  /** What a code shows in the sets that are in use. Until one is designated, Latin-1 is on top. */
  public int character(int code) {
    CharacterSet set = sets[code <= Ascii.DEL ? invoked : upper];
    boolean inSet = code <= 0xFF && (code & Ascii.DEL) >= ' ' && set != CharacterSet.ASCII;
    return inSet ? set.map(code & Ascii.DEL) : code;
  }

  /** REP, which must follow its character at once. */
  public void repeat(int count) {
    if (lastPrinted != 0) {
      writer.repeat(lastPrinted, count);
    }
  }
}
