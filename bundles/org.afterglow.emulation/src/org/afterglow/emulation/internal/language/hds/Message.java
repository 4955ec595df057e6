package org.afterglow.emulation.internal.language.hds;

import java.util.Locale;
import org.afterglow.emulation.setup.ControlText;
import org.afterglow.emulation.setup.Declarations;
import org.afterglow.emulation.setup.Setting;
import org.afterglow.support.text.MessageCatalog;

/** The programmable message characters (2.12), apart from each attribute list's introducer. */
public enum Message {
  ACK("\006"),
  NAK("\025"),
  SOM(""),
  EOF("\027"),
  EOL("\r"),
  EOM("\r"),
  FKID("\034"),
  XON("\021"),
  XOFF("\023"),
  CPEOM(""),
  DELAY(""),
  EXIT("");

  private final Setting<String> setting;

  Message(String factory) {
    setting =
        new Declarations(new MessageCatalog(Message.class), "messages")
            .of("message." + name().toLowerCase(Locale.ROOT), new ControlText(2), factory);
  }

  public Setting<String> setting() {
    return setting;
  }
}
