package org.afterglow.cli;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** libjpeg reads our JPEG without a complaint, and sees what the PNG shows. */
class JpegTest {
  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource({
    "tek40xx, fig.jpg, 1001",
    "tek40xx, fig.JPEG, 17",
    "hpgl 8, fig.jpg, 800",
    "sixelgd, fig.jpg, 333",
    "sixelgd transparent, fig.jpg, 900"
  })
  void itIsTheSamePicture(String terminal, String name, int width) throws Exception {
    Shell.in(folder, "gnuplot -e 'set term " + terminal + "; plot sin(x), cos(x), x/9' >plot");
    for (String output : new String[] {name, "fig.png"}) {
      Run.of("convert", folder.resolve("plot"), "--width", width, "-o", folder.resolve(output))
          .out();
    }
    String decibels =
        Shell.in(
            folder,
            "set -e; jpegtopnm -quiet "
                + name
                + " >seen.ppm; pngtopnm -mix -background=white fig.png | ppmtoppm >exact.ppm;"
                + " pnmpsnr -rgb -machine -max=99 seen.ppm exact.ppm");
    for (String channel : decibels.strip().split("\\s+")) {
      assertTrue(Double.parseDouble(channel) > 40, decibels);
    }
  }
}
