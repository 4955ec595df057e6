package org.afterglow.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Erased, inverted and filled marks, as other people's programs see them in each export. */
class RasterEffectsTest {
  /**
   * In a frame: a solid square with a hole, a complemented band across its edge, and a line drawn
   * twice in complement.
   */
  private static final String HDS =
      "\035\033/0;0;1000;700x\033/100;70;400;350;1y\033/1d\033/200;210;200;140;1y"
          + "\033/2d\033/420;105;280;70;1y"
          + line(100, 900, 564)
          + line(100, 900, 564);

  /** In a frame: a line inverted away, one half erased, and one that inverting has drawn. */
  private static final String HIREZ =
      "\0331"
          + line(0, 1000, 0)
          + line(0, 1000, 700)
          + line(100, 900, 564)
          + line(100, 900, 353)
          + "\033OW a` @@"
          + line(100, 900, 564)
          + line(100, 900, 143)
          + "\033OW b` @@"
          + line(500, 900, 353);

  @TempDir Path folder;

  private static String line(int from, int to, int y) {
    return "\035" + address(from, y) + address(to, y);
  }

  private static String address(int x, int y) {
    return new String(new int[] {32 + y / 32, 96 + y % 32, 32 + x / 32, 64 + x % 32}, 0, 4);
  }

  private Ink seen(String model, String codes, String format, String reader) throws Exception {
    Run.convert(codes, model, format, folder.resolve("out"));
    Shell.in(folder, "rm -f seen.png; " + reader);
    List<int[]> points = Ink.points(folder.resolve("seen.png"));
    return new Ink(format.equals("thinkjet") ? Ink.upright(points) : points);
  }

  /** An even number of rounds undoes itself, with or without a full page among them. */
  @Test
  void aFullPageKeepsItsDotsAndTakesMore() throws Exception {
    String round = address(1000, 100) + address(900, 700) + address(10, 600) + address(0, 0);
    String inverted = "\033/2d\035" + address(0, 0);
    String last = "\033/0d" + line(600, 900, 650);
    assertEquals(
        dotsOf(HDS + inverted + round.repeat(2) + last),
        dotsOf(HDS + inverted + round.repeat(60_000) + last));
  }

  /** What the terminal itself reports of its graphics memory. */
  private static String dotsOf(String codes) {
    StringBuilder dump = new StringBuilder(codes);
    for (int section = 0; section < 700; section++) {
      dump.append("\033#").append((char) (' ' + section / 32)).append((char) (' ' + section % 32));
    }
    String report =
        Run.withInput(
                dump.toString().getBytes(StandardCharsets.ISO_8859_1),
                "replay",
                "-",
                "--model",
                "hds200",
                "--json")
            .out();
    String sent = report.substring(report.indexOf("\"sent\""), report.indexOf("\"printed\""));
    assertTrue(sent.length() > 5000, sent);
    return sent;
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      value = {
        "svg # rsvg-convert <out -o seen.png",
        "pdf # pdftoppm -r 100 -png -singlefile out seen",
        "eps # gs -q -dBATCH -dNOPAUSE -dEPSCrop -r100 -sDEVICE=pnggray -sOutputFile=seen.png out",
        "png # pngtopnm out | pnmtopng >seen.png",
        "tek # tek2plot -T png --bitmap-size 1000x1000 out >seen.png",
        "hpgl # hp2xx -q -m png -d 100 -f seen.png out",
        "sixel # sixel2png -i out -o seen.png",
        "thinkjet # thinkjettopbm out | pnmtopng >seen.png"
      })
  void comeOutRight(String format, String reader) throws Exception {
    Ink hds = seen("hds200", HDS, format, reader);
    assertTrue(hds.isAt(15, 40), "the square");
    assertFalse(hds.isAt(30, 40), "its hole");
    assertFalse(hds.isAt(46, 20), "the band inside the square");
    assertTrue(hds.isAt(60, 20), "the band outside it");
    assertFalse(hds.isAt(50, 80), "the line that was complemented twice");

    Ink hirez = seen("hirez100xl", HIREZ, format, reader);
    assertFalse(hirez.isAt(50, 80), "the line that was inverted away");
    assertTrue(hirez.isAt(30, 50), "the half that was left");
    assertFalse(hirez.isAt(70, 50), "the half that was erased");
    assertTrue(hirez.isAt(50, 20), "the line that inverting drew");
  }
}
