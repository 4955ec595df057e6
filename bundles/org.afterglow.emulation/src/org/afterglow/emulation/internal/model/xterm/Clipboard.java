package org.afterglow.emulation.internal.model.xterm;

import static org.afterglow.emulation.internal.language.vt420.Ctlseqs.systemCommand;

import java.nio.charset.StandardCharsets;
import java.util.Base64;
import org.afterglow.emulation.Notice;
import org.afterglow.emulation.internal.language.dec.DecCore;
import org.afterglow.emulation.internal.machine.Chassis;

/** OSC 52, with which a program copies text. A host can never read the clipboard. */
final class Clipboard {
  private static final int MAX_TEXT_BYTES = 1 << 20;

  /** Base64 takes four bytes for three. The rest is for the number and the selections' names. */
  private static final int MAX_STRING_BYTES = MAX_TEXT_BYTES / 3 * 4 + 32;

  private final Chassis chassis;

  Clipboard(DecCore core) {
    chassis = core.chassis();
    core.commands()
        .addLongString(
            systemCommand(52, "Set the clipboard").taking("selections and text"),
            MAX_STRING_BYTES,
            this::copy,
            this::refuseAsTooLong);
  }

  /** A request to read is not Base64, so it is ignored with all else that is not. */
  private void copy(String argument) {
    byte[] text = decode(argument.substring(argument.indexOf(';') + 1));
    if (text.length > MAX_TEXT_BYTES) {
      refuseAsTooLong();
    } else if (text.length > 0 && isPermitted()) {
      chassis.events().copyRequested(new String(text, StandardCharsets.UTF_8));
    }
  }

  private static byte[] decode(String encoded) {
    try {
      return Base64.getDecoder().decode(encoded);
    } catch (IllegalArgumentException notBase64) {
      return new byte[0];
    }
  }

  private void refuseAsTooLong() {
    if (isPermitted()) {
      chassis.events().notice(new Notice(XtermSetup.TEXTS.get("limit.clipboard")));
    }
  }

  private boolean isPermitted() {
    return chassis.permits(XtermSetup.CLIPBOARD, XtermSetup.TEXTS.get("refused.clipboard"));
  }
}
