package org.afterglow.emulation.internal.language.regis;

import java.util.HashSet;
import java.util.OptionalInt;
import java.util.Set;
import org.afterglow.emulation.internal.display.plot.PageStore;
import org.afterglow.emulation.internal.language.drafting.Dashes;
import org.afterglow.emulation.internal.language.drafting.Easel;
import org.afterglow.emulation.internal.language.drafting.Hatching;
import org.afterglow.emulation.internal.language.drafting.Outline;
import org.afterglow.emulation.internal.language.drafting.Placement;
import org.afterglow.emulation.internal.language.drafting.Window;
import org.afterglow.emulation.plot.PlotArea;

/** Puts lines and areas, given in the screen's pixels, on the page as the writing controls say. */
final class Brush {
  /** Page units to a pixel, so that curves and letters stay smooth when they are zoomed. */
  static final int UNITS = 16;

  private static final PlotArea PAGE =
      new PlotArea(0, 0, Addressing.WIDTH * UNITS, Addressing.HEIGHT * UNITS);
  private static final Window SCREEN =
      new Window(-0.5, -0.5, Addressing.WIDTH - 0.5, Addressing.HEIGHT - 0.5);
  private static final int MAX_COMPLEMENTED = 1 << 16;
  private static final int PATTERN_BITS = 8;
  private static final double CHARACTER_RULING = 6;

  private final PageStore pages;
  private final Easel easel;
  private final Dashes dashes;
  private final ColorMap colors;

  /** Figures that were complemented once. A second time takes them away. */
  private final Set<Long> complemented = new HashSet<>();

  Brush(PageStore pages, ColorMap colors) {
    this.pages = pages;
    this.colors = colors;
    easel = new Easel(pages, ink -> PAGE);
    easel.place(new Placement(UNITS / 2.0, PAGE.top() - UNITS / 2.0, UNITS, 0, 0, -UNITS));
    easel.cutTo(SCREEN);
    dashes = new Dashes(easel);
  }

  Easel easel() {
    return easel;
  }

  void erase() {
    easel.newPage();
    colors.erase();
    complemented.clear();
  }

  /** Ends the page, if it is a ReGIS one. */
  void leavePage() {
    if (easel.isOnItsPage()) {
      erase();
    }
  }

  /** The pattern starts afresh with the next line. */
  void restartPattern() {
    dashes.restart();
  }

  /** Takes up the colour of an entry. A page gets its background with its first mark. */
  private void dip(int entry, Writing writing) {
    OptionalInt tint = colors.tint();
    if (tint.isPresent() && !(easel.isOnItsPage() && pages.current().hasMarks())) {
      easel.ink(tint.getAsInt(), 0);
      easel.fill(Outline.rectangle(SCREEN.left(), SCREEN.bottom(), SCREEN.right(), SCREEN.top()));
    }
    int written = entry & writing.planes() | colors.background() & ~writing.planes();
    easel.ink(colors.ink(written), writing.lineWidth() > 1 ? writing.lineWidth() * UNITS : 0);
  }

  void dipBackground(Writing writing) {
    dip(colors.background(), writing);
  }

  /** Takes up the colour in which a figure, known by a number of its own, is written. */
  void dipForeground(Writing writing, long figure) {
    dip(
        switch (writing.style()) {
          case OVERLAY, REPLACE -> writing.foreground();
          case ERASE -> writing.isNegative() ? writing.foreground() : colors.background();
          case COMPLEMENT -> flips(figure) ? ~colors.background() : colors.background();
        },
        writing);
  }

  private boolean flips(long figure) {
    if (complemented.size() == MAX_COMPLEMENTED) {
      complemented.clear();
    }
    return complemented.add(figure) || !complemented.remove(figure);
  }

  /** The same for a line in either direction. */
  private static long identity(Outline figure) {
    long sum = 0;
    for (int i = 0; i < figure.size(); i++) {
      long point = (Math.round(figure.x(i)) << 20) + Math.round(figure.y(i)) + 1;
      sum += Long.rotateLeft(point * 0x9E37_79B9_7F4A_7C15L, 29) * point;
    }
    return sum;
  }

  void stroke(Outline path, Writing writing) {
    if (writing.shading().on()) {
      shade(path, writing);
      return;
    }
    boolean erases = writing.style() == Writing.Style.ERASE;
    if (writing.style() == Writing.Style.REPLACE && !writing.isSolid()) {
      dipBackground(writing);
      path.edges(false, easel::line);
    }
    if (erases || writing.dots() != 0) {
      dipForeground(writing, identity(path));
      dashes.use(erases ? new double[0] : writing.dashes());
      path.edges(false, dashes::line);
    }
  }

  /** Each run that keeps its direction along the line of reference is an area of its own. */
  private void shade(Outline path, Writing writing) {
    boolean upright = writing.shading().upright();
    double reference = writing.shading().reference();
    int start = 0;
    while (start < path.size() - 1) {
      int end = start + 1;
      double way = advance(path, start, upright);
      while (end < path.size() - 1 && advance(path, end, upright) * way > 0) {
        end++;
      }
      Outline area = new Outline();
      for (int at = start; at <= end; at++) {
        area.lineTo(path.x(at), path.y(at));
      }
      area.lineTo(upright ? reference : path.x(end), upright ? path.y(end) : reference);
      area.lineTo(upright ? reference : path.x(start), upright ? path.y(start) : reference);
      fill(area, writing);
      start = end;
    }
  }

  private static double advance(Outline path, int from, boolean upright) {
    return upright ? path.y(from + 1) - path.y(from) : path.x(from + 1) - path.x(from);
  }

  /** An area takes in the pixels of its edge. A pattern's dots become rows. */
  void fill(Outline area, Writing writing) {
    boolean solid =
        writing.style() == Writing.Style.ERASE
            || writing.isSolid() && !writing.shading().withCharacter();
    if (!solid && writing.style() == Writing.Style.REPLACE) {
      dipBackground(writing);
      easel.fill(area);
    }
    dipForeground(writing, identity(area));
    if (solid) {
      easel.fill(area);
      area.edges(true, easel::line);
    } else if (writing.shading().withCharacter()) {
      rule(area, Hatching.lines(0, 0, 45, CHARACTER_RULING));
      rule(area, Hatching.lines(0, 0, -45, CHARACTER_RULING));
    } else {
      int period = PATTERN_BITS * writing.dotLength();
      for (int row = 0; row < period; row++) {
        if ((writing.dots() << row / writing.dotLength() & 0x80) != 0) {
          rule(area, Hatching.lines(0, row, 0, period));
        }
      }
    }
  }

  private void rule(Outline area, Placement lines) {
    if (!easel.isFull()) {
      Hatching.rule(SCREEN.cut(area), lines, Hatching.ODD, easel::line);
    }
  }
}
