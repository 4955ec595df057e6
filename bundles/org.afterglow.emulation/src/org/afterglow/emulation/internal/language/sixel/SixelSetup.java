package org.afterglow.emulation.internal.language.sixel;

import java.util.List;
import org.afterglow.emulation.setup.Declarations;
import org.afterglow.emulation.setup.Setting;

/** The settings of sixel graphics. */
public final class SixelSetup {
  /** Which pictures join the plot history. */
  enum History {
    STILLS,
    ALL,
    NONE
  }

  /** What fills the pixels that a picture leaves out, unless it is transparent. */
  enum Background {
    REGISTER,
    BLACK
  }

  private static final Declarations SIXEL = new Declarations(Messages.TEXTS, "sixel");
  static final Setting<History> HISTORY = SIXEL.choice("sixel.history", History.STILLS);
  static final Setting<Background> BACKGROUND =
      SIXEL.choice("sixel.background", Background.REGISTER);
  static final Setting<Boolean> CURSOR_BELOW = SIXEL.toggle("sixel.cursorbelow", false);

  public static final List<Setting<?>> ALL = List.of(HISTORY, BACKGROUND, CURSOR_BELOW);

  private SixelSetup() {}
}
