package org.afterglow.emulation.internal.model.hds200.setup;

import java.util.List;
import org.afterglow.emulation.internal.setupmode.Ruler;
import org.afterglow.emulation.internal.setupmode.Sheet;
import org.afterglow.emulation.screen.Style;

/** The Tab Setup Line: each column's last digit, or a T where it has a stop. */
record TabLine(Ruler ruler) implements SetupLine {
  @Override
  public void move(int direction) {
    ruler.move(direction);
  }

  @Override
  public void nextValue() {
    ruler.toggleStop();
  }

  @Override
  public void draw(Sheet sheet) {
    List<Integer> stops = ruler.stops();
    int selected = ruler.column();
    for (int column = 0; column < sheet.columns(); column++) {
      String sign = stops.contains(column) ? "T" : Ruler.digit(column);
      sheet.write(0, column, sign, column == selected ? Style.PLAIN : Style.REVERSE);
    }
  }
}
