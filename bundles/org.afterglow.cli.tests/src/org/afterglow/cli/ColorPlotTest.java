package org.afterglow.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.awt.image.BufferedImage;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Colours, widths, polygons, photographs and labels, as other programs see them in an export. */
class ColorPlotTest {
  private static final int WHITE = 0xFFFFFF;

  @TempDir Path folder;

  private static String at(int x, int y) {
    return new String(new int[] {32 + y / 32, 96 + y % 32, 32 + x / 32, 64 + x % 32}, 0, 4);
  }

  private static String box(int left, int bottom, int right, int top) {
    return at(left, bottom) + at(right, bottom) + at(right, top) + at(left, top) + at(left, bottom);
  }

  private void convert(String codes, String format) {
    String framed = "\033\f\035" + box(0, 0, 1000, 700) + codes;
    Run.withInput(
            framed.getBytes(StandardCharsets.UTF_8),
            "convert",
            "-",
            "--format",
            format,
            "-o",
            folder.resolve("out"))
        .out();
  }

  /** The picture inside the frame, at 1,000 by 700 pixels, so that a pixel is a 4010's point. */
  private BufferedImage seen(String codes, String format, String reader) throws Exception {
    convert(codes, format);
    Shell.in(
        folder,
        reader + " && mogrify -alpha remove -fuzz 20% -trim -sample 1000x700! -flip seen.png");
    return ImageIO.read(folder.resolve("seen.png").toFile());
  }

  private static void assertColor(int expected, BufferedImage image, int x, int y) {
    int actual = image.getRGB(x, y) & WHITE;
    assertTrue(
        IntStream.of(0, 8, 16)
            .allMatch(bit -> Math.abs((expected >> bit & 0xFF) - (actual >> bit & 0xFF)) < 24),
        "%06x at %d,%d, not %06x".formatted(actual, x, y, expected));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      value = {
        "svg # rsvg-convert <out -o seen.png",
        "pdf # pdftoppm -r 200 -png -singlefile out seen",
        "eps # gs -q -dBATCH -dNOPAUSE -dEPSCrop -r200 -sDEVICE=png16m -sOutputFile=seen.png out",
        "png # cp out seen.png",
        "sixel # sixel2png -i out -o seen.png"
      })
  void coloursFillsWidthsAndErasingComeOut(String format, String reader) throws Exception {
    String redBox = "\035\033/nc[2]\036" + box(100, 100, 400, 400);
    String hole = "\035\033/1d\036" + box(200, 200, 300, 300) + "\035\033/0d";
    String wideBlueLine = "\033/nc[4]\033/nw[12]\035" + at(500, 300) + at(900, 300);
    BufferedImage image = seen(redBox + hole + wideBlueLine, format, reader);
    assertColor(0xFF0000, image, 150, 150);
    assertColor(WHITE, image, 250, 250);
    assertColor(0x0000FF, image, 700, 296);
    assertColor(0x0000FF, image, 700, 303);
    assertColor(WHITE, image, 700, 320);
  }

  /** On the tube the brightest points are the highlights. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      value = {"svg # rsvg-convert <out -o seen.png", "png # cp out seen.png"})
  void aPhotographIsAPositive(String format, String reader) throws Exception {
    StringBuilder points = new StringBuilder("\033\034");
    for (int y = 100; y < 300; y++) {
      for (int x = 100; x < 300; x++) {
        points.append(x < 200 ? '@' : 'w').append(at(x, y));
      }
    }
    BufferedImage image = seen(points.toString(), format, reader);
    int dim = image.getRGB(150, 200) & 0xFF;
    int bright = image.getRGB(250, 200) & 0xFF;
    assertTrue(bright > dim + 80, bright + " against " + dim);
  }

  @Test
  void labelsOfScienceCanBeSearchedFor() throws Exception {
    List<String> labels = List.of("λ (µm) ΘΩ", "Ångström é ñ", "Спектр", "° ± × − √ ∞ x²₃");
    StringBuilder codes = new StringBuilder();
    labels.forEach(
        label ->
            codes.append("\035" + at(100, 600 - 100 * labels.indexOf(label)) + "\037" + label));
    convert(codes.toString(), "pdf");
    assertEquals(
        String.join(" ", labels),
        Shell.in(folder, "pdftotext out -").strip().replaceAll("\\s+", " "));
    convert(codes.toString(), "svg");
    assertEquals(
        String.join(" ", labels),
        Shell.in(folder, "xmllint --xpath 'normalize-space(/*)' out").strip());
  }
}
