package org.afterglow.emulation.internal.language.hpgl;

/** The standard or the alternate font. Every typeface is drawn with the one stroke font. */
final class Font {
  private static final int SYMBOL_SET = 1;
  private static final int SPACING = 2;
  private static final int PITCH = 3;
  private static final int HEIGHT = 4;
  private static final int POSTURE = 5;
  private static final int ROMAN_8 = 277;
  private static final int SYMBOL = 621;
  private static final int FIRST_UPPER = 0xA0;
  private static final double USUAL_PITCH = 9;
  private static final double USUAL_POINTS = 11.5;
  private static final double UNITS_A_POINT = Sheet.UNITS_AN_INCH / 72;
  private static final double ITALIC_SLANT = 0.25;

  private CharacterSet set = CharacterSet.ASCII;
  private boolean defined;
  private int symbolSet;
  private boolean proportional;
  private boolean italic;
  private double pitch = USUAL_PITCH;
  private double points = USUAL_POINTS;

  void use(CharacterSet next) {
    set = next;
  }

  /** SD and AD: pairs of a kind and its value. Without any, the plotter's own font is back. */
  void define(Numbers given) {
    defined = true;
    if (given.count() == 0) {
      proportional = false;
      italic = false;
      pitch = USUAL_PITCH;
      points = USUAL_POINTS;
    }
    for (int at = 0; at + 1 < given.count(); at += 2) {
      double value = given.get(at + 1);
      switch (given.whole(at, 0)) {
        case SYMBOL_SET -> symbolSet = (int) value;
        case SPACING -> proportional = value == 1;
        case PITCH -> pitch = value > 0 ? value : pitch;
        case HEIGHT -> points = value > 0 ? value : points;
        case POSTURE -> italic = value > 0;
        default -> {}
      }
    }
  }

  /** Whether the plot has given it a size. */
  boolean isDefined() {
    return defined;
  }

  /** The size as SI would give it, in plotter units. */
  double width() {
    return proportional ? points * UNITS_A_POINT / 2 : Sheet.UNITS_AN_INCH / pitch / 1.5;
  }

  double height() {
    return points * UNITS_A_POINT * (proportional ? 0.7 : 2.0 / 3);
  }

  /** From one character to the next, in widths. A proportional font gets its mean. */
  double advance() {
    return proportional ? 1.1 : 1.5;
  }

  /** How much of that a character takes. A plot places what follows by a real font's widths. */
  double cells(int character) {
    if (!proportional) {
      return 1;
    } else if (" !'(),./:;I[]fijlrt|-".indexOf(character) >= 0) {
      return 0.6;
    } else if ("%@MWmw".indexOf(character) >= 0) {
      return 1.6;
    }
    return Character.isUpperCase(character) ? 1.25 : 1;
  }

  double slant() {
    return italic ? ITALIC_SLANT : 0;
  }

  /** The character of a printing byte. The upper half is Latin-1 unless Roman-8 was asked for. */
  int character(int code) {
    if (code < FIRST_UPPER) {
      return (symbolSet == SYMBOL ? CharacterSet.GREEK : set).character(code);
    }
    return symbolSet == ROMAN_8 ? CharacterSet.roman8(code) : code;
  }
}
