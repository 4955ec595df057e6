package org.afterglow.emulation.internal.machine;

import java.util.function.IntConsumer;

/** Reads one command language. It keeps its own state between calls, and never waits for input. */
public interface Interpreter {
  /**
   * Acts on bytes until they run out or {@link Chassis#isYielding} is true.
   *
   * @return the index of the first byte not used
   */
  int process(byte[] bytes, int from, int to);

  /** The same as {@link #ofCharacters}, for a mode that shows every code and obeys none. */
  static Interpreter ofMonitor(Chassis chassis, IntConsumer display) {
    IntConsumer report = chassis.trace().vocabulary("Monitor", "")::text;
    return ofCharacters(chassis, report.andThen(display));
  }

  /** An interpreter that takes 7-bit characters one at a time. */
  static Interpreter ofCharacters(Chassis chassis, IntConsumer reader) {
    return (bytes, from, to) -> {
      int at = from;
      while (at < to && !chassis.isYielding()) {
        reader.accept(bytes[at++] & 0x7F);
      }
      return at;
    };
  }
}
