package org.afterglow.ui.terminal.internal.connect;

import java.io.File;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.afterglow.connection.Connectors;
import org.afterglow.connection.Endpoint;
import org.afterglow.emulation.LineFormat;
import org.afterglow.emulation.setup.ConnectionSettings;
import org.afterglow.emulation.setup.Profile;
import org.afterglow.emulation.setup.Settings;
import org.afterglow.support.address.Address;
import org.afterglow.support.address.InvalidAddressException;
import org.afterglow.support.address.Scheme;
import org.afterglow.support.files.UserPaths;

/**
 * What a new terminal view starts with.
 *
 * @param command a program and its arguments, in place of any other connection
 * @param address the connection, in place of the one in the settings
 * @param recording the file that records the connection from its first byte; empty for none
 */
public record Launch(
    String profileId,
    Settings settings,
    List<String> command,
    String folder,
    Optional<Address> address,
    String recording) {
  /** The profile's own connection. */
  public static Launch of(Profile profile, Settings settings, List<String> command, String folder) {
    return new Launch(profile.id(), settings, List.copyOf(command), folder, Optional.empty(), "");
  }

  public Launch to(Address other) {
    // So that Set-Up can tell that this is not the profile's own host.
    Settings naming =
        other.scheme() == Scheme.LOCAL
            ? settings
            : settings.with(ConnectionSettings.ADDRESS, other.toString());
    return new Launch(profileId, naming, List.of(), folder, Optional.of(other), recording);
  }

  Launch recordedTo(String file) {
    return new Launch(profileId, settings, command, folder, address, file);
  }

  /** Takes the terminal's present settings, so that starting again obeys changed preferences. */
  Address address(Settings now) {
    Address chosen =
        command.isEmpty() ? address.orElseGet(() -> addressIn(now)) : localProgramIn(now);
    if (chosen.scheme() == Scheme.LOCAL && chosen.get("folder").isEmpty()) {
      return Address.local(chosen.get("command"), folder, chosen.get("environment"));
    }
    return chosen.seenFrom(folder);
  }

  /** The connection that the settings name. */
  static Address addressIn(Settings settings) {
    return Address.read(settings.get(ConnectionSettings.ADDRESS))
        .orElseGet(() -> localProgramIn(settings));
  }

  private static Address localProgramIn(Settings settings) {
    return Address.local(
        settings.get(ConnectionSettings.COMMAND),
        settings.get(ConnectionSettings.FOLDER),
        settings.get(ConnectionSettings.ENVIRONMENT));
  }

  /** Whether it starts the user's shell on this machine, and nothing else. */
  public boolean isPlainShell() {
    Address to = address(settings);
    return command.isEmpty() && to.scheme() == Scheme.LOCAL && to.get("command").isEmpty();
  }

  /** Whether a second terminal can do the same: a shell here or elsewhere, not a port or a job. */
  public boolean isLogin() {
    return isPlainShell()
        || List.of(Scheme.SSH, Scheme.TELNET).contains(address(settings).scheme());
  }

  /** With other settings, and no recording. */
  public Launch with(Settings other) {
    return new Launch(profileId, other, command, folder, address, "");
  }

  /** The same shell in another folder. Any other launch stays as it is. */
  public Launch movedTo(String start) {
    Address to = address(settings);
    return start.isEmpty() || !isPlainShell()
        ? this
        : to(Address.local("", start, to.get("environment")));
  }

  /** A shell whose folder is gone starts in the nearest one above it. */
  public Launch inFolderThatExists() {
    File start = UserPaths.resolve("", address(settings).get("folder"));
    File found = start;
    while (!found.isDirectory() && found.getParentFile() != null) {
      found = found.getParentFile();
    }
    return found.equals(start) ? this : movedTo(found.getPath());
  }

  /** The same serial port in another format. */
  Launch withFormat(Settings now, LineFormat format, boolean rtsCts) {
    try {
      return to(
          Address.of(
              Scheme.SERIAL,
              Map.of(
                  "device", address(now).get("device"),
                  "baud", String.valueOf(format.baud()),
                  "bits", String.valueOf(format.dataBits()),
                  "parity", format.parity().name(),
                  "stop", String.valueOf(format.stopBits()),
                  "flow", rtsCts ? "rtscts" : format.xonXoff() ? "xonxoff" : "none")));
    } catch (InvalidAddressException noLongerSerial) {
      return this;
    }
  }

  /** The shell in a folder, whatever else the settings connect to. */
  public Launch shellIn(String start) {
    return to(Address.local("", start, settings.get(ConnectionSettings.ENVIRONMENT)));
  }

  Endpoint endpoint(Address to) {
    Map<String, String> values = new HashMap<>(endpointOf(to).settings());
    if (!command.isEmpty()) {
      values.putAll(Endpoint.program(command, to.get("folder")).settings());
    }
    return new Endpoint(endpointOf(to).connectorId(), values);
  }

  static Endpoint endpointOf(Address to) {
    return new Endpoint(
        to.scheme() == Scheme.CONNECTOR
            ? to.get("connector")
            : Connectors.OWN_PREFIX + to.scheme().id(),
        to.values());
  }
}
