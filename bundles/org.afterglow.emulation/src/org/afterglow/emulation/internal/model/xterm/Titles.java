package org.afterglow.emulation.internal.model.xterm;

import static org.afterglow.emulation.internal.language.vt420.Ctlseqs.sequence;
import static org.afterglow.emulation.internal.language.vt420.Ctlseqs.systemCommand;

import java.nio.charset.StandardCharsets;
import java.util.ArrayDeque;
import java.util.BitSet;
import java.util.Deque;
import java.util.HexFormat;
import java.util.Optional;
import java.util.function.Function;
import org.afterglow.emulation.internal.language.dec.DecCore;
import org.afterglow.emulation.internal.machine.Chassis;
import org.afterglow.emulation.internal.machine.Panel;
import org.afterglow.emulation.internal.syntax.CommandTable;
import org.afterglow.emulation.internal.syntax.Parameters;
import org.afterglow.emulation.setup.ConnectionSettings;

/** The window's title and the icon's, their stack, and their reports. Only the first is shown. */
final class Titles {
  /** What was pushed together. */
  private record Saved(Optional<String> icon, Optional<String> window) {}

  private static final int MAX_STACKED = 10;

  // Which of the two a push or a pop means; any other number means both.
  private static final int ICON = 1;
  private static final int WINDOW = 2;

  private static final int SET_IN_HEX = 0;
  private static final int REPORT_IN_HEX = 1;
  private static final String[] MODES = {
    "0 set in hexadecimal", "1 report in hexadecimal", "2 set in UTF-8", "3 report in UTF-8"
  };

  private final DecCore core;
  private final Panel panel;
  private final Deque<Saved> stack = new ArrayDeque<>();
  private final BitSet modes = new BitSet();
  private String icon = "";

  Titles(DecCore core) {
    this.core = core;
    panel = core.chassis().panel();
    CommandTable table = core.commands();
    table.addString(systemCommand(0, "Set both titles").taking("title"), text -> set(0, text));
    table.addString(
        systemCommand(ICON, "Set the icon's title").taking("title"), text -> set(ICON, text));
    table.addString(
        systemCommand(WINDOW, "Set the window's title").taking("title"), text -> set(WINDOW, text));
    table.add(
        sequence(">t", "XTSMTITLE", "Set title modes").eachOf("mode", MODES),
        p -> setModes(p, true));
    table.add(
        sequence(">T", "XTRMTITLE", "Reset title modes").eachOf("mode", MODES),
        p -> setModes(p, false));
  }

  void reportIcon() {
    report('L', icon);
  }

  void reportWindow() {
    report('l', panel.title());
  }

  void push(int which) {
    if (stack.size() == MAX_STACKED) {
      stack.removeLast();
    }
    stack.push(
        new Saved(
            Optional.of(icon).filter(any -> which != WINDOW),
            Optional.of(panel.title()).filter(any -> which != ICON)));
  }

  /** Takes one entry. A title that it lacks comes from the newest entry that has it. */
  void pop(int which) {
    if (which != WINDOW) {
      newest(Saved::icon).ifPresent(title -> icon = title);
    }
    if (which != ICON) {
      newest(Saved::window).ifPresent(panel::setTitle);
    }
    stack.pollFirst();
  }

  private Optional<String> newest(Function<Saved, Optional<String>> part) {
    return stack.stream().flatMap(saved -> part.apply(saved).stream()).findFirst();
  }

  /** Without a number, all modes are reset. Titles are always UTF-8, so two of them do nothing. */
  private void setModes(Parameters parameters, boolean on) {
    if (parameters.size() == 1 && !parameters.isGiven(0)) {
      modes.clear();
    } else {
      parameters.forEach(mode -> modes.set(Math.min(mode, MODES.length), on));
    }
  }

  private void set(int which, String text) {
    if (modes.get(SET_IN_HEX) && !text.matches("(?:\\p{XDigit}{2})*+")) {
      return;
    }
    String title =
        modes.get(SET_IN_HEX)
            ? new String(HexFormat.of().parseHex(text), StandardCharsets.UTF_8)
            : text;
    if (which != WINDOW) {
      icon = Panel.withoutControls(title);
    }
    if (which != ICON) {
      panel.setTitle(title);
    }
  }

  private void report(char kind, String title) {
    Chassis chassis = core.chassis();
    if (chassis.permits(ConnectionSettings.READ_BACK, XtermSetup.TEXTS.get("refused.title"))) {
      String text =
          modes.get(REPORT_IN_HEX)
              ? HexFormat.of().withUpperCase().formatHex(title.getBytes(StandardCharsets.UTF_8))
              : title;
      core.reply("\033]" + kind + text + "\033\\");
    }
  }
}
