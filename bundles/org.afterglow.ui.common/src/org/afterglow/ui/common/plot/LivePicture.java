package org.afterglow.ui.common.plot;

import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import org.afterglow.emulation.Clock;
import org.afterglow.ui.common.FramePacer;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.jobs.ISchedulingRule;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.ImageDataProvider;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.graphics.TextLayout;
import org.eclipse.swt.widgets.Control;

/**
 * An image of a scene that a background job keeps up to date. Until a new one is ready the last
 * stays, so that a gesture can move and stretch it.
 */
public final class LivePicture {
  /**
   * A slow scene shows its progress at these intervals; a stand-in is kept for the first, longer
   * one.
   */
  private static final int FIRST_SHOW_MILLIS = 400;

  private static final int SHOW_MILLIS = 100;

  /** Taking in a new image costs a good part of a frame, so a gesture gets fewer of them. */
  private static final int GESTURE_MILLIS = 60;

  private record Finished(Scene scene, ImageData pixels, Optional<String> limit) {}

  /**
   * Pictures that share a desk are drawn in turn, and only the last one can go on where it stopped.
   * So they keep one page in memory, however many they are.
   */
  public static final class Desk implements ISchedulingRule {
    private Optional<Rendering> rendering = Optional.empty();

    @Override
    public boolean contains(@Nullable ISchedulingRule rule) {
      return rule == this;
    }

    @Override
    public boolean isConflicting(@Nullable ISchedulingRule rule) {
      return rule == this;
    }
  }

  private final Control owner;
  private final Desk desk;
  private final boolean transparent;
  private final Job job = Job.createSystem("Afterglow plot", (ICoreRunnable) this::render);
  private final FramePacer arrivals;
  private volatile Optional<Scene> wanted = Optional.empty();
  private final AtomicReference<Optional<Finished>> finished =
      new AtomicReference<>(Optional.empty());
  private Optional<Image> image = Optional.empty();
  private Optional<Scene> imaged = Optional.empty();
  private Optional<String> limit = Optional.empty();
  private int wantedLength;

  public LivePicture(Control owner) {
    this(owner, false);
  }

  public LivePicture(Control owner, Desk desk) {
    this(owner, false, desk);
  }

  LivePicture(Control owner, boolean transparent) {
    this(owner, transparent, new Desk());
  }

  private LivePicture(Control owner, boolean transparent, Desk desk) {
    this.desk = desk;
    job.setRule(desk);
    this.owner = owner;
    this.transparent = transparent;
    arrivals = new FramePacer(owner, this::adopt);
    job.setPriority(Job.INTERACTIVE);
  }

  /** Asks for a scene, or for the marks that its page has gained. */
  public void want(Scene scene) {
    if (!wanted.equals(Optional.of(scene)) || wantedLength != scene.page().length()) {
      boolean moved =
          wanted
              .filter(old -> old.page() == scene.page() && !old.viewport().equals(scene.viewport()))
              .isPresent();
      wanted = Optional.of(scene);
      wantedLength = scene.page().length();
      job.schedule(moved ? GESTURE_MILLIS : 0);
    }
  }

  /** Draws the latest image where its part of the page lies in the viewport. */
  public void paint(GC gc, Viewport viewport) {
    if (image.isPresent() && imaged.isPresent()) {
      Viewport source = imaged.get().viewport();
      Rectangle target = viewport.bounds(source.area());
      gc.setInterpolation(SWT.LOW);
      gc.drawImage(
          image.get(),
          0,
          0,
          source.width(),
          source.height(),
          target.x,
          target.y,
          target.width,
          target.height);
      limit.ifPresent(message -> paintLimit(gc, message));
    }
  }

  /** It is part of the picture, since the picture is not whole. */
  private void paintLimit(GC gc, String message) {
    Rectangle shown = gc.getClipping();
    TextLayout text = new TextLayout(gc.getDevice());
    text.setFont(owner.getFont());
    text.setWidth(Math.max(1, shown.width));
    text.setText(message);
    gc.setBackground(owner.getDisplay().getSystemColor(SWT.COLOR_INFO_BACKGROUND));
    gc.setForeground(owner.getDisplay().getSystemColor(SWT.COLOR_INFO_FOREGROUND));
    gc.fillRectangle(shown.x, 0, shown.width, text.getBounds().height);
    text.draw(gc, shown.x, 0);
    text.dispose();
  }

  public void paintAt(GC gc, int x, int y) {
    image.ifPresent(latest -> gc.drawImage(latest, x, y));
  }

  public void dispose() {
    wanted = Optional.empty();
    job.cancel();
    image.ifPresent(Image::dispose);
    image = Optional.empty();
  }

  private void render(@Nullable IProgressMonitor monitor) {
    Optional<Scene> scene = wanted;
    if (scene.isEmpty()) {
      return;
    }
    // The earlier page is let go before the next is loaded.
    desk.rendering = desk.rendering.filter(old -> old.canGoOnWith(scene.get()));
    Rendering current = desk.rendering.orElseGet(() -> new Rendering(scene.get()));
    desk.rendering = Optional.of(current);
    long showAt = Clock.SYSTEM.millis() + FIRST_SHOW_MILLIS;
    long abandonAfter = Clock.SYSTEM.millis() + SHOW_MILLIS;
    while (current.advance()) {
      long now = Clock.SYSTEM.millis();
      if (now > abandonAfter && !scene.equals(wanted)) {
        return;
      }
      if (now > showAt) {
        publish(current);
        showAt = Clock.SYSTEM.millis() + SHOW_MILLIS;
      }
    }
    publish(current);
  }

  private void publish(Rendering done) {
    finished.set(
        Optional.of(
            new Finished(
                done.scene(), transparent ? done.inkAlone() : done.pixels(), done.limit())));
    arrivals.request();
  }

  /** A scene's pixels as an image, which the caller disposes of. */
  public static Image imageOf(Control owner, Scene scene, ImageData pixels) {
    Viewport size = scene.viewport();
    ImageDataProvider provider =
        zoom ->
            zoom == scene.zoom()
                ? pixels
                : pixels.scaledTo(
                    Math.round(size.width() * zoom / 100f),
                    Math.round(size.height() * zoom / 100f));
    return new Image(owner.getDisplay(), provider);
  }

  private void adopt() {
    finished
        .getAndSet(Optional.empty())
        .filter(any -> wanted.isPresent())
        .ifPresent(
            next -> {
              image.ifPresent(Image::dispose);
              image = Optional.of(imageOf(owner, next.scene(), next.pixels()));
              imaged = Optional.of(next.scene());
              limit = next.limit();
              owner.redraw();
            });
  }
}
