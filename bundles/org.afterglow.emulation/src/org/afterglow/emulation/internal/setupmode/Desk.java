package org.afterglow.emulation.internal.setupmode;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.afterglow.emulation.setup.Appearance;
import org.afterglow.emulation.setup.SettingType;
import org.afterglow.emulation.setup.Settings;

/**
 * What set-up screens read and change. Beside the settings it keeps, until a recall or a reset,
 * which of several like positions each selector was left in.
 */
public final class Desk {
  private static final int BRIGHTNESS_STEP = 5;

  private final Levels levels;
  private final Map<Selector, Integer> positions = new HashMap<>();

  public Desk(Levels levels) {
    this.levels = levels;
  }

  public Levels levels() {
    return levels;
  }

  public Settings settings() {
    return levels.working();
  }

  private int position(Selector selector) {
    Settings settings = settings();
    return positions.containsKey(selector) && selector.holds(positions.get(selector), settings)
        ? positions.get(selector)
        : selector.find(settings);
  }

  /** From 0, in the order of the field's legends. */
  public int value(Field field) {
    return field.value(position(field.selector()));
  }

  public String legend(Field field) {
    return field.legends().get(value(field));
  }

  /** To the next value, and from the last to the first. */
  public void step(Field field) {
    int next = field.step(position(field.selector()));
    positions.put(field.selector(), next);
    choose(field.selector().apply(next, settings()));
  }

  /** The field shows the first value that suits the settings again. */
  public void forget(Field field) {
    positions.remove(field.selector());
  }

  /** A text that the setting does not allow rings the bell. */
  public void change(String key, String text) {
    Keyed.with(settings(), key, text).ifPresentOrElse(this::choose, levels::ring);
  }

  private void choose(Settings edited) {
    levels.configure(edited.choosing(settings().differencesFrom(edited)));
  }

  public void restoreDefault(String key) {
    levels.configure(
        settings().withValuesOf(levels.factory(), List.of(Keyed.declaration(settings(), key))));
  }

  /** By one step, up for 1 and down for -1. */
  public void brighten(int direction) {
    SettingType.Range range = (SettingType.Range) Appearance.BRIGHTNESS.type();
    int wanted = settings().get(Appearance.BRIGHTNESS) + direction * BRIGHTNESS_STEP;
    levels.configure(
        settings()
            .with(Appearance.BRIGHTNESS, Math.max(range.min(), Math.min(wanted, range.max()))));
  }

  public void save() {
    levels.save(levels.covered());
  }

  public void recall() {
    adopt(levels.saved());
  }

  public void restoreDefaults() {
    adopt(levels.factory());
  }

  private void adopt(Settings source) {
    positions.clear();
    levels.configure(settings().withValuesOf(source, levels.covered()));
  }
}
