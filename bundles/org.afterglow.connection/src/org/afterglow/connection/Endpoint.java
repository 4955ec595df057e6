package org.afterglow.connection;

import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** What to connect to: the id of a TM Terminal connector, and its settings. */
public record Endpoint(String connectorId, Map<String, String> settings) {
  private static final String LOCAL = Connectors.OWN_PREFIX + "local";

  public Endpoint {
    settings = Map.copyOf(settings);
  }

  /** A command line for the user's shell, or that shell itself if the line is empty. */
  public static Endpoint shell(String commandLine, String folder) {
    return new Endpoint(LOCAL, Map.of("command", commandLine, "folder", folder));
  }

  /** A program with exactly these arguments. */
  public static Endpoint program(List<String> arguments, String folder) {
    Map<String, String> settings = new HashMap<>(Map.of("folder", folder));
    for (int i = 0; i < arguments.size(); i++) {
      settings.put("argument." + i, arguments.get(i));
    }
    return new Endpoint(LOCAL, settings);
  }
}
