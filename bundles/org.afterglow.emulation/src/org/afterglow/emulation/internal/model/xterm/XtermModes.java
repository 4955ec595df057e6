package org.afterglow.emulation.internal.model.xterm;

import static org.afterglow.emulation.internal.command.Command.csi;
import static org.afterglow.emulation.internal.language.vt420.Ctlseqs.MANUAL;
import static org.afterglow.emulation.internal.language.vt420.Ctlseqs.SEQUENCES;

import java.util.List;
import java.util.Optional;
import org.afterglow.emulation.internal.display.screen.Area;
import org.afterglow.emulation.internal.display.screen.Editor;
import org.afterglow.emulation.internal.display.screen.Screen;
import org.afterglow.emulation.internal.language.dec.DecCore;
import org.afterglow.emulation.internal.language.dec.Mode;
import org.afterglow.emulation.internal.language.dec.Modes;
import org.afterglow.emulation.internal.language.vt420.Conformance;
import org.afterglow.emulation.internal.machine.Panel;
import org.afterglow.emulation.internal.syntax.CommandTable;
import org.afterglow.emulation.setup.Appearance;

/** xterm's modes: the alternate screen, the cursor's look, and those that others only read. */
final class XtermModes {
  private static final List<Mode> ALTERNATES =
      List.of(Mode.ALTERNATE, Mode.ALTERNATE_CLEARED, Mode.ALTERNATE_WITH_CURSOR);

  private final DecCore core;
  private final Modes modes;
  private final Screen screen;

  private Area boundsOnEntry;

  private XtermModes(DecCore core) {
    this.core = core;
    modes = core.modes();
    screen = core.chassis().screen();
    boundsOnEntry = screen.window().bounds();
  }

  static void install(DecCore core, Conformance conformance) {
    XtermModes xterm = new XtermModes(core);
    xterm.effects();
    xterm.commands(conformance);
  }

  private void effects() {
    Panel panel = core.chassis().panel();
    modes.offer(
        Mode.CURSOR_BLINK,
        Mode.CURSOR_VISIBLE,
        Mode.ALLOW_WIDE,
        Mode.ALTERNATE,
        Mode.APPLICATION_KEYPAD,
        Mode.GRAPHEMES,
        Mode.FOCUS_REPORTS,
        Mode.WHEEL_ARROWS,
        Mode.EIGHT_BIT_META,
        Mode.ALTERNATE_CLEARED,
        Mode.SAVED_CURSOR,
        Mode.ALTERNATE_WITH_CURSOR,
        Mode.BRACKETED_PASTE);
    modes.record(Mode.ALLOW_WIDE, false);
    modes.record(Mode.WHEEL_ARROWS, true);
    // In xterm this mode only stops it skipping frames, so it must not slow the host to a crawl.
    modes.onChange(Mode.SMOOTH_SCROLL, on -> {});
    modes.onChange(Mode.CURSOR_BLINK, panel::forceCursorBlink);
    modes.onChange(Mode.CURSOR_VISIBLE, panel::setCursorVisible);
    modes.onChange(Mode.GRAPHEMES, core.writer()::setClustering);
    modes.onChange(Mode.ALTERNATE, this::useAlternate);
    modes.onChange(Mode.ALTERNATE_CLEARED, this::useAlternateClearedOnExit);
    modes.onChange(Mode.ALTERNATE_WITH_CURSOR, this::useAlternateWithCursor);
    modes.onChange(Mode.SAVED_CURSOR, this::saveOrRestoreCursor);
  }

  private void commands(Conformance conformance) {
    CommandTable table = core.commands();
    table.add(
        csi(" q")
            .named("DECSCUSR", "Set cursor style")
            .in(MANUAL, SEQUENCES)
            .choosing(
                "style",
                "0 the user's",
                "1 blinking block",
                "2 steady block",
                "3 blinking underline",
                "4 steady underline",
                "5 blinking bar",
                "6 steady bar"),
        p -> selectCursor(p.get(0)));
    conformance.reportAs(" q", this::cursorNumber);
    conformance.onSoftReset(() -> selectCursor(0));
  }

  private void useAlternate(boolean on) {
    screen.useAlternate(on);
    ALTERNATES.forEach(mode -> modes.record(mode, on));
  }

  private void useAlternateClearedOnExit(boolean on) {
    if (!on && screen.isAlternate()) {
      core.editor().eraseInWindow(Editor.Extent.ALL, 0);
    }
    useAlternate(on);
  }

  private void useAlternateWithCursor(boolean on) {
    if (on) {
      core.saveCursor();
      boundsOnEntry = core.window().bounds();
      useAlternate(true);
      core.editor().eraseInWindow(Editor.Extent.ALL, 0);
      return;
    }
    // After a resize the saved position is stale, since the text under it was rewrapped.
    boolean resized = screen.isAlternate() && boundsOnEntry != core.window().bounds();
    useAlternate(false);
    core.restoreCursor();
    if (resized) {
      screen.returnToParkedCursor();
    }
  }

  private void saveOrRestoreCursor(boolean save) {
    if (save) {
      core.saveCursor();
    } else {
      core.restoreCursor();
    }
  }

  /** DECSCUSR: odd numbers blink, and 0 gives the user's cursor back. */
  private void selectCursor(int number) {
    Appearance.CursorShape[] shapes = Appearance.CursorShape.values();
    if (number <= 2 * shapes.length) {
      core.chassis()
          .panel()
          .setCursorStyle(
              number == 0
                  ? Optional.empty()
                  : Optional.of(new Panel.CursorStyle(shapes[(number - 1) / 2], number % 2 == 1)));
    }
  }

  private String cursorNumber() {
    Panel.CursorStyle style = core.chassis().panel().cursorStyle(core.chassis().settings());
    return Integer.toString(2 * style.shape().ordinal() + (style.blinking() ? 1 : 2));
  }
}
