package org.afterglow.ui.terminal.internal.canvas;

import java.util.List;

/** Tells when a model that dims its idle picture should do so. */
public final class ScreenSaver {
  private static final int IDLE_MILLIS = 600_000;

  private List<Object> picture = List.of();
  private long lastActive;

  /** The time until the picture dims: 0 once it has. Any other picture starts the time afresh. */
  public int millisLeft(List<Object> shown, long now) {
    if (!shown.equals(picture)) {
      picture = shown;
      lastActive = now;
    }
    return (int) Math.max(0, lastActive + IDLE_MILLIS - now);
  }
}
