package org.afterglow.emulation.internal.display.screen;

import java.util.Optional;

/**
 * What few cells have beside their character and style.
 *
 * @param marks the combining marks
 */
public record Extras(String marks, Optional<Hyperlinks.Link> link) {
  public static final Extras NONE = new Extras("", Optional.empty());

  public Extras withMarks(String next) {
    return new Extras(next, link);
  }

  public Extras withLink(Optional<Hyperlinks.Link> next) {
    return new Extras(marks, next);
  }
}
