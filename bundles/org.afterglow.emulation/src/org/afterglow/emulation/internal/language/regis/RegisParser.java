package org.afterglow.emulation.internal.language.regis;

import java.util.Optional;
import org.afterglow.emulation.internal.command.Trace;
import org.afterglow.emulation.internal.command.Vocabulary;

/**
 * Finds commands: a letter, then positions in brackets, options in parentheses, digits and quoted
 * strings. The parentheses of F hold commands, and a macrograph may stand anywhere but in a string.
 */
final class RegisParser {
  /** More characters in one position or one list of options are dropped. */
  private static final int MAX_POSITION = 64;

  private static final int MAX_OPTIONS = 4096;

  private enum Macro {
    NONE,
    AFTER_AT,
    NAME,
    BODY,
    AT_IN_BODY
  }

  private final Regis regis;
  private final Commands commands;
  private final Vocabulary vocabulary;
  private final Trace trace;
  private final Macrographs macrographs;
  private final StringBuilder gathered = new StringBuilder();
  private Arguments command = Arguments.NONE;
  private char letter = ';';
  private Macro macro = Macro.NONE;
  private int macroName;
  private boolean inPosition;
  private int depth;

  /** The quote that opened the string being read, or 0. */
  private int quote;

  /** The quote that has just closed a string; a second one stands for itself. */
  private int closingQuote;

  private boolean stringIsEmpty;

  RegisParser(Regis regis, Commands commands, Macrographs macrographs) {
    this.regis = regis;
    this.commands = commands;
    this.macrographs = macrographs;
    vocabulary = commands.vocabulary();
    trace = vocabulary.trace();
  }

  static boolean isLetter(int code) {
    return code >= 'A' && code <= 'Z' || code >= 'a' && code <= 'z';
  }

  /** Forgets whatever was left unfinished. */
  void restart() {
    macro = Macro.NONE;
    quote = 0;
    resynchronize();
    regis.endArea();
  }

  void read(int code) {
    if (macro != Macro.NONE) {
      macrograph(code);
    } else if (quote != 0) {
      quoted(code);
    } else if (code == '@') {
      macro = Macro.AFTER_AT;
    } else if (code == ';') {
      vocabulary.found(commands.resynchronize());
      resynchronize();
      regis.reports().clearError();
    } else if (code == '"' || code == '\'') {
      openString(code);
    } else {
      closingQuote = 0;
      if (depth > 0) {
        options(code);
      } else if (inPosition) {
        position(code);
      } else {
        argument(code);
      }
    }
  }

  private void macrograph(int code) {
    switch (macro) {
      case AFTER_AT -> afterAt(code);
      case NAME -> {
        macroName = Character.toUpperCase(code);
        macro = isLetter(code) ? Macro.BODY : Macro.NONE;
        vocabulary.found(commands.define());
        trace.argument("letter", Character.toString(code));
      }
      default -> body(code);
    }
  }

  private void afterAt(int code) {
    macro = code == ':' ? Macro.NAME : Macro.NONE;
    if (code == '.') {
      vocabulary.found(commands.clear());
      macrographs.clear();
    } else if (isLetter(code)) {
      vocabulary.found(commands.call());
      trace.argument("letter", Character.toString(code));
      macrographs.call(Character.toUpperCase(code), this::read);
    }
  }

  private void body(int code) {
    trace.more();
    if (macro == Macro.AT_IN_BODY && code == ';') {
      macro = Macro.NONE;
      macrographs.define(macroName);
      return;
    }
    if (macro == Macro.AT_IN_BODY) {
      macrographs.append('@');
    }
    macro = code == '@' ? Macro.AT_IN_BODY : Macro.BODY;
    if (code != '@') {
      macrographs.append(code);
    }
  }

  private void openString(int code) {
    quote = code;
    if (depth > 0) {
      gather(code, MAX_OPTIONS);
    } else if (closingQuote == code) {
      character(code);
    } else {
      stringIsEmpty = true;
      trace.more();
    }
  }

  private void quoted(int code) {
    if (depth > 0) {
      gather(code, MAX_OPTIONS);
    } else if (code != quote) {
      character(code);
    } else {
      trace.more();
    }
    if (code == quote) {
      closingQuote = quote;
      quote = 0;
    }
  }

  private void character(int code) {
    trace.more();
    command.character(code, stringIsEmpty);
    stringIsEmpty = false;
  }

  private void gather(int code, int most) {
    if (gathered.length() < most) {
      gathered.append((char) code);
    }
  }

  private void position(int code) {
    if (code == ']') {
      inPosition = false;
      trace.more();
      trace.argument("position", "[" + gathered + "]");
      command.position(Position.parse(gathered.toString()));
    } else if (code > ' ') {
      gather(code, MAX_POSITION);
    }
  }

  private void options(int code) {
    depth += code == '(' ? 1 : code == ')' ? -1 : 0;
    if (depth > 0) {
      gather(Math.max(code, ' '), MAX_OPTIONS);
      return;
    }
    commands.run(letter, Option.parse(gathered.toString()));
    trace.more();
  }

  private void argument(int code) {
    if (command.takes(code) || code <= ' ' || code == ',') {
      vocabulary.closed(commands.resynchronize());
    } else if (isLetter(code)) {
      begin(Character.toUpperCase((char) code));
    } else if (code >= '0' && code <= '7') {
      trace.more();
      command.direction(code - '0');
    } else if (code == '(' && letter == 'F') {
      trace.more();
      resynchronize();
      regis.beginArea();
    } else if (code == '[' || code == '(') {
      gathered.setLength(0);
      inPosition = code == '[';
      depth = inPosition ? 0 : 1;
    } else if (code == ')') {
      trace.more();
      resynchronize();
      regis.endArea();
    } else {
      vocabulary.unknown();
      regis.reports().noteIgnored(code);
    }
  }

  private void begin(char next) {
    resynchronize();
    Optional<Arguments> found = commands.letters().find(String.valueOf(next));
    if (found.isPresent()) {
      letter = next;
      command = found.get();
      command.begin();
    } else {
      regis.reports().noteIgnored(next);
    }
  }

  /** An area stays open, since files put comments, each after a semicolon, inside it. */
  private void resynchronize() {
    command.end();
    command = Arguments.NONE;
    letter = ';';
    depth = 0;
    inPosition = false;
    closingQuote = 0;
    regis.cursor().beginCommand();
  }
}
