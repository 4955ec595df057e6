package org.afterglow.emulation.internal.language.tek;

import org.afterglow.emulation.internal.display.plot.Pens;
import org.afterglow.emulation.plot.Pen;

/** MS-Kermit's colours: SGR 30 to 37, brighter after 1. A background colour is passed over. */
public final class KermitColors {
  private static final int BRIGHT = 8;

  private final Tube tube;
  private boolean bright;

  KermitColors(Tube tube) {
    this.tube = tube;
  }

  public static boolean isRendition(String sequence) {
    return sequence.endsWith("m") && Sequences.code(sequence).equals("[m");
  }

  void select(int[] numbers) {
    int color = tube.pen().color();
    for (int number : numbers) {
      if (number == 38 || number == 48) {
        break; // The numbers of an extended colour follow.
      }
      if (number == 0 || number == 39) {
        color = Pen.DEFAULT_COLOR;
      } else if (number >= 30 && number <= 37) {
        color = number - 30;
      }
      bright = number == 1 || bright && number != 0;
    }
    int shade = color == Pen.DEFAULT_COLOR ? color : color % BRIGHT + (bright ? BRIGHT : 0);
    tube.setPen(Pens.of(tube.pen().style(), tube.pen().beam(), shade));
  }
}
