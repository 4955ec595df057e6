package org.afterglow.emulation.internal.machine;

import java.util.Optional;
import org.afterglow.emulation.Clock;
import org.afterglow.emulation.internal.display.screen.Area;
import org.afterglow.emulation.internal.display.screen.FrozenRow;
import org.afterglow.emulation.internal.display.screen.Line;
import org.afterglow.emulation.internal.display.screen.Screen;
import org.afterglow.emulation.screen.ScreenSnapshot;

/** Paces scrolling, and tells a view how far the latest line has moved. */
public final class SmoothScroll {
  /** Six lines a second. */
  public static final int VT100_MILLIS = 167;

  private final Screen screen;
  private final Clock clock;
  private Optional<ScreenSnapshot.Glide> latest = Optional.empty();
  private int lineMillis = VT100_MILLIS;
  private long startMillis;
  private long owedMillis;

  SmoothScroll(Screen screen, Clock clock) {
    this.screen = screen;
    this.clock = clock;
  }

  public void setLineMillis(int millis) {
    lineMillis = millis;
  }

  void start(Area area, int direction) {
    Line leaving = screen.memory().line(direction > 0 ? area.top() : area.bottom());
    int shown = screen.firstShown();
    latest =
        Optional.of(
            new ScreenSnapshot.Glide(
                Math.max(0, area.top() - shown),
                Math.min(screen.rows(), area.bottom() + 1 - shown),
                direction,
                new FrozenRow(leaving, screen.columns())));
    startMillis = clock.millis();
    owedMillis += lineMillis;
  }

  /** How long host input must now wait. */
  public long takePause() {
    long pause = owedMillis;
    owedMillis = 0;
    return pause;
  }

  public Optional<ScreenSnapshot.Glide> glide() {
    double left = 1 - (double) (clock.millis() - startMillis) / lineMillis;
    return latest
        .filter(
            glide -> left > 0 && glide.top() < glide.bottom() && glide.bottom() <= screen.rows())
        .map(
            glide ->
                new ScreenSnapshot.Glide(
                    glide.top(), glide.bottom(), glide.remaining() * left, glide.leaving()));
  }
}
