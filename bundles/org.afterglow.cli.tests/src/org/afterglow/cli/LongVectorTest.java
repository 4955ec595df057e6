package org.afterglow.cli;

import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.fail;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.afterglow.emulation.Models;
import org.afterglow.emulation.Terminal;
import org.afterglow.emulation.plot.Effort;
import org.afterglow.emulation.plot.PlotArea;
import org.afterglow.hardcopy.internal.render.Inks;
import org.afterglow.hardcopy.internal.render.Raster;
import org.afterglow.hardcopy.internal.render.Tracer;
import org.afterglow.support.codes.TekAddress;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** A crowd of long vectors takes few steps, and looks as it does when each is drawn in full. */
class LongVectorTest {
  private static final int WIDTH = 640;
  private static final int HEIGHT = 488;

  /** So few vectors make no crowd. */
  private static final int FEW = 200;

  /** An eighth of a pixel along both axes. */
  private static final int TOLERANCE = 48;

  /** Where a dash ends, a quarter of a pixel more. */
  private static final int DASHED_TOLERANCE = 100;

  private static List<String> vectors(String kind, int count) {
    Random dice = new Random(1);
    List<String> vectors = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      StringBuilder codes = new StringBuilder("\035");
      for (int end : i % 2 == 0 ? new int[] {0, 1} : new int[] {1, 0}) {
        int x = dice.nextInt(4096);
        int y = dice.nextInt(3120);
        switch (kind) {
          case "scattered" -> TekAddress.append(codes, x, y);
          case "diagonal" -> TekAddress.append(codes, end * 3900 + x / 22, end * 2950 + y / 20);
          case "falling" ->
              TekAddress.append(codes, end * 2000 + x / 200, 3000 - end * 2900 + y / 200);
          case "spectrum" ->
              TekAddress.append(codes, (int) (4000L * i / count) + end * 9, end * 2500 + y / 6);
          default -> TekAddress.append(codes, end * 4095, end * 3119);
        }
      }
      vectors.add(codes.toString());
    }
    return vectors;
  }

  private static Raster drawn(String codes, int lineWidth, Effort effort) {
    Terminal terminal = Models.offline(Models.plotter().factorySettings());
    terminal.receive(codes.getBytes(StandardCharsets.US_ASCII), 0, codes.length());
    Raster raster = new Raster(WIDTH, HEIGHT, PlotArea.SCREEN, effort);
    terminal
        .plots()
        .current()
        .visit(new Tracer(raster, Inks.onPaper(true, lineWidth), PlotArea.SCREEN, false));
    raster.settle();
    return raster;
  }

  @ParameterizedTest
  @CsvSource({
    "scattered, `, 4",
    "diagonal, `, 4",
    "diagonal, `, 24",
    "falling, `, 13",
    "spectrum, `, 13",
    "repeated, `, 13",
    "diagonal, c, 13",
    "falling, b, 4",
    "repeated, a, 13"
  })
  void aCrowdLooksLikeItsParts(String kind, char style, int lineWidth) {
    List<String> vectors = vectors(kind, 30 * FEW);
    int[] expected = new int[WIDTH * HEIGHT];
    for (int from = 0; from < vectors.size(); from += FEW) {
      Raster part =
          drawn(
              "\033" + style + String.join("", vectors.subList(from, from + FEW)),
              lineWidth,
              new Effort());
      Arrays.setAll(expected, at -> Math.max(expected[at], part.coverage(at % WIDTH, at / WIDTH)));
    }
    Raster whole = drawn("\033" + style + String.join("", vectors), lineWidth, new Effort());
    long difference = 0;
    for (int at = 0; at < expected.length; at++) {
      int more = whole.coverage(at % WIDTH, at / WIDTH) - expected[at];
      if (Math.abs(more) > (style == '`' ? TOLERANCE : DASHED_TOLERANCE)) {
        fail(more + " more than " + expected[at] + " at " + at % WIDTH + ", " + at / WIDTH);
      }
      difference += more;
    }
    assertEquals(0, (double) difference / Arrays.stream(expected).sum(), 0.02);
  }

  /** In full, each would take about 4,000 steps. */
  @ParameterizedTest
  @ValueSource(strings = {"scattered", "diagonal", "falling", "spectrum", "repeated"})
  void aVectorOfACrowdTakesFewSteps(String kind) {
    String codes = String.join("", vectors(kind, 100_000));
    assertDoesNotThrow(() -> drawn(codes, 13, new Effort(100_000 * 600)));
  }

  @Test
  void soDoesADashedOne() {
    String codes = "\033c" + String.join("", vectors("scattered", 200_000));
    assertDoesNotThrow(() -> drawn(codes, 13, new Effort(200_000 * 200)));
  }

  @Test
  void aLaterColourCoversACrowd() {
    String crowd = String.join("", vectors("repeated", 5000));
    String blue = "\033[0;34m" + vectors("repeated", 1).get(0);
    assertEquals(
        drawn(blue, 24, new Effort()).ink(WIDTH / 2, HEIGHT / 2),
        drawn(blue + "\033[0;31m" + crowd + blue, 24, new Effort()).ink(WIDTH / 2, HEIGHT / 2));
  }

  @Test
  void tooMuchWorkEndsWithAMessage() {
    String codes = String.join("", vectors("scattered", 5000));
    assertEquals(
        "Drawing this page takes more than the limit of 100000 steps. SVG, PDF and EPS can hold all of it.",
        assertThrows(Effort.Exceeded.class, () -> drawn(codes, 4, new Effort(100_000)))
            .getMessage());
  }
}
