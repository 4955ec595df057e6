package org.afterglow.emulation.internal.model.hds200.setup;

import java.util.List;
import java.util.function.Supplier;
import org.afterglow.emulation.internal.setupmode.Desk;
import org.afterglow.emulation.internal.setupmode.Field;
import org.afterglow.emulation.internal.setupmode.Sheet;
import org.afterglow.emulation.screen.Style;

/** A Setup Line of fields, from the last of which the selection wraps to the first. */
final class FieldLine implements SetupLine {
  private final Desk desk;
  private final Supplier<List<Field>> fields;
  private int selected;

  /** The fields are asked for each time, since one may depend on another. */
  FieldLine(Desk desk, Supplier<List<Field>> fields) {
    this.desk = desk;
    this.fields = fields;
  }

  @Override
  public void move(int direction) {
    selected = Math.floorMod(selected + direction, fields.get().size());
  }

  @Override
  public void nextValue() {
    desk.step(fields.get().get(selected));
  }

  @Override
  public void draw(Sheet sheet) {
    List<Field> all = fields.get();
    int column = 0;
    for (int index = 0; index < all.size(); index++) {
      long style = index == selected ? Style.PLAIN : Style.REVERSE;
      column = sheet.write(0, column, desk.legend(all.get(index)), style) + 1;
    }
  }
}
