package org.afterglow.connection.internal.spi;

import java.util.Optional;
import org.afterglow.connection.Question;

/** The person at the terminal. Afterglow's terminal control is one. */
public interface Operator {
  /** For a control that can neither tell nor ask. */
  Operator ABSENT = new Operator() {};

  default void warn(String message) {}

  /** Whether they have chosen to end their lines with CR LF. */
  default boolean sendsCrLf() {
    return false;
  }

  /** Waits for the answer. There is none if the connection is closed first. */
  default Optional<Question.Answer> ask(Question question) {
    return Optional.empty();
  }
}
