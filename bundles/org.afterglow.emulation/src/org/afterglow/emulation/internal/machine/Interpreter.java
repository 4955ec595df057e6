package org.afterglow.emulation.internal.machine;

/** Reads one command language. It keeps its own state between calls, and never waits for input. */
public interface Interpreter {
  /**
   * Acts on bytes until they run out or {@link Chassis#isYielding} is true.
   *
   * @return the index of the first byte not used
   */
  int process(byte[] bytes, int from, int to);
}
