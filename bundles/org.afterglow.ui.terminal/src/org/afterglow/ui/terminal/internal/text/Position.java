package org.afterglow.ui.terminal.internal.text;

/** A place between two characters: a line's number, and the column to its right. */
public record Position(long line, int column) implements Comparable<Position> {
  @Override
  public int compareTo(Position other) {
    return line != other.line
        ? Long.compare(line, other.line)
        : Integer.compare(column, other.column);
  }
}
