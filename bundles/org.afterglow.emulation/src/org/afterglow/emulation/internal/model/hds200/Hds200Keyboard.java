package org.afterglow.emulation.internal.model.hds200;

import static org.afterglow.emulation.internal.command.Command.csi;
import static org.afterglow.emulation.internal.command.Command.escape;
import static org.afterglow.emulation.internal.model.hds200.Guide.GENERAL;
import static org.afterglow.emulation.internal.model.hds200.Guide.USER_KEYS;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.afterglow.emulation.Key;
import org.afterglow.emulation.Modifiers;
import org.afterglow.emulation.internal.command.Command;
import org.afterglow.emulation.internal.language.dec.DecKeyboard;
import org.afterglow.emulation.internal.language.hds.DelimitedText;
import org.afterglow.emulation.internal.language.hds.Hub;
import org.afterglow.emulation.internal.language.hds.KeyDefinition;
import org.afterglow.emulation.internal.language.hds.MainPad;
import org.afterglow.emulation.internal.language.hds.Message;
import org.afterglow.emulation.internal.language.hds.Station;
import org.afterglow.emulation.internal.language.hds.Switch;
import org.afterglow.emulation.internal.machine.Chassis;
import org.afterglow.emulation.internal.machine.Keyboard;
import org.afterglow.emulation.internal.model.hds200.setup.SetupLines;
import org.afterglow.emulation.internal.syntax.AnsiParser;
import org.afterglow.emulation.setup.Setting;
import org.afterglow.support.codes.Ascii;

/** The HDS200's keyboard, on which every key but the characters can be defined. */
final class Hds200Keyboard implements Keyboard {
  private static final int RESET_KEY = 209;
  private static final int COMMAND_KEY = 211;
  private static final int FUNCTION_KEYS = 90;
  private static final int CURSOR_PAD = 92;
  private static final List<Setting<Map<String, String>>> KEY_TABLES =
      List.of(Hds200Setup.SENT_KEYS, Hds200Setup.EXECUTED_KEYS);
  private static final int EXIT_GRAPHICS = 22;
  private static final int PRINT_GRAPHICS = 23;
  private static final Map<Integer, String> NAMES = KeyChart.namesByNumber();

  /** ESC and two characters, none of which ends a line, is a key's code and no command. */
  private static final Pattern KEY_CODE = Pattern.compile("\033[^\r\n\017]{0,2}");

  /** The keys that the terminfo entry has send ESC, a dollar sign and a character. */
  private static final String UNIX_KEYS =
      "43P 44Q 45R 46S 200A 201B 202C 203D 204H 212I 213\b 214\177";

  private final Language language;
  private final Hds200Graphics graphics;
  private final Chassis chassis;
  private final Hub hub;
  private final MainPad pad;

  /** What commands have defined. It takes precedence over the set-up, and a reset loses it. */
  private final Map<Integer, KeyDefinition> defined = new HashMap<>();

  private final Set<Integer> definedByHost = new HashSet<>();

  /** What keys do on a Unix login, unless a command or the set-up has defined them. */
  private final Map<Integer, KeyDefinition> forUnix = new HashMap<>();

  Hds200Keyboard(Station station, Language language, Hds200Graphics graphics) {

    this.language = language;
    this.graphics = graphics;
    chassis = station.chassis();
    hub = station.hub();
    pad = new MainPad(station);
    language
        .ansi()
        .add(
            csi("u")
                .named("Program user defined key")
                .in(USER_KEYS)
                .taking("key", "action", "lasting")
                .noting("A text between two delimiters follows actions 0 and 1"),
            p -> program(KeyChart.group(p.get(0)), p.get(1), p.get(2) == 1));
    language
        .ansi()
        .add(
            csi("!z").named("Cursor pad operation").in(USER_KEYS).taking("transmits"),
            p -> setCursorPad(p.get(0) == 1));
    Command setup =
        escape(";").named("Enter setup mode").in(GENERAL).noting("Only from the keyboard");
    List.of(language.ansi(), language.vt52()).forEach(table -> table.add(setup, this::enterSetup));
  }

  private void enterSetup() {
    if (hub.device().isKeyboard() && !hub.isByHost()) {
      chassis.setInSetup(true);
    }
  }

  private void setCursorPad(boolean transmits) {
    chassis.change(Hds200Setup.CURSOR_PAD_SENDS, transmits);
    program(KeyChart.group(CURSOR_PAD), transmits ? 3 : 2, false);
  }

  /** The actions are execute, transmit, default execute and default transmit. */
  private void program(List<Integer> keys, int action, boolean lasting) {
    if (action <= 1) {
      language.divert(
          new DelimitedText(
              AnsiParser.MAX_STRING_BYTES,
              text ->
                  define(
                      keys,
                      KeyDefinition.of(action == 0, text, hub.list().introducer()),
                      lasting)));
    } else if (action <= 3) {
      define(
          keys,
          KeyDefinition.byDefault(
              action == 2 ? KeyDefinition.Action.EXECUTE : KeyDefinition.Action.TRANSMIT),
          lasting);
    }
  }

  private void define(List<Integer> keys, KeyDefinition definition, boolean lasting) {
    Map<Integer, KeyDefinition> next = new HashMap<>(defined);
    keys.forEach(key -> next.put(key, definition));
    if (KeyDefinition.memoryUsed(next.values()) > Hds200Setup.KEY_MEMORY) {
      hub.ring();
      return;
    }
    defined.putAll(next);
    definedByHost.removeAll(keys);
    if (hub.isByHost()) {
      definedByHost.addAll(keys);
    }
    if (lasting) {
      store(
          Hds200Setup.EXECUTED_KEYS,
          keys,
          definition.text().filter(any -> definition.action() == KeyDefinition.Action.EXECUTE));
      store(
          Hds200Setup.SENT_KEYS,
          keys,
          definition.text().filter(any -> definition.action() == KeyDefinition.Action.TRANSMIT));
    }
  }

  private void store(
      Setting<Map<String, String>> setting, List<Integer> keys, Optional<String> text) {
    Map<String, String> table = new HashMap<>(chassis.settings().get(setting));
    keys.forEach(
        key -> table.put(NAMES.get(key), text.orElse("").replace(Hub.COMMAND, (char) Ascii.ESC)));
    setting
        .type()
        .parse(setting.type().format(table))
        .ifPresent(
            value -> {
              if (hub.isByHost()) {
                chassis.memory().chosenByHost(setting);
              }
              chassis.change(setting, value);
              chassis.memory().store(chassis.memory().settings().with(setting, value));
            });
  }

  int freeMemory() {
    return Hds200Setup.KEY_MEMORY - KeyDefinition.memoryUsed(defined.values());
  }

  void suitUnixHost() {
    for (int group : List.of(FUNCTION_KEYS, CURSOR_PAD)) {
      KeyChart.group(group)
          .forEach(key -> forUnix.put(key, KeyDefinition.byDefault(KeyDefinition.Action.TRANSMIT)));
    }
    for (String key : UNIX_KEYS.split(" ")) {
      int last = key.length() - 1;
      forUnix.put(
          Integer.valueOf(key.substring(0, last)),
          KeyDefinition.of(false, "\033$" + key.charAt(last), Ascii.ESC));
    }
  }

  /** What the user has just set takes the place of what commands have defined. */
  void configure(Predicate<Setting<?>> changed) {
    if (changed.test(Hds200Setup.CURSOR_PAD_SENDS)) {
      KeyChart.group(CURSOR_PAD).forEach(defined::remove);
    }
    for (Setting<Map<String, String>> table : KEY_TABLES) {
      if (changed.test(table)) {
        defined.keySet().removeIf(key -> chassis.settings().get(table).containsKey(NAMES.get(key)));
      }
    }
  }

  @Override
  public void type(int codePoint, Modifiers modifiers) {
    int code = Keyboard.code(codePoint, modifiers);
    Hds200Setup.Meta meta =
        modifiers.alt() ? chassis.settings().get(Hds200Setup.META) : Hds200Setup.Meta.IGNORED;
    pad.strike(
        () -> {
          if (meta == Hds200Setup.Meta.HIGH_BIT && code <= Ascii.DEL) {
            hub.character(code | 0x80);
            return;
          }
          if (meta == Hds200Setup.Meta.ESCAPE) {
            hub.character(Ascii.ESC);
          }
          pad.type(code);
        });
  }

  @Override
  public void paste(String text) {
    pad.paste(text);
  }

  @Override
  public void press(Key key, Modifiers modifiers) {
    int number = KeyChart.number(key == Key.INSERT ? Key.F1 : key, modifiers.shift());
    pad.strike(
        () -> {
          if (number == RESET_KEY && modifiers.alt()) {
            chassis.memory().forget();
            chassis.requestReset(SetupLines::factoryConfiguration);
          } else if (number > 0) {
            perform(number, definition(number), modifiers);
          } else if (key == Key.ANSWERBACK) {
            hub.answerBack();
          } else if (key == Key.PRINT_SCREEN) {
            language.run("[i");
          } else {
            DecKeyboard.numeric(key).chars().forEach(pad::type);
          }
        });
  }

  /**
   * A text that the host gave a key of everyday typing needs permission, like any that it chose.
   */
  private KeyDefinition definition(int number) {
    KeyDefinition usual = usual(number);
    KeyDefinition found = usual;
    boolean byHost = definedByHost.contains(number);
    for (Setting<Map<String, String>> setting : KEY_TABLES) {
      Map<String, String> table = chassis.settings().get(setting);
      if (table.containsKey(NAMES.getOrDefault(number, "")) && !defined.containsKey(number)) {
        found =
            KeyDefinition.of(
                setting == Hds200Setup.EXECUTED_KEYS, table.get(NAMES.get(number)), Ascii.ESC);
        byHost = chassis.memory().isHostText(setting);
      }
    }
    found = defined.getOrDefault(number, found);
    boolean suspect =
        number > KeyChart.LAST_FUNCTION_KEY
            && found.text().filter(KEY_CODE.asMatchPredicate().negate()).isPresent();
    return suspect && !chassis.permitsEverydayKey(byHost) ? usual : found;
  }

  private KeyDefinition usual(int number) {
    boolean padSends = chassis.settings().get(Hds200Setup.CURSOR_PAD_SENDS);
    boolean staysLocal =
        hub.keepsKeys() || !padSends && KeyChart.group(CURSOR_PAD).contains(number);
    if (forUnix.containsKey(number) && !staysLocal) {
      return forUnix.get(number);
    }
    boolean sends = KeyChart.transmitsFromFactory(number) || KeyChart.isArrow(number) && padSends;
    return KeyDefinition.byDefault(
        sends ? KeyDefinition.Action.TRANSMIT : KeyDefinition.Action.EXECUTE);
  }

  private void perform(int number, KeyDefinition definition, Modifiers modifiers) {
    boolean executes = definition.action() == KeyDefinition.Action.EXECUTE;
    if (definition.text().isPresent() && executes) {
      hub.expand(hub.device(), definition.text().get());
    } else if (definition.text().isPresent()) {
      hub.transmit(definition.text().get());
    } else if (executes && !(KeyChart.isOnKeypad(number) && hub.is(Switch.APPLICATION_KEYPAD))) {
      execute(number, modifiers);
    } else {
      hub.transmit(codes(number, modifiers));
    }
  }

  private void execute(int number, Modifiers modifiers) {
    int key = KeyChart.unshifted(number);
    if (graphics.isActive() && KeyChart.isArrow(number)) {
      return; // There they move only the crosshair.
    }
    if (KeyChart.command(number).isPresent()) {
      language.run(KeyChart.command(number).get());
    } else if (number == COMMAND_KEY) {
      hub.decode(Hub.COMMAND);
    } else if (key == EXIT_GRAPHICS) {
      graphics.leave();
    } else if (key == PRINT_GRAPHICS) {
      graphics.print();
    } else if (number > KeyChart.LAST_FUNCTION_KEY) {
      plain(number, modifiers).chars().forEach(hub::decode);
    } else {
      KeyChart.applicationLetter(number).ifPresent(hub::decode);
    }
  }

  private String plain(int number, Modifiers modifiers) {
    String codes =
        KeyChart.key(number)
            .map(
                key ->
                    switch (key) {
                      case BACKSPACE -> pad.backspace(modifiers);
                      case ESCAPE -> hub.keyIntroducer();
                      default -> DecKeyboard.plainCodes(key);
                    })
            .orElse("");
    return codes.equals("\r") && hub.is(Switch.NEW_LINE) ? "\r\n" : codes;
  }

  /** The default transmit definitions. */
  private String codes(int number, Modifiers modifiers) {
    OptionalInt letter = KeyChart.applicationLetter(number);
    if (letter.isPresent()) {
      String middle = !hub.is(Switch.VT52) ? "O" : KeyChart.isOnKeypad(number) ? "?" : "";
      return hub.keyIntroducer() + middle + (char) letter.getAsInt();
    }
    if (number <= KeyChart.LAST_FUNCTION_KEY) {
      return String.format(
          Locale.ROOT, "%s%03d%s", hub.message(Message.FKID), number, hub.message(Message.EOM));
    }
    if (KeyChart.group(CURSOR_PAD).contains(number)) {
      String middle = hub.is(Switch.VT52) ? "" : hub.is(Switch.APPLICATION_CURSOR) ? "O" : "[";
      return hub.keyIntroducer() + middle + KeyChart.command(number).orElseThrow().substring(1);
    }
    String plain = plain(number, modifiers);
    return plain.isEmpty() ? hub.keyIntroducer() + KeyChart.command(number).orElse("") : plain;
  }
}
