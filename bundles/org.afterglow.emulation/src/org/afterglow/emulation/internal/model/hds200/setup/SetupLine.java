package org.afterglow.emulation.internal.model.hds200.setup;

import org.afterglow.emulation.internal.setupmode.Sheet;

/** One Setup Line. It is in reverse video, but for the place that the arrow keys select. */
interface SetupLine {
  /** Right for 1, left for -1. */
  void move(int direction);

  void nextValue();

  /** On a row that is reversed already. */
  void draw(Sheet sheet);
}
