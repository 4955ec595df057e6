package org.afterglow.ui.plot.internal;

import java.nio.charset.StandardCharsets;
import java.util.function.DoubleUnaryOperator;
import org.afterglow.emulation.Models;
import org.afterglow.emulation.Terminal;
import org.afterglow.support.codes.TekAddress;
import org.afterglow.ui.common.Services;

/**
 * A plot to try the view with: two damped waves in a frame, drawn from the codes that a host would
 * send.
 */
final class SamplePlot {
  private static final int LEFT = 300;
  private static final int RIGHT = 3900;
  private static final int MIDDLE = 1500;
  private static final int HEIGHT = 1200;
  private static final int STEP = 6;

  private final StringBuilder codes = new StringBuilder("\033\f");

  private SamplePlot() {}

  static Terminal drawn() {
    SamplePlot plot = new SamplePlot();
    plot.frame();
    plot.curve('`', along -> Math.exp(-3 * along) * Math.cos(12 * Math.PI * along));
    plot.curve('a', along -> Math.exp(-3 * along));
    plot.curve('a', along -> -Math.exp(-3 * along));
    plot.label(LEFT, 2850, Messages.get("sample.title"));
    plot.label(LEFT, 100, Messages.withKeys("sample.caption"));
    Terminal terminal =
        Models.offline(
            Services.profiles().defaultProfile().settings(Models.find("tek4014").orElseThrow()));
    byte[] bytes = plot.codes.toString().getBytes(StandardCharsets.US_ASCII);
    terminal.receive(bytes, 0, bytes.length);
    return terminal;
  }

  private void frame() {
    move(LEFT, MIDDLE - HEIGHT);
    address(RIGHT, MIDDLE - HEIGHT);
    address(RIGHT, MIDDLE + HEIGHT);
    address(LEFT, MIDDLE + HEIGHT);
    address(LEFT, MIDDLE - HEIGHT);
    for (int x = LEFT; x < RIGHT; x += (RIGHT - LEFT) / 12) {
      move(x, MIDDLE - HEIGHT);
      address(x, MIDDLE - HEIGHT + 50);
    }
  }

  private void curve(char lineStyle, DoubleUnaryOperator function) {
    codes.append('\033').append(lineStyle).append('\035');
    for (int x = LEFT; x <= RIGHT; x += STEP) {
      address(
          x,
          MIDDLE
              + (int)
                  (0.95 * HEIGHT * function.applyAsDouble((x - LEFT) / (double) (RIGHT - LEFT))));
    }
  }

  private void label(int x, int y, String text) {
    move(x, y);
    codes.append('\037').append(text);
  }

  private void move(int x, int y) {
    codes.append('\035');
    address(x, y);
  }

  private void address(int x, int y) {
    TekAddress.append(codes, x, y);
  }
}
