package org.afterglow.emulation.internal.display.plot;

/** Turns a raster terminal's full page into its dots, which always leave room for more marks. */
final class Condenser {
  private Condenser() {}

  static DisplayList dotsOf(DisplayList page) {
    Effects.Grid grid = page.grid();
    PlanePainter painter = new PlanePainter(page, grid);
    BitPlane lit = painter.lit();
    DisplayList dots = new DisplayList();
    dots.useEffects(Effects.on(grid));
    for (int row = 0; row < grid.rows(); row++) {
      int start = 0;
      for (int column = 0; column <= grid.columns(); column++) {
        if (column == grid.columns() || !lit.isOn(column, row)) {
          if (column > start) {
            dots.addFill(Shapes.rectangle(grid.run(row, start, column)));
          }
          start = column + 1;
        }
      }
    }
    painter.pathEnd().ifPresent(end -> resumePath(dots, end.x(), end.y()));
    return dots;
  }

  /**
   * Inverting a dot twice changes nothing, and the path then goes on without inverting it again.
   */
  private static void resumePath(DisplayList dots, int x, int y) {
    dots.useEffects(Effects.on(dots.grid()).with(Effects.Writing.INVERT));
    dots.addSegment(x, y, x, y);
    dots.addLift();
    dots.addSegment(x, y, x, y);
  }
}
