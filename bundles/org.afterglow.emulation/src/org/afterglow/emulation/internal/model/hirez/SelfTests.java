package org.afterglow.emulation.internal.model.hirez;

import static org.afterglow.emulation.internal.command.Command.csi;
import static org.afterglow.emulation.internal.command.Command.escape;

import org.afterglow.emulation.internal.display.screen.Line;
import org.afterglow.emulation.internal.language.dec.CharacterSet;
import org.afterglow.emulation.internal.language.dec.DecCore;
import org.afterglow.emulation.internal.language.dec.Mode;
import org.afterglow.support.codes.Ascii;

/** The tests and patterns of 7.3.18. Each test passes at once, and a continuous one runs once. */
final class SelfTests {
  private static final int PRINTABLE = Ascii.DEL - '!';

  private final DecCore core;
  private final HirezCommands commands;
  private boolean showingPattern;
  private int pattern;

  SelfTests(DecCore core, HirezCommands commands) {
    this.core = core;
    this.commands = commands;
    core.commands()
        .add(
            csi("y")
                .named("DECTST", "Self test")
                .in(HirezCommands.MANUAL, "7.3.18")
                .choosing("action", "2 run")
                .taking("test"),
            p -> run(p.get(0) == 2 ? p.get(1) : 0));
    core.commands()
        .add(
            escape("#9").named("Test pattern").in(HirezCommands.MANUAL, "7.3.18"),
            this::startPattern);
  }

  private void run(int test) {
    switch (test) {
      case 1, 9 -> core.chassis().requestReset();
      case 2, 10, 16, 17, 24, 25 -> loopback();
      case 50 -> memory();
      case 53 -> {
        loopback();
        memory();
      }
      default -> {}
    }
  }

  /** With a loopback plug, the visible characters come back and are shown. */
  private void loopback() {
    String visible = CharacterSet.ASCII.glyphs();
    say(visible.substring(0, '@' - ' '));
    say(visible.substring('@' - ' ', Ascii.DEL - ' '));
  }

  private void memory() {
    say(HirezSetup.TEXTS.get("ramTest", VectorMemory.CAPACITY));
  }

  void say(String text) {
    if (core.window().column() > 0) {
      core.nextLine();
    }
    text.codePoints().forEach(core.writer()::write);
    core.nextLine();
  }

  private void startPattern() {
    core.modes().set(Mode.WIDE, true);
    commands.setLines(48);
    showingPattern = true;
    pattern = 'E' - '!';
    core.editor().fillWindow('E');
  }

  /** While the linearity display shows, a key advances its character, and Q ends it. */
  boolean takesKey(int code) {
    if (!showingPattern) {
      return false;
    }
    showingPattern = code != 'Q';
    pattern = (pattern + 1) % PRINTABLE;
    core.editor().fillWindow(showingPattern ? '!' + pattern : Line.UNWRITTEN);
    return true;
  }
}
