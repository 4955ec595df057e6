package org.afterglow.emulation.internal.language.regis;

import java.util.stream.DoubleStream;

/** The writing controls, which W sets for good and another command's W option for that command. */
final class Writing {
  /** What a mark does to the screen. */
  enum Style {
    OVERLAY,
    /** Also writes the background in the gaps of the pattern. */
    REPLACE,
    ERASE,
    COMPLEMENT
  }

  private static final int BITS = 8;
  private static final int SOLID = 0xFF;
  private static final int[] STANDARD = {
    0x00, SOLID, 0xF0, 0xE4, 0xAA, 0xEA, 0x88, 0x84, 0xC8, 0x86
  };
  private static final int MAX_MULTIPLIER = 16;
  private static final int MAX_WIDTH = 100;

  private Style style = Style.OVERLAY;
  private int foreground = ColorMap.USUAL_FOREGROUND;
  private int planes = ColorMap.SIZE - 1;
  private int pattern = SOLID;
  private int patternMultiplier = 2;
  private boolean negative;
  private double stepLength = 1;
  private int lineWidth = 1;
  private Shading shading = Shading.OFF;

  /**
   * Lines shade the area between them and a line of reference.
   *
   * @param reference its x if it is upright, else its y
   */
  record Shading(boolean on, boolean upright, double reference, boolean withCharacter) {
    static final Shading OFF = new Shading(false, false, 0, false);
  }

  Writing copy() {
    Writing copy = new Writing();
    copy.style = style;
    copy.foreground = foreground;
    copy.planes = planes;
    copy.pattern = pattern;
    copy.patternMultiplier = patternMultiplier;
    copy.negative = negative;
    copy.stepLength = stepLength;
    copy.lineWidth = lineWidth;
    copy.shading = shading;
    return copy;
  }

  Style style() {
    return style;
  }

  void setStyle(Style next) {
    style = next;
  }

  int foreground() {
    return foreground;
  }

  void setForeground(int entry) {
    foreground = entry;
  }

  int planes() {
    return planes;
  }

  void setPlanes(Option option) {
    planes = option.within(ColorMap.SIZE - 1, 0, ColorMap.SIZE - 1);
  }

  double stepLength() {
    return stepLength;
  }

  void setStepLength(Option option) {
    stepLength = Math.abs(option.number(1));
  }

  int lineWidth() {
    return lineWidth;
  }

  void setLineWidth(Option option) {
    lineWidth = option.within(1, 1, MAX_WIDTH);
  }

  boolean isNegative() {
    return negative;
  }

  void setNegative(Option option) {
    negative = option.number(0) != 0;
  }

  Shading shading() {
    return shading;
  }

  void setShading(Shading next) {
    shading = next;
  }

  /** One digit is a standard pattern; more are its bits, which repeat to make eight. */
  void setPattern(Option option) {
    for (String numeral : option.numerals()) {
      String digits = numeral.replaceAll("\\D", "");
      if (digits.length() == 1) {
        pattern = STANDARD[digits.charAt(0) - '0'];
      } else if (!digits.isEmpty()) {
        String bits = digits.substring(Math.max(0, digits.length() - BITS));
        pattern = Integer.parseInt(bits.repeat(BITS).substring(0, BITS).replaceAll("[^0]", "1"), 2);
      }
    }
    for (Option inner : option.inner()) {
      if (inner.letter() == 'M') {
        patternMultiplier = inner.within(2, 1, MAX_MULTIPLIER);
      }
    }
  }

  /** The pattern's dots that get the foreground, from bit 7. */
  int dots() {
    return negative ? pattern ^ SOLID : pattern;
  }

  boolean isSolid() {
    return dots() == SOLID;
  }

  /** In pixels. */
  int dotLength() {
    return patternMultiplier;
  }

  /** Drawn and blank lengths in pixels, from the pattern's first dash. Its ends are round. */
  double[] dashes() {
    if (isSolid() || dots() == 0) {
      return new double[0];
    }
    int turned = dots() * 0x01010101;
    while (turned >= 0 || (turned & 1) != 0) {
      turned = Integer.rotateLeft(turned, 1);
    }
    DoubleStream.Builder lengths = DoubleStream.builder();
    int done = 0;
    while (done < BITS) {
      int drawn = Integer.numberOfLeadingZeros(~(turned << done));
      int blank = Integer.numberOfLeadingZeros(turned << done + drawn);
      lengths.add(drawn * patternMultiplier - 1).add(blank * patternMultiplier + 1);
      done += drawn + blank;
    }
    return lengths.build().toArray();
  }
}
