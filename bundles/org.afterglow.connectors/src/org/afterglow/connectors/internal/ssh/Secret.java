package org.afterglow.connectors.internal.ssh;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.afterglow.connection.Question;
import org.afterglow.connectors.internal.Call;
import org.afterglow.connectors.internal.Network;
import org.eclipse.equinox.security.storage.StorageException;

/**
 * One password or passphrase: first what Equinox secure storage has, then what the user types. It
 * is stored only on request, and only once it has worked.
 */
final class Secret {
  private final Call call;
  private final Supplier<String> name;
  private final int maxQuestions;
  private boolean lookedUp;
  private boolean wasStored;
  private int questions;
  private Optional<String> toStore = Optional.empty();

  Secret(Call call, SshConfig config, Supplier<String> name) {
    maxQuestions = config.is("BatchMode", "yes") ? 0 : config.number("NumberOfPasswordPrompts");
    this.call = call;
    this.name = name;
  }

  boolean wasTried() {
    return wasStored || questions > 0;
  }

  /**
   * The next value to try. There is none after the last question, or if the user takes a choice
   * other than the first.
   */
  Optional<String> next(String text, String textAfterFailure, String label, List<String> choices) {
    toStore = Optional.empty();
    Optional<String> stored = lookedUp ? Optional.empty() : lookUp();
    lookedUp = true;
    if (stored.isPresent()) {
      wasStored = true;
      return stored;
    }
    if (questions == maxQuestions) {
      return Optional.empty();
    }
    Question question =
        new Question(
            wasTried() ? textAfterFailure : text,
            List.of(new Question.Field(label, true)),
            choices,
            true);
    questions++;
    Optional<Question.Answer> answer =
        call.operator().ask(question).filter(given -> given.choice() == 0);
    toStore = answer.filter(Question.Answer::remember).map(given -> given.values().get(0));
    return answer.map(given -> given.values().get(0));
  }

  private Optional<String> lookUp() {
    try {
      return SecureStore.get(name.get());
    } catch (IOException | StorageException failure) {
      warn(failure);
      return Optional.empty();
    }
  }

  /**
   * The last value was right. It is stored if the user asked, and a stored one that was wrong goes.
   */
  void worked() {
    if (toStore.isEmpty() && !(wasStored && questions > 0)) {
      return;
    }
    try {
      if (toStore.isPresent()) {
        SecureStore.put(name.get(), toStore.get());
      } else {
        SecureStore.remove(name.get());
      }
    } catch (IOException | StorageException failure) {
      warn(failure);
    }
  }

  private void warn(Exception failure) {
    call.operator().warn(Messages.get("secrets.failed", Network.cause(failure)));
  }
}
