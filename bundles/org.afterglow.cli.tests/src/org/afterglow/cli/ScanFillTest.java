package org.afterglow.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.awt.image.BufferedImage;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * An area that a program fills line by line is solid, as other people's programs see each export.
 */
class ScanFillTest {
  @TempDir Path folder;

  private static String address(int x, int y) {
    return new String(new int[] {32 + y / 32, 96 + y % 32, 32 + x / 32, 64 + x % 32}, 0, 4);
  }

  /** A diamond about the middle of the screen, with a line at each step. */
  private static String diamond(double pitch, boolean upright) {
    StringBuilder codes = new StringBuilder();
    for (int row = (int) (90 / pitch); row * pitch < 690; row++) {
      int away = (int) Math.ceil(row * pitch) - 390;
      int half = 310 - Math.abs(away);
      codes
          .append('\035')
          .append(
              upright
                  ? address(512 + away, 390 - half) + address(512 + away, 390 + half)
                  : address(512 - half, 390 + away) + address(512 + half, 390 + away));
    }
    return codes.toString();
  }

  private BufferedImage seen(String model, String codes, String format, String reader)
      throws Exception {
    Run.withInput(
            codes.getBytes(StandardCharsets.ISO_8859_1),
            "convert",
            "-",
            "--model",
            model,
            "--format",
            format,
            "--width",
            1500,
            "-o",
            folder.resolve("out"))
        .out();
    Shell.in(folder, "rm -f seen.png; " + reader);
    return ImageIO.read(folder.resolve("seen.png").toFile());
  }

  /** The brightest green in the middle of the picture; 0 if all is black there. */
  private static int lightest(BufferedImage image) {
    int lightest = 0;
    for (int y = image.getHeight() * 9 / 20; y < image.getHeight() * 11 / 20; y++) {
      for (int x = image.getWidth() * 9 / 20; x < image.getWidth() * 11 / 20; x++) {
        lightest = Math.max(lightest, image.getRGB(x, y) >> 8 & 0xFF);
      }
    }
    return lightest;
  }

  private int lightestInPng(String model, String codes) throws Exception {
    return lightest(seen(model, codes, "png", "cp out seen.png"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      value = {
        "svg # rsvg-convert -w 700 <out -o seen.png",
        "pdf # pdftoppm -r 130 -png -singlefile out seen",
        "eps # gs -q -dBATCH -dNOPAUSE -dEPSCrop -r200 -sDEVICE=png16m -sOutputFile=seen.png out",
        "png # cp out seen.png",
        "tek # tek2plot -T png --bitmap-size 900x900 out >seen.png",
        "hpgl # hp2xx -q -m png -d 55 -f seen.png out",
        "sixel # sixel2png -i out -o seen.png",
        "thinkjet # thinkjettopbm out | pnmtopng >seen.png"
      })
  void isSolidInEachFormat(String format, String reader) throws Exception {
    assertEquals(0, lightest(seen("xterm", "\033[?38h" + diamond(1, false), format, reader)), 2);
    assertEquals(0, lightest(seen("hds200", diamond(780 / 350.0, false), format, reader)), 2);
  }

  @ParameterizedTest
  @ValueSource(strings = {"tek4014", "hirez100xl", "hds200"})
  void isSolidWithUprightLinesAndInOnePath(String model) throws Exception {
    String entry = model.equals("hirez100xl") ? "\0331" : "";
    assertEquals(0, lightestInPng(model, entry + diamond(1, true)));
    StringBuilder path = new StringBuilder("\035");
    for (int y = 200; y < 600; y++) {
      path.append(address(200 + y % 2 * 600, y)).append(address(800 - y % 2 * 600, y));
    }
    assertEquals(0, lightestInPng(model, entry + path));
  }

  @Test
  void isSolidBesideAnErasure() throws Exception {
    String erased = "\033/1d\035" + address(0, 0) + address(50, 50);
    assertEquals(0, lightestInPng("hds200", diamond(2, false) + erased));
  }

  @Test
  void isSolidWhenEachLineHasItsOwnColour() throws Exception {
    StringBuilder codes = new StringBuilder("\033[?38h");
    for (int y = 200; y < 600; y++) {
      codes
          .append(y % 2 == 0 ? "\033[0;31m\035" : "\033[0;34m\035")
          .append(address(200, y))
          .append(address(800, y));
    }
    assertEquals(0, lightestInPng("xterm", codes.toString()), 90);
  }

  @Test
  void isSolidInReGisAndHpGl() throws Exception {
    StringBuilder regis = new StringBuilder("\033P1p");
    StringBuilder hpgl = new StringBuilder("IN;SP1;");
    for (int y = 0; y < 480; y++) {
      regis.append("P[0,%d]V[799]".formatted(y));
      hpgl.append("PU0,%d;PD9000,%<d;".formatted(1000 + 12 * y));
    }
    assertEquals(0, lightestInPng("xterm", regis.toString()));
    assertEquals(0, lightestInPng("xterm", hpgl.toString()));
  }

  @Test
  void hatchingStaysOpen() throws Exception {
    assertEquals(255, lightestInPng("tek4014", diamond(3, false)));
    assertEquals(255, lightestInPng("hds200", diamond(5, false)));
    assertTrue(lightestInPng("tek4014", "\033c" + diamond(1, false)) > 200, "dashes");
  }
}
