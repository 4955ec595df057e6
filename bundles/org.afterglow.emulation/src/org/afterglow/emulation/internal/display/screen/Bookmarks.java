package org.afterglow.emulation.internal.display.screen;

import java.util.Collections;
import java.util.Set;
import java.util.WeakHashMap;
import java.util.function.UnaryOperator;
import org.afterglow.emulation.screen.Bookmark;

/** The places that views keep in the text. Each is forgotten when its view lets go of it. */
final class Bookmarks {
  record Spot(long line, int column) {}

  private static final class Kept implements Bookmark {
    private volatile Spot spot;

    Kept(Spot spot) {
      this.spot = spot;
    }

    @Override
    public long line() {
      return spot.line();
    }

    @Override
    public int column() {
      return spot.column();
    }
  }

  private final Set<Kept> all = Collections.newSetFromMap(new WeakHashMap<>());

  Bookmark add(long line, int column) {
    Kept kept = new Kept(new Spot(line, Math.max(0, column)));
    all.add(kept);
    return kept;
  }

  void move(UnaryOperator<Spot> mapping) {
    all.forEach(kept -> kept.spot = mapping.apply(kept.spot));
  }
}
