package org.afterglow.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A plotter draws HP-GL's dashes by itself, and must draw as many as the terminal did. */
class PlotterDashTest {
  private static final byte[] SHORT_DASHES_ACROSS =
      "\035\033c0` @0`?_".getBytes(StandardCharsets.US_ASCII);

  @TempDir Path folder;

  @Test
  void hp2xxDrawsAsManyDashesAsTheSvgHas() throws Exception {
    Run.withInput(SHORT_DASHES_ACROSS, "convert", "-", "-o", folder.resolve("line.hpgl")).out();
    String svg =
        Run.withInput(SHORT_DASHES_ACROSS, "convert", "-", "-o", "-", "--format", "svg").out();
    String[] dashes = svg.replaceFirst("(?s).*stroke-dasharray=\"([^\"]+)\".*", "$1").split("[ ,]");
    double expected = 4092 / (Double.parseDouble(dashes[0]) + Double.parseDouble(dashes[1]));
    String strokes = Shell.in(folder, "hp2xx -q -m hpgl -f - line.hpgl | grep -o PD | wc -l");
    assertEquals(expected, Double.parseDouble(strokes), expected / 20);
  }
}
