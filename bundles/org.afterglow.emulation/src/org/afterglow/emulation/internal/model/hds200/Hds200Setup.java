package org.afterglow.emulation.internal.model.hds200;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.afterglow.emulation.LineFormat;
import org.afterglow.emulation.internal.display.screen.Area;
import org.afterglow.emulation.internal.language.dec.DecSetup;
import org.afterglow.emulation.internal.language.hds.Configuration;
import org.afterglow.emulation.internal.language.hds.HdsSetup;
import org.afterglow.emulation.internal.language.hds.Message;
import org.afterglow.emulation.internal.language.hds.Pages;
import org.afterglow.emulation.internal.language.hds.Repertoire;
import org.afterglow.emulation.internal.language.hds.Switch;
import org.afterglow.emulation.screen.Style;
import org.afterglow.emulation.setup.ControlText;
import org.afterglow.emulation.setup.Declarations;
import org.afterglow.emulation.setup.KeyTable;
import org.afterglow.emulation.setup.Setting;
import org.afterglow.emulation.setup.Settings;
import org.afterglow.support.text.MessageCatalog;

/** The Setup lines, and the state from the factory, which is a VT102's. */
final class Hds200Setup {
  /** What the Meta key, a PC's Alt, does. In the order of its codes. */
  enum Meta {
    IGNORED,
    ESCAPE,
    HIGH_BIT
  }

  /** In the order of its codes. */
  enum Scrolling {
    JUMP,
    SLOW,
    SMOOTH
  }

  /** What ends a graphics report. In the order of its codes. */
  enum Terminator {
    CR("\r"),
    NONE(""),
    CR_EOT("\r\004"),
    CR_LF("\r\n");

    private final String codes;

    Terminator(String codes) {
      this.codes = codes;
    }

    String codes() {
      return codes;
    }
  }

  static final MessageCatalog TEXTS = new MessageCatalog(Hds200Setup.class);
  static final int KEY_MEMORY = 375;
  static final int NO_CURSOR = 6;
  static final Pages.Viewport WHOLE_SCREEN = new Pages.Viewport(0, Pages.ROWS - 1, 0, true);

  /** Unlike a VT100, it has a stop in the first column. */
  static final List<Integer> FACTORY_TABS =
      IntStream.iterate(1, column -> column <= DecSetup.WIDE_COLUMNS, column -> column + 8)
          .boxed()
          .toList();

  /** In the order of their codes. */
  static final List<String> PRINTERS =
      List.of("la50", "fx80", "citoh", "anadex", "okidata", "thinkjet");

  private static final Declarations GENERAL = new Declarations(TEXTS, HdsSetup.generalGroup());
  static final Setting<Integer> WINDOW_PAGES = GENERAL.range("window.pages", 1, 8, 1);
  static final Setting<Integer> CURSOR =
      GENERAL.choice("cursor.type", List.of(0, 1, 2, 3, 4, 5, NO_CURSOR), 0);
  static final Setting<Scrolling> SCROLLING = GENERAL.choice("scrolling", Scrolling.JUMP);

  private static final Declarations KEYBOARD = new Declarations(TEXTS, HdsSetup.keyboardGroup());
  static final Setting<Boolean> VISIBLE_BELL = KEYBOARD.toggle("bell.video", false);
  static final Setting<Boolean> CURSOR_PAD_SENDS = KEYBOARD.toggle("cursorpad.sends", true);
  static final Setting<Meta> META = KEYBOARD.choice("meta", Meta.IGNORED);

  private static final Declarations KEYS = new Declarations(TEXTS, "keys");
  private static final KeyTable KEY_TABLE =
      new KeyTable(KeyChart.names(), new ControlText(KEY_MEMORY), KEY_MEMORY);
  static final Setting<Map<String, String>> EXECUTED_KEYS =
      KEYS.of("userkeys", KEY_TABLE, Map.of());
  static final Setting<Map<String, String>> SENT_KEYS =
      KEYS.of("userkeys.sent", KEY_TABLE, Map.of());

  private static final Declarations GRAPHICS = new Declarations(TEXTS, "graphics");
  static final Setting<String> PRINTER = GRAPHICS.choice("print.device", PRINTERS, "la50");
  static final Setting<Terminator> TERMINATOR = GRAPHICS.choice("gin.terminator", Terminator.CR);

  /** In the order of their codes, after the introducer's. */
  static final List<Message> MESSAGES =
      List.of(
          Message.SOM,
          Message.FKID,
          Message.EXIT,
          Message.DELAY,
          Message.EOF,
          Message.EOL,
          Message.EOM);

  private static final Set<Switch> FACTORY =
      Set.of(
          Switch.SENDS_PROTECTED,
          Switch.ERASES_PROTECTED,
          Switch.FULL_DUPLEX,
          Switch.RINGS,
          Switch.SHOWS_ALERTS,
          Switch.TRIMS_SPACES,
          Switch.SENDS_UNDERLINES,
          Switch.PRINTS_FORM_FEED,
          Switch.BLOCK_CURSOR,
          Switch.DEFERRED_WRAP,
          Switch.BLANKS_OTHER_PLANE,
          Switch.STORES_OVERSTRIKES,
          Switch.HOST_MAY_ASK,
          Switch.PRINTS_ALL_SETS,
          Switch.PRINTS_WINDOW,
          Switch.EDITS_LINE,
          Switch.OBEYS_XOFF);

  private Hds200Setup() {}

  static HdsSetup declare(boolean apl) {
    List<Switch> offered =
        new ArrayList<>(
            List.of(
                Switch.VT52,
                Switch.EIGHT_BIT,
                Switch.REVERSE_SCREEN,
                Switch.SHOWS_ALERTS,
                Switch.AUTO_WRAP,
                Switch.CURSOR_WRAP,
                Switch.NEW_LINE,
                Switch.FORM,
                Switch.PAGE,
                Switch.AUTO_TAB,
                Switch.UNDERSCORE_UNDERLINES,
                Switch.FORM_FEED_CLEARS,
                Switch.CAPS_LOCK,
                Switch.RINGS,
                Switch.FULL_DUPLEX,
                Switch.BLOCK,
                Switch.LOCAL,
                Switch.TRIMS_SPACES,
                Switch.SENDS_UNDERLINES,
                Switch.PRINTS_FORM_FEED,
                Switch.HOST_MAY_ASK));
    Set<Switch> on = EnumSet.copyOf(FACTORY);
    if (apl) {
      offered.add(0, Switch.OVERSTRIKE);
      on.add(Switch.OVERSTRIKE);
    }
    return new HdsSetup(
        offered,
        on,
        MESSAGES,
        "75 110 134.5 150 300 600 1200 1800 2000 2400 4800 9600 19200",
        new LineFormat(9600, 7, LineFormat.Parity.SPACE, 1, true),
        List.of(
            HdsSetup.TABS.withDefault(FACTORY_TABS),
            WINDOW_PAGES,
            CURSOR,
            SCROLLING,
            VISIBLE_BELL,
            CURSOR_PAD_SENDS,
            META,
            EXECUTED_KEYS,
            SENT_KEYS,
            PRINTER,
            TERMINATOR));
  }

  static Configuration factory(boolean apl) {
    Configuration configuration = new Configuration();
    configuration.recordEverywhere(FACTORY.toArray(Switch[]::new));
    configuration.setClearing(new Configuration.Clearing(Style.RENDITION, Style.PLAIN, ' '));
    if (apl) {
      configuration.lists().forEach(list -> list.designate(1, Repertoire.APL));
    }
    return configuration;
  }

  static int lines(Settings settings) {
    return Pages.ROWS * HdsSetup.displayPages(settings);
  }

  static Area firstWindow(Settings settings) {
    return Area.of(
        Math.min(lines(settings), Pages.ROWS * settings.get(WINDOW_PAGES)),
        settings.get(HdsSetup.COLUMNS));
  }
}
