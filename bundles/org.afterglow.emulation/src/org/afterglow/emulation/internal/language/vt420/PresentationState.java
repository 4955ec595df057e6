package org.afterglow.emulation.internal.language.vt420;

import static org.afterglow.emulation.internal.command.Command.dcs;
import static org.afterglow.emulation.internal.language.vt420.Ctlseqs.MANUAL;
import static org.afterglow.emulation.internal.language.vt420.Ctlseqs.STRINGS;
import static org.afterglow.emulation.internal.language.vt420.Ctlseqs.sequence;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.afterglow.emulation.Terminal;
import org.afterglow.emulation.internal.display.screen.Window;
import org.afterglow.emulation.internal.language.dec.DecCore;
import org.afterglow.emulation.internal.language.dec.Mode;
import org.afterglow.emulation.internal.language.dec.Typesetter;
import org.afterglow.emulation.internal.syntax.Parameters;
import org.afterglow.emulation.screen.Style;
import org.afterglow.emulation.setup.SettingType;

/** Reports the cursor's state and the tab stops in a form that restores them. */
final class PresentationState {
  private static final int CURSOR = 1;
  private static final int TABS = 2;
  private static final String[] PARTS = {"1 cursor", "2 tab stops"};

  /** A character that holds flags has this bit too. */
  private static final int FLAGS = 0x40;

  /** From the lowest bit on. */
  private static final long[] RENDITION = {Style.BOLD, Style.UNDERLINE, Style.BLINK, Style.REVERSE};

  private static final int ORIGIN = 1;
  private static final int SHIFTED_TO_G2 = 2;
  private static final int SHIFTED_TO_G3 = 4;
  private static final int WRAP_PENDING = 8;

  private static final String SET = "([ -/]?[0-~])";
  private static final Pattern CURSOR_REPORT =
      Pattern.compile(
          "(\\d{1,4});(\\d{1,4});\\d+;([@-_]);([@-_]);([@-_]);([0-3]);([0-3]);([@-_]);"
              + SET.repeat(4));
  private static final int FIRST_SET_GROUP = 9;

  private final DecCore core;
  private final Typesetter typesetter;

  PresentationState(DecCore core, Conformance conformance) {
    this.core = core;
    typesetter = core.typesetter();
    core.commands()
        .add(
            sequence("$w", "DECRQPSR", "Request a presentation state report")
                .choosing("part", PARTS),
            conformance.from(Conformance.VT300, this::report));
    core.commands()
        .addNumberedString(
            dcs("$t")
                .named("DECRSPS", "Restore presentation state")
                .in(MANUAL, STRINGS)
                .choosing("part", PARTS),
            this::restore);
  }

  private void report(Parameters parameters) {
    if (parameters.get(0) == CURSOR) {
      core.replyString("1$u" + cursor());
    } else if (parameters.get(0) == TABS) {
      core.replyString(
          core.tabs().numbered(core.window().bounds().columns()).stream()
              .map(String::valueOf)
              .collect(Collectors.joining("/", "2$u", "")));
    }
  }

  /** DECCIR. */
  private String cursor() {
    Window window = core.window();
    long style = core.writer().style();
    Typesetter.State state = typesetter.state();
    int rendition = 0;
    int sizes = 0;
    StringBuilder names = new StringBuilder();
    for (int i = 0; i < RENDITION.length; i++) {
      rendition |= Style.has(style, RENDITION[i]) ? 1 << i : 0;
      sizes |= Designations.hasNinetySix(state.sets().get(i)) ? 1 << i : 0;
      names.append(Designations.finalOf(state.sets().get(i)));
    }
    int flags =
        (core.modes().is(Mode.ORIGIN) ? ORIGIN : 0)
            | (typesetter.isShiftedOnce(2) ? SHIFTED_TO_G2 : 0)
            | (typesetter.isShiftedOnce(3) ? SHIFTED_TO_G3 : 0)
            | (window.isWrapPending() ? WRAP_PENDING : 0);
    return Stream.of(
            window.row() + 1,
            window.column() + 1,
            1,
            character(rendition),
            character(Style.has(style, Style.PROTECTED) ? 1 : 0),
            character(flags),
            state.invoked(),
            state.upper(),
            character(sizes),
            names)
        .map(Object::toString)
        .collect(Collectors.joining(";"));
  }

  private static char character(int flags) {
    return (char) (FLAGS | flags);
  }

  private void restore(Parameters parameters, String report) {
    Matcher cursor = CURSOR_REPORT.matcher(report);
    if (parameters.get(0) == CURSOR && cursor.matches()) {
      restoreCursor(cursor);
    } else if (parameters.get(0) == TABS) {
      SettingType.Range columns = new SettingType.Range(1, Terminal.MAX_SIDE, "");
      core.tabs()
          .setNumbered(
              Stream.of(report.split("/")).flatMap(stop -> columns.parse(stop).stream()).toList());
    }
  }

  private void restoreCursor(Matcher report) {
    int flags = report.group(5).charAt(0);
    long style = core.writer().style() & ~Style.PROTECTED;
    style |= (report.group(4).charAt(0) & 1) == 0 ? 0 : Style.PROTECTED;
    for (int i = 0; i < RENDITION.length; i++) {
      boolean on = (report.group(3).charAt(0) >> i & 1) != 0;
      style = on ? style | RENDITION[i] : style & ~RENDITION[i];
      boolean ninetySix = (report.group(8).charAt(0) >> i & 1) != 0;
      typesetter.designate(i, Designations.setOf(report.group(FIRST_SET_GROUP + i), ninetySix));
    }
    core.writer().setStyle(style);
    typesetter.invoke(Integer.parseInt(report.group(6)));
    typesetter.invokeUpper(Integer.parseInt(report.group(7)));
    if ((flags & (SHIFTED_TO_G2 | SHIFTED_TO_G3)) != 0) {
      typesetter.shiftOnce((flags & SHIFTED_TO_G3) == 0 ? 2 : 3);
    }
    core.returnTo(
        Integer.parseInt(report.group(1)) - 1,
        Integer.parseInt(report.group(2)) - 1,
        (flags & ORIGIN) != 0,
        (flags & WRAP_PENDING) != 0);
  }
}
