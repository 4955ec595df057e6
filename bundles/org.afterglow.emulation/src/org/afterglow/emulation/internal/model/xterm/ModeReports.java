package org.afterglow.emulation.internal.model.xterm;

import static org.afterglow.emulation.internal.language.vt420.Ctlseqs.sequence;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import org.afterglow.emulation.internal.language.dec.DecCore;
import org.afterglow.emulation.internal.language.dec.Mode;
import org.afterglow.emulation.internal.language.dec.Modes;
import org.afterglow.emulation.internal.language.vt420.Conformance;
import org.afterglow.emulation.internal.syntax.CommandTable;
import org.afterglow.support.codes.Ascii;

/** Reports, saves and restores modes. */
final class ModeReports {
  // DECRPM's states.
  private static final int UNKNOWN = 0;
  private static final int SET = 1;
  private static final int RESET = 2;
  private static final int ALWAYS_SET = 3;
  private static final int ALWAYS_RESET = 4;

  /** ISO's modes for block transfer and the like, which DEC's terminals never had. */
  private static final Set<Integer> NEVER = Set.of(1, 3, 5, 7, 10, 11, 13, 14, 15, 16, 17, 18, 19);

  /** The rest of the VT420's modes and of xterm's, which a host cannot change here. */
  private static final Set<Integer> NEVER_PRIVATE =
      Set.of(
          10, 13, 14, 35, 44, 46, 60, 61, 64, 68, 73, 81, 1001, 1010, 1035, 1037, 1040, 1041, 1042,
          1043, 1044, 1050, 1051, 1052, 1053, 1060, 1061, 2001, 2002, 2003, 2005, 2006);

  /** There is a scroll bar, a key scrolls to the bottom, and the alternate screen can be used. */
  private static final Set<Integer> ALWAYS_PRIVATE = Set.of(30, 1011, 1046);

  /** Meta and Alt send ESC, which is the user's choice. */
  private static final Set<Integer> ESCAPING = Set.of(1036, 1039);

  private final DecCore core;
  private final Modes modes;
  private final Map<Mode, Boolean> saved = new EnumMap<>(Mode.class);

  ModeReports(DecCore core, Conformance conformance) {
    this.core = core;
    modes = core.modes();
    CommandTable table = core.commands();
    Supplier<List<String>> privateModes = () -> modes.choices(true);
    table.add(
        sequence("$p", "DECRQM", "Request mode").taking("mode"),
        conformance.from(Conformance.VT300, p -> report(false, p.get(0))));
    table.add(
        sequence("?$p", "DECRQM", "Request private mode").taking("mode"),
        conformance.from(Conformance.VT300, p -> report(true, p.get(0))));
    table.add(
        sequence("?s", "XTSAVE", "Save private modes").eachOf("mode", privateModes),
        p -> p.forEach(this::save));
    table.add(
        sequence("?r", "XTRESTORE", "Restore private modes").eachOf("mode", privateModes),
        p -> p.forEach(this::restore));
  }

  private void save(int number) {
    modes.find(true, number).ifPresent(mode -> saved.put(mode, modes.is(mode)));
  }

  private void restore(int number) {
    modes
        .find(true, number)
        .filter(saved::containsKey)
        .ifPresent(mode -> modes.set(mode, saved.get(mode)));
  }

  private void report(boolean isPrivate, int number) {
    int state =
        modes
            .find(isPrivate, number)
            .map(mode -> modes.is(mode) ? SET : RESET)
            .orElse(fixedState(isPrivate, number));
    core.reply(Ascii.CSI + (isPrivate ? "?" : "") + number + ";" + state + "$y");
  }

  private int fixedState(boolean isPrivate, int number) {
    if (isPrivate && ESCAPING.contains(number)) {
      return core.chassis().settings().get(XtermSetup.ALT_SENDS_ESCAPE) ? ALWAYS_SET : ALWAYS_RESET;
    }
    if (isPrivate && ALWAYS_PRIVATE.contains(number)) {
      return ALWAYS_SET;
    }
    return (isPrivate ? NEVER_PRIVATE : NEVER).contains(number) ? ALWAYS_RESET : UNKNOWN;
  }
}
