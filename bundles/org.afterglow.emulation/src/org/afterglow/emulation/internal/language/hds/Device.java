package org.afterglow.emulation.internal.language.hds;

import java.util.EnumSet;
import java.util.Set;

/** The keyboard or a line, as a source of characters, with what it has selected (Figure 2-11). */
public final class Device {
  public static final int KEYBOARD = 0;
  public static final int COUNT = 4;

  /** The display's bit in a network word; see also {@link #bit}. */
  public static final int DISPLAY = 16;

  private final int number;
  private final Set<Switch> modes = EnumSet.noneOf(Switch.class);
  private int list;
  private int window;
  private int viewport;
  private int network = DISPLAY;

  Device(int number) {
    this.number = number;
  }

  /** A line's bit in a network word (Figure 3-2). */
  public static int bit(int line) {
    return DISPLAY >> line;
  }

  /** 0 for the keyboard, else the number of the line. */
  public int number() {
    return number;
  }

  public boolean isKeyboard() {
    return number == KEYBOARD;
  }

  Set<Switch> modes() {
    return modes;
  }

  public int list() {
    return list;
  }

  public void useList(int index) {
    list = index;
  }

  public int window() {
    return window;
  }

  public void useWindow(int index) {
    window = index;
  }

  public int viewport() {
    return viewport;
  }

  public void useViewport(int index) {
    viewport = index;
  }

  /** Where this device's characters go. */
  public int network() {
    return network;
  }

  public void setNetwork(int word) {
    network = word;
  }

  public boolean feeds(int bit) {
    return (network & bit) != 0;
  }

  public void feed(int bit, boolean on) {
    network = on ? network | bit : network & ~bit;
  }

  void copy(Device other) {
    modes.clear();
    modes.addAll(other.modes);
    list = other.list;
    window = other.window;
    viewport = other.viewport;
    network = other.network;
  }
}
