package org.afterglow.hardcopy.internal.render;

/**
 * Finds the parts of a stroke that can still change a crowded picture. The stroke is cut where it
 * passes from one row or column of tiles to the next. A stretch is left out if its tiles are solid,
 * if its lane of four pixels is, or if one like it, to an eighth of a pixel, has been drawn in this
 * ink.
 */
final class Stretches {
  /** Works on as much of a stroke as lies in a box of pixels, whose edges are included. */
  interface Painter {
    /** Draws it, with its dashes. */
    void paint(Capsule stroke, int left, int top, int right, int bottom);

    /** Whether it would show even if it were solid. */
    boolean wouldShow(Capsule stroke, int left, int top, int right, int bottom);
  }

  private static final int SIDE = SolidPixels.SPAN;
  private static final int SIDE_BITS = SolidPixels.SPAN_BITS;
  private static final int SLOT_BITS = 19;
  private static final int FRACTION_BITS = 20;
  private static final int EIGHTH_SHIFT = FRACTION_BITS - 3;
  private static final int LANE = 4;
  private static final int LANE_SHIFT = FRACTION_BITS + 2;
  private static final float EIGHTHS = 8;
  private static final long MIX = 0x9E37_79B9_7F4A_7C15L;

  private final int width;
  private final int height;
  private final SolidPixels solid;
  private final Painter painter;

  /**
   * The fingerprints of drawn stretches and of solid lanes. A newer one takes the slot of an older
   * one.
   */
  private final long[] drawn = new long[1 << SLOT_BITS];

  // The stroke in hand. "Along" is the axis on which it goes farther, and "across" the other.
  private boolean steep;
  private float start;
  private float length;
  private float low;
  private float high;

  /** How far across its ink reaches. */
  private int rim;

  /** How far across it goes in a tile, in fixed point. */
  private long step;

  Stretches(int width, int height, SolidPixels solid, Painter painter) {
    this.painter = painter;
    this.width = width;
    this.height = height;
    this.solid = solid;
  }

  /**
   * Gives the number of stretches. {@code look} differs for strokes that must not stand in for one
   * another.
   */
  int draw(Capsule stroke, long look, Dashing dashes) {
    float slope = take(stroke);
    int first = Math.max(0, (int) (low - stroke.reach)) >> SIDE_BITS;
    int last = Math.min((steep ? height : width) - 1, (int) (high + stroke.reach)) >> SIDE_BITS;
    int lastAcross = (steep ? width : height) - 1;
    double entry = (steep ? stroke.x : stroke.y) + (double) slope * (first * SIDE - start);
    long across = (long) (entry * (1 << FRACTION_BITS));
    int before = rim + 1 + (int) Math.max(0, -slope * SIDE);
    int after = rim + 1 + (int) Math.max(0, slope * SIDE);
    for (int tile = first; tile <= last; tile++, across += step) {
      int middle = (int) (across >> FRACTION_BITS);
      int from = Math.max(0, middle - before);
      int to = Math.min(lastAcross, middle + after);
      if (from > to || solid.areTiles(steep, tile, from >> SIDE_BITS, to >> SIDE_BITS)) {
        continue;
      }
      int along = tile << SIDE_BITS;
      long place = (look * MIX + (steep ? tile : ~tile)) * MIX;
      long lane = ((place + (across >> LANE_SHIFT)) * MIX + (across + step >> LANE_SHIFT)) * MIX;
      if (!knows(lane)
          && paintIfNew(print(place, along, across), stroke, dashes, along, from, to)
          && isSolidLane(along, across >> LANE_SHIFT, across + step >> LANE_SHIFT)) {
        note(lane);
      }
    }
    return Math.max(0, last - first + 1);
  }

  /** Gives the stroke's slope. */
  private float take(Capsule stroke) {
    steep = stroke.isSteep();
    start = steep ? stroke.y : stroke.x;
    length = steep ? stroke.dy : stroke.dx;
    low = length < 0 ? start + length : start;
    high = low + Math.abs(length);
    float slope = length == 0 ? 0 : (steep ? stroke.dx : stroke.dy) / length;
    rim = (int) (stroke.reach * Math.sqrt(1 + slope * slope)) + 1;
    step = (long) ((double) slope * (SIDE << FRACTION_BITS));
    return slope;
  }

  /** Knows a stretch by where it enters and leaves, and by the ends that are near. */
  private long print(long place, int along, long across) {
    long print = (place + (across >> EIGHTH_SHIFT)) * MIX + (across + step >> EIGHTH_SHIFT);
    print = print * MIX + (low > along - rim ? (int) (low * EIGHTHS) : Integer.MIN_VALUE);
    print = print * MIX + (high < along + SIDE + rim ? (int) (high * EIGHTHS) : Integer.MIN_VALUE);
    return print * MIX;
  }

  /** Dashes can lie in many ways, but once they have closed up into a solid line, none matters. */
  private boolean paintIfNew(
      long print, Capsule stroke, Dashing dashes, int along, int from, int to) {
    if (knows(print)) {
      return false;
    }
    long dashed = dashes.isSolid() ? print : (print + dashes.phase(along - start, length)) * MIX;
    if (knows(dashed)) {
      return false;
    }
    int end = Math.min(along + SIDE, steep ? height : width) - 1;
    int left = steep ? from : along;
    int top = steep ? along : from;
    int right = steep ? to : end;
    int bottom = steep ? end : to;
    if (dashes.isSolid() || painter.wouldShow(stroke, left, top, right, bottom)) {
      painter.paint(stroke, left, top, right, bottom);
      note(dashed);
    } else {
      note(print);
    }
    return true;
  }

  private boolean knows(long print) {
    return drawn[slot(print)] == print;
  }

  private void note(long print) {
    drawn[slot(print)] = print;
  }

  private static int slot(long print) {
    return (int) (print >>> Long.SIZE - SLOT_BITS);
  }

  /** Whether no stroke that enters and leaves the tiles by these lanes can change anything. */
  private boolean isSolidLane(int along, long entry, long exit) {
    int drift = (int) (exit - entry) * LANE;
    for (int at = 0; at < SIDE; at += LANE) {
      int middle = (int) entry * LANE + (drift * at >> SIDE_BITS);
      int from = middle - rim - (drift < 0 ? LANE + 1 : 0);
      int to = middle + rim + LANE + (drift > 0 ? LANE + 1 : 0);
      if (steep
          ? !solid.isBox(from, along + at, to, along + at + LANE - 1)
          : !solid.isBox(along + at, from, along + at + LANE - 1, to)) {
        return false;
      }
    }
    return true;
  }
}
