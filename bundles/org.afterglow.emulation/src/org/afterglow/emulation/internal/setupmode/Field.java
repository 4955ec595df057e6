package org.afterglow.emulation.internal.setupmode;

import java.util.List;
import java.util.stream.Stream;
import org.afterglow.emulation.setup.SettingType;
import org.afterglow.emulation.setup.Settings;

/**
 * What one key steps through. Fields can share a selector as digits share a number.
 *
 * @param stride how many of the selector's positions one step is
 * @param legends what the screen says of each value
 */
public record Field(Selector selector, int stride, List<String> legends) {
  /** {@code words} are separated by bars, and each makes a legend after the {@code label}. */
  public static Field of(Selector selector, int stride, String label, String words) {
    return new Field(
        selector, stride, Stream.of(words.split("\\|", -1)).map(word -> label + word).toList());
  }

  public static Field of(Selector selector, String label, String words) {
    return of(selector, 1, label, words);
  }

  /** One setting, with spaces between the texts of its values. */
  public static Field of(String key, String texts, String label, String words) {
    return of(Selector.of(key, texts), label, words);
  }

  /** All the values of a setting that is a choice, each shown by its own text. */
  public static Field choosing(Settings settings, String key) {
    List<String> texts =
        ((SettingType.Choice<?>) Keyed.declaration(settings, key).type())
            .options().stream().map(SettingType.Option::id).toList();
    return new Field(Selector.of(key, texts), 1, texts);
  }

  int value(int position) {
    return position / stride % legends.size();
  }

  int step(int position) {
    return position + stride * ((value(position) + 1) % legends.size() - value(position));
  }
}
