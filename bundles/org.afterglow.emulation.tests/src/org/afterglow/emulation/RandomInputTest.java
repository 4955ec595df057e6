package org.afterglow.emulation;

import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.List;
import java.util.Random;
import java.util.concurrent.TimeUnit;
import org.afterglow.emulation.plot.PlotPage;
import org.afterglow.emulation.setup.InvalidSettingException;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Whatever the host and the user do, and however bytes are split, a terminal stays sound. */
@Timeout(value = 5, unit = TimeUnit.MINUTES, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class RandomInputTest {
  private static final int SEEDS = Integer.getInteger("afterglow.seeds", 75);

  static List<TerminalModel> models() {
    return Models.all();
  }

  @ParameterizedTest
  @MethodSource("models")
  void anyInputPassesTheOrdeal(TerminalModel model) {
    for (int seed = 0; seed < SEEDS; seed++) {
      byte[] input = Babble.of(seed, true);
      assertDoesNotThrow(() -> Ordeal.check(model, input), "seed " + seed);
    }
  }

  @ParameterizedTest
  @MethodSource("models")
  void soDoesNoise(TerminalModel model) {
    for (int seed = 0; seed < SEEDS / 10; seed++) {
      byte[] input = new byte[4096];
      new Random(seed).nextBytes(input);
      assertDoesNotThrow(() -> Ordeal.check(model, input), "seed " + seed);
    }
  }

  /** Each key is pressed on a new terminal, and on one that all the keys before it have changed. */
  @ParameterizedTest
  @MethodSource("models")
  void soDoesEveryKeyWithEveryModifier(TerminalModel model) {
    for (byte[] start : List.of(Ordeal.goLive(), Ordeal.goLiveWithReadBack())) {
      ByteArrayOutputStream all = new ByteArrayOutputStream();
      for (Key key : Key.values()) {
        ByteArrayOutputStream one = new ByteArrayOutputStream();
        one.writeBytes(start);
        one.writeBytes(Script.bytes("some\\ttext\\r\\nmore"));
        for (int modifiers = 0; modifiers < 8; modifiers++) {
          one.writeBytes(Ordeal.press(key, modifiers));
        }
        assertDoesNotThrow(() -> Ordeal.check(model, one.toByteArray()), key.name());
        all.writeBytes(one.toByteArray());
      }
      Ordeal.check(model, all.toByteArray());
    }
  }

  /** Inputs that once failed, cut down to their cause. */
  @ParameterizedTest
  @CsvSource(
      delimiter = ' ',
      quoteCharacter = '\0',
      value = {
        "concept108 {90*x}\\e\"\\e[",
      })
  void soDoEarlierFindings(String model, String input) throws InvalidSettingException {
    Ordeal.check(Models.require(model), Script.bytes(input));
  }

  /**
   * Fills, erasures and exact colours have no 4014 codes, so such a page is the same only from the
   * second trip.
   */
  @ParameterizedTest
  @ValueSource(strings = {"tek4014", "xterm"})
  void aPageWrittenAsCodesDrawsTheSameMarks(String model) throws Exception {
    int compared = 0;
    for (int seed = 0; seed < SEEDS; seed++) {
      Terminal terminal = Ordeal.check(Models.require(model), Babble.of(seed, false));
      for (PlotPage page : terminal.plots().pages()) {
        boolean of4014 =
            page.inkOnly() == page
                && !Marks.of(page).matches(".* (#\\p{XDigit}{6}|width \\d+|color 0)\\b.*");
        PlotPage start = of4014 ? page : writtenAndRead(page);
        assertEquals(Marks.of(start), Marks.of(writtenAndRead(start)), "seed " + seed);
        compared += of4014 ? 1 : 0;
      }
    }
    assertTrue(compared > 20);
  }

  @ParameterizedTest
  @ValueSource(strings = {"hirez100xl", "hds200", "hds201"})
  void aRastersPictureSurvivesASecondTripUnchanged(String model) throws Exception {
    int compared = 0;
    for (int seed = 0; seed < SEEDS / 3; seed++) {
      Terminal terminal = Ordeal.check(Models.require(model), Babble.of(seed, false));
      for (PlotPage page : terminal.plots().pages()) {
        PlotPage once = writtenAndRead(page);
        assertEquals(Marks.of(once), Marks.of(writtenAndRead(once)), "seed " + seed);
        compared++;
      }
    }
    assertTrue(compared > 20);
  }

  private static PlotPage writtenAndRead(PlotPage page) throws IOException {
    ByteArrayOutputStream codes = new ByteArrayOutputStream();
    PlotFile.write(page, codes);
    Terminal again = Models.offline(Models.plotter().factorySettings());
    again.receive(codes.toByteArray(), 0, codes.size());
    return again.plots().current();
  }
}
