package org.afterglow.emulation.internal.model.hirez.setup;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.afterglow.emulation.internal.setupmode.SwitchBlocks;

/** One screen's blocks of booleans, and the numbers to their right (4.2.3). */
record FieldLine(SwitchBlocks blocks, List<NumberField> numbers) {
  int columnOf(NumberField number) {
    return blocks.end()
        + numbers.stream().limit(numbers.indexOf(number)).mapToInt(each -> each.width() + 1).sum();
  }

  Optional<NumberField> numberAt(int column) {
    return numbers.stream()
        .filter(number -> column >= columnOf(number) && column < columnOf(number) + number.width())
        .findFirst();
  }

  /** Where each field starts. */
  List<Integer> columns() {
    return Stream.concat(blocks.columns().stream(), numbers.stream().map(this::columnOf)).toList();
  }
}
