package org.afterglow.emulation.internal.language.hds;

import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.afterglow.emulation.internal.display.screen.Area;
import org.afterglow.emulation.internal.machine.Memory;

/** The lists, devices and modes: what non-volatile memory holds besides the settings (2.8.1). */
public final class Configuration implements Memory.Contents {
  /**
   * What an erased cell gets.
   *
   * @param mask the attributes that are set from {@code style}
   */
  public record Clearing(long mask, long style, int code) {}

  private final Set<Switch> modes = EnumSet.noneOf(Switch.class);
  private final List<AttributeList> lists =
      Stream.generate(AttributeList::new).limit(Device.COUNT).toList();
  private final List<Device> devices =
      IntStream.range(0, Device.COUNT).mapToObj(Device::new).toList();
  private final Map<Integer, KeyDefinition> keys = new HashMap<>();
  private List<Area> windows = List.of();
  private Clearing clearing = new Clearing(0, 0, ' ');
  private int keyboardLine = 1;

  public Device device(int number) {
    return devices.get(number);
  }

  public List<Device> devices() {
    return devices;
  }

  public AttributeList list(int index) {
    return lists.get(index);
  }

  public List<AttributeList> lists() {
    return lists;
  }

  public boolean is(Switch mode, Device device) {
    return holder(mode, device).contains(mode);
  }

  /** Changes a mode without its effects. */
  public void record(Switch mode, Device device, boolean on) {
    if (on) {
      holder(mode, device).add(mode);
    } else {
      holder(mode, device).remove(mode);
    }
  }

  /** Turns modes on for every device and in every list. */
  public void recordEverywhere(Switch... all) {
    for (Switch mode : all) {
      devices.forEach(device -> record(mode, device, true));
      lists.stream()
          .filter(any -> mode.scope() == Switch.Scope.LIST)
          .forEach(list -> list.modes().add(mode));
    }
  }

  private Set<Switch> holder(Switch mode, Device device) {
    return switch (mode.scope()) {
      case TERMINAL -> modes;
      case LIST -> lists.get(device.list()).modes();
      case DEVICE -> device.modes();
    };
  }

  /** The keys whose definitions or actions survive a reset, by the model's own numbers. */
  public Map<Integer, KeyDefinition> keys() {
    return keys;
  }

  List<Area> windows() {
    return windows;
  }

  public Clearing clearing() {
    return clearing;
  }

  public void setClearing(Clearing next) {
    clearing = next;
  }

  /** The line that the keyboard talks to (2.4.2). */
  public int keyboardLine() {
    return keyboardLine;
  }

  void setKeyboardLine(int line) {
    keyboardLine = line;
  }

  /** A copy to store, which also has the windows' shapes. The keyboard's lock is never stored. */
  Configuration stored(List<Area> windowShapes) {
    Configuration copy = new Configuration();
    copy.take(this);
    copy.windows = windowShapes;
    copy.modes.remove(Switch.KEYBOARD_LOCKED);
    return copy;
  }

  void take(Configuration other) {
    modes.clear();
    modes.addAll(other.modes);
    for (int i = 0; i < Device.COUNT; i++) {
      lists.get(i).copy(other.lists.get(i));
      devices.get(i).copy(other.devices.get(i));
    }
    keys.clear();
    keys.putAll(other.keys);
    windows = other.windows;
    clearing = other.clearing;
    keyboardLine = other.keyboardLine;
  }
}
