package org.afterglow.emulation.setup;

import java.util.List;

/** How the terminal view looks and sounds. */
public final class Appearance {
  /** The colours of text and background. */
  public enum Scheme {
    WHITE,
    GREEN,
    AMBER,
    PAPER,
    IDE,
    CUSTOM
  }

  /** How the cursor is drawn. */
  public enum CursorShape {
    BLOCK,
    UNDERLINE,
    BAR
  }

  /** What BEL does. */
  public enum Bell {
    SOUND,
    FLASH,
    OFF
  }

  private static final Declarations TEXT = new Declarations(SetupTexts.CATALOG, "text");
  public static final Setting<String> FONT =
      TEXT.of("font", new SettingType.Line(SettingType.Meaning.FONT_FAMILY), "");
  public static final Setting<Integer> FONT_SIZE = TEXT.range("font.size", 5, 72, 11);
  public static final Setting<Integer> SCROLLBACK = TEXT.range("scrollback", 0, 200_000, 10_000);

  private static final Declarations COLOR = new Declarations(SetupTexts.CATALOG, "colors");
  public static final Setting<Scheme> COLORS = COLOR.choice("colors", Scheme.WHITE);
  public static final Setting<Integer> TEXT_COLOR =
      COLOR.of("colors.text", new SettingType.Color(), 0xD8DEE9);
  public static final Setting<Integer> BACKGROUND_COLOR =
      COLOR.of("colors.background", new SettingType.Color(), 0x1B2433);
  public static final Setting<Integer> BRIGHTNESS = COLOR.range("brightness", 30, 100, 100);

  private static final Declarations FEEDBACK = new Declarations(SetupTexts.CATALOG, "feedback");
  public static final Setting<CursorShape> CURSOR = FEEDBACK.choice("cursor", CursorShape.BLOCK);
  public static final Setting<Bell> BELL = FEEDBACK.choice("bell", Bell.SOUND);
  public static final Setting<Boolean> CURSOR_BLINK = FEEDBACK.toggle("cursor.blink", false);
  public static final Setting<Boolean> KEY_CLICK = FEEDBACK.toggle("keyclick", false);

  public static final List<Setting<?>> ALL =
      List.of(
          FONT,
          FONT_SIZE,
          SCROLLBACK,
          COLORS,
          TEXT_COLOR,
          BACKGROUND_COLOR,
          BRIGHTNESS,
          CURSOR,
          BELL,
          CURSOR_BLINK,
          KEY_CLICK);

  private Appearance() {}
}
