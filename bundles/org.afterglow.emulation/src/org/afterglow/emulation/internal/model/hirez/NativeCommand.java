package org.afterglow.emulation.internal.model.hirez;

import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.IntPredicate;
import org.afterglow.emulation.internal.language.tek.AddressDecoder;
import org.afterglow.emulation.internal.language.tek.TekMode;
import org.afterglow.emulation.plot.PlotPoint;
import org.afterglow.support.codes.Ascii;

/** Reads the letter and the two addresses that follow ESC O (9.9.12). */
final class NativeCommand implements IntPredicate {
  /** A whole command. */
  record Values(char letter, int x1, int y1, int x2, int y2) {}

  private final TekMode tek;
  private final Consumer<Values> action;
  private final AddressDecoder address = new AddressDecoder();
  private Optional<PlotPoint> first = Optional.empty();
  private char letter;
  private boolean afterEscape;

  NativeCommand(TekMode tek, Consumer<Values> action) {
    this.tek = tek;
    this.action = action;
  }

  /** After an error the command is dropped, and a control has its usual effect. */
  @Override
  public boolean test(int code) {
    if (afterEscape) {
      afterEscape = false;
      if (code == '?') {
        return data(Ascii.DEL);
      }
      tek.accept(Ascii.ESC);
      tek.accept(code);
      return false;
    }
    afterEscape = code == Ascii.ESC;
    if (afterEscape || code == Ascii.NUL || code == Ascii.SYN) {
      return true;
    }
    if (code < ' ') {
      tek.accept(code);
      return false;
    }
    return data(code);
  }

  private boolean data(int code) {
    if (letter == 0) {
      letter = (char) code;
      return "DVORXYCW".indexOf(code) >= 0;
    }
    if (!address.accept(code)) {
      return true;
    }
    if (first.isEmpty()) {
      first = Optional.of(new PlotPoint(address.x(), address.y()));
      return true;
    }
    action.accept(new Values(letter, first.get().x(), first.get().y(), address.x(), address.y()));
    return false;
  }
}
