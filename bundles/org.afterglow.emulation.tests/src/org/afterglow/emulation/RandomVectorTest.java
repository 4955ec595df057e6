package org.afterglow.emulation;

import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.concurrent.TimeUnit;
import java.util.function.LongFunction;
import org.afterglow.emulation.plot.MarkVisitor;
import org.afterglow.emulation.plot.PlotArea;
import org.afterglow.emulation.plot.PlotPage;
import org.afterglow.emulation.setup.InvalidSettingException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

/** Any HP-GL and any ReGIS pass the {@link Ordeal}, and leave no ink off their page. */
@Timeout(value = 5, unit = TimeUnit.MINUTES, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class RandomVectorTest {
  private static final int SEEDS = Integer.getInteger("afterglow.seeds", 75);

  @Test
  void hpgl() throws InvalidSettingException {
    check(Models.require("hp7475"), VectorBabble::hpgl);
  }

  @Test
  void regis() {
    check(Models.everyday(), VectorBabble::regis);
  }

  private static void check(TerminalModel model, LongFunction<byte[]> babble) {
    int drawn = 0;
    for (int seed = 0; seed < SEEDS; seed++) {
      byte[] input = babble.apply(seed);
      Terminal terminal = assertDoesNotThrow(() -> Ordeal.check(model, input), "seed " + seed);
      for (PlotPage page : terminal.plots().pages()) {
        if (page.shape().isPresent()) {
          checkInk(page, "seed " + seed);
          drawn++;
        }
      }
    }
    assertTrue(drawn > SEEDS / 2, drawn + " pages");
  }

  private static void checkInk(PlotPage page, String seed) {
    PlotArea area = page.extent();
    page.visit(
        new MarkVisitor() {
          @Override
          public void segment(int x1, int y1, int x2, int y2) {
            assertTrue(Math.min(x1, x2) >= area.left() && Math.max(x1, x2) <= area.right(), seed);
            assertTrue(Math.min(y1, y2) >= area.bottom() && Math.max(y1, y2) <= area.top(), seed);
          }
        });
  }
}
