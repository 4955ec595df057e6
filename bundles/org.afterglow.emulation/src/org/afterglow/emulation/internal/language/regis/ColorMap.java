package org.afterglow.emulation.internal.language.regis;

import java.util.List;
import java.util.OptionalInt;
import org.afterglow.emulation.internal.language.drafting.Easel;
import org.afterglow.emulation.internal.language.drafting.Vt340Colors;

/**
 * The sixteen colours, and the screen's background. A black or a white screen is the page's paper,
 * and the other of the two is then its plain ink, so that a picture suits any view or export.
 */
final class ColorMap {
  static final int SIZE = 16;
  static final int USUAL_FOREGROUND = 7;

  /** The letters of the colours, with blue in bit 0 of the index, green in 1 and red in 2. */
  private static final String LETTERS = "DBGCRMYW";

  private static final int DARK = 0x20;
  private static final int LIGHT = 0xC0;

  private final int[] colors = new int[SIZE];
  private int background;
  private int screen;

  ColorMap() {
    for (int i = 0; i < SIZE; i++) {
      colors[i] = Vt340Colors.usual(i);
    }
  }

  /** S(M): each entry's number, and its colour. A lightness alone is a monochrome screen's. */
  void define(Option option) {
    for (Option.Group group : option.groups()) {
      int entry = Math.floorMod((int) Position.number(group.numeral()), SIZE);
      color(group.options()).ifPresent(color -> colors[entry] = color);
    }
  }

  /** S(I). The screen shows it once it is erased. */
  void setBackground(Option option) {
    background = entry(option, background);
  }

  int background() {
    return background;
  }

  void erase() {
    screen = background;
  }

  /** The entry that an option names, by its number or as the nearest to a colour. */
  int entry(Option option, int absent) {
    OptionalInt wanted = color(option.inner());
    if (wanted.isEmpty()) {
      return Math.floorMod((int) option.number(absent), SIZE);
    }
    int nearest = 0;
    for (int i = 1; i < SIZE; i++) {
      if (distance(colors[i], wanted.getAsInt()) < distance(colors[nearest], wanted.getAsInt())) {
        nearest = i;
      }
    }
    return nearest;
  }

  private static int distance(int one, int other) {
    int sum = 0;
    for (int shift = 0; shift < 24; shift += 8) {
      int difference = (one >> shift & 0xFF) - (other >> shift & 0xFF);
      sum += difference * difference;
    }
    return sum;
  }

  /** A letter, or hue, lightness and saturation, or red, green and blue in percent. */
  private static OptionalInt color(List<Option> options) {
    int[] parts = new int[6];
    int last = -1;
    for (Option option : options) {
      int named = LETTERS.indexOf(option.letter());
      int part = "HLSRGB".indexOf(option.letter());
      if (named >= 0 && option.numerals().isEmpty()) {
        return OptionalInt.of(
            Vt340Colors.rgb(100 * (named >> 2), 100 * (named >> 1 & 1), 100 * (named & 1)));
      }
      if (part >= 0) {
        parts[part] = option.within(0, 0, 360);
        last = part;
      }
    }
    if (last < 0) {
      return OptionalInt.empty();
    }
    return OptionalInt.of(
        last < 3
            ? Vt340Colors.hls(parts[0], parts[1], parts[2])
            : Vt340Colors.rgb(parts[3], parts[4], parts[5]));
  }

  /** The screen's colour, if it is one that paper cannot stand for. */
  OptionalInt tint() {
    return isDark(screen) || isLight(screen) ? OptionalInt.empty() : OptionalInt.of(colors[screen]);
  }

  /** The colour for {@link Easel#ink}. */
  int ink(int entry) {
    if (tint().isPresent()) {
      return colors[entry];
    }
    if (colors[entry] == colors[screen]) {
      return Easel.PAPER;
    }
    boolean usualText = entry == USUAL_FOREGROUND && colors[entry] == Vt340Colors.usual(entry);
    boolean opposite = isDark(screen) ? isLight(entry) || usualText : isDark(entry);
    return opposite ? Easel.PLAIN : colors[entry];
  }

  private boolean isDark(int entry) {
    return isGrey(entry) && (colors[entry] & 0xFF) < DARK;
  }

  private boolean isLight(int entry) {
    return isGrey(entry) && (colors[entry] & 0xFF) > LIGHT;
  }

  private boolean isGrey(int entry) {
    return colors[entry] == (colors[entry] & 0xFF) * 0x010101;
  }
}
