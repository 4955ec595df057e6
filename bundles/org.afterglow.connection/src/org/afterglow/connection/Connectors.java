package org.afterglow.connection;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.afterglow.connection.internal.ConnectorDriver;
import org.afterglow.connection.internal.MapSettings;
import org.afterglow.connection.internal.spi.SerialLine;
import org.afterglow.emulation.Terminal;
import org.eclipse.core.runtime.SafeRunner;
import org.eclipse.tm.internal.terminal.provisional.api.ITerminalConnector;
import org.eclipse.tm.internal.terminal.provisional.api.TerminalConnectorExtension;

/** What there is to connect to. */
public final class Connectors {
  /** The start of the ids of Afterglow's own connectors. */
  public static final String OWN_PREFIX = "org.afterglow.connectors.";

  private Connectors() {}

  /** The value of {@code TERM} that a connector is given for this terminal. */
  public static String term(Terminal terminal) {
    return terminal.model().terminfoName(terminal.settings());
  }

  /**
   * The names, by id, of the connectors that other bundles contribute and that a user can choose. A
   * hidden one is meant for a launcher of its own bundle, and can only be named in an address.
   */
  public static Map<String, String> others() {
    Map<String, String> names = new TreeMap<>();
    for (ITerminalConnector connector : TerminalConnectorExtension.makeTerminalConnectors()) {
      if (!connector.getId().startsWith(OWN_PREFIX)
          && !connector.isHidden()
          && !ConnectorDriver.needsStockTerminal(connector.getId())) {
        names.put(connector.getId(), connector.getName());
      }
    }
    return names;
  }

  /** The settings that a connector saves, with their defaults. This starts its bundle. */
  public static Map<String, String> defaultSettings(String connectorId) {
    MapSettings settings = new MapSettings(Map.of());
    SafeRunner.run(
        () ->
            working(connectorId)
                .ifPresent(
                    connector -> {
                      connector.setDefaultSettings();
                      connector.save(settings);
                    }));
    return settings.values();
  }

  /** The serial ports of this machine. It may take a while. */
  public static List<String> serialDevices() {
    return working(OWN_PREFIX + "serial")
        .map(connector -> connector.getAdapter(SerialLine.class))
        .map(SerialLine::devices)
        .orElse(List.of());
  }

  private static Optional<ITerminalConnector> working(String id) {
    return Optional.ofNullable(TerminalConnectorExtension.makeTerminalConnector(id))
        .filter(connector -> connector.getInitializationErrorMessage() == null);
  }
}
