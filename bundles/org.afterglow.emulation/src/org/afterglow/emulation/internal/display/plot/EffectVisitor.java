package org.afterglow.emulation.internal.display.plot;

import org.afterglow.emulation.plot.MarkVisitor;
import org.afterglow.emulation.plot.PlotPage;
import org.afterglow.emulation.plot.TextSize;

/** Also receives the entries of a page that only {@link PlotPage#resolved} gives a meaning. */
interface EffectVisitor extends MarkVisitor {
  default void effects(Effects effects) {}

  /** The next vector starts a new path, even if the last one ended at its start. */
  default void lift() {}

  /** A corner of the area that the next {@link #fill} fills. */
  default void corner(int x, int y) {}

  default void fill() {}

  /** The cell of the captions that follow, on a page with a shape of its own. */
  default void captionCell(int advance, int height, int degrees) {}

  /** A character that the vectors before it have drawn, kept so that it can be searched for. */
  default void caption(int x, int y, int codePoint, TextSize size, boolean startsRun) {}
}
