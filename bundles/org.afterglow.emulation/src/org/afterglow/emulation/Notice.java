package org.afterglow.emulation;

import java.util.Optional;
import org.afterglow.emulation.setup.Setting;

/**
 * A message from a terminal to its user.
 *
 * @param permission if the host was refused something, the setting that would allow it
 */
public record Notice(String text, Optional<Setting<Boolean>> permission, Optional<Offer> offer) {
  /** Something that the user may have done about it. Any thread may run the action. */
  public record Offer(String label, Runnable action) {}

  public Notice(String text, Optional<Setting<Boolean>> permission) {
    this(text, permission, Optional.empty());
  }

  /** A limit was reached, and something is not kept. */
  public Notice(String text) {
    this(text, Optional.empty());
  }
}
