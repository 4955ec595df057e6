package org.afterglow.emulation.screen;

import java.util.Collections;
import java.util.EnumSet;
import java.util.Map;
import java.util.Set;

/**
 * How a model's video circuits show the text.
 *
 * @param glyphs the shapes, by character, of the cells that have {@link Style#SOFT_FONT}
 */
public record Video(Set<Option> options, Map<Integer, Glyph> glyphs) {
  public static final Video STANDARD = new Video(Set.of(), Map.of());

  /** A departure from a VT100's picture. */
  public enum Option {
    TEXT_BLANKED,
    DIMMED,
    /** The picture dims while nothing happens. */
    SAVER,
    SLOW_BLINK,
    SLOW_CURSOR,
    UNDERLINE_AT_TOP,
    UNDERLINE_IN_MIDDLE,
    UNDERLINE_AT_BOTTOM,
    /** A double-size line has characters of the ordinary size, with a blank after each. */
    SPACED_DOUBLES,
    /** The bell flashes the screen, whatever the user's setting. */
    VISIBLE_BELL
  }

  public boolean has(Option option) {
    return options.contains(option);
  }

  public Video with(Option option, boolean on) {
    if (has(option) == on) {
      return this;
    }
    Set<Option> next = EnumSet.of(option);
    next.addAll(options);
    if (!on) {
      next.remove(option);
    }
    return new Video(Collections.unmodifiableSet(next), glyphs);
  }

  public Video withGlyphs(Map<Integer, Glyph> shapes) {
    return new Video(options, Map.copyOf(shapes));
  }
}
