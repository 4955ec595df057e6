package org.afterglow.cli;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.apache.commons.cli.CommandLine;
import org.apache.commons.cli.DefaultParser;
import org.apache.commons.cli.Option;
import org.apache.commons.cli.Options;
import org.apache.commons.cli.ParseException;

/** What one verb accepts. Its help is in the catalog, under {@code help.VERB}. */
final class Syntax {
  /** How many FILEs a verb takes. */
  enum Operands {
    NONE,
    ANY,
    SOME
  }

  private static final String HELP = "help";

  private final String verb;
  private final Operands operands;
  private final Options options = new Options();
  private final Set<String> repeatable = new HashSet<>();

  Syntax(String verb, Operands operands) {
    this.verb = verb;
    this.operands = operands;
    options.addOption("h", HELP, false, "");
  }

  Syntax flag(String name) {
    options.addOption(null, name, false, "");
    return this;
  }

  Syntax valued(String... names) {
    for (String name : names) {
      options.addOption(null, name, true, "");
    }
    return this;
  }

  Syntax lettered(String letter, String name) {
    options.addOption(letter, name, true, "");
    return this;
  }

  Syntax repeated(String name) {
    repeatable.add(name);
    return valued(name);
  }

  /** The checked arguments; empty if they ask for help. */
  Optional<Arguments> parse(List<String> words) throws Failure {
    CommandLine line;
    try {
      line =
          DefaultParser.builder()
              .setAllowPartialMatching(false)
              .setStripLeadingAndTrailingQuotes(false)
              .get()
              .parse(options, withPlainFlags(words));
    } catch (ParseException malformed) {
      throw misuse(String.valueOf(malformed.getMessage()));
    }
    if (line.hasOption(HELP)) {
      return Optional.empty();
    }
    Map<String, List<String>> values = new HashMap<>();
    for (Option option : line.getOptions()) {
      String name = option.getLongOpt();
      if (values.containsKey(name) && !repeatable.contains(name)) {
        throw misuse(Failure.TEXTS.get("usage.repeated", name));
      }
      values.computeIfAbsent(name, first -> new ArrayList<>()).add(option.getValue(""));
    }
    List<String> files = line.getArgList();
    if (operands == Operands.NONE && !files.isEmpty()) {
      throw misuse(Failure.TEXTS.get("usage.unmatched", files.get(0)));
    }
    if (operands == Operands.SOME && files.isEmpty()) {
      throw misuse(Failure.TEXTS.get("usage.noFile"));
    }
    return Optional.of(new Arguments(files, values));
  }

  /** A flag may be written with its value, as in {@code --json=true}. */
  private String[] withPlainFlags(List<String> words) {
    List<String> plain = new ArrayList<>(words);
    for (Option option : options.getOptions()) {
      String flag = "--" + option.getLongOpt();
      if (!option.hasArg()) {
        Collections.replaceAll(plain, flag + "=true", flag);
        plain.remove(flag + "=false");
      }
    }
    return plain.toArray(new String[0]);
  }

  Failure misuse(String cause) {
    return Failure.usage("usage.hint", cause, "afterglow " + verb);
  }

  String help() {
    return Failure.TEXTS.get("help." + verb);
  }

  List<String> optionNames() {
    return options.getOptions().stream().map(Option::getLongOpt).toList();
  }
}
