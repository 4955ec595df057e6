package org.afterglow.emulation.internal.model.vt;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.afterglow.emulation.Port;
import org.afterglow.emulation.TerminalStatus;
import org.afterglow.emulation.internal.command.Command;
import org.afterglow.emulation.internal.language.dec.CharacterSet;
import org.afterglow.emulation.internal.language.dec.DecCore;
import org.afterglow.emulation.internal.language.dec.DecKeyboard;
import org.afterglow.emulation.internal.language.dec.DecLine;
import org.afterglow.emulation.internal.language.dec.DecMachine;
import org.afterglow.emulation.internal.language.dec.DecSetup;
import org.afterglow.emulation.internal.language.dec.Mode;
import org.afterglow.emulation.internal.language.dec.Vt100Commands;
import org.afterglow.emulation.internal.language.dec.Vt102Commands;
import org.afterglow.emulation.internal.language.dec.Vt52Commands;
import org.afterglow.emulation.internal.language.tek.TekMode;
import org.afterglow.emulation.internal.machine.Chassis;
import org.afterglow.emulation.internal.machine.Keyboard;
import org.afterglow.emulation.internal.machine.LineSetup;
import org.afterglow.emulation.internal.machine.Machine;
import org.afterglow.emulation.internal.machine.ModelDefinition;
import org.afterglow.emulation.internal.model.vt.setup.VtScreens;
import org.afterglow.emulation.setup.Setting;
import org.afterglow.emulation.setup.SettingGroup;

/** The VT100 (with the advanced video option), the VT102 and the VT52. */
public final class DecModels {
  private static final List<Setting<?>> VT100_SETTINGS =
      List.of(
          DecSetup.COLUMNS,
          DecSetup.ON_LINE,
          DecSetup.TABS,
          DecSetup.SMOOTH_SCROLL,
          DecSetup.REVERSE_SCREEN,
          DecSetup.AUTO_WRAP,
          DecSetup.NEW_LINE,
          DecSetup.ANSI,
          DecSetup.POUND_SIGN,
          DecSetup.BACKSPACE,
          DecSetup.AUTO_REPEAT,
          DecSetup.MARGIN_BELL,
          DecSetup.FUNCTION_KEYS,
          DecSetup.ANSWERBACK,
          DecSetup.TRANSMIT_SPEED,
          DecSetup.RECEIVE_SPEED,
          DecSetup.BITS,
          DecSetup.PARITY,
          DecSetup.XON_XOFF);
  private static final List<Setting<?>> VT102_ADDITIONS =
      List.of(
          DecSetup.LOCAL_ECHO,
          DecSetup.PRINT_FULL_SCREEN,
          DecSetup.PRINT_FORM_FEED,
          DecSetup.AUTO_PRINT);
  private static final List<Setting<?>> VT52_SETTINGS =
      List.of(
          DecSetup.BACKSPACE,
          DecSetup.AUTO_REPEAT,
          DecSetup.FUNCTION_KEYS,
          DecSetup.XON_XOFF,
          DecSetup.LOCAL_ECHO);

  private static final Set<TerminalStatus.Flag> VT100_KEYBOARD =
      Set.of(TerminalStatus.Flag.HAS_LEDS, TerminalStatus.Flag.CONTROLS_DO_NOT_REPEAT);

  private static final Map<Port, LineSetup> LINE = Map.of(Port.HOST, new DecLine());

  public static final ModelDefinition VT100 =
      define(
              "vt100",
              asOnSetUpScreens(VT100_SETTINGS),
              new ModelDefinition.Wiring(List.of(), LINE),
              DecModels::vt100)
          .withSetup(VtScreens.VT100);
  public static final ModelDefinition VT102 =
      define(
              "vt102",
              asOnSetUpScreens(
                  Stream.concat(VT100_SETTINGS.stream(), VT102_ADDITIONS.stream()).toList()),
              new ModelDefinition.Wiring(List.of(Port.PRINTER), LINE),
              DecModels::vt102)
          .withSetup(VtScreens.VT102);
  public static final ModelDefinition VT52 =
      define("vt52", VT52_SETTINGS, ModelDefinition.Wiring.NONE, DecModels::vt52);

  private DecModels() {}

  private static ModelDefinition define(
      String id,
      List<Setting<?>> settings,
      ModelDefinition.Wiring wiring,
      Function<Chassis, Machine> builder) {
    return new ModelDefinition(
        id, DecSetup.TEXTS.get("model." + id), any -> id, Set.of(), settings, wiring, builder);
  }

  /** The groups that other models share are, on these, the switches of the SET-UP B screen. */
  private static List<Setting<?>> asOnSetUpScreens(List<Setting<?>> settings) {
    List<Setting<?>> regrouped = new ArrayList<>();
    for (Setting<?> setting : settings) {
      String key = "setupB." + setting.group().id();
      regrouped.add(
          DecSetup.TEXTS.has(key)
              ? setting.inGroup(new SettingGroup(key, DecSetup.TEXTS.get(key)))
              : setting);
    }
    return regrouped;
  }

  private static Machine vt100(Chassis chassis) {
    DecCore core = new DecCore(chassis, false);
    Vt100Commands.install(core);
    DecKeyboard keyboard = new DecKeyboard(core);
    keyboard.tieCursorKeysToKeypad();
    return started(core, keyboard, VT100_KEYBOARD);
  }

  private static Machine vt102(Chassis chassis) {
    DecCore core = new DecCore(chassis, false);
    Vt100Commands.install(core);
    Vt102Commands.install(core);
    return started(core, new DecKeyboard(core), VT100_KEYBOARD);
  }

  /**
   * The real VT52 has no ANSI mode and does not wrap, and its identity and graphics are its own.
   */
  private static Machine vt52(Chassis chassis) {
    DecCore core = new DecCore(chassis, false);
    Vt52Commands.install(core, "K", CharacterSet.VT52_GRAPHICS);
    addLineEditing(core, "L", "insert a line", 1);
    addLineEditing(core, "M", "delete a line", -1);
    Machine machine = started(core, new DecKeyboard(core), Set.of());
    core.modes().set(Mode.ANSI, false);
    core.modes().set(Mode.AUTO_WRAP, false);
    return machine;
  }

  /** vim's own description of a VT52 has two commands that only its successors had. */
  private static void addLineEditing(DecCore core, String code, String name, int count) {
    core.vt52Commands()
        .add(
            Command.escape(code).named("On a Unix login, " + name).in(TekMode.PRACTICE, "vim"),
            () -> {
              if (core.chassis().suitsUnix()) {
                core.editor().shiftLines(count);
              }
            });
  }

  private static Machine started(DecCore core, Keyboard keyboard, Set<TerminalStatus.Flag> traits) {
    Machine machine = new DecMachine(core, keyboard, traits);
    machine.configure(setting -> true);
    return machine;
  }
}
