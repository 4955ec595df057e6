package org.afterglow.emulation;

/**
 * Register one as an OSGi service to hear of every terminal that the {@link EmulationService}
 * opens.
 */
public interface TerminalObserver {
  void opened(Terminal terminal);

  void closed(Terminal terminal);
}
