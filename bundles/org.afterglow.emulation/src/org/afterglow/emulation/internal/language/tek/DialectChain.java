package org.afterglow.emulation.internal.language.tek;

import java.util.Arrays;

/** Several dialects as one. The first that takes a command has it. */
public final class DialectChain implements TekDialect {
  private TekDialect[] dialects = {};

  public void add(TekDialect dialect) {
    dialects = Arrays.copyOf(dialects, dialects.length + 1);
    dialects[dialects.length - 1] = dialect;
  }

  @FunctionalInterface
  private interface Question {
    boolean of(TekDialect dialect, int code);
  }

  /** The code is passed in, so that a question captures nothing and is not allocated. */
  private boolean any(Question question, int code) {
    for (TekDialect dialect : dialects) {
      if (question.of(dialect, code)) {
        return true;
      }
    }
    return false;
  }

  @Override
  public boolean control(int code) {
    return any(TekDialect::control, code);
  }

  @Override
  public boolean escape(int code) {
    return any(TekDialect::escape, code);
  }

  @Override
  public boolean sequence(String characters) {
    return any((dialect, none) -> dialect.sequence(characters), 0);
  }

  @Override
  public boolean command4100(Command4100 command) {
    return any((dialect, none) -> dialect.command4100(command), 0);
  }

  @Override
  public boolean watchesVectors() {
    return any((dialect, none) -> dialect.watchesVectors(), 0);
  }

  @Override
  public boolean vector(int x1, int y1, int x2, int y2) {
    for (TekDialect dialect : dialects) {
      if (dialect.vector(x1, y1, x2, y2)) {
        return true;
      }
    }
    return false;
  }

  @Override
  public boolean erase() {
    return any((dialect, none) -> dialect.erase(), 0);
  }

  @Override
  public void printing(int code) {
    for (TekDialect dialect : dialects) {
      dialect.printing(code);
    }
  }

  @Override
  public boolean leavesWhenParked() {
    return any((dialect, none) -> dialect.leavesWhenParked(), 0);
  }
}
