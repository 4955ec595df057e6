package org.afterglow.emulation.internal.display.screen;

import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import org.afterglow.emulation.internal.budget.Store;

/** The targets of a screen's links. A host could give every cell its own, so the oldest go. */
public final class Hyperlinks implements Store {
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
  private static final int LINK_BYTES = 128;

  private final Map<String, Link> byLastUse = new LinkedHashMap<>(16, 0.75f, true);
  private int characters;

  public Link to(String target) {
    if (!byLastUse.containsKey(target)) {
      characters += target.length();
    }
    Link link = byLastUse.computeIfAbsent(target, Link::new);
    keepWithin(Long.MAX_VALUE);
    return link;
  }

  @Override
  public long bytes() {
    return characters + (long) LINK_BYTES * byLastUse.size();
  }

  @Override
  public boolean shrinkTo(long bytes) {
    int before = byLastUse.size();
    keepWithin(bytes);
    return byLastUse.size() < before;
  }

  private void keepWithin(long bytes) {
    Iterator<Map.Entry<String, Link>> oldest = byLastUse.entrySet().iterator();
    while (byLastUse.size() > MAX_LINKS || characters > MAX_CHARACTERS || bytes() > bytes) {
      Map.Entry<String, Link> entry = oldest.next();
      characters -= entry.getKey().length();
      entry.getValue().target = Optional.empty();
      oldest.remove();
    }
  }
}
