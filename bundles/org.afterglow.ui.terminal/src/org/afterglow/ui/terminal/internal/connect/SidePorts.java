package org.afterglow.ui.terminal.internal.connect;

import java.nio.file.Path;
import java.util.Collection;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.afterglow.emulation.Port;
import org.afterglow.emulation.Terminal;
import org.afterglow.support.address.Address;

/**
 * What is attached to a terminal's ports other than its main line. A port with nothing prints to
 * the spool.
 */
public final class SidePorts {
  private final Terminal terminal;
  private final Notices notices;
  private final Map<Port, PortFile> files = new EnumMap<>(Port.class);
  private final Map<Port, SideLine> lines = new EnumMap<>(Port.class);

  private record PortFile(Path path, FileSink sink) {}

  private final class SideLine extends Link {
    private final Address address;

    SideLine(Port port, Address address) {
      super(terminal, port, notices);
      this.address = address;
    }

    @Override
    public void start() {
      open(address.scheme(), Launch.endpointOf(address));
    }
  }

  public SidePorts(Terminal terminal, Notices notices) {
    this.terminal = terminal;
    this.notices = notices;
  }

  /** The model's ports, and any that an earlier model left something attached to. */
  public List<Port> ports() {
    return Stream.of(terminal.model().ports(), files.keySet(), lines.keySet())
        .flatMap(Collection::stream)
        .distinct()
        .sorted()
        .toList();
  }

  public void edit() {
    new PortsDialog(notices.shell(), this).open();
  }

  Optional<Path> file(Port port) {
    return Optional.ofNullable(files.get(port)).map(PortFile::path);
  }

  Optional<Address> address(Port port) {
    return Optional.ofNullable(lines.get(port)).map(line -> line.address);
  }

  void attachSpool(Port port) {
    Optional.ofNullable(lines.remove(port)).ifPresent(Link::remove);
    terminal.detach(port);
    Optional.ofNullable(files.remove(port)).ifPresent(file -> file.sink().close());
  }

  void attachFile(Port port, Path path) {
    attachSpool(port);
    FileSink sink =
        FileSink.appending(path, problem -> notices.post(() -> fileFailed(port, problem)));
    files.put(port, new PortFile(path, sink));
    terminal.attach(port, sink::offer);
  }

  private void fileFailed(Port port, String problem) {
    if (Optional.ofNullable(files.get(port)).filter(file -> !file.sink().isOpen()).isPresent()) {
      attachSpool(port);
    }
    notices.warn(Messages.get("ports.failed", port.label(), problem));
  }

  void attachConnection(Port port, Address address) {
    attachSpool(port);
    SideLine line = new SideLine(port, address);
    lines.put(port, line);
    line.start();
  }

  public void update() {
    lines.values().forEach(Link::update);
  }

  public void close() {
    lines.values().forEach(Link::disconnect);
    files.values().forEach(file -> file.sink().close());
  }
}
