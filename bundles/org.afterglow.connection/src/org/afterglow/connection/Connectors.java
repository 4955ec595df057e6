package org.afterglow.connection;

import java.util.List;
import java.util.Map;
import org.afterglow.emulation.Port;
import org.afterglow.emulation.Terminal;
import org.afterglow.support.binding.Providers;
import org.eclipse.swt.widgets.Shell;

/** What there is to connect to. */
public final class Connectors {
  /** The start of the ids of Afterglow's own connectors. */
  public static final String OWN_PREFIX = "org.afterglow.connectors.";

  /**
   * What this class and {@link Connection} need of the implementation.
   *
   * @noreference
   * @noimplement
   */
  public interface Provider {
    Map<String, String> others();

    Map<String, String> defaultSettings(String connectorId);

    List<String> serialDevices();

    Connection open(
        Terminal terminal, Port port, Endpoint endpoint, Shell shell, Connection.Listener listener);
  }

  static final Provider PROVIDER = Providers.load(Provider.class, "ConnectorProvider");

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
    return PROVIDER.others();
  }

  /** The settings that a connector saves, with their defaults. This starts its bundle. */
  public static Map<String, String> defaultSettings(String connectorId) {
    return PROVIDER.defaultSettings(connectorId);
  }

  /** The serial ports of this machine. It may take a while. */
  public static List<String> serialDevices() {
    return PROVIDER.serialDevices();
  }
}
