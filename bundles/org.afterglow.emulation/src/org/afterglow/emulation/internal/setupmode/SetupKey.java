package org.afterglow.emulation.internal.setupmode;

import java.util.Optional;
import java.util.OptionalInt;
import org.afterglow.emulation.Key;
import org.afterglow.emulation.Modifiers;

/**
 * A key that is pressed in set-up.
 *
 * @param key empty for a character key
 * @param code what it adds to a text, if it has an ASCII code
 */
public record SetupKey(Optional<Key> key, OptionalInt code, Modifiers modifiers) {
  public boolean is(Key wanted) {
    return key.equals(Optional.of(wanted));
  }

  /** The character of a key of the main pad; 0 for any other. */
  public int character() {
    return key.isEmpty() ? code.orElse(0) : 0;
  }
}
