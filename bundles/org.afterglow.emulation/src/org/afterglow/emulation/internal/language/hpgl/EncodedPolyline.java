package org.afterglow.emulation.internal.language.hpgl;

/**
 * Reads the data of PE. A number is digits of base 64 or 32, the least first, with its sign in the
 * lowest bit; the last digit comes from a range of its own.
 */
final class EncodedPolyline {
  private static final int FIRST_DIGIT = 63;
  private static final int LAST_OF_64 = 191;
  private static final int LAST_OF_32 = 95;
  private static final int MAX_BITS = 31;
  private static final int MAX_FRACTION_BITS = 26;

  private enum Next {
    X,
    Y,
    PEN,
    FRACTION_BITS
  }

  private final Carriage carriage;
  private final Carousel pens;
  private final Labeller labeller;
  private Next next = Next.X;
  private boolean sevenBits;
  private boolean penUp;
  private boolean absolute;
  private double unit;
  private long digits;
  private int shift;
  private double x;

  EncodedPolyline(Carriage carriage, Carousel pens, Labeller labeller) {
    this.carriage = carriage;
    this.pens = pens;
    this.labeller = labeller;
  }

  void start() {
    next = Next.X;
    sevenBits = false;
    penUp = false;
    absolute = false;
    unit = 1;
    digits = 0;
    shift = 0;
  }

  /** False if the byte ended the instruction. */
  boolean read(int code) {
    int low = code & 0x7F;
    switch (low) {
      case ':' -> next = Next.PEN;
      case '>' -> next = Next.FRACTION_BITS;
      case '<' -> penUp = true;
      case '=' -> absolute = true;
      case '7' -> sevenBits = true;
      default -> {
        if (low >= FIRST_DIGIT && low < 0x7F) {
          digit(sevenBits ? low : code);
        }
      }
    }
    return low != ';';
  }

  private void digit(int code) {
    int last = sevenBits ? LAST_OF_32 : LAST_OF_64;
    if (shift <= MAX_BITS) {
      digits |= (long) (code - (code >= last ? last : FIRST_DIGIT)) << shift;
      shift += sevenBits ? 5 : 6;
    }
    if (code >= last) {
      double size = Math.min(digits >> 1, Numbers.MAX);
      take((digits & 1) == 0 ? size : -size);
      digits = 0;
      shift = 0;
    }
  }

  private void take(double number) {
    switch (next) {
      case X -> x = number;
      case Y -> plot(x * unit, number * unit);
      case PEN -> pens.select((int) number);
      case FRACTION_BITS ->
          unit = Math.pow(2, -Math.max(-MAX_FRACTION_BITS, Math.min(number, MAX_FRACTION_BITS)));
    }
    next = next == Next.X ? Next.Y : Next.X;
  }

  private void plot(double userX, double userY) {
    carriage.setDown(!penUp);
    carriage.plot(userX, userY, !absolute);
    labeller.markPoint();
    penUp = false;
    absolute = false;
  }
}
