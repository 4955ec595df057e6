package org.afterglow.emulation.internal.language.hds;

import org.afterglow.emulation.internal.command.Command;
import org.afterglow.emulation.internal.command.Vocabulary;

/** Shows a line's commands in place of obeying them, but for the one that ends the mode (2.3.1). */
public final class TransparentMode {
  private final Station station;
  private final Vocabulary vocabulary;
  private final Command exit;
  private boolean afterIntroducer;

  /** {@code exit} is the introducer and one character. */
  public TransparentMode(Station station, Vocabulary vocabulary, Command exit) {
    this.vocabulary = vocabulary;
    this.station = station;
    this.exit = exit;
  }

  /** True if the mode is on and took the character. Commands from the keyboard still act. */
  public boolean takes(int code) {
    Hub hub = station.hub();
    if (!hub.is(Switch.TRANSPARENT) || hub.device().isKeyboard()) {
      return false;
    }
    boolean held = afterIntroducer;
    afterIntroducer = code == hub.list().introducer() || code == Hub.COMMAND;
    if (held && code == exit.code().charAt(0)) {
      vocabulary.found(exit);
      station.set(Switch.TRANSPARENT, false);
      return true;
    }
    if (!afterIntroducer) {
      vocabulary.text(code);
    }
    if (held) {
      hub.character(hub.list().introducer());
    }
    if (!afterIntroducer) {
      hub.character(code);
    }
    return true;
  }
}
