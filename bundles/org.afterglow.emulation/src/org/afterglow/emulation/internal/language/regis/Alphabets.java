package org.afterglow.emulation.internal.language.regis;

import java.util.HashMap;
import java.util.Map;

/** L: the three character sets that a host can load, each character ten rows of eight dots. */
final class Alphabets implements Arguments {
  static final int LAST = 3;
  static final int ROWS = 10;

  private static final int MAX_NAME = 10;
  private static final int HEX = 16;

  private final Map<Integer, byte[]> cells = new HashMap<>();
  private final String[] names = {"", "", "", ""};
  private int selected = 1;
  private byte[] loading = {};
  private int row;
  private int digits;

  /** (A): the set to load, and its name. */
  void select(Option option) {
    selected = option.within(selected, 1, LAST);
    for (String name : option.texts()) {
      names[selected] = name.substring(0, Math.min(name.length(), MAX_NAME));
    }
  }

  /** The answer to R(L). */
  String report() {
    return "A" + selected + "\"" + names[selected] + "\"";
  }

  boolean isNamed() {
    return !names[selected].isEmpty();
  }

  /** The rows from the top, with the left dot in bit 7; blank if the host has not loaded it. */
  byte[] cell(int set, int code) {
    return cells.getOrDefault(set << Byte.SIZE | code, new byte[ROWS]);
  }

  @Override
  public void character(int code, boolean first) {
    if (first) {
      loading = new byte[ROWS];
      cells.put(selected << Byte.SIZE | code, loading);
      row = 0;
      digits = 0;
    }
  }

  /** A row is two hexadecimal digits, or one before a comma. */
  @Override
  public boolean takes(int code) {
    int digit = Character.digit(code, HEX);
    if (row >= loading.length || digit < 0 && code != ',') {
      return false;
    }
    if (digits == 2 || digit < 0) {
      row++;
      digits = 0;
    }
    if (digit >= 0 && row < ROWS) {
      loading[row] = (byte) (loading[row] * HEX + digit);
      digits++;
    }
    return digit < 0 || row < ROWS;
  }

  @Override
  public void end() {
    loading = new byte[0];
  }
}
