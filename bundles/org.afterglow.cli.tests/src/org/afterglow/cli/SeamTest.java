package org.afterglow.cli;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A viewer that smooths edges shows no paper between fills that touch. */
class SeamTest {
  /** Of 255. A seam is a quarter of the paper. */
  private static final int DARK = 24;

  @TempDir Path folder;

  /** A square of triangles, as a program draws a surface. */
  private static String triangles() {
    StringBuilder plot = new StringBuilder("IN;SP1;");
    for (int x = 0; x < 10_000; x += 500) {
      for (int y = 0; y < 7500; y += 500) {
        for (int corner : new int[] {0, 500}) {
          plot.append(
              "PU%d,%d;PM0;PD%d,%d,%d,%d;PM2;FP;"
                  .formatted(x + corner, y + corner, x + 500, y, x, y + 500));
        }
      }
    }
    return plot.toString();
  }

  /** An HDS200's fill is a box for each row of dots, and these discs have many rows. */
  private static String discs() {
    return "\035\033/512;390;380;0;360;1B\033/60;390;55;0;360;1B\033/960;390;55;0;360;1B"
        + "\033/60;200;55;0;360;1B\033/960;600;55;0;360;1B\033/60;600;55;0;360;1B";
  }

  private int brightestInTheMiddle(String model, String codes, String format, String reader)
      throws Exception {
    Run.convert(codes, model, format, folder.resolve("out"));
    String brightest =
        Shell.in(
            folder,
            "set -e; "
                + reader
                + "; pngtopnm -mix seen.png | ppmtopgm >seen.pgm; set -- $(pamfile -size seen.pgm);"
                + " pamcut -left $(($1 * 2 / 5)) -width $(($1 / 5)) -top $(($2 / 5)) -height $(($2 * 3 / 5)) seen.pgm"
                + " | pamsumm -max -brief");
    return (int) Double.parseDouble(brightest);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      value = {
        "pdf # pdftoppm -r 96 -png -singlefile out seen",
        "pdf # pdftocairo -r 96 -png -singlefile out seen",
        "pdf # gs -q -dBATCH -dNOPAUSE -dGraphicsAlphaBits=4 -r96 -sDEVICE=pnggray -o seen.png out",
        "svg # rsvg-convert <out -o seen.png",
        "png # cp out seen.png"
      })
  void fillsAreSolid(String format, String reader) throws Exception {
    int betweenTriangles = brightestInTheMiddle("hp7475", triangles(), format, reader);
    int betweenRows = brightestInTheMiddle("hds200", discs(), format, reader);
    assertTrue(betweenTriangles < DARK && betweenRows < DARK, betweenTriangles + " " + betweenRows);
  }
}
