package org.afterglow.emulation.internal.machine;

import java.util.EnumMap;
import java.util.EnumSet;
import java.util.Map;
import java.util.Optional;
import org.afterglow.emulation.Host;
import org.afterglow.emulation.LineFormat;
import org.afterglow.emulation.Port;
import org.afterglow.emulation.setup.Settings;

/** The side ports, and the duty to tell each device when the set-up of its line changes. */
public final class Ports {
  private final Map<Port, SidePort> sides = new EnumMap<>(Port.class);
  private final Map<Port, LineFormat> formats = new EnumMap<>(Port.class);
  private final HostLine line;
  private Map<Port, LineSetup> setups = Map.of();

  Ports(HostLine line, PrinterSpool spool) {
    this.line = line;
    for (Port port : EnumSet.complementOf(EnumSet.of(Port.HOST))) {
      sides.put(port, new SidePort(spool));
    }
  }

  public SidePort side(Port port) {
    if (!sides.containsKey(port)) {
      throw new IllegalArgumentException(port.name());
    }
    return sides.get(port);
  }

  /** Passes on what was printed since the last call, in one piece a port. */
  public void flush() {
    sides.values().forEach(SidePort::flush);
  }

  /** Whether so much waits for a device that the terminal can take no more from the host. */
  public boolean isBackedUp() {
    for (SidePort side : sides.values()) {
      if (side.isBackedUp()) {
        return true;
      }
    }
    return false;
  }

  /** Ends each wait for a device's XON, as a reset or a visit to the set-up does. */
  public void abort() {
    sides.values().forEach(SidePort::abort);
  }

  public void useSetups(Map<Port, LineSetup> ofModel) {
    setups = ofModel;
    formats.keySet().retainAll(ofModel.keySet());
  }

  public Optional<LineFormat> format(Port port) {
    return Optional.ofNullable(formats.get(port));
  }

  public Settings withFormat(Settings settings, Port port, LineFormat format) {
    return setups.containsKey(port) ? setups.get(port).write(settings, format) : settings;
  }

  void follow(Settings settings) {
    for (Map.Entry<Port, LineSetup> setup : setups.entrySet()) {
      Port port = setup.getKey();
      LineFormat format = setup.getValue().read(settings);
      if (!format.equals(formats.put(port, format))) {
        flush(); // What was printed before the change leaves at the old speed.
        Optional<Host> device = port == Port.HOST ? Optional.of(line.host()) : side(port).device();
        device.ifPresent(host -> host.formatChanged(format));
      }
    }
  }
}
