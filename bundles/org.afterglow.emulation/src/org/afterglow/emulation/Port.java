package org.afterglow.emulation;

import java.util.Locale;
import org.afterglow.emulation.internal.messages.Messages;

/**
 * A connector on the back of a terminal. {@link TerminalModel#ports} lists those that a model has.
 */
public enum Port {
  /** The main line, which every model has. */
  HOST,
  PRINTER,
  AUX_1,
  AUX_2,
  LINE_2,
  LINE_3;

  public String label() {
    return Messages.get("port." + name().toLowerCase(Locale.ROOT));
  }
}
