package org.afterglow.emulation.internal.model.concept;

import java.util.List;
import java.util.Set;
import org.afterglow.emulation.LineFormat;
import org.afterglow.emulation.internal.language.hds.AttributeList;
import org.afterglow.emulation.internal.language.hds.Configuration;
import org.afterglow.emulation.internal.language.hds.HdsSetup;
import org.afterglow.emulation.internal.language.hds.KeyDefinition;
import org.afterglow.emulation.internal.language.hds.Message;
import org.afterglow.emulation.internal.language.hds.Pages;
import org.afterglow.emulation.internal.language.hds.Switch;
import org.afterglow.emulation.internal.machine.Chassis;
import org.afterglow.emulation.screen.Style;
import org.afterglow.emulation.setup.ControlText;
import org.afterglow.emulation.setup.Declarations;
import org.afterglow.emulation.setup.Setting;
import org.afterglow.emulation.setup.Settings;
import org.afterglow.support.text.MessageCatalog;

/** The Concept's set-up, and its state from the factory (Figure 2-4). */
final class ConceptSetup {
  static final MessageCatalog TEXTS = new MessageCatalog(ConceptSetup.class);
  static final int MAX_LATENT = 80;

  /** In the order of their codes. */
  static final String SPEEDS =
      "50 75 110 134.5 150 300 600 1200 1800 2000 2400 3600 4800 7200 9600";

  /** In the order of their codes, after the introducer's. */
  static final List<Message> MESSAGES =
      List.of(
          Message.ACK,
          Message.NAK,
          Message.SOM,
          Message.EOF,
          Message.EOL,
          Message.EOM,
          Message.FKID,
          Message.XON,
          Message.XOFF,
          Message.CPEOM,
          Message.DELAY);

  private static final Declarations KEYBOARD = new Declarations(TEXTS, HdsSetup.keyboardGroup());
  static final Setting<KeyDefinition.Action> CURSOR_PAD =
      KEYBOARD.choice("cursorpad", KeyDefinition.Action.EXECUTE);
  static final Setting<String> LATENT = KEYBOARD.of("latent", new ControlText(MAX_LATENT), "");

  private static final Set<Switch> FACTORY =
      Set.of(
          Switch.AUTO_WRAP,
          Switch.CURSOR_WRAP,
          Switch.RINGS,
          Switch.SHOWS_ALERTS,
          Switch.TRIMS_SPACES,
          Switch.SENDS_UNDERLINES,
          Switch.PRINTS_FORM_FEED,
          Switch.UNDERSCORE_UNDERLINES,
          Switch.FORM_FEED_CLEARS,
          Switch.STORES_OVERSTRIKES);

  static final HdsSetup SETUP =
      new HdsSetup(
          List.of(
              Switch.PROGRAMMER,
              Switch.OVERSTRIKE,
              Switch.REVERSE_SCREEN,
              Switch.BLOCK_CURSOR,
              Switch.SHOWS_ALERTS,
              Switch.FORM,
              Switch.PAGE,
              Switch.AUTO_WRAP,
              Switch.AUTO_LINE_FEED,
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
              Switch.PRINTS_FORM_FEED),
          FACTORY,
          MESSAGES,
          SPEEDS,
          new LineFormat(300, 7, LineFormat.Parity.NONE, 2, false),
          List.of(HdsSetup.TABS, CURSOR_PAD, LATENT));

  private ConceptSetup() {}

  static Configuration factory() {
    Configuration configuration = new Configuration();
    configuration.recordEverywhere(FACTORY.toArray(Switch[]::new));
    configuration.record(Switch.NEEDS_CTS, configuration.device(2), true);
    configuration.record(Switch.NEEDS_CTS, configuration.device(3), true);
    configuration.setClearing(new Configuration.Clearing(Style.HIDDEN, Style.HIDDEN, ' '));
    for (AttributeList list : configuration.lists()) {
      for (int set = 0; set < ConceptSets.ALL.size(); set++) {
        list.designate(set, ConceptSets.ALL.get(set));
      }
    }
    return configuration;
  }

  /** A page holds 14 lines of 132 columns. At least the screen must be filled. */
  static int lines(Settings settings) {
    int inPage = settings.get(HdsSetup.COLUMNS) == Chassis.STANDARD_COLUMNS ? Pages.ROWS : 14;
    return Math.max(Pages.ROWS, HdsSetup.displayPages(settings) * inPage);
  }

  /** Figure 2-6. */
  static int keyMemory(Settings settings) {
    int fitted = settings.get(HdsSetup.MEMORY);
    return (fitted == 4 ? 311 : 1143) + 3888 * (fitted - HdsSetup.displayPages(settings));
  }
}
