package org.afterglow.emulation.internal.syntax;

import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import org.afterglow.emulation.internal.command.Command;

/** The numbers of one control sequence. The parser reuses it, so a command must not keep it. */
public final class Parameters {
  /** Further parameters are swallowed. */
  public static final int MAX_COUNT = 32;

  public static final int MAX_VALUE = 65_535;

  private final int[] values = new int[MAX_COUNT + 1];
  private int last;
  private long afterColon;
  private long given;
  private long marked;

  void clear() {
    last = 0;
    values[0] = 0;
    afterColon = 0;
    given = 0;
    marked = 0;
  }

  void addDigit(int digit) {
    values[last] = Math.min(values[last] * 10 + digit, MAX_VALUE);
    given |= 1L << last;
  }

  /** Notes a private marker before the current parameter; false if it comes too late for that. */
  boolean mark() {
    marked |= 1L << last;
    return (given >>> last & 1) == 0;
  }

  /** Whether a private marker stands before this parameter or an earlier one, the first apart. */
  public boolean followsMarker(int index) {
    return marked << Long.SIZE - 1 - index != 0;
  }

  /** Whether the parameter has digits. */
  public boolean isGiven(int index) {
    return index < size() && (given >>> index & 1) != 0;
  }

  void next(boolean colon) {
    last = Math.min(last + 1, MAX_COUNT);
    values[last] = 0;
    afterColon |= colon ? 1L << last : 0;
  }

  /** At least 1: a sequence without numbers has one omitted parameter. */
  public int size() {
    return Math.min(last + 1, MAX_COUNT);
  }

  /** An omitted parameter is 0. */
  public int get(int index) {
    return index < size() ? values[index] : 0;
  }

  /** The fallback stands in for an omitted parameter and for 0. */
  public int get(int index, int fallback) {
    return get(index) == 0 ? fallback : get(index);
  }

  /** The first parameter as a number of repeats. */
  public int count() {
    return get(0, 1);
  }

  /** Whether a colon joins the parameter to the one before it. */
  public boolean isSubparameter(int index) {
    return index < size() && (afterColon >>> index & 1) != 0;
  }

  public boolean hasSubparameters() {
    return afterColon != 0;
  }

  public void forEach(IntConsumer action) {
    for (int i = 0; i < size(); i++) {
      action.accept(values[i]);
    }
  }

  /** For the trace, with {@link Command#OMITTED} for a parameter without digits. */
  int[] toArray() {
    return IntStream.range(0, size()).map(i -> isGiven(i) ? values[i] : Command.OMITTED).toArray();
  }
}
