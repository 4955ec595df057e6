package org.afterglow.emulation.internal.command;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.afterglow.emulation.trace.Argument;
import org.afterglow.emulation.trace.CommandName;

/**
 * The commands of one language on one machine, and its parser's way to tell the {@link Trace} what
 * it has read. Each report names all the bytes since the last one, up to the byte being read. While
 * nobody traces, a report only tests a flag, and allocates nothing.
 *
 * <p>A parser reports a command before it runs it. What the command then feeds to a parser finds no
 * bytes left to name, and stays out of the trace.
 */
public final class Vocabulary {
  private final Trace trace;
  private final String language;
  private final String manual;
  private final List<Command> declared = new ArrayList<>();
  private final Map<Command, CommandName> names = new HashMap<>();

  Vocabulary(Trace trace, String language, String manual) {
    this.trace = trace;
    this.language = language;
    this.manual = manual;
  }

  public Trace trace() {
    return trace;
  }

  public String language() {
    return language;
  }

  /** Lists a command in the model's reference. It replaces an earlier one of the same code. */
  public Command declare(Command command) {
    declared.add(command);
    return command;
  }

  public void withdraw(Command command) {
    declared.removeIf(command::replaces);
  }

  /** Those in force, each where its code was first declared. */
  public List<Command> commands() {
    List<Command> inForce = new ArrayList<>();
    for (Command command : declared) {
      if (inForce.stream().noneMatch(command::replaces)) {
        inForce.add(command);
      }
      inForce.replaceAll(earlier -> command.replaces(earlier) ? command : earlier);
    }
    return inForce;
  }

  public CommandName nameOf(Command command) {
    return names.computeIfAbsent(command, any -> command.name(language, manual));
  }

  public void found(Command command) {
    if (trace.isOn()) {
      foundWith(command);
    }
  }

  public void found(Command command, int value) {
    if (trace.isOn()) {
      foundWith(command, value);
    }
  }

  public void found(Command command, int first, int second) {
    if (trace.isOn()) {
      foundWith(command, first, second);
    }
  }

  /** The values are those of its declared arguments. Ask {@link Trace#isOn} before making them. */
  public void foundWith(Command command, int... values) {
    if (trace.isOn()) {
      found(command, command.decode(values));
      if (!command.knows(values)) {
        trace.ignored();
      }
    }
  }

  /** For a command that decodes its arguments itself. */
  public void found(Command command, List<Argument> arguments) {
    if (trace.isOn()) {
      trace.name(command.kind(), nameOf(command), command.comesInRuns());
      arguments.forEach(trace::argument);
    }
  }

  /** The bytes read belong to the last entry, and show that it is this command. */
  public void became(Command command, int... values) {
    if (trace.isOn()) {
      trace.more();
      trace.rename(command.kind(), nameOf(command));
      command.decode(values).forEach(trace::argument);
    }
  }

  /** A terminator: it joins the last entry if that is of this language, and else stands alone. */
  public void closed(Command terminator) {
    if (trace.isOn() && trace.lastLanguage().equals(language)) {
      trace.more();
    } else {
      found(terminator);
    }
  }

  /** A printable character. Those in a row are one entry. */
  public void text(int codePoint) {
    if (trace.isOn()) {
      trace.text(unnamed("Text"), codePoint);
    }
  }

  /** Bytes that the model ignores. */
  public void unknown() {
    if (trace.isOn()) {
      trace.unknown(unnamed("Unknown"));
    }
  }

  /** A command starts with the byte being read, so whatever it broke off is unknown. */
  public void begin() {
    if (trace.isOn()) {
      trace.leave(1);
      unknown();
    }
  }

  private CommandName unnamed(String what) {
    return new CommandName(language, "", "", what, "");
  }
}
