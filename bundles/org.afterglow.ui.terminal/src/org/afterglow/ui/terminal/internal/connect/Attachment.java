package org.afterglow.ui.terminal.internal.connect;

import java.nio.file.Path;
import java.util.Optional;
import org.afterglow.emulation.Port;
import org.afterglow.emulation.setup.CheckedLine;
import org.afterglow.emulation.setup.PortSettings;
import org.afterglow.emulation.setup.Settings;
import org.afterglow.support.address.Address;

/** What a side port is attached to, as the text of its setting. */
record Attachment(String text) {
  static final Attachment SPOOL = new Attachment("");

  static Attachment of(Path file) {
    return new Attachment(CheckedLine.FILE_PREFIX + file);
  }

  static Attachment of(Address address) {
    return new Attachment(address.toString());
  }

  static Attachment in(Settings settings, Port port) {
    return new Attachment(settings.get(PortSettings.of(port)));
  }

  Settings into(Settings settings, Port port) {
    return settings.with(PortSettings.of(port), text);
  }

  /** The file's name, as it was typed. */
  Optional<String> file() {
    return Optional.of(text)
        .filter(any -> text.startsWith(CheckedLine.FILE_PREFIX))
        .map(any -> text.substring(CheckedLine.FILE_PREFIX.length()));
  }

  Optional<Address> address() {
    return Address.read(text).map(address -> address.seenFrom(""));
  }
}
