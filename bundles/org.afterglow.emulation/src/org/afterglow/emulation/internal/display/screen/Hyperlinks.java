package org.afterglow.emulation.internal.display.screen;

import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;

/** The targets of a screen's links. A host could give every cell its own, so the oldest go. */
public final class Hyperlinks {
  /** What the cells of one link share. */
  public static final class Link {
    private volatile Optional<String> target;

    private Link(String target) {
      this.target = Optional.of(target);
    }

    /** Empty once it has made room for newer ones. */
    Optional<String> target() {
      return target;
    }
  }

  private static final int MAX_LINKS = 100_000;
  private static final int MAX_CHARACTERS = 16 << 20;

  private final Map<String, Link> byLastUse = new LinkedHashMap<>(16, 0.75f, true);
  private int characters;

  public Link to(String target) {
    if (!byLastUse.containsKey(target)) {
      characters += target.length();
    }
    Link link = byLastUse.computeIfAbsent(target, Link::new);
    Iterator<Map.Entry<String, Link>> oldest = byLastUse.entrySet().iterator();
    while (byLastUse.size() > MAX_LINKS || characters > MAX_CHARACTERS) {
      Map.Entry<String, Link> entry = oldest.next();
      characters -= entry.getKey().length();
      entry.getValue().target = Optional.empty();
      oldest.remove();
    }
    return link;
  }
}
