package org.afterglow.emulation.internal.budget;

/** What a terminal keeps of its past, and can give up from the oldest on. Called under its lock. */
public interface Store {
  /** About how much memory it takes. It is asked often, so it must be quick. */
  long bytes();

  /** Frees what nobody would miss. */
  default void tidy() {}

  /** Gives whether anything was lost. */
  boolean shrinkTo(long bytes);
}
