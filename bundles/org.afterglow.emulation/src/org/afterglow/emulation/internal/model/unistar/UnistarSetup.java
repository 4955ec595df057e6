package org.afterglow.emulation.internal.model.unistar;

import java.util.List;
import org.afterglow.emulation.LineFormat;
import org.afterglow.emulation.internal.language.dec.DecSetup;
import org.afterglow.emulation.internal.machine.LineSetup;
import org.afterglow.emulation.setup.Declarations;
import org.afterglow.emulation.setup.Setting;
import org.afterglow.emulation.setup.SettingType;
import org.afterglow.emulation.setup.Settings;
import org.afterglow.support.text.MessageCatalog;

/** The two banks of DIP switches (2.6). From the factory every switch is ON. */
final class UnistarSetup implements LineSetup {
  static final MessageCatalog TEXTS = new MessageCatalog(UnistarSetup.class);

  private static final Declarations BANK_1 = new Declarations(TEXTS, "bank1");
  static final Setting<Boolean> AUTO_WRAP = dip(BANK_1, "autowrap", false);
  static final Setting<Boolean> XON_XOFF = dip(BANK_1, "xonxoff", true);
  static final Setting<Boolean> NEW_LINE = dip(BANK_1, "newline", false);
  static final Setting<Boolean> MARGIN_BELL = dip(BANK_1, "columnbell", false);
  static final Setting<Boolean> ANSI = dip(BANK_1, "ansi", true);
  static final Setting<Boolean> CURSOR_BLINKS = dip(BANK_1, "cursor.blinking", true);
  static final Setting<Boolean> BLOCK_CURSOR = dip(BANK_1, "cursor.block", true);
  static final Setting<Boolean> REVERSE_SCREEN = dip(BANK_1, "reversescreen", false);

  private static final Declarations BANK_2 = new Declarations(TEXTS, "bank2");
  static final Setting<Boolean> ON_LINE = dip(BANK_2, "online", true);
  private static final Setting<Integer> BITS = BANK_2.choice("bits", List.of(8, 7), 8);
  private static final Setting<Boolean> ODD_PARITY = dip(BANK_2, "parity.odd", true);
  private static final Setting<Boolean> PARITY = dip(BANK_2, "parity.used", false);

  /** In the order of their switch codes. */
  private static final Setting<String> SPEED =
      BANK_2.choice(
          "speed",
          List.of("9600 7200 4800 3600 2400 2000 1800 1200 600 300 150 134.5 110 75 50".split(" ")),
          "9600");

  private static final Declarations FITTINGS = new Declarations(TEXTS, "fittings");
  static final Setting<String> ROM =
      FITTINGS.of("rom", new SettingType.Line(SettingType.Meaning.FILE), "");

  static final List<Setting<?>> ALL =
      List.of(
          AUTO_WRAP,
          XON_XOFF,
          NEW_LINE,
          MARGIN_BELL,
          ANSI,
          CURSOR_BLINKS,
          BLOCK_CURSOR,
          REVERSE_SCREEN,
          ON_LINE,
          BITS,
          ODD_PARITY,
          PARITY,
          SPEED,
          ROM,
          DecSetup.BACKSPACE.withDefault(DecSetup.Backspace.AUTO).inGroup(ROM.group()));

  /** The value says whether the feature is on, which for some is the switch's OFF position. */
  private static Setting<Boolean> dip(Declarations bank, String key, boolean whenSwitchIsOn) {
    return bank.of(
        key,
        new SettingType.Choice<>(
            List.of(position(key, whenSwitchIsOn), position(key, !whenSwitchIsOn))),
        whenSwitchIsOn);
  }

  private static SettingType.Option<Boolean> position(String key, boolean value) {
    String id = new SettingType.Toggle().format(value);
    return new SettingType.Option<>(value, id, TEXTS.get(key + "." + id));
  }

  @Override
  public LineFormat read(Settings settings) {
    int baud = LineSetup.baud(settings.get(SPEED));
    LineFormat.Parity parity =
        settings.get(ODD_PARITY) ? LineFormat.Parity.ODD : LineFormat.Parity.EVEN;
    return new LineFormat(
        baud,
        settings.get(BITS),
        settings.get(PARITY) ? parity : LineFormat.Parity.NONE,
        LineSetup.stopBitsAt(baud),
        settings.get(XON_XOFF));
  }

  @Override
  public Settings write(Settings settings, LineFormat format) {
    Settings next = LineSetup.withSpeed(settings, SPEED, format.baud());
    next = LineSetup.withText(next, BITS, String.valueOf(format.dataBits()));
    return next.with(PARITY, format.parity() != LineFormat.Parity.NONE)
        .with(ODD_PARITY, format.parity() != LineFormat.Parity.EVEN)
        .with(XON_XOFF, format.xonXoff());
  }
}
