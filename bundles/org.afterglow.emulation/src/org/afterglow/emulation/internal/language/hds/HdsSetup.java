package org.afterglow.emulation.internal.language.hds;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.afterglow.emulation.Key;
import org.afterglow.emulation.LineFormat;
import org.afterglow.emulation.Port;
import org.afterglow.emulation.internal.language.dec.DecSetup;
import org.afterglow.emulation.internal.machine.ModelDefinition;
import org.afterglow.emulation.internal.machine.SerialSetup;
import org.afterglow.emulation.setup.Declarations;
import org.afterglow.emulation.setup.Setting;
import org.afterglow.emulation.setup.SettingGroup;
import org.afterglow.emulation.setup.Settings;
import org.afterglow.support.text.MessageCatalog;

/** The settings that the HDS200 and the Concept share, and a model's choice of modes and lines. */
public final class HdsSetup {
  static final MessageCatalog TEXTS = new MessageCatalog(HdsSetup.class);

  /** In the order of their codes. */
  public static final List<LineFormat.Parity> PARITIES =
      List.of(
          LineFormat.Parity.NONE,
          LineFormat.Parity.EVEN,
          LineFormat.Parity.ODD,
          LineFormat.Parity.MARK,
          LineFormat.Parity.SPACE);

  private static final Declarations GENERAL = new Declarations(TEXTS, "general");
  public static final Setting<Integer> MEMORY = GENERAL.choice("memory", List.of(4, 8), 4);
  public static final Setting<Integer> DISPLAY_PAGES = GENERAL.range("memory.display", 1, 8, 8);
  public static final Setting<Integer> COLUMNS = DecSetup.COLUMNS.inGroup(MEMORY.group());

  private static final Declarations TEXT = new Declarations(TEXTS, "text");
  public static final Setting<List<Integer>> TABS = DecSetup.TABS.inGroup(TEXT.group());

  private static final Declarations KEYBOARD = new Declarations(TEXTS, "keyboard");
  public static final Setting<Integer> MARGIN_BELL = KEYBOARD.range("marginbell.offset", 0, 132, 0);

  private static final Declarations TALKING = new Declarations(TEXTS, "talking");
  public static final Setting<Integer> DELAY = TALKING.range("send.delay", 0, 95, 0);

  private static final Map<Declarations, Set<Switch>> GROUPS =
      Map.of(
          KEYBOARD, Set.of(Switch.CAPS_LOCK, Switch.RINGS),
          TALKING,
              Set.of(
                  Switch.LOCAL,
                  Switch.BLOCK,
                  Switch.FULL_DUPLEX,
                  Switch.TRIMS_SPACES,
                  Switch.SENDS_UNDERLINES,
                  Switch.PRINTS_FORM_FEED,
                  Switch.HOST_MAY_ASK),
          GENERAL,
              Set.of(
                  Switch.REVERSE_SCREEN,
                  Switch.SHOWS_ALERTS,
                  Switch.BLOCK_CURSOR,
                  Switch.OVERSTRIKE,
                  Switch.VT52,
                  Switch.EIGHT_BIT,
                  Switch.PROGRAMMER));

  private final Map<Switch, Setting<Boolean>> modes = new LinkedHashMap<>();
  private final List<SerialSetup> lines = new ArrayList<>();
  private final List<Setting<?>> all = new ArrayList<>();

  /**
   * @param offered the modes that are on the set-up page
   * @param on all the modes that are on from the factory
   * @param own the model's own settings, its tab stops among them
   */
  public HdsSetup(
      List<Switch> offered,
      Set<Switch> on,
      List<Message> messages,
      String speeds,
      LineFormat factory,
      List<Setting<?>> own) {
    all.addAll(List.of(COLUMNS, MEMORY, DISPLAY_PAGES));
    for (Switch mode : offered) {
      Declarations group =
          GROUPS.keySet().stream()
              .filter(key -> GROUPS.get(key).contains(mode))
              .findFirst()
              .orElse(TEXT);
      modes.put(mode, group.toggle(mode.key(), on.contains(mode)));
    }
    all.addAll(modes.values());
    all.addAll(own);
    all.addAll(
        List.of(
            MARGIN_BELL,
            DecSetup.BACKSPACE.withDefault(DecSetup.Backspace.AUTO).inGroup(KEYBOARD.group()),
            DELAY,
            DecSetup.ANSWERBACK.inGroup(TALKING.group())));
    messages.forEach(message -> all.add(message.setting()));
    for (int line = 1; line < Device.COUNT; line++) {
      lines.add(
          SerialSetup.declare(
              line == 1 ? "" : "line" + line + ".",
              TEXTS.get("line", line),
              new Declarations(TEXTS, "lines").group(),
              speeds,
              List.of(LineFormat.Parity.values()),
              factory));
      all.addAll(line(line).all());
    }
  }

  public static SettingGroup generalGroup() {
    return GENERAL.group();
  }

  public static SettingGroup keyboardGroup() {
    return KEYBOARD.group();
  }

  /** The pages of memory that hold text. */
  public static int displayPages(Settings settings) {
    return Math.min(settings.get(MEMORY), settings.get(DISPLAY_PAGES));
  }

  public List<Setting<?>> all() {
    return all;
  }

  Map<Switch, Setting<Boolean>> modes() {
    return modes;
  }

  public Setting<Boolean> setting(Switch mode) {
    return modes.get(mode);
  }

  public SerialSetup line(int number) {
    return lines.get(number - 1);
  }

  public ModelDefinition.Wiring wiring(List<Key> keys, String signs) {
    return new ModelDefinition.Wiring(
        List.of(Port.LINE_2, Port.LINE_3),
        Map.of(Port.HOST, line(1), Port.LINE_2, line(2), Port.LINE_3, line(3)),
        keys,
        signs);
  }
}
