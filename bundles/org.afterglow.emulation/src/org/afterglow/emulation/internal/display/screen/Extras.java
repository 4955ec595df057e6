package org.afterglow.emulation.internal.display.screen;

import java.util.Optional;
import org.afterglow.emulation.screen.Underline;

/**
 * What few cells have beside their character and style.
 *
 * @param marks the combining marks
 */
public record Extras(String marks, Optional<Hyperlinks.Link> link, Underline underline) {
  public static final Extras NONE = new Extras("", Optional.empty(), Underline.PLAIN);

  public Extras withMarks(String next) {
    return new Extras(next, link, underline);
  }

  public Extras withLink(Optional<Hyperlinks.Link> next) {
    return new Extras(marks, next, underline);
  }

  public Extras withUnderline(Underline next) {
    return new Extras(marks, link, next);
  }
}
