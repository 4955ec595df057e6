package org.afterglow.emulation.internal.language.vt420;

import static org.afterglow.emulation.internal.command.Command.dcs;
import static org.afterglow.emulation.internal.language.vt420.Ctlseqs.MANUAL;
import static org.afterglow.emulation.internal.language.vt420.Ctlseqs.STRINGS;

import java.util.HashMap;
import java.util.HexFormat;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.afterglow.emulation.internal.language.dec.DecCore;
import org.afterglow.emulation.internal.syntax.Parameters;

/** DECUDK: the text that a host gives the shifted function keys. */
public final class UserKeys {
  private static final Pattern DEFINITION = Pattern.compile("(\\d{1,2})/((?:\\p{XDigit}{2})*+)");

  private final DecCore core;
  private final Conformance conformance;
  private final Map<Integer, byte[]> texts = new HashMap<>();
  private boolean locked;

  UserKeys(DecCore core, Conformance conformance) {
    this.core = core;
    this.conformance = conformance;
    core.commands()
        .addNumberedString(
            dcs("|")
                .named("DECUDK", "Define function keys")
                .in(MANUAL, STRINGS)
                .taking("keep others", "leave unlocked"),
            this::define);
  }

  /**
   * The text of a shifted key, by the number in the key's own sequence. Programs use these keys
   * too, so a shell's user would not expect a command from one.
   */
  public Optional<byte[]> text(int keyNumber) {
    return texts.containsKey(keyNumber) && core.chassis().permitsEverydayKey(true)
        ? Optional.of(texts.get(keyNumber))
        : Optional.empty();
  }

  /** Only a reset unlocks them. */
  boolean isLocked() {
    return locked;
  }

  private void define(Parameters parameters, String definitions) {
    if (locked || !conformance.isAtLeast(Conformance.VT200)) {
      return;
    }
    if (parameters.get(0) == 0) {
      texts.clear();
    }
    locked = parameters.get(1) == 0;
    for (String definition : definitions.split(";")) {
      Matcher parts = DEFINITION.matcher(definition);
      if (parts.matches()) {
        byte[] text = HexFormat.of().parseHex(parts.group(2));
        texts.put(Integer.valueOf(parts.group(1)), text);
      }
    }
    texts.values().removeIf(text -> text.length == 0);
  }
}
