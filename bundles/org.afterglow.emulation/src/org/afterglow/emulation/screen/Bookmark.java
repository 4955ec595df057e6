package org.afterglow.emulation.screen;

/**
 * A place in the text that stays with its character when a resize rewraps and renumbers the lines.
 *
 * @noimplement
 */
public interface Bookmark {
  long line();

  int column();
}
