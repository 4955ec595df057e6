package org.afterglow.emulation.internal.setupmode;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.afterglow.emulation.screen.Style;

/**
 * A row of switches that are 0 or 1, in numbered blocks of four.
 *
 * @param firstNumber that of the leftmost block
 */
public record SwitchBlocks(int firstNumber, List<Field> switches) {
  private static final int IN_A_BLOCK = 4;
  private static final int BLOCK_COLUMNS = 8;
  private static final int AFTER_NUMBER = 2;

  private static int columnOf(int index) {
    return index / IN_A_BLOCK * BLOCK_COLUMNS + AFTER_NUMBER + index % IN_A_BLOCK;
  }

  /** Where the switches are. */
  public List<Integer> columns() {
    return IntStream.range(0, switches.size()).mapToObj(SwitchBlocks::columnOf).toList();
  }

  /** The first column after the blocks and their gaps. */
  public int end() {
    return switches.size() / IN_A_BLOCK * BLOCK_COLUMNS;
  }

  public Optional<Field> at(int column) {
    int index = columns().indexOf(column);
    return index < 0 ? Optional.empty() : Optional.of(switches.get(index));
  }

  public void draw(Sheet sheet, int row, Desk desk) {
    for (int index = 0; index < switches.size(); index++) {
      int block = index / IN_A_BLOCK;
      sheet.write(row, block * BLOCK_COLUMNS, String.valueOf(firstNumber + block), Style.PLAIN);
      sheet.write(
          row, columnOf(index), String.valueOf(desk.value(switches.get(index))), Style.REVERSE);
    }
  }
}
