package org.afterglow.emulation.internal.model.concept;

import static org.afterglow.emulation.internal.model.concept.MultCodes.multCode;

import java.util.List;
import java.util.function.BooleanSupplier;
import org.afterglow.emulation.Key;
import org.afterglow.emulation.Modifiers;
import org.afterglow.emulation.internal.language.dec.DecKeyboard;
import org.afterglow.emulation.internal.language.hds.Hub;
import org.afterglow.emulation.internal.language.hds.KeyDefinition;
import org.afterglow.emulation.internal.language.hds.MainPad;
import org.afterglow.emulation.internal.language.hds.Message;
import org.afterglow.emulation.internal.language.hds.Station;
import org.afterglow.emulation.internal.language.hds.Switch;
import org.afterglow.emulation.internal.machine.Keyboard;
import org.afterglow.support.codes.Ascii;

/** The Concept's keyboard (1.4), with the modes of its cursor pad (2.11). */
final class ConceptKeyboard implements Keyboard {
  /**
   * For each key of the cursor pad, in the order of its code, the command that it is: unshifted,
   * shifted, with Control, and with both. MULT CODE has none, and sends a colon.
   */
  private static final List<String> PAD =
      List.of(
          "::::",
          "+,+,",
          "{|}~",
          "-.-.",
          ";;;;",
          "``@^",
          ">>>>",
          "????",
          "====",
          "[\\[\\",
          "<<<<",
          "]_]_",
          "\177\177\177\177",
          "''''");

  private static final List<Key> PAD_KEYS =
      List.of(
          Key.COMMAND,
          Key.STATUS,
          Key.PRINT_SCREEN,
          Key.PAGE_DOWN,
          Key.UP,
          Key.TAPE,
          Key.LEFT,
          Key.HOME,
          Key.RIGHT,
          Key.SCROLL,
          Key.DOWN,
          Key.TAB_SET,
          Key.BREAK);

  /** In the order of Figure 3-3. */
  private static final List<Key> FUNCTION_KEYS =
      List.of(
          Key.INSERT,
          Key.DELETE_CHARACTER,
          Key.INSERT_LINE,
          Key.CLEAR,
          Key.SEND,
          Key.F1,
          Key.F2,
          Key.F3,
          Key.F4,
          Key.F5,
          Key.F6,
          Key.F7,
          Key.F8,
          Key.F9,
          Key.F10,
          Key.F11,
          Key.F12,
          Key.F13,
          Key.F14);

  private static final String ARROWS = ";<=>";
  private static final int LEVELS = 4;
  private static final int BACK_TAB = 13;

  private final Station station;
  private final Hub hub;
  private final MainPad pad;
  private final StoredData stored;
  private final BooleanSupplier wantsParameter;
  private boolean arrowsSendAnsi;

  ConceptKeyboard(
      Station station, MultCodes table, StoredData stored, BooleanSupplier wantsParameter) {
    this.station = station;
    this.stored = stored;
    this.wantsParameter = wantsParameter;
    hub = station.hub();
    pad = new MainPad(station);
    table
        .programmer()
        .add(
            multCode("X").named("Set cursor pad to transmit").in("3.12"),
            () -> setWholePad(KeyDefinition.Action.TRANSMIT));
    table
        .programmer()
        .add(
            multCode("x").named("Set cursor pad to execute").in("3.12"),
            () -> setWholePad(KeyDefinition.Action.EXECUTE));
    table
        .programmer()
        .add(
            multCode(" X").named("Set cursor pad to transmit and execute").in("3.12"),
            () -> setWholePad(KeyDefinition.Action.BOTH));
    table
        .programmer()
        .add(
            multCode(" \\").named("Disable cursor pad").in("3.12"),
            () -> setWholePad(KeyDefinition.Action.DISABLED));

    table
        .programmer()
        .add(
            multCode(" x").named("Set cursor pad keys").in("3.12").taking("key", "level", "mode"),
            "nnn",
            p -> setKey(p[0], p[1], p[2]));
  }

  /** A shell's line editor never asks for the pad's codes, and has other uses for them. */
  void suitUnixHost() {
    arrowsSendAnsi |= station.chassis().isAdjustable(ConceptSetup.CURSOR_PAD);
  }

  void followSetUp() {
    arrowsSendAnsi = false;
    station.configuration().keys().clear();
  }

  private void setWholePad(KeyDefinition.Action action) {
    station.configuration().keys().clear();
    station.chassis().change(ConceptSetup.CURSOR_PAD, action);
  }

  /** Level 0 is all four. Levels that send the same character cannot be told apart. */
  private void setKey(int key, int level, int mode) {
    if (key < 0 || key >= PAD.size() || level < 0 || level > LEVELS || mode < 0 || mode >= LEVELS) {
      return;
    }
    String commands = level == 0 ? PAD.get(key) : PAD.get(key).substring(level - 1, level);
    commands
        .chars()
        .forEach(
            command ->
                station
                    .configuration()
                    .keys()
                    .put(command, KeyDefinition.byDefault(KeyDefinition.Action.values()[mode])));
  }

  @Override
  public void type(int codePoint, Modifiers modifiers) {
    pad.strike(() -> pad.type(Keyboard.code(codePoint, modifiers)));
  }

  @Override
  public void paste(String text) {
    pad.paste(text);
  }

  @Override
  public void press(Key key, Modifiers modifiers) {
    int level = (modifiers.shift() ? 1 : 0) + (modifiers.control() ? 2 : 0);
    pad.strike(
        () -> {
          switch (key) {
            case PAGE_UP -> padKey(PAD_KEYS.indexOf(Key.PAGE_DOWN), 1);
            case RESET -> padKey(PAD_KEYS.indexOf(Key.STATUS), 1);
            case CAPS_LOCK -> station.set(Switch.CAPS_LOCK, !hub.is(Switch.CAPS_LOCK));
            case ANSWERBACK -> hub.answerBack();
            default -> other(key, modifiers, level);
          }
        });
  }

  private void other(Key key, Modifiers modifiers, int level) {
    if (modifiers.shift() && (key == Key.TAB || key == Key.ESCAPE)) {
      padKey(key == Key.TAB ? BACK_TAB : 0, 0);
    } else if (PAD_KEYS.contains(key)) {
      padKey(PAD_KEYS.indexOf(key), level);
    } else if (FUNCTION_KEYS.contains(key)) {
      functionKey(FUNCTION_KEYS.indexOf(key), modifiers.shift());
    } else {
      String codes = key == Key.BACKSPACE ? pad.backspace(modifiers) : DecKeyboard.plainCodes(key);
      codes.chars().forEach(pad::type);
    }
  }

  /** Where a command asks for a key, the key itself can be pressed. */
  private void functionKey(int index, boolean shifted) {
    int name = !shifted ? '0' + index : index < 16 ? ' ' + index : 'C' + index - 16;
    if (wantsParameter.getAsBoolean()) {
      hub.decode(name);
    } else {
      stored.execute(name);
    }
  }

  /** Whether an arrow key is to give a shell's line editor the codes that it knows. */
  private boolean sendsAnsi(int command) {
    return arrowsSendAnsi
        && ARROWS.indexOf(command) >= 0
        && !hub.keepsKeys()
        && !station.configuration().keys().containsKey(command);
  }

  private void padKey(int key, int level) {
    char command = PAD.get(key).charAt(level);
    KeyDefinition.Action action =
        station
            .configuration()
            .keys()
            .getOrDefault(
                (int) command,
                KeyDefinition.byDefault(station.chassis().settings().get(ConceptSetup.CURSOR_PAD)))
            .action();
    if (action == KeyDefinition.Action.EXECUTE && sendsAnsi(command)) {
      hub.transmit(Ascii.CSI + (char) ('A' + ARROWS.indexOf(command)));
      return;
    }
    if (action == KeyDefinition.Action.DISABLED) {
      hub.ring();
    }
    if (action == KeyDefinition.Action.TRANSMIT || action == KeyDefinition.Action.BOTH) {
      String end = hub.message(Message.CPEOM);
      boolean usual =
          end.isEmpty() && hub.list().introducer() < ' ' && hub.list().introducer() > Ascii.SUB;
      if (usual
          || station
              .chassis()
              .permitsEverydayKey(station.chassis().memory().isHostText(Message.CPEOM.setting()))) {
        hub.transmit(Character.toString(hub.list().introducer()) + command + end);
      }
    }
    if (action == KeyDefinition.Action.EXECUTE || action == KeyDefinition.Action.BOTH) {
      hub.expand(
          hub.device(), key == 0 ? Character.toString(Hub.COMMAND) : "" + Hub.COMMAND + command);
    }
  }
}
