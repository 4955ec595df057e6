package org.afterglow.connectors.internal.ssh;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import org.afterglow.connection.Question;
import org.afterglow.connectors.internal.Call;
import org.afterglow.connectors.internal.Network;
import org.eclipse.equinox.security.storage.ISecurePreferences;
import org.eclipse.equinox.security.storage.SecurePreferencesFactory;
import org.eclipse.equinox.security.storage.StorageException;

/**
 * One password or passphrase: first what Equinox secure storage has, then what the user types. It
 * is stored only on request, and only once it has worked.
 */
final class Secret {
  private static final String NODE = "/org.afterglow/ssh";
  private static final int MAX_QUESTIONS = 3;

  private final Call call;
  private final String name;
  private boolean lookedUp;
  private boolean wasStored;
  private int questions;
  private Optional<String> toStore = Optional.empty();

  Secret(Call call, String name) {
    this.call = call;
    this.name = name;
  }

  boolean wasTried() {
    return wasStored || questions > 0;
  }

  /**
   * The next value to try. There is none after three questions, or if the user takes a choice other
   * than the first.
   */
  Optional<String> next(String text, String textAfterFailure, String label, List<String> choices) {
    toStore = Optional.empty();
    Optional<String> stored = lookedUp ? Optional.empty() : lookUp();
    lookedUp = true;
    if (stored.isPresent()) {
      wasStored = true;
      return stored;
    }
    if (questions == MAX_QUESTIONS) {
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
      ISecurePreferences root = SecurePreferencesFactory.open(null, null);
      return root.nodeExists(NODE)
          ? Optional.ofNullable(root.node(NODE).get(name, null))
          : Optional.empty();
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
      ISecurePreferences node = SecurePreferencesFactory.open(null, null).node(NODE);
      if (toStore.isPresent()) {
        node.put(name, toStore.get(), true);
      } else {
        node.remove(name);
      }
      node.flush();
    } catch (IOException | StorageException failure) {
      warn(failure);
    }
  }

  private void warn(Exception failure) {
    call.operator().warn(Messages.get("secrets.failed", Network.cause(failure)));
  }
}
