package org.afterglow.emulation;

import java.util.List;
import java.util.Optional;
import org.afterglow.emulation.setup.Settings;

/**
 * The terminals that are open, as an OSGi service that all views share.
 *
 * @noimplement
 */
public interface EmulationService {
  /**
   * Opens a terminal whose saved and working settings start as given, and makes it the active one.
   */
  Terminal open(String profileId, Settings settings);

  void close(Terminal terminal);

  /** The open terminals, oldest first. */
  List<Terminal> terminals();

  /** The terminal that the user worked in last. */
  Optional<Terminal> active();

  void activate(Terminal terminal);

  /** Until it is given another, an open terminal has an id of its own and its model's name. */
  TerminalLabel label(Terminal terminal);

  void setLabel(Terminal terminal, TerminalLabel label);

  /**
   * The listener runs when a terminal is opened, closed, activated or labelled, on the thread that
   * did it.
   */
  void addListener(Runnable listener);

  void removeListener(Runnable listener);
}
