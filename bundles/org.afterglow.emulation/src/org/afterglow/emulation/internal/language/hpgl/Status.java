package org.afterglow.emulation.internal.language.hpgl;

/** The status byte, and the first error since the host last asked. */
final class Status {
  static final int UNKNOWN_INSTRUCTION = 1;
  static final int UNKNOWN_CHARACTER_SET = 5;

  private static final int WRONG_COUNT = 2;
  private static final int OUT_OF_RANGE = 3;
  private static final int USUAL_MASK = 223;

  private static final int PEN_DOWN = 1;
  private static final int NEW_POINTS = 2;
  private static final int POINT_DIGITIZED = 4;
  private static final int INITIALIZED = 8;
  private static final int READY = 16;
  private static final int ERROR = 32;

  private int bits;
  private int error;
  private int mask;

  void initialize() {
    bits = INITIALIZED;
    error = 0;
  }

  void unmask() {
    mask = USUAL_MASK;
  }

  /** IM: a bit for each error that counts. */
  void setMask(Numbers given) {
    mask = given.whole(0, USUAL_MASK);
  }

  void fail(int number) {
    if (error == 0 && (mask >> number - 1 & 1) != 0) {
      error = number;
    }
  }

  boolean hasEnough(Numbers given, int count) {
    if (given.count() < count) {
      fail(WRONG_COUNT);
    }
    return given.count() >= count;
  }

  boolean isInRange(boolean inRange) {
    if (!inRange) {
      fail(OUT_OF_RANGE);
    }
    return inRange;
  }

  void pointsChanged() {
    bits |= NEW_POINTS;
  }

  void pointsReported() {
    bits &= ~NEW_POINTS;
  }

  void setDigitized(boolean waiting) {
    bits = waiting ? bits | POINT_DIGITIZED : bits & ~POINT_DIGITIZED;
  }

  int takeError() {
    int first = error;
    error = 0;
    return first;
  }

  int takeByte(boolean penDown) {
    int taken = bits | READY | (penDown ? PEN_DOWN : 0) | (error == 0 ? 0 : ERROR);
    bits &= ~INITIALIZED;
    return taken;
  }
}
