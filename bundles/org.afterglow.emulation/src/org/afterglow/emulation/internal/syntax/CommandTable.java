package org.afterglow.emulation.internal.syntax;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.IntConsumer;
import org.afterglow.emulation.internal.command.Command;
import org.afterglow.emulation.internal.command.Trace;
import org.afterglow.emulation.internal.command.Vocabulary;
import org.afterglow.emulation.trace.Argument;

/**
 * A model's command language: what each control, escape sequence, control sequence and control
 * string does. A later entry replaces an earlier one, so a model starts from its ancestor's table.
 * Whatever has no entry is ignored.
 */
public final class CommandTable {
  /** What carries out a control sequence. */
  @FunctionalInterface
  public interface Operation {
    void run(Parameters parameters);
  }

  /** Names a sequence's numbers for the trace, where its declaration alone cannot. */
  @FunctionalInterface
  public interface Decoder {
    List<Argument> decode(Parameters parameters);
  }

  private record Row<T>(Command command, T operation) {}

  private record Limit(int bytes, Runnable exceeded) {}

  private static final int PLAIN_KEYS = 0x80;
  private static final Command NOTHING = Command.of("");
  private static final Command PASSED = Command.of("");
  private static final Command CANCEL = Command.of("CAN or SUB").named("Cancel the sequence");
  private static final Command TERMINATOR = Command.escape("\\").named("ST", "String terminator");
  private static final Runnable IDLE = () -> {};
  private static final Operation IGNORED = parameters -> {};
  private static final Row<Runnable> NO_ESCAPE = new Row<>(NOTHING, IDLE);
  private static final Row<Operation> NO_SEQUENCE = new Row<>(NOTHING, IGNORED);

  private final Vocabulary vocabulary;
  private final Trace trace;

  // The commonest commands lie in arrays, with their declarations apart, where only a trace looks.
  private final Runnable[] controls = new Runnable[' '];
  private final Command[] controlNames = new Command[' '];
  private final Operation[] plainSequences = new Operation[PLAIN_KEYS];
  private final Command[] plainNames = new Command[PLAIN_KEYS];

  private final Map<Integer, Row<Operation>> markedSequences = new HashMap<>();
  private final Map<Command, Decoder> decoders = new HashMap<>();
  private final Map<Integer, Row<Runnable>> escapes = new HashMap<>();
  private final Map<Integer, Row<BooleanSupplier>> escapedControls = new HashMap<>();
  private final Map<String, Row<Consumer<String>>> systemCommands = new HashMap<>();
  private final Map<Integer, Row<Function<Parameters, DcsReader>>> strings = new HashMap<>();
  private final Map<String, Limit> limits = new HashMap<>();
  private Runnable cancelled = IDLE;
  private String terminator = "";

  public CommandTable(Vocabulary vocabulary) {
    this.vocabulary = vocabulary;
    trace = vocabulary.trace();
    Arrays.fill(controls, IDLE);
    Arrays.fill(controlNames, NOTHING);
    Arrays.fill(plainSequences, IGNORED);
    Arrays.fill(plainNames, NOTHING);
  }

  public Vocabulary vocabulary() {
    return vocabulary;
  }

  /** A control or an escape sequence. */
  public void add(Command command, Runnable operation) {
    if (declare(command, Command.Form.ESCAPE, Command.Form.LITERAL) == Command.Form.ESCAPE) {
      escapes.put(key(command.code()), new Row<>(command, operation));
    } else {
      controls[command.code().charAt(0)] = operation;
      controlNames[command.code().charAt(0)] = command;
    }
  }

  /** An escape sequence whose last character, from {@code 0} to {@code ~}, is its argument. */
  public void addFamily(Command command, IntConsumer operation) {
    declare(command, Command.Form.ESCAPE, Command.Form.ESCAPE);
    for (int last = '0'; last <= '~'; last++) {
      int code = last;
      escapes.put(
          extend(key(command.code()), code),
          new Row<>(command, () -> runFamily(command, operation, code)));
    }
  }

  private void runFamily(Command command, IntConsumer operation, int code) {
    if (trace.isOn()) {
      trace.argument(command.argumentNames().get(0), Character.toString(code));
    }
    operation.accept(code);
  }

  /** For a model whose controls have a table of their own, which reports them. */
  public void passControlsTo(IntConsumer reader) {
    for (int code = 0; code < controls.length; code++) {
      int passed = code;
      controls[code] = () -> reader.accept(passed);
      controlNames[code] = PASSED;
    }
  }

  /** A control sequence. */
  public void add(Command command, Operation operation) {
    declare(command, Command.Form.CSI, Command.Form.CSI);
    put(key(command.code()), command, operation);
  }

  public void add(Command command, Operation operation, Decoder decoder) {
    add(command, operation);
    decoders.put(command, decoder);
  }

  /** Has a control sequence that is only a final character do something more. */
  public void extend(char last, Operation more) {
    Operation first = plainSequences[last];
    plainSequences[last] =
        parameters -> {
          first.run(parameters);
          more.run(parameters);
        };
  }

  /** ESC followed by a control. If the operation gives false, the control has its usual effect. */
  public void addEscapedControl(Command command, BooleanSupplier operation) {
    declare(command, Command.Form.ESCAPE, Command.Form.ESCAPE);
    escapedControls.put(key(command.code()), new Row<>(command, operation));
  }

  /**
   * An OSC or a short DCS. The operation gets the text after the number and its semicolon, or after
   * the header.
   */
  public void addString(Command command, Consumer<String> operation) {
    if (declare(command, Command.Form.OSC, Command.Form.DCS) == Command.Form.OSC) {
      systemCommands.put(command.code(), new Row<>(command, operation));
    } else {
      strings.put(
          key(command.code()), new Row<>(command, any -> new ShortString(trace, operation)));
    }
  }

  /** A short DCS whose operation also gets the header's numbers. */
  public void addNumberedString(Command command, BiConsumer<Parameters, String> operation) {
    addStream(command, numbers -> new ShortString(trace, text -> operation.accept(numbers, text)));
  }

  /** An OSC that may be longer than others. Beyond that length, {@code exceeded} runs instead. */
  public void addLongString(
      Command command, int bytes, Consumer<String> operation, Runnable exceeded) {
    addString(command, operation);
    limits.put(command.code(), new Limit(bytes, exceeded));
  }

  /** What ended the OSC that is being carried out, and so should end its answer. */
  public String terminator() {
    return terminator;
  }

  /** A DCS of any length. The operation gets the header's numbers, and gives the data a reader. */
  public void addStream(Command command, Function<Parameters, DcsReader> operation) {
    declare(command, Command.Form.DCS, Command.Form.DCS);
    strings.put(key(command.code()), new Row<>(command, operation));
  }

  /** Takes away control sequences that an ancestor had, by their codes. */
  public void remove(String... codes) {
    for (String code : codes) {
      vocabulary.withdraw(Command.csi(code));
      put(key(code), NOTHING, IGNORED);
    }
  }

  public void removeControl(int code) {
    vocabulary.withdraw(Command.control(code));
    controls[code] = IDLE;
    controlNames[code] = NOTHING;
  }

  /** What happens when CAN or SUB breaks off a sequence. */
  public void onCancel(Runnable action) {
    cancelled = action;
  }

  private Command.Form declare(Command command, Command.Form one, Command.Form other) {
    if (command.form() != one && command.form() != other) {
      throw new IllegalArgumentException("Wrong operation for " + vocabulary.nameOf(command));
    }
    return vocabulary.declare(command).form();
  }

  private void put(int key, Command command, Operation operation) {
    if (key < PLAIN_KEYS) {
      plainSequences[key] = operation;
      plainNames[key] = command;
    } else {
      markedSequences.put(key, new Row<>(command, operation));
    }
  }

  public void runControl(int code) {
    if (trace.isOn()) {
      trace.interject();
      report(controlNames[code]);
    }
    controls[code].run();
  }

  public boolean hasEscape(int key) {
    return escapes.containsKey(key);
  }

  public void runEscape(int key) {
    Row<Runnable> row = escapes.getOrDefault(key, NO_ESCAPE);
    report(row.command());
    row.operation().run();
  }

  boolean runEscapedControl(int code) {
    if (!escapedControls.containsKey(code)) {
      return false;
    }
    Row<BooleanSupplier> row = escapedControls.get(code);
    boolean taken = row.operation().getAsBoolean();
    if (taken) {
      report(row.command());
    }
    return taken;
  }

  void runCsi(int key, Parameters parameters) {
    if (trace.isOn()) {
      report(key < PLAIN_KEYS ? plainNames[key] : marked(key).command(), parameters);
    }
    (key < PLAIN_KEYS ? plainSequences[key] : marked(key).operation()).run(parameters);
  }

  private Row<Operation> marked(int key) {
    return markedSequences.getOrDefault(key, NO_SEQUENCE);
  }

  /** The most bytes of the OSC that starts so. */
  int limitOf(String start) {
    return limit(start).bytes();
  }

  void dropOsc(String start) {
    vocabulary.unknown();
    limit(start).exceeded().run();
  }

  private Limit limit(String start) {
    return limits.getOrDefault(
        start.split(";", 2)[0], new Limit(AnsiParser.MAX_STRING_BYTES, IDLE));
  }

  void runOsc(String text, String ending) {
    terminator = ending;
    String[] parts = text.split(";", 2);
    if (!systemCommands.containsKey(parts[0])) {
      vocabulary.unknown();
      return;
    }
    Row<Consumer<String>> row = systemCommands.get(parts[0]);
    String argument = parts.length > 1 ? parts[1] : "";
    report(row.command());
    if (trace.isOn() && !row.command().argumentNames().isEmpty()) {
      trace.argument(row.command().argumentNames().get(0), argument);
    }
    row.operation().accept(argument);
  }

  /** Empty if the string is to be swallowed. */
  Optional<DcsReader> openDcs(int key, Parameters parameters) {
    if (!strings.containsKey(key)) {
      vocabulary.unknown();
      return Optional.empty();
    }
    Row<Function<Parameters, DcsReader>> row = strings.get(key);
    if (trace.isOn()) {
      report(row.command(), parameters);
    }
    return Optional.of(row.operation().apply(parameters));
  }

  /** The ESC and backslash after a string. */
  void runTerminator() {
    vocabulary.closed(TERMINATOR);
  }

  public void runCancel() {
    vocabulary.found(CANCEL);
    cancelled.run();
  }

  private void report(Command command) {
    if (command == NOTHING) {
      vocabulary.unknown();
    } else if (command != PASSED) {
      vocabulary.found(command);
    }
  }

  private void report(Command command, Parameters parameters) {
    if (command == NOTHING) {
      vocabulary.unknown();
    } else if (decoders.containsKey(command)) {
      vocabulary.found(command, decoders.get(command).decode(parameters));
    } else {
      vocabulary.foundWith(command, parameters.toArray());
    }
  }

  /**
   * Adds a character to a key. A code of more than four characters gets a key that no entry has.
   */
  static int extend(int key, int character) {
    return key >= 1 << 21 ? Integer.MAX_VALUE : key << 7 | character;
  }

  private static int key(String code) {
    int key = 0;
    for (int i = 0; i < code.length(); i++) {
      key = extend(key, code.charAt(i));
    }
    return key;
  }
}
