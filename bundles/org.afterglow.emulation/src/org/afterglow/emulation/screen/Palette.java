package org.afterglow.emulation.screen;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.afterglow.emulation.setup.Appearance;
import org.afterglow.emulation.setup.Settings;
import org.eclipse.jdt.annotation.Nullable;

/** The colours of text as 0xRRGGBB: 256 indexed ones, then text, background and cursor. */
public final class Palette {
  public static final int TEXT = 256;
  public static final int BACKGROUND = 257;
  public static final int CURSOR = 258;

  /** The attributes to which a host can give a colour, for text that has none of its own. */
  public static final List<Long> ATTRIBUTES =
      List.of(Style.BOLD, Style.UNDERLINE, Style.BLINK, Style.REVERSE, Style.ITALIC);

  /** The index, among a host's colours, of the first of them. */
  public static final int FIRST_ATTRIBUTE = CURSOR + 1;

  private static final int BLUE = 4;
  private static final int BLUE_GROUND = 0x17439E;
  private static final int[] ON_DARK = {
    0x1C1F24, 0xE5534B, 0x46C263, 0xD9B23C, 0x4F8FF7, 0xC678DD, 0x39BFC9, 0xC9CDD3,
    0x6E7681, 0xFF7B72, 0x6FE38A, 0xF5D761, 0x82B4FF, 0xE2A5F5, 0x6BE3EB, 0xFFFFFF
  };
  private static final int[] ON_LIGHT = {
    0x1C1F24, 0xC4261D, 0x177A32, 0x946800, 0x0B57C9, 0x8E3BB0, 0x0F7B85, 0xC9CDD3,
    0x5C6470, 0xE0392F, 0x1F9C41, 0xB58300, 0x2F7BF0, 0xAE55D1, 0x1699A5, 0xFFFFFF
  };

  private final int[] colors = new int[FIRST_ATTRIBUTE + ATTRIBUTES.size()];
  private final long coloredAttributes;
  private final double brightness;

  /**
   * The palette of the user's scheme; the two IDE colours serve the scheme that follows the IDE.
   */
  public Palette(
      Settings settings, int ideText, int ideBackground, Map<Integer, Integer> hostColors) {
    int[] pair =
        switch (settings.get(Appearance.COLORS)) {
          case WHITE -> new int[] {0xDCDFE4, 0x0E1013};
          case GREEN -> new int[] {0x41E868, 0x06120A};
          case AMBER -> new int[] {0xFFB000, 0x140C02};
          case PAPER -> new int[] {0x1C1F24, 0xFBF8F0};
          case IDE -> new int[] {ideText, ideBackground};
          case CUSTOM ->
              new int[] {
                settings.get(Appearance.TEXT_COLOR), settings.get(Appearance.BACKGROUND_COLOR)
              };
        };
    colors[TEXT] = hostColors.getOrDefault(TEXT, pair[0]);
    colors[BACKGROUND] = hostColors.getOrDefault(BACKGROUND, pair[1]);
    colors[CURSOR] = colors[TEXT];
    for (int index = 0; index < TEXT; index++) {
      colors[index] = standard(index, isDark(colors[BACKGROUND]));
    }
    hostColors.forEach((index, rgb) -> colors[index] = rgb);
    long colored = 0;
    for (int i = 0; i < ATTRIBUTES.size(); i++) {
      colored |= hostColors.containsKey(FIRST_ATTRIBUTE + i) ? ATTRIBUTES.get(i) : 0;
    }
    coloredAttributes = colored;
    brightness = settings.get(Appearance.BRIGHTNESS) / 100.0;
  }

  /** An indexed colour: 16 that suit the background, a 6x6x6 cube, and 24 greys. */
  public static int standard(int index, boolean onDark) {
    if (index < 16) {
      return (onDark ? ON_DARK : ON_LIGHT)[index];
    }
    if (index >= 232) {
      return (8 + 10 * (index - 232)) * 0x010101;
    }
    int cube = index - 16;
    return cubeLevel(cube / 36) << 16 | cubeLevel(cube / 6 % 6) << 8 | cubeLevel(cube % 6);
  }

  public static boolean isDark(int rgb) {
    return 299 * (rgb >> 16 & 0xFF) + 587 * (rgb >> 8 & 0xFF) + 114 * (rgb & 0xFF) < 128_000;
  }

  /** The colour that lies the given part of the way from one to another. */
  public static int mix(int from, int to, double part) {
    int mixed = 0;
    for (int shift = 0; shift <= 16; shift += 8) {
      int start = from >> shift & 0xFF;
      mixed |= (int) Math.round(start + ((to >> shift & 0xFF) - start) * part) << shift;
    }
    return mixed;
  }

  public int color(int index) {
    return colors[index];
  }

  /** The colour of a cell's character, on a normal or a reversed screen. */
  public int ink(long style, boolean reversedScreen) {
    boolean reverse = Style.has(style, Style.REVERSE);
    int ink = reverse ? back(style, reversedScreen) : front(style, reversedScreen);
    return Style.has(style, Style.DIM) ? mix(paper(style, reversedScreen), ink, 0.6) : ink;
  }

  /** The colour of an underline, below a character in the given ink. */
  public int underline(Underline underline, int ink) {
    return underline.color() == Style.DEFAULT_COLOR ? ink : faded(resolve(underline.color()));
  }

  /** The colour behind a cell's character. */
  public int paper(long style, boolean reversedScreen) {
    return Style.has(style, Style.REVERSE)
        ? front(style, reversedScreen)
        : back(style, reversedScreen);
  }

  private int front(long style, boolean reversedScreen) {
    int color = Style.foreground(style);
    if (color != Style.DEFAULT_COLOR) {
      return faded(resolve(color));
    }
    if (Style.has(style, coloredAttributes)) {
      long attribute = Long.lowestOneBit(style & coloredAttributes);
      return faded(colors[FIRST_ATTRIBUTE + ATTRIBUTES.indexOf(attribute)]);
    }
    if (reversedScreen) {
      return colors[BACKGROUND];
    }
    boolean glows = Style.has(style, Style.BOLD) && isDark(colors[BACKGROUND]);
    return faded(glows ? mix(colors[TEXT], 0xFFFFFF, 0.45) : colors[TEXT]);
  }

  private int back(long style, boolean reversedScreen) {
    int color = Style.background(style);
    // A blue that can be read on black is too light behind the white text of full-screen programs.
    if (color == Style.indexed(BLUE) && colors[BLUE] == ON_DARK[BLUE]) {
      return faded(BLUE_GROUND);
    }
    if (color != Style.DEFAULT_COLOR) {
      return faded(resolve(color));
    }
    return reversedScreen ? faded(colors[TEXT]) : colors[BACKGROUND];
  }

  private int resolve(int color) {
    return Style.isIndexed(color) ? colors[Style.value(color)] : Style.value(color);
  }

  private int faded(int rgb) {
    return brightness < 1 ? mix(colors[BACKGROUND], rgb, brightness) : rgb;
  }

  private static int cubeLevel(int step) {
    return step == 0 ? 0 : 55 + 40 * step;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Palette palette
        && brightness == palette.brightness
        && coloredAttributes == palette.coloredAttributes
        && Arrays.equals(colors, palette.colors);
  }

  @Override
  public int hashCode() {
    return Arrays.hashCode(colors);
  }
}
