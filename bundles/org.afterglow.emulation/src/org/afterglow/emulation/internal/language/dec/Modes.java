package org.afterglow.emulation.internal.language.dec;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.afterglow.emulation.setup.Setting;
import org.afterglow.emulation.setup.Settings;

/** Which modes are set, which the host may change, and what a change does. */
public final class Modes {
  /** What follows from setting or resetting a mode, even to the state that it had. */
  @FunctionalInterface
  public interface Effect {
    void apply(boolean on);
  }

  private final Set<Mode> set = EnumSet.of(Mode.NO_ECHO, Mode.CURSOR_VISIBLE, Mode.ALLOW_WIDE);
  private final List<Mode> offered = new ArrayList<>();
  private final Map<Mode, Effect> effects = new EnumMap<>(Mode.class);

  public boolean is(Mode mode) {
    return set.contains(mode);
  }

  public void set(Mode mode, boolean on) {
    record(mode, on);
    if (effects.containsKey(mode)) {
      effects.get(mode).apply(on);
    }
  }

  /** Changes a mode without its effect. */
  public void record(Mode mode, boolean on) {
    if (on) {
      set.add(mode);
    } else {
      set.remove(mode);
    }
  }

  public void onChange(Mode mode, Effect effect) {
    effects.put(mode, effect);
  }

  /** Takes from SM and RM modes that an ancestor offered. */
  public void withdraw(Mode... modes) {
    offered.removeAll(List.of(modes));
  }

  /** Lets SM and RM change these modes. */
  public void offer(Mode... modes) {
    offered.addAll(List.of(modes));
  }

  /** SM or RM with one number, which is ignored unless its mode is offered. */
  public void set(boolean isPrivate, int number, boolean on) {
    int index = indexOf(isPrivate, number);
    if (index >= 0) {
      set(offered.get(index), on);
    }
  }

  public Optional<Mode> find(boolean isPrivate, int number) {
    int index = indexOf(isPrivate, number);
    return index < 0 ? Optional.empty() : Optional.of(offered.get(index));
  }

  /** The offered modes of one kind, for the declaration of a command that takes them. */
  public List<String> choices(boolean isPrivate) {
    return offered.stream()
        .filter(mode -> mode.isPrivate() == isPrivate)
        .sorted()
        .map(Mode::choice)
        .toList();
  }

  /** The same, for a model whose commands also have modes of their own. */
  public List<String> choicesWith(boolean isPrivate, List<String> own) {
    return Stream.concat(choices(isPrivate).stream(), own.stream()).toList();
  }

  private int indexOf(boolean isPrivate, int number) {
    for (int i = 0; i < offered.size(); i++) {
      if (offered.get(i).is(isPrivate, number)) {
        return i;
      }
    }
    return -1;
  }

  void configure(Settings settings, Predicate<Setting<?>> changed) {
    for (Mode mode : Mode.values()) {
      mode.setting().filter(changed).ifPresent(setting -> set(mode, settings.get(setting)));
    }
  }

  Settings withHostChanges(Settings settings) {
    Settings result = settings;
    for (Mode mode : Mode.values()) {
      if (mode.setting().isPresent()) {
        result = result.with(mode.setting().get(), is(mode));
      }
    }
    return result;
  }
}
