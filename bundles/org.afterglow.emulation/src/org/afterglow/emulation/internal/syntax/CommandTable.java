package org.afterglow.emulation.internal.syntax;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;

/**
 * A model's command language: what each control, escape sequence and control sequence does. A later
 * entry replaces an earlier one, so a model starts from its ancestor's table. Whatever has no entry
 * is ignored.
 *
 * <p>A sequence is named by its characters without the introducer and the numbers: {@code "#8"},
 * {@code "?h"}, {@code " q"}.
 */
public final class CommandTable {
  /** A control sequence's action. */
  @FunctionalInterface
  public interface Command {
    void run(Parameters parameters);
  }

  private static final int PLAIN_KEYS = 0x80;
  private static final Runnable NOTHING = () -> {};
  private static final Command IGNORED = parameters -> {};

  private final Runnable[] controls = new Runnable[' '];
  private final Command[] plainSequences = new Command[PLAIN_KEYS];
  private final Map<Integer, Command> markedSequences = new HashMap<>();
  private final Map<Integer, Runnable> escapes = new HashMap<>();
  private final Map<Integer, BooleanSupplier> escapedControls = new HashMap<>();
  private final Map<String, Consumer<String>> systemCommands = new HashMap<>();
  private Runnable cancelled = NOTHING;

  public CommandTable() {
    Arrays.fill(controls, NOTHING);
    Arrays.fill(plainSequences, IGNORED);
  }

  public void control(int code, Runnable action) {
    controls[code] = action;
  }

  public void escape(String name, Runnable action) {
    escapes.put(key(name), action);
  }

  /** ESC followed by a control. If the action gives false, the control has its usual effect. */
  public void escapedControl(int code, BooleanSupplier action) {
    escapedControls.put(code, action);
  }

  public void csi(String name, Command command) {
    if (name.length() == 1) {
      plainSequences[name.charAt(0)] = command;
    } else {
      markedSequences.put(key(name), command);
    }
  }

  /** Takes away control sequences that an ancestor had. */
  public void remove(String... names) {
    Arrays.stream(names).forEach(name -> csi(name, IGNORED));
  }

  /** An operating system command. The action gets the text after the number and its semicolon. */
  public void osc(int number, Consumer<String> action) {
    systemCommands.put(Integer.toString(number), action);
  }

  /** What happens when CAN or SUB breaks off a sequence. */
  public void onCancel(Runnable action) {
    cancelled = action;
  }

  public void runControl(int code) {
    controls[code].run();
  }

  public void runEscape(int key) {
    escapes.getOrDefault(key, NOTHING).run();
  }

  boolean runEscapedControl(int code) {
    return escapedControls.containsKey(code) && escapedControls.get(code).getAsBoolean();
  }

  void runCsi(int key, Parameters parameters) {
    (key < PLAIN_KEYS ? plainSequences[key] : markedSequences.getOrDefault(key, IGNORED))
        .run(parameters);
  }

  void runOsc(String text) {
    String[] parts = text.split(";", 2);
    if (systemCommands.containsKey(parts[0])) {
      systemCommands.get(parts[0]).accept(parts.length > 1 ? parts[1] : "");
    }
  }

  public void runCancel() {
    cancelled.run();
  }

  /**
   * Adds a character to a key. A name of more than four characters gets a key that no entry has.
   */
  static int extend(int key, int character) {
    return key >= 1 << 21 ? Integer.MAX_VALUE : key << 7 | character;
  }

  private static int key(String name) {
    return name.chars().reduce(0, CommandTable::extend);
  }
}
