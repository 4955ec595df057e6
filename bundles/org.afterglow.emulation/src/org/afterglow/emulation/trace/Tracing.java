package org.afterglow.emulation.trace;

import java.util.List;

/**
 * One listener's trace of a terminal. Its methods may be called from any thread.
 *
 * @noimplement
 */
public interface Tracing extends AutoCloseable {
  /** The newest entries, which the listener has not got yet since more bytes may join them. */
  List<TraceEntry> unfinished();

  /** Gives the listener the unfinished entries, and nothing after them. */
  @Override
  void close();
}
