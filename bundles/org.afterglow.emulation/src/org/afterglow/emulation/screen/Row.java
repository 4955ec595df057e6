package org.afterglow.emulation.screen;

import java.time.Instant;
import java.util.List;
import java.util.Optional;

/**
 * One line of text as it was when it was read. Rows with the same content are equal.
 *
 * @noimplement
 */
public interface Row {
  /** The number of character positions: half the screen's columns on a double-size line. */
  int columns();

  LineSize size();

  /** Whether the text ran on into the next line. */
  boolean isWrapped();

  /** The character in a position: a space if it is blank, 0 for the right half of a wide one. */
  int codePoint(int column);

  /** The character with its combining marks; empty for the right half of a wide one. */
  String cluster(int column);

  /** The positions that the character starting here takes: 2 if it is wide, else 1. */
  default int width(int column) {
    return codePoint(column + 1) == 0 ? 2 : 1;
  }

  /** Whether the character has combining marks. */
  boolean hasMarks(int column);

  /** The URI that the host linked a position to. It is printable ASCII, and otherwise unchecked. */
  Optional<String> link(int column);

  /** When the line's first text arrived. It is no part of the row's content. */
  Optional<Instant> time();

  /** The parts of images that lie on it, from left to right. */
  default List<ImageSpan> images() {
    return List.of();
  }

  /** See {@link Style}. */
  long style(int column);

  /** The kind of underline that a position has, if its style has one. */
  Underline underline(int column);

  /**
   * The text of a range of positions, with hidden characters as spaces; {@code to} is exclusive.
   */
  String text(int from, int to);

  /** The whole text without trailing spaces. */
  String text();
}
