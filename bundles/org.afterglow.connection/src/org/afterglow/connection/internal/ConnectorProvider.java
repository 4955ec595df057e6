package org.afterglow.connection.internal;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.afterglow.connection.Connection;
import org.afterglow.connection.Connectors;
import org.afterglow.connection.Endpoint;
import org.afterglow.connection.internal.spi.SerialLine;
import org.afterglow.emulation.Port;
import org.afterglow.emulation.Terminal;
import org.eclipse.core.runtime.SafeRunner;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.tm.internal.terminal.provisional.api.ITerminalConnector;
import org.eclipse.tm.internal.terminal.provisional.api.TerminalConnectorExtension;

/** What stands behind {@link Connectors} and {@link Connection#open}. */
public final class ConnectorProvider implements Connectors.Provider {
  @Override
  public Connection open(
      Terminal terminal, Port port, Endpoint endpoint, Shell shell, Connection.Listener listener) {
    return ConnectorDriver.start(terminal, port, endpoint, shell, listener);
  }

  @Override
  public Map<String, String> others() {
    Map<String, String> names = new TreeMap<>();
    for (ITerminalConnector connector : TerminalConnectorExtension.makeTerminalConnectors()) {
      if (!connector.getId().startsWith(Connectors.OWN_PREFIX)
          && !connector.isHidden()
          && !ConnectorDriver.needsStockTerminal(connector.getId())) {
        names.put(connector.getId(), connector.getName());
      }
    }
    return names;
  }

  @Override
  public Map<String, String> defaultSettings(String connectorId) {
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

  @Override
  public List<String> serialDevices() {
    return working(Connectors.OWN_PREFIX + "serial")
        .map(connector -> connector.getAdapter(SerialLine.class))
        .map(SerialLine::devices)
        .orElse(List.of());
  }

  private static Optional<ITerminalConnector> working(String id) {
    return Optional.ofNullable(TerminalConnectorExtension.makeTerminalConnector(id))
        .filter(connector -> connector.getInitializationErrorMessage() == null);
  }
}
