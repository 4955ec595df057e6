package org.afterglow.emulation.internal.model.unistar;

import static org.afterglow.emulation.internal.command.Command.escape;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.afterglow.emulation.Key;
import org.afterglow.emulation.Modifiers;
import org.afterglow.emulation.Notice;
import org.afterglow.emulation.Port;
import org.afterglow.emulation.TerminalStatus;
import org.afterglow.emulation.internal.language.dec.CharacterSet;
import org.afterglow.emulation.internal.language.dec.DecCore;
import org.afterglow.emulation.internal.language.dec.DecKeyboard;
import org.afterglow.emulation.internal.language.dec.Mode;
import org.afterglow.emulation.internal.language.dec.Vt52Parser;
import org.afterglow.emulation.internal.machine.Chassis;
import org.afterglow.emulation.internal.machine.Interpreter;
import org.afterglow.emulation.internal.machine.Keyboard;
import org.afterglow.emulation.internal.machine.Machine;
import org.afterglow.emulation.internal.machine.ModelDefinition;
import org.afterglow.emulation.internal.machine.Panel;
import org.afterglow.emulation.internal.syntax.SequenceParser;
import org.afterglow.emulation.screen.Video;
import org.afterglow.emulation.setup.Appearance;
import org.afterglow.emulation.setup.Setting;
import org.afterglow.emulation.setup.Settings;
import org.afterglow.support.codes.Ascii;
import org.afterglow.support.files.IoErrors;
import org.afterglow.support.files.UserPaths;

/** The Callan Unistar 100: a VT100 with 25 lines in two partitions, set up by switches. */
public final class UnistarModel implements Machine, Keyboard {
  public static final ModelDefinition UNISTAR =
      new ModelDefinition(
          "unistar100",
          UnistarSetup.TEXTS.get("model"),
          any -> "vt100",
          Set.of(),
          UnistarSetup.ALL,
          new ModelDefinition.Wiring(
              List.of(),
              Map.of(Port.HOST, new UnistarSetup()),
              List.of(Key.PF0, Key.SLOW_SCROLL),
              ""),
          UnistarModel::new);

  private static final SequenceParser.Syntax SYNTAX =
      new SequenceParser.Syntax(
          "#()",
          "?",
          "",
          28,
          Set.of(SequenceParser.Quirk.DEL_CANCELS, SequenceParser.Quirk.LATE_MARKERS));

  /** 4.6 lines a second. */
  private static final int SCROLL_MILLIS = 217;

  /** The keys on which Control makes no difference (Appendix B). */
  private static final String NO_CONTROL_CODE = "345678/? ";

  private final Chassis chassis;
  private final DecCore core;
  private final UnistarText text;
  private final DecKeyboard keys;
  private final Interpreter monitor;
  private Optional<String> loadedRom = Optional.empty();
  private boolean wrapSwitchMoved;

  private UnistarModel(Chassis chassis) {
    this.chassis = chassis;
    core = new DecCore(chassis, false);
    Partitions partitions = new Partitions(core);
    text = new UnistarText(core, partitions);
    keys = new DecKeyboard(core);
    monitor = Interpreter.ofMonitor(chassis, text::show);
    UnistarCommands commands =
        new UnistarCommands(core, partitions, text, () -> chassis.route(monitor));
    commands.install();
    core.useParsers(
        new SequenceParser(chassis, SYNTAX, core.commands(), text::print, text::printRun),
        new Vt52Parser(chassis, core.vt52Commands(), text::print, commands::address));
    // Unlike a VT100's, the character sets last through a change of mode (3.5).
    core.modes().onChange(Mode.ANSI, on -> chassis.route(core.textInput()));
    installAlternateSets("(", 0);
    installAlternateSets(")", 1);
    chassis.smoothScroll().setLineMillis(SCROLL_MILLIS);
    chassis.panel().setVideo(Video.Option.SPACED_DOUBLES, true);
    readSwitches();
  }

  private void installAlternateSets(String intermediate, int index) {
    addAlternateSet(intermediate + "1", index, CharacterSet.ASCII, "alternate ROM");
    addAlternateSet(
        intermediate + "2", index, CharacterSet.SPECIAL_GRAPHICS, "alternate ROM graphics");
  }

  private void addAlternateSet(String code, int index, CharacterSet set, String name) {
    core.commands()
        .add(
            escape(code)
                .named("SCS", "Select G" + index + ": " + name)
                .in(UnistarCommands.MANUAL, "3.4.37"),
            () -> core.typesetter().designate(index, loadRom() ? set.soft() : set));
  }

  /** Read when it is first needed, by which time someone listens for an error. */
  private boolean loadRom() {
    String name = chassis.settings().get(UnistarSetup.ROM);
    if (!loadedRom.equals(Optional.of(name))) {
      loadedRom = Optional.of(name);
      chassis.panel().setGlyphs(Map.of());
      try {
        chassis
            .panel()
            .setGlyphs(name.isEmpty() ? Map.of() : CharacterRom.read(UserPaths.of(name)));
      } catch (IOException failure) {
        chassis
            .events()
            .notice(
                new Notice(
                    UnistarSetup.TEXTS.get("rom.unreadable", name, IoErrors.cause(failure))));
      }
    }
    return !chassis.panel().video().glyphs().isEmpty();
  }

  /** Moving any switch sets all the modes that have one (2.2.5). */
  @Override
  public void configure(Predicate<Setting<?>> changed) {
    wrapSwitchMoved |= changed.test(UnistarSetup.AUTO_WRAP);
    readSwitches();
    if (chassis.suitsUnix()) {
      suitUnixHost();
    }
    loadRom();
  }

  private void readSwitches() {
    Settings switches = chassis.settings();
    core.modes().set(Mode.AUTO_WRAP, switches.get(UnistarSetup.AUTO_WRAP));
    core.modes().set(Mode.NEW_LINE, switches.get(UnistarSetup.NEW_LINE));
    core.modes().set(Mode.ANSI, switches.get(UnistarSetup.ANSI));
    core.modes().set(Mode.REVERSE_SCREEN, switches.get(UnistarSetup.REVERSE_SCREEN));
    core.modes().set(Mode.KEYBOARD_LOCKED, false);
    chassis.hold(false);
    chassis.line().setLocal(!switches.get(UnistarSetup.ON_LINE));
    Appearance.CursorShape shape =
        switches.get(UnistarSetup.BLOCK_CURSOR)
            ? Appearance.CursorShape.BLOCK
            : Appearance.CursorShape.UNDERLINE;
    chassis
        .panel()
        .setCursorStyle(
            Optional.of(new Panel.CursorStyle(shape, switches.get(UnistarSetup.CURSOR_BLINKS))));
  }

  /** The self-test lights D0 to D4 as it passes its five parts, and ends with the character set. */
  @Override
  public void poweredOn() {
    if (chassis.line().isLocal()) {
      IntStream.rangeClosed(7, 11).forEach(chassis.panel().leds()::add);
      for (int code = 0; code <= Ascii.DEL; code++) {
        if (code == Chassis.STANDARD_COLUMNS) {
          core.nextLine();
        }
        text.show(code);
      }
    }
  }

  @Override
  public void suitUnixHost() {
    if (!wrapSwitchMoved && chassis.isAdjustable(UnistarSetup.AUTO_WRAP)) {
      core.modes().set(Mode.AUTO_WRAP, true);
    }
  }

  /** A host cannot move a switch. */
  @Override
  public Settings withHostChanges(Settings settings) {
    return settings;
  }

  @Override
  public boolean takesAnySize() {
    return false;
  }

  @Override
  public void describe(Set<TerminalStatus.Flag> flags) {
    flags.addAll(
        Set.of(
            TerminalStatus.Flag.HAS_TEXT,
            TerminalStatus.Flag.HAS_LEDS,
            TerminalStatus.Flag.HAS_PANEL_LEDS,
            TerminalStatus.Flag.AUTO_REPEAT,
            TerminalStatus.Flag.CONTROLS_DO_NOT_REPEAT));
    if (core.modes().is(Mode.KEYBOARD_LOCKED)) {
      flags.add(TerminalStatus.Flag.KEYBOARD_LOCKED);
    }
    if (chassis.isHeld()) {
      flags.add(TerminalStatus.Flag.HELD);
    }
  }

  @Override
  public Keyboard keyboard() {
    return this;
  }

  @Override
  public void type(int codePoint, Modifiers modifiers) {
    boolean plain = NO_CONTROL_CODE.indexOf(codePoint) >= 0;
    keys.type(
        codePoint == '~' && modifiers.control() ? '@' : codePoint,
        plain ? Modifiers.NONE : modifiers);
  }

  @Override
  public void paste(String pasted) {
    keys.paste(pasted);
  }

  /** F5 stands in for PF0, as F1 to F4 do for the others. */
  @Override
  public void press(Key key, Modifiers modifiers) {
    if (key == Key.SLOW_SCROLL && chassis.input() == monitor) {
      chassis.route(core.textInput());
    } else if (key == Key.SLOW_SCROLL) {
      core.modes().set(Mode.SMOOTH_SCROLL, !core.modes().is(Mode.SMOOTH_SCROLL));
    } else if (key == Key.PF0 || key == Key.F5) {
      keys.send(core.modes().is(Mode.ANSI) ? "\033OT" : "\033T");
    } else if (!core.modes().is(Mode.KEYBOARD_LOCKED) && key != Key.DISCONNECT) {
      keys.press(key, key == Key.BREAK ? Modifiers.NONE : modifiers);
    }
  }
}
