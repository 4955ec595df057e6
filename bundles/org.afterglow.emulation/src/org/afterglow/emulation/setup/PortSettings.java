package org.afterglow.emulation.setup;

import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import org.afterglow.emulation.Port;

/** What each side port is attached to. A model heeds the settings of the ports that it has. */
public final class PortSettings {
  private static final SettingGroup GROUP =
      new SettingGroup("attachments", SetupTexts.get("group.attachments"));
  private static final List<Port> PORTS = List.copyOf(EnumSet.complementOf(EnumSet.of(Port.HOST)));

  public static final List<Setting<String>> ALL =
      PORTS.stream().map(PortSettings::declare).toList();

  private PortSettings() {}

  /** The setting of any port but the main line. */
  public static Setting<String> of(Port port) {
    return ALL.get(PORTS.indexOf(port));
  }

  private static Setting<String> declare(Port port) {
    return new Setting<>(
        "attach." + port.name().toLowerCase(Locale.ROOT).replace("_", ""),
        port.label(),
        SetupTexts.get("attach.help"),
        GROUP,
        CheckedLine.ATTACHMENT,
        "");
  }
}
