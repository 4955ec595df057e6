package org.afterglow.emulation.internal.display.plot;

import org.afterglow.emulation.plot.LineStyle;
import org.afterglow.emulation.plot.Pen;
import org.afterglow.emulation.plot.PlotArea;
import org.afterglow.emulation.plot.StrokeFont;
import org.afterglow.emulation.plot.TextSize;

/**
 * Puts marks where a raster terminal shows them: applies gain, origin and viewport, and turns the
 * user line style and other lettering than the 4014's into solid vectors.
 */
final class Placer implements EffectVisitor {
  private static final double SLANT = 0.3;
  private static final int FARTHEST = 16_000;

  private final EffectVisitor out;
  private final boolean onlySolidVectors;
  private final Dasher dasher = new Dasher(this::clipped);
  private Effects effects = Effects.NONE;
  private Effects.Framing framing = Effects.Framing.NONE;
  private Pen pen = Pen.NORMAL;
  private boolean dashing;

  /** With {@code onlySolidVectors}, the 4014's own dashes and characters are taken apart too. */
  Placer(EffectVisitor out, boolean onlySolidVectors) {
    this.out = out;
    this.onlySolidVectors = onlySolidVectors;
  }

  @Override
  public void effects(Effects next) {
    effects = next;
    framing = next.framing();
    out.effects(next);
    pen(pen);
  }

  @Override
  public void pen(Pen next) {
    pen = next;
    dashing = next.style() == LineStyle.USER || onlySolidVectors && next.style() != LineStyle.SOLID;
    if (next.style() == LineStyle.USER) {
      dasher.useDots(effects.userDots(), effects.grid().dotWidth());
    } else if (dashing) {
      dasher.useLengths(next.style().dashes());
    }
    out.pen(dashing ? solidPen() : next);
  }

  private Pen solidPen() {
    return Pens.with(pen, LineStyle.SOLID, pen.beam());
  }

  @Override
  public void time(long millis) {
    out.time(millis);
  }

  @Override
  public void lift() {
    dasher.restart();
    out.lift();
  }

  @Override
  public void segment(int x1, int y1, int x2, int y2) {
    double fromX = framing.screenX(x1);
    double fromY = framing.screenY(y1);
    double toX = framing.screenX(x2);
    double toY = framing.screenY(y2);
    if (!dashing) {
      clipped(fromX, fromY, toX, toY);
      return;
    }
    // Clipped first, so that a huge gain does not make millions of dashes.
    Clipper.clip(
        framing.viewport(),
        fromX,
        fromY,
        toX,
        toY,
        (a, b, c, d) -> {
          clearFirst(() -> clipped(a, b, c, d));
          dasher.line(a, b, c, d);
        });
  }

  private void clearFirst(Runnable shape) {
    if (effects.writing() == Effects.Writing.REPLACE) {
      out.effects(effects.with(Effects.Writing.ERASE).withTile(Effects.SOLID_TILE));
      shape.run();
      out.effects(effects);
    }
  }

  private void clipped(double x1, double y1, double x2, double y2) {
    Clipper.clip(
        framing.viewport(),
        x1,
        y1,
        x2,
        y2,
        (a, b, c, d) -> out.segment(whole(a), whole(b), whole(c), whole(d)));
  }

  @Override
  public void dot(int x, int y, int percent) {
    double atX = framing.screenX(x);
    double atY = framing.screenY(y);
    Clipper.clip(
        framing.viewport(),
        atX,
        atY,
        atX,
        atY,
        (a, b, c, d) -> out.dot(whole(a), whole(b), percent));
  }

  @Override
  public void character(int x, int y, int codePoint, TextSize size, boolean startsRun) {
    if (!onlySolidVectors
        && effects.lettering().isEmpty()
        && framing.equals(Effects.Framing.NONE)) {
      out.character(x, y, codePoint, size, startsRun);
      return;
    }
    Effects.Lettering cell = effects.lettering().orElse(Effects.Lettering.of(size));
    double scaleX = (double) cell.width() / size.width();
    double scaleY = (double) cell.height() / size.height();
    double slant = cell.slanted() ? SLANT : 0;
    clearFirst(() -> Shapes.cell(x, y, cell, this));
    out.pen(solidPen());
    out.lift();
    StrokeFont.draw(
        codePoint,
        0,
        0,
        size,
        (x1, y1, x2, y2) -> {
          double up1 = y1 * scaleY;
          double up2 = y2 * scaleY;
          double along1 = x1 * scaleX + up1 * slant;
          double along2 = x2 * scaleX + up2 * slant;
          clipped(
              framing.screenX(x + cell.turnedX(along1, up1)),
              framing.screenY(y + cell.turnedY(along1, up1)),
              framing.screenX(x + cell.turnedX(along2, up2)),
              framing.screenY(y + cell.turnedY(along2, up2)));
        });
    out.caption(whole(framing.screenX(x)), whole(framing.screenY(y)), codePoint, size, startsRun);
    out.pen(dashing ? solidPen() : pen);
  }

  /** Only upright rectangles are filled under a viewport, so it is enough to move their corners. */
  @Override
  public void corner(int x, int y) {
    PlotArea port = framing.viewport();
    double atX = framing.screenX(x);
    double atY = framing.screenY(y);
    if (!port.equals(PlotArea.SCREEN)) {
      atX = Math.max(port.left(), Math.min(atX, port.right()));
      atY = Math.max(port.bottom(), Math.min(atY, port.top()));
    }
    out.corner(whole(atX), whole(atY));
  }

  @Override
  public void fill() {
    out.fill();
  }

  /** No terminal has both polygons and a gain. */
  @Override
  public void polygon(int[] points, int end) {
    out.polygon(points, end);
  }

  @Override
  public void caption(int x, int y, int codePoint, TextSize size, boolean startsRun) {
    out.caption(x, y, codePoint, size, startsRun);
  }

  private static int whole(double coordinate) {
    return (int) Math.round(Math.max(-FARTHEST, Math.min(coordinate, FARTHEST)));
  }
}
