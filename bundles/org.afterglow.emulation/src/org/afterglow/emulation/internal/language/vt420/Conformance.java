package org.afterglow.emulation.internal.language.vt420;

import static org.afterglow.emulation.internal.command.Command.dcs;
import static org.afterglow.emulation.internal.command.Command.escape;
import static org.afterglow.emulation.internal.language.vt420.Ctlseqs.ESCAPES;
import static org.afterglow.emulation.internal.language.vt420.Ctlseqs.MANUAL;
import static org.afterglow.emulation.internal.language.vt420.Ctlseqs.STRINGS;
import static org.afterglow.emulation.internal.language.vt420.Ctlseqs.sequence;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.afterglow.emulation.internal.display.screen.Area;
import org.afterglow.emulation.internal.language.dec.DecCore;
import org.afterglow.emulation.internal.language.dec.Mode;
import org.afterglow.emulation.internal.language.dec.Modes;
import org.afterglow.emulation.internal.syntax.CommandTable;
import org.afterglow.emulation.internal.syntax.Parameters;

/** The conformance level and what hangs on it: 8-bit controls, the soft reset, setting reports. */
public final class Conformance {
  static final int VT200 = 2;
  public static final int VT300 = 3;
  public static final int VT400 = 4;

  /** DECSCL and DA name a level by this much more. */
  private static final int LEVEL_BASE = 60;

  private static final List<Mode> OFF_AFTER_SOFT_RESET =
      List.of(
          Mode.INSERT,
          Mode.KEYBOARD_LOCKED,
          Mode.APPLICATION_CURSOR,
          Mode.APPLICATION_KEYPAD,
          Mode.SIDE_MARGINS,
          Mode.NATIONAL_SETS);

  private final DecCore core;
  private final List<Runnable> softResets = new ArrayList<>();
  private final Map<String, Supplier<String>> settings = new HashMap<>();
  private int level = VT400;

  Conformance(DecCore core) {
    this.core = core;
    CommandTable table = core.commands();
    table.add(
        sequence("\"p", "DECSCL", "Set conformance level")
            .choosing("level", "61 VT100", "62 VT200", "63 VT300", "64-65 VT400")
            .taking("controls"),
        this::selectLevel);
    table.add(sequence("!p", "DECSTR", "Soft terminal reset"), p -> softReset());
    table.add(
        escape(" F").named("S7C1T", "Send 7-bit controls").in(MANUAL, ESCAPES),
        () -> useEightBitControls(false));
    table.add(
        escape(" G").named("S8C1T", "Send 8-bit controls").in(MANUAL, ESCAPES),
        () -> useEightBitControls(true));
    table.addString(
        dcs("$q").named("DECRQSS", "Request a setting").in(MANUAL, STRINGS).taking("command"),
        this::reportSetting);
    reportAs(
        "\"p", () -> LEVEL_BASE + level + (core.encoding().hasEightBitControls() ? ";0" : ";1"));
    reportAs("r", () -> span(margins().top(), margins().bottom()));
    reportAs("s", () -> span(margins().left(), margins().right()));
    // There is no status line, so the main display is always the active one.
    reportAs("$~", () -> "0");
    reportAs("$}", () -> "0");
  }

  public boolean isAtLeast(int wanted) {
    return level >= wanted;
  }

  /** An operation that lower levels ignore. */
  public CommandTable.Operation from(int lowest, CommandTable.Operation operation) {
    return parameters -> {
      if (isAtLeast(lowest)) {
        operation.run(parameters);
      }
    };
  }

  public void onSoftReset(Runnable action) {
    softResets.add(action);
  }

  /** Lets DECRQSS report the parameters with which a control sequence would restore a setting. */
  public void reportAs(String code, Supplier<String> parameters) {
    settings.put(code, parameters);
  }

  private Area margins() {
    return core.window().margins();
  }

  private static String span(int first, int last) {
    return first + 1 + ";" + (last + 1);
  }

  /** A request that is refused is not echoed, or a host could have any text typed back. */
  private void reportSetting(String code) {
    if (isAtLeast(VT200)) {
      core.replyString(
          settings.containsKey(code) ? "1$r" + settings.get(code).get() + code : "0$r");
    }
  }

  /** DECSCL resets softly, as DEC's standard says, though the VT420's manual has a hard reset. */
  private void selectLevel(Parameters parameters) {
    int wanted = parameters.get(0) - LEVEL_BASE;
    if (wanted >= 1 && wanted <= VT400 + 1) {
      softReset();
      level = Math.min(wanted, VT400);
      useEightBitControls(parameters.get(1) != 1);
    }
  }

  private void useEightBitControls(boolean on) {
    core.encoding().setEightBitControls(on && isAtLeast(VT200));
  }

  /** DECSTR leaves the text and the cursor where they are. As in xterm, text goes on wrapping. */
  private void softReset() {
    Modes modes = core.modes();
    OFF_AFTER_SOFT_RESET.forEach(mode -> modes.set(mode, false));
    modes.set(Mode.CURSOR_VISIBLE, true);
    modes.set(Mode.AUTO_WRAP, true);
    modes.record(Mode.ORIGIN, false);
    core.window().setConfined(false);
    core.resetMargins();
    core.resetRendition();
    core.forgetSavedCursor();
    softResets.forEach(Runnable::run);
  }
}
