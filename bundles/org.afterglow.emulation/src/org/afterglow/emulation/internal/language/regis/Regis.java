package org.afterglow.emulation.internal.language.regis;

import org.afterglow.emulation.Notice;
import org.afterglow.emulation.internal.command.Command;
import org.afterglow.emulation.internal.display.screen.Window;
import org.afterglow.emulation.internal.language.drafting.Locator;
import org.afterglow.emulation.internal.language.drafting.Outline;
import org.afterglow.emulation.internal.machine.Chassis;
import org.afterglow.emulation.internal.syntax.CommandTable;
import org.afterglow.emulation.internal.syntax.DcsReader;
import org.afterglow.emulation.internal.syntax.Parameters;
import org.afterglow.support.codes.Ascii;
import org.afterglow.support.text.MessageCatalog;

/** A VT340's graphics screen. It keeps its state from one device control string to the next. */
public final class Regis implements DcsReader {
  static final MessageCatalog TEXTS = new MessageCatalog(Regis.class);

  private static final String MANUAL = "VT330/VT340 Graphics Programming";

  private final Chassis chassis;
  private final ColorMap colors = new ColorMap();
  private final Addressing addressing = new Addressing();
  private final Alphabets alphabets = new Alphabets();
  private final Brush brush;
  private final Cursor cursor;
  private final Macrographs macrographs;
  private final ReportCommand reports;
  private final RegisParser parser;

  public Regis(Chassis chassis, CommandTable table) {
    this.chassis = chassis;
    brush = new Brush(chassis.plots(), colors);
    cursor = new Cursor(addressing, brush);
    macrographs = new Macrographs(chassis.events());
    reports = new ReportCommand(chassis, cursor, addressing, brush.easel());
    Commands commands = new Commands(chassis.trace().vocabulary("ReGIS", MANUAL), this);
    parser = new RegisParser(this, commands, macrographs);
    table.extend('J', this::eraseWithText);
    chassis.atEndOfInput(this::finish);
    table.addStream(
        Command.dcs("p").named("ReGIS", "Enter ReGIS").in(MANUAL, "1").taking("mode=0"),
        parameters -> enter(parameters.get(0)));
  }

  /** Modes 1 and 3 start between commands; 0 and 2 go on inside the last one. */
  private DcsReader enter(int mode) {
    if (mode % 2 == 1) {
      parser.restart();
    }
    return this;
  }

  @Override
  public void read(byte[] bytes, int from, int to) {
    for (int at = from; at < to; at++) {
      macrographs.earn();
      if (bytes[at] != Ascii.NUL) {
        parser.read(bytes[at] & 0xFF);
      }
    }
    brush.easel().flush();
  }

  @Override
  public void end(boolean cancelled) {
    brush.easel().flush();
  }

  /** No more will come, so an area that was cut off is filled as it is. */
  private void finish() {
    parser.restart();
    brush.easel().flush();
  }

  public Locator locator() {
    return reports.locator();
  }

  /** Text and graphics share a VT340's screen, so clearing the text ends the picture. */
  private void eraseWithText(Parameters extent) {
    Window window = chassis.screen().window();
    if (extent.get(0) == 2 || extent.get(0) == 0 && window.row() == 0 && window.column() == 0) {
      brush.leavePage();
    }
  }

  /** S(E). */
  void erase() {
    brush.erase();
    cursor.forgetSaved();
    cursor.writing().setShading(Writing.Shading.OFF);
  }

  /** S(H). */
  void copyPage() {
    brush.easel().flush();
    chassis.plots().copyCurrent();
  }

  void beginArea() {
    if (!cursor.isInArea()) {
      cursor.beginArea();
    }
  }

  void endArea() {
    if (cursor.isInArea() && !cursor.endArea()) {
      chassis.events().notice(new Notice(TEXTS.get("limit.polygon", Outline.MAX_POINTS)));
    }
  }

  ColorMap colors() {
    return colors;
  }

  Addressing addressing() {
    return addressing;
  }

  Alphabets alphabets() {
    return alphabets;
  }

  Brush brush() {
    return brush;
  }

  Cursor cursor() {
    return cursor;
  }

  Macrographs macrographs() {
    return macrographs;
  }

  ReportCommand reports() {
    return reports;
  }
}
