package org.afterglow.emulation.screen;

import java.util.List;
import java.util.Optional;
import org.afterglow.emulation.setup.Appearance;

/**
 * A screenful of text at one moment.
 *
 * @noimplement
 */
public interface ScreenSnapshot {
  int columns();

  /** The rows shown, and their line numbers. */
  Lines lines();

  /** The number of the oldest line in the scrollback. */
  long oldestLine();

  /** The number of the screen's first line when it is not scrolled back. */
  long liveLine();

  /** From 0; beyond the last row when the screen is scrolled back that far. */
  int cursorRow();

  int cursorColumn();

  boolean isCursorVisible();

  /** The shape that the host asked for, else the user's. */
  Appearance.CursorShape cursorShape();

  boolean isCursorBlinking();

  /** Whether text and background have changed places on the whole screen. */
  boolean isReversed();

  /** The user's colours, with those that the host redefined. */
  Palette palette();

  Video video();

  /** The line below the screen, on a model that has one. */
  Optional<Row> statusLine();

  CellSize cellSize();

  /** How many rows a host's programs should use. */
  int hostRows();

  /** The smooth scroll that is under way, if any. */
  Optional<Glide> glide();

  /**
   * Rows that are still on their way to where the snapshot has them.
   *
   * @param bottom exclusive
   * @param remaining the part of a row's height left to go: positive when the text moves up
   * @param leaving the row that slides out of the region
   */
  record Glide(int top, int bottom, double remaining, Row leaving) {}

  default List<Row> rows() {
    return lines().rows();
  }
}
