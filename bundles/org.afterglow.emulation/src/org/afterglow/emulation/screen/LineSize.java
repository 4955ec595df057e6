package org.afterglow.emulation.screen;

/** The size of a line's characters. */
public enum LineSize {
  SINGLE,
  DOUBLE_WIDTH,
  DOUBLE_TOP,
  DOUBLE_BOTTOM
}
