package org.afterglow.emulation.internal.machine;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.SortedSet;
import java.util.TreeSet;
import org.afterglow.emulation.screen.Glyph;
import org.afterglow.emulation.screen.ScreenSnapshot;
import org.afterglow.emulation.screen.Video;
import org.afterglow.emulation.setup.Appearance;
import org.afterglow.emulation.setup.Settings;

/** What a host can change about a terminal's look, apart from its text. A reset gives a new one. */
public final class Panel {
  /** A cursor that the host asked for. */
  public record CursorStyle(Appearance.CursorShape shape, boolean blinking) {}

  private final SortedSet<Integer> leds = new TreeSet<>();
  private final Map<Integer, Integer> colors = new HashMap<>();
  private Video video = Video.STANDARD;
  private String title = "";
  private String plotStatus = "";
  private boolean cursorVisible = true;
  private boolean cursorBlinkForced;
  private boolean reversed;
  private Optional<ScreenSnapshot> heldPicture = Optional.empty();
  private Optional<CursorStyle> cursorStyle = Optional.empty();

  /** The lit programmable LEDs; the caller may change the set. */
  public SortedSet<Integer> leds() {
    return leds;
  }

  /** The redefined colours by palette index; the caller may change the map. */
  public Map<Integer, Integer> colors() {
    return colors;
  }

  public Video video() {
    return video;
  }

  public void setVideo(Video.Option option, boolean on) {
    video = video.with(option, on);
  }

  public void setGlyphs(Map<Integer, Glyph> glyphs) {
    video = video.withGlyphs(glyphs);
  }

  public String title() {
    return title;
  }

  public void setTitle(String text) {
    title = withoutControls(text);
  }

  public static String withoutControls(String text) {
    return text.replaceAll("[\\p{Cc}\\p{Cf}\\p{Zl}\\p{Zp}]", "");
  }

  /** What views show in place of the screen, while a host draws the next picture. */
  public Optional<ScreenSnapshot> heldPicture() {
    return heldPicture;
  }

  public void holdPicture(Optional<ScreenSnapshot> picture) {
    heldPicture = picture;
  }

  /** The line under the plot. */
  public String plotStatus() {
    return plotStatus;
  }

  public void setPlotStatus(String text) {
    plotStatus = text;
  }

  public boolean isCursorVisible() {
    return cursorVisible;
  }

  public void setCursorVisible(boolean visible) {
    cursorVisible = visible;
  }

  public boolean isReversed() {
    return reversed;
  }

  public void setReversed(boolean on) {
    reversed = on;
  }

  public void forceCursorBlink(boolean on) {
    cursorBlinkForced = on;
  }

  public void setCursorStyle(Optional<CursorStyle> style) {
    cursorStyle = style;
  }

  /** The host's cursor if it chose one, else the user's. */
  public CursorStyle cursorStyle(Settings settings) {
    CursorStyle style =
        cursorStyle.orElse(
            new CursorStyle(
                settings.get(Appearance.CURSOR), settings.get(Appearance.CURSOR_BLINK)));
    return cursorBlinkForced ? new CursorStyle(style.shape(), true) : style;
  }
}
