package org.afterglow.emulation.internal.language.regis;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Optional;
import org.afterglow.emulation.internal.language.drafting.Outline;

/** The graphics cursor, in pixels, and what it draws: lines, or the outline of an area to fill. */
final class Cursor {
  private static final int MAX_SAVED = 16;
  private static final int[] EAST = {1, 1, 0, -1, -1, -1, 0, 1};

  private record Point(double x, double y) {}

  private final Addressing addressing;
  private final Brush brush;
  private final Deque<Optional<Point>> saved = new ArrayDeque<>();
  private final Writing lasting = new Writing();
  private Writing writing = lasting;
  private Optional<Outline> area = Optional.empty();
  private Writing areaWriting = lasting;
  private Point beforeArea = new Point(0, 0);
  private double x;
  private double y;

  Cursor(Addressing addressing, Brush brush) {
    this.addressing = addressing;
    this.brush = brush;
  }

  double x() {
    return x;
  }

  double y() {
    return y;
  }

  double x(Position position) {
    return addressing.x(position, x);
  }

  double y(Position position) {
    return addressing.y(position, y);
  }

  /** How far a pixel vector goes to the right. */
  static int east(int digit) {
    return EAST[digit];
  }

  static int south(int digit) {
    return EAST[(digit + 2) % EAST.length];
  }

  /** The length of a pixel vector. */
  double step() {
    return writing.stepLength() * addressing.scale();
  }

  Writing writing() {
    return writing;
  }

  /** Gives controls that last until the command ends. */
  Writing writeForNow() {
    writing = writing.copy();
    return writing;
  }

  /** Each command starts with the lasting controls, or with those of the area that it is in. */
  void beginCommand() {
    writing = area.isPresent() ? areaWriting : lasting;
  }

  void moveTo(double toX, double toY) {
    x = toX;
    y = toY;
  }

  void lineTo(double toX, double toY) {
    draw(Outline.of(x, y, toX, toY));
    moveTo(toX, toY);
  }

  /** Inside F, a path goes on from the end of the last one, wherever the cursor has been since. */
  void draw(Outline path) {
    if (area.isEmpty()) {
      brush.stroke(path, writing);
      return;
    }
    Outline outline = area.get();
    int last = outline.size() - 1;
    boolean meets = last >= 0 && outline.x(last) == path.x(0) && outline.y(last) == path.y(0);
    for (int at = meets ? 1 : 0; at < path.size(); at++) {
      outline.lineTo(path.x(at), path.y(at));
    }
  }

  /** (B), or (S), which saves no place. */
  void save(boolean place) {
    if (saved.size() < MAX_SAVED) {
      saved.push(place ? Optional.of(new Point(x, y)) : Optional.empty());
    }
  }

  /** (E). */
  void restore(boolean drawing) {
    if (!saved.isEmpty()) {
      saved
          .pop()
          .ifPresent(
              point -> {
                if (drawing) {
                  lineTo(point.x(), point.y());
                }
                moveTo(point.x(), point.y());
              });
    }
  }

  void forgetSaved() {
    saved.clear();
  }

  boolean isInArea() {
    return area.isPresent();
  }

  void beginArea() {
    area = Optional.of(new Outline());
    areaWriting = lasting.copy();
    beforeArea = new Point(x, y);
  }

  /** Fills the area, and goes back to where it began. False if it had too many points. */
  boolean endArea() {
    Outline outline = area.orElseGet(Outline::new);
    area = Optional.empty();
    if (outline.size() > 2) {
      brush.fill(outline, areaWriting);
    }
    moveTo(beforeArea.x(), beforeArea.y());
    return !outline.isFull();
  }

  /** P, or V if it draws. */
  Arguments mover(boolean drawing) {
    return new Arguments() {
      @Override
      public void position(Position position) {
        go(x(position), y(position));
      }

      @Override
      public void direction(int digit) {
        go(x + east(digit) * step(), y + south(digit) * step());
      }

      private void go(double toX, double toY) {
        if (drawing) {
          lineTo(toX, toY);
        } else {
          moveTo(toX, toY);
          brush.restartPattern();
        }
      }
    };
  }
}
