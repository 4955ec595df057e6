package org.afterglow.emulation.internal.language.regis;

import java.util.ArrayList;
import java.util.List;

/** A letter inside parentheses, with all that follows it up to the next. */
record Option(
    char letter,
    List<String> numerals,
    List<Position> positions,
    List<String> texts,
    List<Group> groups) {
  /** Deeper parentheses are skipped. */
  private static final int MAX_DEPTH = 6;

  /** Options in parentheses of their own, and the number that stood before them. */
  record Group(String numeral, List<Option> options) {}

  private static Option of(char letter) {
    return new Option(
        letter, new ArrayList<>(), new ArrayList<>(), new ArrayList<>(), new ArrayList<>());
  }

  /** Reads the text between a pair of parentheses. */
  static List<Option> parse(String text) {
    return new Reader(text).options(0);
  }

  /** Its first number. */
  double number(double absent) {
    return numerals.isEmpty() ? absent : Position.number(numerals.get(0));
  }

  int within(int absent, int least, int most) {
    return (int) Math.max(least, Math.min(number(absent), most));
  }

  /** The options of all its groups. */
  List<Option> inner() {
    return groups.stream().flatMap(group -> group.options().stream()).toList();
  }

  boolean has(char innerLetter) {
    return inner().stream().anyMatch(option -> option.letter == innerLetter);
  }

  private static final class Reader {
    private static final int MAX_NUMERAL = 32;

    private final String text;
    private int at;

    Reader(String text) {
      this.text = text;
    }

    List<Option> options(int depth) {
      List<Option> options = new ArrayList<>();
      Option option = of(' ');
      String numeral = "";
      while (at < text.length() && text.charAt(at) != ')') {
        char next = text.charAt(at++);
        if (RegisParser.isLetter(next) || next == '=') {
          option = of(Character.toUpperCase(next));
          options.add(option);
          numeral = "";
        } else if (next == '(' && depth < MAX_DEPTH) {
          option.groups.add(new Group(numeral, options(depth + 1)));
          at++;
        } else if (next == '[') {
          option.positions.add(Position.parse(upTo(']').replace(" ", "")));
        } else if (next == '"' || next == '\'') {
          option.texts.add(upTo(next));
        } else if (next == '+' || next == '-' || isPartOfNumber(next)) {
          numeral = numeral();
          option.numerals.add(numeral);
        }
      }
      return options;
    }

    private static boolean isPartOfNumber(char next) {
      return next >= '0' && next <= '9' || next == '.';
    }

    private String numeral() {
      int start = at - 1;
      while (at < text.length() && isPartOfNumber(text.charAt(at))) {
        at++;
      }
      return text.substring(start, Math.min(at, start + MAX_NUMERAL));
    }

    private String upTo(char end) {
      int start = at;
      int found = text.indexOf(end, start);
      at = found < 0 ? text.length() : found + 1;
      return text.substring(start, found < 0 ? at : found);
    }
  }
}
