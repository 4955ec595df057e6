package org.afterglow.emulation.internal.model.xterm;

import static org.afterglow.emulation.internal.language.vt420.Ctlseqs.MANUAL;
import static org.afterglow.emulation.internal.language.vt420.Ctlseqs.STRINGS;
import static org.afterglow.emulation.internal.language.vt420.Ctlseqs.sequence;

import java.io.IOException;
import java.io.InputStream;
import java.net.URL;
import java.nio.charset.StandardCharsets;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.jar.JarFile;
import java.util.jar.Manifest;
import org.afterglow.emulation.Key;
import org.afterglow.emulation.Modifiers;
import org.afterglow.emulation.Terminal;
import org.afterglow.emulation.internal.command.Command;
import org.afterglow.emulation.internal.language.dec.DecCore;
import org.afterglow.emulation.internal.syntax.Parameters;

/** Tells a program the terminal's name and its terminfo strings, even where terminfo is stale. */
final class Capabilities {
  /** The value of a capability that only is there or not. */
  private static final String FLAG = "";

  /** By their terminfo names, and their termcap names where programs ask for those. */
  private static final Map<String, String> VALUES =
      Map.ofEntries(
          Map.entry("name", XtermModel.TERM),
          Map.entry("TN", XtermModel.TERM),
          Map.entry("colors", "256"),
          Map.entry("Co", "256"),
          Map.entry("RGB", "8"),
          Map.entry("Tc", FLAG),
          Map.entry("Su", FLAG),
          Map.entry("bce", FLAG),
          Map.entry("setrgbf", "\033[38:2::%p1%d:%p2%d:%p3%dm"),
          Map.entry("setrgbb", "\033[48:2::%p1%d:%p2%d:%p3%dm"),
          Map.entry("Smulx", "\033[4:%p1%dm"),
          Map.entry("Setulc", "\033[58:2::%p1%{65536}%/%d:%p1%{256}%/%{255}%&%d:%p1%{255}%&%dm"),
          Map.entry("smxx", "\033[9m"),
          Map.entry("rmxx", "\033[29m"),
          Map.entry("Ss", "\033[%p1%d q"),
          Map.entry("Se", "\033[0 q"),
          Map.entry("Cs", "\033]12;%p1%s\007"),
          Map.entry("Cr", "\033]112\007"),
          Map.entry("Ms", "\033]52;%p1%s;%p2%s\007"),
          Map.entry("Sync", "\033[?2026%?%p1%{1}%-%tl%eh%;"),
          Map.entry("BE", "\033[?2004h"),
          Map.entry("BD", "\033[?2004l"),
          Map.entry("PS", "\033[200~"),
          Map.entry("PE", "\033[201~"),
          Map.entry("indn", "\033[%p1%dS"),
          Map.entry("rin", "\033[%p1%dT"));

  /** A key, and its names in terminfo and termcap: plain, and then with Shift. */
  private static final String KEYS =
      "UP kcuu1 ku kri kR,DOWN kcud1 kd kind kF,RIGHT kcuf1 kr kRIT %i,LEFT kcub1 kl kLFT #4,"
          + "HOME khome kh kHOM #2,END kend @7 kEND *7,INSERT kich1 kI kIC #3,"
          + "DELETE kdch1 kD kDC *4,PAGE_UP kpp kP kPRV %e,PAGE_DOWN knp kN kNXT %c,"
          + "BACKSPACE kbs kb,TAB ht ta kcbt kB,F1 kf1 k1 kf13 F3,F2 kf2 k2 kf14 F4,"
          + "F3 kf3 k3 kf15 F5,F4 kf4 k4 kf16 F6,F5 kf5 k5 kf17 F7,F6 kf6 k6 kf18 F8,"
          + "F7 kf7 k7 kf19 F9,F8 kf8 k8 kf20 FA,F9 kf9 k9 kf21 FB,F10 kf10 k; kf22 FC,"
          + "F11 kf11 F1 kf23 FD,F12 kf12 F2 kf24 FE";

  private final DecCore core;
  private final BiFunction<Key, Modifiers, String> keyCodes;

  /** {@code keyCodes} tells what a key would send now. */
  Capabilities(DecCore core, BiFunction<Key, Modifiers, String> keyCodes) {
    this.core = core;
    this.keyCodes = keyCodes;
    core.commands()
        .addString(
            Command.dcs("+q")
                .named("XTGETTCAP", "Request terminfo strings")
                .in(MANUAL, STRINGS)
                .taking("names"),
            names -> List.of(names.split(";")).forEach(this::report));
    core.commands()
        .add(
            sequence(">q", "XTVERSION", "Request the terminal's name and version"),
            this::reportVersion);
  }

  private void reportVersion(Parameters parameters) {
    if (parameters.get(0) == 0) {
      core.replyString(">|Afterglow(" + version() + ")");
    }
  }

  /** Every jar on a class path has a manifest, so ours is found from one of our classes. */
  private static String version() {
    URL here = Terminal.class.getResource("Terminal.class");
    try (InputStream in = new URL(here, "../../../" + JarFile.MANIFEST_NAME).openStream()) {
      String version = new Manifest(in).getMainAttributes().getValue("Bundle-Version");
      return version.replaceFirst("^(\\d+\\.\\d+\\.\\d+).*", "$1");
    } catch (IOException unreadable) {
      return "unknown";
    }
  }

  /** Each name has its own answer, which editors expect. An unknown one is not echoed. */
  private void report(String hexName) {
    Optional<String> value =
        hexName.matches("(?:\\p{XDigit}{2}){1,16}")
            ? value(new String(HexFormat.of().parseHex(hexName), StandardCharsets.ISO_8859_1))
            : Optional.empty();
    core.replyString(
        value.map(text -> "1+r" + hexName + (text.isEmpty() ? "" : "=" + hex(text))).orElse("0+r"));
  }

  private Optional<String> value(String name) {
    for (String entry : KEYS.split(",")) {
      List<String> words = List.of(entry.split(" "));
      int found = words.lastIndexOf(name);
      if (found > 0) {
        Modifiers modifiers = found > 2 ? Modifiers.SHIFT : Modifiers.NONE;
        return Optional.of(keyCodes.apply(Key.valueOf(words.get(0)), modifiers));
      }
    }
    return VALUES.containsKey(name) ? Optional.of(VALUES.get(name)) : Optional.empty();
  }

  private static String hex(String text) {
    return HexFormat.of().withUpperCase().formatHex(text.getBytes(StandardCharsets.UTF_8));
  }
}
