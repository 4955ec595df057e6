package org.afterglow.emulation.internal.language.hpgl;

import java.util.StringJoiner;
import org.afterglow.emulation.MouseInput;
import org.afterglow.emulation.internal.language.drafting.Easel;
import org.afterglow.emulation.internal.language.drafting.Locator;
import org.afterglow.emulation.internal.language.drafting.Placement;
import org.afterglow.emulation.internal.language.drafting.Window;

/** The output instructions, and digitizing. Their answers hold nothing but numbers. */
final class Reports implements Locator.Picks {
  private static final int DECIMALS = 4;

  private final Plotter plotter;
  private final Locator locator = new Locator(this);
  private double digitizedX;
  private double digitizedY;

  Reports(Plotter plotter) {
    this.plotter = plotter;
  }

  Locator locator() {
    return locator;
  }

  /** OA. */
  void actualPosition() {
    Carriage pen = plotter.carriage();
    whole(pen.x(), pen.y(), pen.isDown() ? 1 : 0);
  }

  /** OC: in the user's units. */
  void commandedPosition() {
    Carriage pen = plotter.carriage();
    answer(DECIMALS, pen.userX(), pen.userY(), pen.isDown() ? 1 : 0);
  }

  /** OP. */
  void scalingPoints() {
    plotter.status().pointsReported();
    whole(plotter.scaling().points());
  }

  /** OH. */
  void hardClipLimits() {
    corners(plotter.sheet().limits());
  }

  /** OW. */
  void window() {
    Window window = plotter.easel().window();
    corners(window == Easel.EVERYWHERE ? plotter.sheet().limits() : window);
  }

  /** OS. */
  void status() {
    whole(plotter.status().takeByte(plotter.carriage().isDown()));
  }

  /** OE. */
  void error() {
    whole(plotter.status().takeError());
  }

  /** OF: plotter units to the millimetre. */
  void factors() {
    whole(Sheet.UNITS_A_MILLIMETRE, Sheet.UNITS_A_MILLIMETRE);
  }

  /** OO: it can change pens, and draw arcs and circles. */
  void options() {
    whole(0, 1, 0, 0, 1, 0, 0, 0);
  }

  /** OD. */
  void digitizedPoint() {
    plotter.status().setDigitized(false);
    whole(digitizedX, digitizedY, plotter.carriage().isDown() ? 1 : 0);
  }

  /** DP: the operator picks a point, and the host polls the status for it. */
  void digitize() {
    plotter.easel().adoptPage();
    locator.setActive(true);
  }

  @Override
  public void byKey(int code) {
    Placement back = plotter.easel().placement().inverse();
    digitizedX = back.x(locator.point().x(), locator.point().y());
    digitizedY = back.y(locator.point().x(), locator.point().y());
    plotter.status().setDigitized(true);
    locator.setActive(false);
  }

  @Override
  public void byButton(MouseInput.Button button) {
    byKey(0);
  }

  private void corners(Window window) {
    whole(window.left(), window.bottom(), window.right(), window.top());
  }

  void whole(double... numbers) {
    answer(0, numbers);
  }

  private void answer(int decimals, double... numbers) {
    StringJoiner text = new StringJoiner(",");
    for (double number : numbers) {
      text.add(Numbers.text(number, decimals));
    }
    plotter.handshake().answer(text.toString());
  }
}
