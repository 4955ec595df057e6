package org.afterglow.emulation.internal.command;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.afterglow.emulation.trace.Argument;
import org.afterglow.emulation.trace.CommandName;
import org.afterglow.emulation.trace.TraceEntry;

/**
 * A command's declaration: its syntax, mnemonic, plain name, place in the manual, and arguments.
 * Dispatch, the trace and the command reference all read it. Every reset declares a model's
 * commands anew, so a declaration only keeps what it is given, and works out the rest when asked.
 *
 * <pre>csi("H").named("CUP", "Cursor position").in("3.8").taking("row=1", "column=1")</pre>
 */
public final class Command {
  /** A value for an argument that the host left out. */
  public static final int OMITTED = Integer.MIN_VALUE;

  /** What stands before and after a command's code. */
  public enum Form {
    /** Nothing: the code is all of its bytes, or its letters. */
    LITERAL,
    ESCAPE,
    CSI,
    DCS,
    OSC
  }

  private static final String[] NONE = {};

  private final Form form;
  private final String code;
  private TraceEntry.Kind kind = TraceEntry.Kind.COMMAND;
  private String syntax = "";
  private String introducer = "";
  private String note = "";
  private String mnemonic = "";
  private String name = "";
  private String manual = "";
  private String section = "";
  private String[] parameters = NONE;
  private String selector = "";
  private String[] options = NONE;
  private Optional<Supplier<List<String>>> changingOptions = Optional.empty();
  private boolean selectsMany;
  private boolean run;

  private Command(Form form, String code) {
    this.form = form;
    this.code = code;
  }

  /** A command of any language, by the characters that select it, such as {@code "PA"}. */
  public static Command of(String code) {
    return new Command(Form.LITERAL, code);
  }

  public static Command control(int code) {
    return of(String.valueOf((char) code));
  }

  /** By what follows ESC: {@code "7"}, {@code "#8"}. */
  public static Command escape(String code) {
    return new Command(Form.ESCAPE, code);
  }

  /** By its characters without the numbers: {@code "H"}, {@code "?h"}, {@code " q"}. */
  public static Command csi(String code) {
    return new Command(Form.CSI, code);
  }

  /** By the characters of its header without the numbers: {@code "q"}, {@code "$q"}. */
  public static Command dcs(String code) {
    return new Command(Form.DCS, code);
  }

  public static Command osc(int number) {
    return new Command(Form.OSC, Integer.toString(number));
  }

  /** A move, a line or a point that has no code, by a word for its bytes: {@code "address"}. */
  public static Command vector(String syntax) {
    return of(syntax).written(syntax).asVector();
  }

  /** For a command that has no mnemonic. */
  public Command named(String plain) {
    name = plain;
    return this;
  }

  public Command named(String abbreviation, String plain) {
    mnemonic = abbreviation;
    return named(plain);
  }

  /** A section of its vocabulary's manual. */
  public Command in(String place) {
    section = place;
    return this;
  }

  public Command in(String book, String place) {
    manual = book;
    return in(place);
  }

  /** The syntax for people, where the code and the arguments do not tell it. */
  public Command written(String forPeople) {
    syntax = forPeople;
    return this;
  }

  /**
   * The names of its arguments, after the one that is {@link #choosing}. In {@code "row=1"}, what
   * follows the sign stands for an omitted number, and for 0.
   */
  public Command taking(String... names) {
    parameters = names;
    return this;
  }

  /**
   * Its first argument selects one of these, each a number or a range and its meaning: {@code "2
   * all"}, {@code "30-37 text colour"}. The model ignores any other.
   */
  public Command choosing(String what, String... choices) {
    selector = what;
    options = choices;
    return this;
  }

  /** Like {@link #choosing}, for every one of its arguments. */
  public Command eachOf(String what, String... choices) {
    selectsMany = true;
    return choosing(what, choices);
  }

  /** For choices that a table of their own declares, such as modes. */
  public Command eachOf(String what, Supplier<List<String>> choices) {
    changingOptions = Optional.of(choices);
    return eachOf(what);
  }

  /** For a code that comes last, after an introducer of its language and the numbers. */
  public Command after(String start) {
    introducer = start;
    return this;
  }

  /** What else the reference says of it, such as when it is obeyed. */
  public Command noting(String remark) {
    note = remark;
    return this;
  }

  public String note() {
    return note;
  }

  public Command asVector() {
    kind = TraceEntry.Kind.VECTOR;
    return this;
  }

  /** Several in a row are one entry of a trace, as the bytes of an image are. */
  public Command inRuns() {
    run = true;
    return this;
  }

  public Form form() {
    return form;
  }

  public String code() {
    return code;
  }

  /** Each a number or a range, a space, and the meaning. */
  public List<String> choices() {
    return changingOptions.isPresent() ? changingOptions.get().get() : List.of(options);
  }

  TraceEntry.Kind kind() {
    return kind;
  }

  boolean comesInRuns() {
    return run;
  }

  boolean replaces(Command other) {
    return form == other.form && code.equals(other.code) && kind == other.kind && sameRole(other);
  }

  /** Commands without a code, such as a move and a line, differ only in their names. */
  private boolean sameRole(Command other) {
    return kind != TraceEntry.Kind.VECTOR || name.equals(other.name);
  }

  CommandName name(String language, String usualManual) {
    String book = manual.isEmpty() ? usualManual : manual;
    return new CommandName(
        language, syntax(), mnemonic, name, section.isEmpty() ? "" : book + ", " + section);
  }

  private String syntax() {
    if (!introducer.isEmpty()) {
      return (introducer + " " + String.join(" ; ", argumentNames())).strip() + " " + code;
    }
    return syntax.isEmpty() ? Notation.syntax(form, code, argumentNames()) : syntax;
  }

  public List<String> argumentNames() {
    List<String> names = new ArrayList<>();
    if (!selector.isEmpty()) {
      names.add(selectsMany ? selector + "..." : selector);
    }
    Arrays.stream(parameters).forEach(parameter -> names.add(parameter.split("=")[0]));
    return names;
  }

  List<Argument> decode(int... values) {
    List<Argument> arguments = new ArrayList<>();
    int selecting = selecting(values);
    for (int i = 0; i < selecting; i++) {
      int value = values[i] == OMITTED ? 0 : values[i];
      arguments.add(Argument.of(selector, value, meaning(value).orElse(Notation.UNKNOWN)));
    }
    for (int i = 0; i < Math.max(parameters.length, values.length - selecting); i++) {
      String[] parameter = (i < parameters.length ? parameters[i] : "extra").split("=");
      int value = selecting + i < values.length ? values[selecting + i] : OMITTED;
      if (parameter.length > 1 && (value == OMITTED || value == 0)) {
        arguments.add(new Argument(parameter[0], parameter[1], parameter[1].matches("-?\\d+"), ""));
      } else if (value != OMITTED) {
        arguments.add(Argument.of(parameter[0], value));
      }
    }
    return arguments;
  }

  /** False if it has choices, and the values select none of them. */
  boolean knows(int... values) {
    return selecting(values) == 0
        || Arrays.stream(values, 0, selecting(values))
            .anyMatch(value -> meaning(value == OMITTED ? 0 : value).isPresent());
  }

  private int selecting(int... values) {
    return selector.isEmpty() ? 0 : selectsMany ? values.length : Math.min(1, values.length);
  }

  /** What a value selects among its choices. */
  public Optional<String> meaning(int value) {
    for (String choice : choices()) {
      int space = choice.indexOf(' ');
      String[] range = choice.substring(0, space).split("-");
      if (value >= Integer.parseInt(range[0])
          && value <= Integer.parseInt(range[range.length - 1])) {
        return Optional.of(choice.substring(space + 1));
      }
    }
    return Optional.empty();
  }
}
