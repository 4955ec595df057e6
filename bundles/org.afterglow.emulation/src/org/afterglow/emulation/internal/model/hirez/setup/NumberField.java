package org.afterglow.emulation.internal.model.hirez.setup;

import java.math.BigDecimal;
import java.math.RoundingMode;
import org.afterglow.emulation.internal.setupmode.Desk;
import org.afterglow.emulation.internal.setupmode.Keyed;
import org.afterglow.emulation.setup.Settings;

/**
 * A numeric parameter (4.3.3).
 *
 * @param decimals how many of the setting's digits lie behind the point
 * @param width its columns on the field line
 */
record NumberField(String key, String name, int decimals, int width) {
  String shown(Settings settings) {
    return new BigDecimal(Keyed.text(settings, key)).movePointLeft(decimals).toPlainString();
  }

  /** The bell rings for what is no number, or lies outside the setting's range. */
  void enter(Desk desk, String typed) {
    if (typed.matches("-?(\\d+\\.?\\d*|\\.\\d+)")) {
      BigDecimal value = new BigDecimal(typed).movePointRight(decimals);
      desk.change(key, value.setScale(0, RoundingMode.HALF_UP).toPlainString());
    } else {
      desk.levels().ring();
    }
  }
}
