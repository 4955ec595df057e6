package org.afterglow.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What plotutils and gnuplot write in HP-GL and ReGIS comes out as other programs draw it. */
class VectorLanguagesTest {
  private static final String DATA = "seq 0 40 | awk '{print $1, $1 * $1 * (1 + sin($1) / 4)}'";
  private static final String GRAPH = DATA + " | TERM=tek4014 graph -F HersheySans -L Title -T ";
  private static final String GNUPLOT = "gnuplot -e 'unset tics; unset key; set term ";
  private static final double SAME = 0.98;

  /** Taller than wide, and larger than 15 bits can hold. */
  private static final String LARGE =
      "IN;SP1;PA-9000,0;EA30000,50000;PA10000,20000;CI15000;PM0;PD25000,45000,0,45000;PM2;FP;PU;";

  @TempDir Path folder;

  private Path convert(String output) {
    Run.of("convert", folder.resolve("in.plt"), "-o", folder.resolve(output)).out();
    return folder.resolve(output);
  }

  private Ink seen(String commandLine) throws Exception {
    Shell.in(folder, commandLine);
    return new Ink(Ink.points(folder.resolve("seen.png")));
  }

  private static void assertAgree(Ink ours, Ink theirs) {
    assertTrue(ours.agreement(theirs) >= SAME, "agreement " + ours.agreement(theirs));
  }

  @ParameterizedTest
  @CsvSource({"hpgl,2", "hpgl,1.5", "hpgl,1", "pcl,2", "regis,2"})
  void plotutils(String language, String version) throws Exception {
    Shell.in(folder, "export HPGL_VERSION=" + version + "; " + GRAPH + language + " >in.plt");
    Ink theirs = seen(GRAPH + "png --bitmap-size 1500x1500 >seen.png");
    Ink ours = new Ink(Ink.points(convert("out.png")));
    assertAgree(ours, theirs);
    assertEquals(theirs.shape(), ours.shape(), 0.02);
  }

  /** A long dash and its gap are 88 Tek units, and the line is 3,070. hp2xx has a larger sheet. */
  @Test
  void exportedDashesKeepTheirLengthOnAnyPlotter() throws Exception {
    Shell.in(folder, "printf '\\033d\\035,`(@,\\177?_' >in.plt");
    convert("out.hpgl");
    String gaps = Shell.in(folder, "hp2xx -q -m gpt -f - out.hpgl | grep -c '^ *$'");
    assertEquals(3070.0 / 88, Integer.parseInt(gaps.strip()), 2);
  }

  @ParameterizedTest
  @CsvSource({"hpgl", "pcl5"})
  void gnuplot(String terminal) throws Exception {
    String plot = "; plot sin(x) / x lt -1' ";
    Shell.in(folder, GNUPLOT + terminal + plot + ">in.plt");
    assertAgree(
        new Ink(Ink.points(convert("out.png"))),
        seen(GNUPLOT + "hpgl" + plot + "| hp2xx -q -m png -d 150 -f seen.png"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      value = {
        "svg # rsvg-convert out.svg -o seen.png",
        "pdf # pdftoppm -r 200 -png -singlefile out.pdf seen",
        "eps # gs -q -dBATCH -dNOPAUSE -dEPSCrop -r150 -sDEVICE=pnggray -sOutputFile=seen.png out.eps",
        "png # cp out.png seen.png",
        "tek # tek2plot -T png --bitmap-size 1500x1500 out.tek >seen.png",
        "hpgl # hp2xx -q -m png -d 150 -f seen.png out.hpgl",
        "sixel # sixel2png -i out.sixel -o seen.png"
      })
  void everyExportKeepsThePagesOwnShape(String extension, String reader) throws Exception {
    Files.writeString(folder.resolve("in.plt"), LARGE);
    Ink theirs = seen("hp2xx -q -m png -d 150 -f seen.png in.plt");
    convert("out." + extension);
    Ink ours = seen("rm seen.png; " + reader);
    assertAgree(ours, theirs);
    assertEquals(39.0 / 50, ours.shape(), 0.01);
  }

  @Test
  void theReportGivesThePagesShape() throws Exception {
    Path file = Files.writeString(folder.resolve("in.plt"), "PS5000,4000;PD1,2;");
    String report = Run.of("replay", file, "--model", "hp7475", "--json").out();
    assertTrue(report.contains("\"shape\":[-150,-150,5300,4300]"), report);
  }

  @Test
  void labelsCanBeSearchedForInAnyDirection() throws Exception {
    Shell.in(
        folder,
        "gnuplot -e 'set term pcl5; set encoding utf8; set title \"25 °C\" noenhanced;"
            + " set ylabel \"Voltage\"; plot x' >in.plt");
    convert("out.pdf");
    String text = Shell.in(folder, "pdftotext out.pdf -");
    assertTrue(text.contains("Voltage"), text);
    assertEquals(1, text.lines().filter(line -> line.equals("25 °C")).count(), text);
    assertTrue(Files.readString(convert("out.svg")).contains("transform=\"rotate(-90 "));
  }
}
