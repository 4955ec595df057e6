package org.afterglow.ui.terminal.internal;

import java.util.List;
import org.afterglow.connection.Endpoint;
import org.afterglow.emulation.setup.ConnectionSettings;
import org.afterglow.emulation.setup.Settings;

/** What a new terminal view starts with. */
public record Launch(String profileId, Settings settings, List<String> command, String folder) {
  /** Takes the terminal's present settings, so that starting again obeys changed preferences. */
  Endpoint endpoint(Settings now) {
    String start =
        now.get(ConnectionSettings.FOLDER).isEmpty() ? folder : now.get(ConnectionSettings.FOLDER);
    return command.isEmpty()
        ? Endpoint.shell(now.get(ConnectionSettings.COMMAND), start)
        : Endpoint.program(command, start);
  }
}
