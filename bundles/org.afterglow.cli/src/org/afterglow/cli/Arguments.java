package org.afterglow.cli;

import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The FILEs of a command line, and the values of its options by their long names. */
record Arguments(List<String> files, Map<String, List<String>> options) {
  List<String> values(String option) {
    return options.getOrDefault(option, List.of());
  }

  Optional<String> value(String option) {
    return has(option) ? Optional.of(values(option).get(0)) : Optional.empty();
  }

  boolean has(String option) {
    return options.containsKey(option);
  }
}
