package org.afterglow.emulation.internal.model.hirez;

import java.nio.charset.StandardCharsets;
import java.util.HexFormat;
import java.util.Optional;
import org.afterglow.emulation.internal.display.screen.Line;
import org.afterglow.emulation.internal.display.screen.Window;
import org.afterglow.emulation.internal.language.dec.DecCore;
import org.afterglow.emulation.screen.Style;
import org.afterglow.support.codes.Ascii;

/** Shows received characters: their codes on the left, and themselves on the right (4.7.7). */
final class Monitor {
  private static final int IN_A_LINE = 16;
  private static final int CODE_WIDTH = 3;
  private static final int FIRST_CHARACTER_COLUMN = 56;

  private final DecCore core;
  private int shown = IN_A_LINE;
  private Optional<Line> line = Optional.empty();

  Monitor(DecCore core) {
    this.core = core;
  }

  void show(int code) {
    Window window = core.window();
    if (shown == IN_A_LINE || !line.equals(Optional.of(window.line()))) {
      if (window.line().textLength() > 0) {
        core.nextLine();
      }
      window.line().clear(0, Style.PLAIN);
      line = Optional.of(window.line());
      shown = 0;
    }
    byte[] digits =
        HexFormat.of().withUpperCase().toHexDigits((byte) code).getBytes(StandardCharsets.US_ASCII);
    window.line().write(CODE_WIDTH * shown, digits, 0, digits.length, Style.PLAIN);
    boolean control = code < ' ' || code == Ascii.DEL;
    window
        .line()
        .write(
            FIRST_CHARACTER_COLUMN + shown,
            control ? code ^ '@' : code,
            1,
            control ? Style.REVERSE : Style.PLAIN);
    shown++;
    window.place(window.row(), CODE_WIDTH * shown);
  }
}
