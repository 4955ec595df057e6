package org.afterglow.emulation.internal.model.xterm;

import static org.afterglow.emulation.internal.command.Command.csi;
import static org.afterglow.emulation.internal.model.xterm.Ctlseqs.MANUAL;
import static org.afterglow.emulation.internal.model.xterm.Ctlseqs.SEQUENCES;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.afterglow.emulation.internal.display.screen.Area;
import org.afterglow.emulation.internal.display.screen.Editor;
import org.afterglow.emulation.internal.display.screen.Screen;
import org.afterglow.emulation.internal.display.screen.Window;
import org.afterglow.emulation.internal.language.dec.DecCore;
import org.afterglow.emulation.internal.language.dec.Mode;
import org.afterglow.emulation.internal.language.dec.Modes;
import org.afterglow.emulation.internal.machine.Panel;
import org.afterglow.emulation.internal.syntax.CommandTable;
import org.afterglow.emulation.setup.Appearance;
import org.afterglow.support.codes.Ascii;

/** xterm's modes: the alternate screen, the cursor's look, side margins, and the soft reset. */
final class XtermModes {
  private static final List<Mode> ALTERNATES =
      List.of(Mode.ALTERNATE, Mode.ALTERNATE_CLEARED, Mode.ALTERNATE_WITH_CURSOR);

  private final DecCore core;
  private final Modes modes;
  private final Screen screen;
  private final Map<Mode, Boolean> saved = new EnumMap<>(Mode.class);
  private Area boundsOnEntry;

  private XtermModes(DecCore core) {
    this.core = core;
    modes = core.modes();
    screen = core.chassis().screen();
    boundsOnEntry = screen.window().bounds();
  }

  static void install(DecCore core) {
    XtermModes xterm = new XtermModes(core);
    xterm.effects();
    xterm.commands();
  }

  private void effects() {
    Panel panel = core.chassis().panel();
    modes.offer(
        Mode.CURSOR_BLINK,
        Mode.CURSOR_VISIBLE,
        Mode.ALLOW_WIDE,
        Mode.ALTERNATE,
        Mode.APPLICATION_KEYPAD,
        Mode.SIDE_MARGINS,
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
    modes.onChange(Mode.SIDE_MARGINS, this::allowSideMargins);
    modes.onChange(Mode.ALTERNATE, this::useAlternate);
    modes.onChange(Mode.ALTERNATE_CLEARED, this::useAlternateClearedOnExit);
    modes.onChange(Mode.ALTERNATE_WITH_CURSOR, this::useAlternateWithCursor);
    modes.onChange(Mode.SAVED_CURSOR, this::saveOrRestoreCursor);
  }

  private void commands() {
    CommandTable table = core.commands();
    Supplier<List<String>> privateModes = () -> modes.choices(true);
    table.add(
        csi("!p").named("DECSTR", "Soft terminal reset").in(MANUAL, SEQUENCES), p -> softReset());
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
    table.add(
        csi("$p").named("DECRQM", "Request mode").in(MANUAL, SEQUENCES).taking("mode"),
        p -> report(false, p.get(0)));
    table.add(
        csi("?$p").named("DECRQM", "Request private mode").in(MANUAL, SEQUENCES).taking("mode"),
        p -> report(true, p.get(0)));
    table.add(
        csi("?s")
            .named("XTSAVE", "Save private modes")
            .in(MANUAL, SEQUENCES)
            .eachOf("mode", privateModes),
        p -> p.forEach(this::save));
    table.add(
        csi("?r")
            .named("XTRESTORE", "Restore private modes")
            .in(MANUAL, SEQUENCES)
            .eachOf("mode", privateModes),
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

  private void allowSideMargins(boolean allowed) {
    if (!allowed) {
      Window window = core.window();
      window.setMargins(
          window.margins().withColumns(window.bounds().left(), window.bounds().right()));
    }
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

  /** DECSTR leaves the text and the cursor where they are. */
  private void softReset() {
    for (Mode mode :
        List.of(
            Mode.INSERT,
            Mode.KEYBOARD_LOCKED,
            Mode.APPLICATION_CURSOR,
            Mode.APPLICATION_KEYPAD,
            Mode.SIDE_MARGINS)) {
      modes.set(mode, false);
    }
    modes.set(Mode.CURSOR_VISIBLE, true);
    modes.set(Mode.AUTO_WRAP, true);
    modes.record(Mode.ORIGIN, false);
    core.window().setConfined(false);
    core.resetMargins();
    core.resetRendition();
    core.forgetSavedCursor();
    selectCursor(0);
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

  /** DECRQM: 1 set, 2 reset, 0 unknown. */
  private void report(boolean isPrivate, int number) {
    int state = modes.find(isPrivate, number).map(mode -> modes.is(mode) ? 1 : 2).orElse(0);
    core.reply(Ascii.CSI + (isPrivate ? "?" : "") + number + ";" + state + "$y");
  }
}
