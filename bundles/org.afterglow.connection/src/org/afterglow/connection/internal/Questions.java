package org.afterglow.connection.internal;

import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import org.afterglow.connection.Question;

/** Passes a question from a connector's thread to the user, and the answer back. */
final class Questions {
  private record Pending(Question question, CompletableFuture<Optional<Question.Answer>> answer) {}

  private final Runnable changed;
  private volatile Optional<Pending> pending = Optional.empty();
  private volatile boolean closed;

  Questions(Runnable changed) {
    this.changed = changed;
  }

  synchronized Optional<Question.Answer> ask(Question question) {
    Pending asked = new Pending(question, new CompletableFuture<>());
    pending = Optional.of(asked);
    changed.run();
    Optional<Question.Answer> answer = closed ? Optional.empty() : asked.answer().join();
    pending = Optional.empty();
    changed.run();
    return answer;
  }

  Optional<Question> current() {
    return pending.filter(asked -> !closed && !asked.answer().isDone()).map(Pending::question);
  }

  void answer(Question question, Question.Answer answer) {
    pending
        .filter(asked -> asked.question() == question)
        .ifPresent(asked -> asked.answer().complete(Optional.of(answer)));
  }

  void close() {
    closed = true;
    pending.ifPresent(asked -> asked.answer().complete(Optional.empty()));
  }
}
