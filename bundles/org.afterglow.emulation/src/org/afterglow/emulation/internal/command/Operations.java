package org.afterglow.emulation.internal.command;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;

/**
 * A table for a language whose commands are told apart by their codes, such as two letters.
 *
 * @param <T> what carries out a command
 */
public final class Operations<T> {
  /** A command, and what carries it out. */
  public record Row<T>(Command command, T operation) {}

  private final Vocabulary vocabulary;
  private final Map<String, Row<T>> rows = new HashMap<>();

  public Operations(Vocabulary vocabulary) {
    this.vocabulary = vocabulary;
  }

  public Vocabulary vocabulary() {
    return vocabulary;
  }

  /** It replaces an earlier one of the same code. */
  public void add(Command command, T operation) {
    rows.put(command.code(), new Row<>(vocabulary.declare(command), operation));
  }

  /** Looks a code up, for a parser that reports the command once it has read the arguments. */
  public Optional<Row<T>> row(String code) {
    return rows.containsKey(code) ? Optional.of(rows.get(code)) : Optional.empty();
  }

  /** Looks a code up, and reports the bytes read as that command, or as unknown. */
  public Optional<T> find(String code) {
    Optional<Row<T>> row = row(code);
    if (row.isEmpty()) {
      vocabulary.unknown();
      return Optional.empty();
    }
    vocabulary.found(row.get().command());
    return Optional.of(row.get().operation());
  }

  /** Another code for a command that is declared as a family. */
  public void alias(String code, String declared) {
    rows.put(code, rows.get(declared));
  }
}
