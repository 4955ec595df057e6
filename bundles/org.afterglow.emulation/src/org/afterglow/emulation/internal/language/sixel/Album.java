package org.afterglow.emulation.internal.language.sixel;

import java.lang.ref.Reference;
import java.lang.ref.WeakReference;
import java.util.Optional;
import java.util.function.Consumer;
import org.afterglow.emulation.internal.display.plot.ImagePage;
import org.afterglow.emulation.internal.machine.Chassis;
import org.afterglow.emulation.plot.PlotImage;
import org.eclipse.jdt.annotation.Nullable;

/**
 * Passes pictures on to the plot history, and tells stills from the frames of an animation. A frame
 * follows the picture before it without a pause, and in the same place or after many others.
 */
final class Album {
  private static final int PAUSE_MILLIS = 1000;

  /** The most pictures without a pause that are all kept. */
  private static final int MAX_SERIES = 30;

  private final Chassis chassis;
  private final Consumer<String> tell;
  private Optional<Placement.Spot> lastSpot = Optional.empty();

  /** Weak, so that a picture which has left the history leaves memory too. */
  private Reference<@Nullable PlotImage> last = new WeakReference<>(null);

  private long lastMillis;
  private int series;
  private boolean arriving;
  private boolean watching;

  Album(Chassis chassis, Consumer<String> tell) {
    this.chassis = chassis;
    this.tell = tell;
  }

  /** A picture starts. The time that it takes to arrive is no pause. */
  void begin() {
    if (chassis.millis() - lastMillis >= PAUSE_MILLIS) {
      series = 0;
      chassis.plots().endAnimation();
    }
    arriving = true;
  }

  /** The picture has arrived, if it had any pixels. */
  void end(Optional<PlotImage> image, Placement.Spot spot) {
    arriving = false;
    lastMillis = chassis.millis();
    image.ifPresent(picture -> add(picture, spot));
  }

  private void add(PlotImage image, Placement.Spot spot) {
    SixelSetup.History kept = chassis.settings().get(SixelSetup.HISTORY);
    if (kept == SixelSetup.History.STILLS) {
      addStill(image, spot);
    } else if (kept == SixelSetup.History.ALL) {
      chassis.plots().addImage(new ImagePage(image), false);
    }
  }

  private void addStill(PlotImage image, Placement.Spot spot) {
    boolean inPlace = lastSpot.filter(spot::isBackAt).isPresent();
    if (inPlace && image.equals(last.get())) {
      lastSpot = Optional.of(spot);
      return; // The host has only drawn its screen again.
    }
    boolean isFrame = series > 0 && inPlace || series >= MAX_SERIES;
    if (isFrame && !inPlace) {
      tell.accept(Messages.get("limit.series", MAX_SERIES));
    }
    series += isFrame ? 0 : 1;
    last = new WeakReference<>(image);
    lastSpot = Optional.of(spot);
    chassis.plots().addImage(new ImagePage(image), isFrame);
    if (isFrame && !watching) {
      watching = true;
      chassis.after(PAUSE_MILLIS, this::watch);
    }
  }

  private void watch() {
    watching = arriving || chassis.millis() - lastMillis < PAUSE_MILLIS;
    if (watching) {
      chassis.after(PAUSE_MILLIS, this::watch);
    } else {
      chassis.plots().endAnimation();
    }
  }
}
