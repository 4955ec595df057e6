package org.afterglow.emulation.internal.language.hds;

import java.util.Collection;
import java.util.Optional;

/**
 * What a programmable key does.
 *
 * @param text in place of the key's default; a command in it starts with {@link Hub#COMMAND}
 */
public record KeyDefinition(Action action, Optional<String> text) {
  /** In the order of the Concept's codes for its cursor pad. */
  public enum Action {
    TRANSMIT,
    EXECUTE,
    BOTH,
    DISABLED
  }

  public static KeyDefinition byDefault(Action action) {
    return new KeyDefinition(action, Optional.empty());
  }

  /** In a key that executes, the introducer starts a command. */
  public static KeyDefinition of(boolean executes, String text, int introducer) {
    return executes
        ? new KeyDefinition(
            Action.EXECUTE, Optional.of(text.replace((char) introducer, Hub.COMMAND)))
        : new KeyDefinition(
            Action.TRANSMIT, Optional.of(text.replace(Hub.COMMAND, (char) introducer)));
  }

  public static int memoryUsed(Collection<KeyDefinition> keys) {
    return keys.stream().mapToInt(key -> key.text().orElse("").length()).sum();
  }
}
