package org.afterglow.emulation.internal.language.regis;

import java.nio.charset.StandardCharsets;
import org.afterglow.emulation.MouseInput;
import org.afterglow.emulation.internal.language.drafting.Easel;
import org.afterglow.emulation.internal.language.drafting.Locator;
import org.afterglow.emulation.internal.language.drafting.Placement;
import org.afterglow.emulation.internal.machine.Chassis;
import org.afterglow.support.codes.Ascii;

/** R: reports, and graphics input. Each report ends with a carriage return. */
final class ReportCommand implements Locator.Picks {
  private static final int LEFT_BUTTON = 241;

  private final Chassis chassis;
  private final Cursor cursor;
  private final Addressing addressing;
  private final Easel easel;
  private final Locator locator = new Locator(this);
  private boolean multiple;
  private int error;
  private int culprit;

  ReportCommand(Chassis chassis, Cursor cursor, Addressing addressing, Easel easel) {
    this.chassis = chassis;
    this.cursor = cursor;
    this.addressing = addressing;
    this.easel = easel;
  }

  Locator locator() {
    return locator;
  }

  /** (P): the cursor. (P(I)): the point that the operator picks, or is at in multiple mode. */
  void position(Option option) {
    if (!option.has('I')) {
      send(addressing.report(cursor.x(), cursor.y()));
    } else if (multiple) {
      send(pointed());
    } else {
      showCrosshair();
    }
  }

  /** (I): with 1 the crosshair stays, and every click is reported. */
  void setInputMode(Option option) {
    multiple = option.number(0) == 1;
    send("");
    locator.setActive(false);
    if (multiple) {
      showCrosshair();
    }
  }

  private void showCrosshair() {
    easel.adoptPage();
    Placement page = easel.placement();
    locator.moveTo((int) page.x(cursor.x(), cursor.y()), (int) page.y(cursor.x(), cursor.y()));
    locator.setActive(true);
  }

  private String pointed() {
    Placement back = easel.placement().inverse();
    int x = locator.point().x();
    int y = locator.point().y();
    return addressing.report(back.x(x, y), back.y(x, y));
  }

  @Override
  public void byKey(int code) {
    if (multiple) {
      chassis.line().transmit(Character.toString(code));
    } else {
      pick(Character.toString(code));
    }
  }

  @Override
  public void byButton(MouseInput.Button button) {
    pick(Ascii.CSI + (LEFT_BUTTON + 2 * button.ordinal()) + "~");
  }

  private void pick(String key) {
    locator.setActive(multiple);
    chassis.line().reply(key + pointed() + "\r");
  }

  /** (M(=)): the free and the whole storage. (M(A)): a macrograph, which is the host's own text. */
  void macrograph(Option option, Macrographs macrographs) {
    for (Option inner : option.inner()) {
      if (inner.letter() == '=') {
        send("\"" + macrographs.free() + "," + Macrographs.CAPACITY + "\"");
      } else if (chassis.permitsReadBack()) {
        String report = "@=" + inner.letter() + macrographs.body(inner.letter()) + "@;\r";
        chassis.line().send(report.getBytes(StandardCharsets.ISO_8859_1));
      }
    }
  }

  /** (L). The name is the host's own text. */
  void alphabet(Alphabets alphabets) {
    if (!alphabets.isNamed() || chassis.permitsReadBack()) {
      send(alphabets.report());
    }
  }

  /** A character had no meaning where it stood. */
  void noteIgnored(int code) {
    error = 1;
    culprit = code;
  }

  void clearError() {
    error = 0;
    culprit = 0;
  }

  /** (E). */
  void error() {
    send("\"" + error + "," + culprit + "\"");
  }

  /** Numbers are no command, but the return must not run one that other reports have spelled. */
  private void send(String report) {
    if (chassis.permitsReport("\r")) {
      chassis.line().reply(report + "\r");
    }
  }
}
