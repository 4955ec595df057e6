package org.afterglow.ui.terminal.internal.connect;

import java.io.IOException;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.afterglow.emulation.Port;
import org.afterglow.emulation.Terminal;
import org.afterglow.emulation.setup.Profile;
import org.afterglow.emulation.setup.Settings;
import org.afterglow.support.address.Address;
import org.afterglow.support.files.IoErrors;
import org.afterglow.support.files.UserPaths;
import org.afterglow.ui.common.Services;

/**
 * What is attached to a terminal's ports other than its main line. It follows their settings. A
 * port with nothing prints to the spool.
 */
public final class SidePorts {
  private final Terminal terminal;
  private final Notices notices;
  private final Map<Port, Attachment> attached = new EnumMap<>(Port.class);
  private final Map<Port, FileSink> files = new EnumMap<>(Port.class);
  private final Map<Port, SideLine> lines = new EnumMap<>(Port.class);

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
    update(); // Before the host can print.
  }

  public List<Port> ports() {
    return terminal.model().ports().stream().sorted().toList();
  }

  public void edit() {
    new PortsDialog(notices.shell(), this).open();
  }

  Attachment attachment(Port port) {
    return attached.getOrDefault(port, Attachment.SPOOL);
  }

  Profile profile() {
    return Services.profiles().profileOrDefault(terminal.profileId());
  }

  /** Attaches anew, even to the same thing, which may have failed. */
  void choose(Port port, Attachment attachment, boolean keepInProfile) {
    terminal.updateSavedSettings(attachment.into(terminal.savedSettings(), port));
    terminal.configure(attachment.into(terminal.settings(), port));
    attach(port, attachment);
    try {
      if (keepInProfile) {
        Services.profiles().save(profile().with(attachment.into(profile().settings(), port)));
      }
    } catch (IOException failure) {
      notices.warn(IoErrors.cause(failure));
    }
  }

  private void attach(Port port, Attachment attachment) {
    detach(port);
    attached.put(port, attachment);
    attachment.file().ifPresent(name -> attachFile(port, name));
    attachment.address().ifPresent(address -> attachConnection(port, address));
  }

  private void detach(Port port) {
    Optional.ofNullable(lines.remove(port)).ifPresent(Link::remove);
    terminal.detach(port);
    Optional.ofNullable(files.remove(port)).ifPresent(FileSink::close);
  }

  private void attachFile(Port port, String name) {
    try {
      FileSink sink =
          FileSink.appending(
              UserPaths.of(name), problem -> notices.post(() -> fileFailed(port, problem)));
      files.put(port, sink);
      terminal.attach(port, sink::offer);
    } catch (IOException badName) {
      fileFailed(port, name + ": " + IoErrors.cause(badName));
    }
  }

  private void fileFailed(Port port, String problem) {
    if (Optional.ofNullable(files.get(port)).filter(file -> !file.isOpen()).isPresent()) {
      detach(port);
    }
    notices.warn(Messages.get("ports.failed", port.label(), problem));
  }

  private void attachConnection(Port port, Address address) {
    SideLine line = new SideLine(port, address);
    lines.put(port, line);
    line.start();
  }

  public void update() {
    Settings settings = terminal.settings();
    List<Port> present = ports();
    for (Port port : Port.values()) {
      Attachment wanted = present.contains(port) ? Attachment.in(settings, port) : Attachment.SPOOL;
      if (!wanted.equals(attachment(port))) {
        attach(port, wanted);
      }
    }
    lines.values().forEach(Link::update);
  }

  public void close() {
    lines.values().forEach(Link::disconnect);
    files.values().forEach(FileSink::close);
  }
}
