package org.afterglow.emulation;

import java.util.Optional;
import org.afterglow.emulation.setup.Setting;

/**
 * A message from a terminal to its user.
 *
 * @param permission if the host was refused something, the setting that would allow it
 */
public record Notice(String text, Optional<Setting<Boolean>> permission) {
  /** A limit was reached, and something is not kept. */
  public Notice(String text) {
    this(text, Optional.empty());
  }
}
