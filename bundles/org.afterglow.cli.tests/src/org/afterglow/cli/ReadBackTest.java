package org.afterglow.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import org.afterglow.emulation.Models;
import org.afterglow.emulation.Terminal;
import org.afterglow.hardcopy.Export;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * Other people's programs read each export, and must see what tek2plot draws from the same codes.
 */
class ReadBackTest {
  private static final String LABEL = "</text>&(\\";
  private static final double SAME = 0.99;

  @TempDir static Path folder;
  private static Ink reference;

  @BeforeAll
  static void plot() throws Exception {
    Shell.in(
        folder,
        "seq 0 40 | awk '{print $1, $1 * $1 * (1 + sin($1) / 4)}' | TERM=tek4014 graph -T tek -L 'Read back' -S 4 >graph.tek");
    Shell.in(folder, "tek2plot -T png --bitmap-size 2000x2000 graph.tek >reference.png");
    reference = new Ink(Ink.points(folder.resolve("reference.png")));
    Files.writeString(
        folder.resolve("label.tek"),
        "\033\f\035(`(@\037" + LABEL + "\033\f\035(`(@\037second \033\016W");
  }

  private static Path convert(String input, String output, Object... options) {
    Run.of(
            Stream.concat(
                    Stream.of("convert", folder.resolve(input), "-o", folder.resolve(output)),
                    Stream.of(options))
                .toArray())
        .out();
    return folder.resolve(output);
  }

  private static void assertSamePicture(List<int[]> points, double stretch) {
    Ink ink = new Ink(points);
    assertTrue(ink.agreement(reference) >= SAME, "agreement " + ink.agreement(reference));
    assertEquals(reference.shape(), ink.shape() * stretch, 0.02);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      value = {
        "svg # rsvg-convert out.svg -o seen.png",
        "pdf # pdftoppm -r 200 -png -singlefile out.pdf seen",
        "pdf # gs -q -dBATCH -dNOPAUSE -dPDFSTOPONERROR -r150 -sDEVICE=pnggray -sOutputFile=seen.png out.pdf",
        "eps # gs -q -dBATCH -dNOPAUSE -dEPSCrop -r150 -sDEVICE=pnggray -sOutputFile=seen.png out.eps",
        "png # pngtopnm out.png | pnmtopng >seen.png",
        "tek # tek2plot -T png --bitmap-size 1500x1500 out.tek >seen.png",
        "hpgl # hp2xx -q -m png -d 150 -f seen.png out.hpgl",
        "sixel # sixel2png -i out.sixel -o seen.png"
      })
  void byExtension(String extension, String reader) throws Exception {
    convert("graph.tek", "out." + extension);
    Shell.in(folder, "rm -f seen.png; " + reader);
    assertSamePicture(Ink.points(folder.resolve("seen.png")), 1);
  }

  /** The example of the HiREZ manual, 12.7, with a line from corner to corner of the screen. */
  @ParameterizedTest
  @CsvSource({"100, 1123, 867", "50, 612, 484"})
  void aTerminalPlotsBetweenTheScalingPointsThatTheUserHasSent(int gain, int right, int top)
      throws Exception {
    Terminal terminal =
        Models.offline(
            Models.require("hirez100xl")
                .factorySettings()
                .withAll(List.of("print.device=hpgl", "printer.gain=" + gain)));
    terminal.useGraphicsPrinter(Export::print);
    byte[] codes =
        "\033[5iIP 100,100,1124,868;\033[4i\035 ` @8k?_\033\027"
            .getBytes(StandardCharsets.US_ASCII);
    terminal.receive(codes, 0, codes.length);
    String report =
        Run.withInput(terminal.printed(), "replay", "--model", "hp7475", "--json", "-").out();
    assertTrue(report.contains("[[100,100," + right + "," + top + ",\"solid\"]]"), report);
  }

  @Test
  void theComparisonTellsAMirroredPicture() throws IOException {
    List<int[]> mirrored =
        Ink.points(folder.resolve("reference.png")).stream()
            .map(point -> new int[] {-point[0], point[1]})
            .toList();
    assertTrue(new Ink(mirrored).agreement(reference) < 0.6);
  }

  /** Sixels without colours come out of sixel2png light on dark. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      value = {
        "la50 # 2 # sixel2png <out.prn | pngtopnm | ppmtopgm | pnminvert | pnmtopng >seen.png",
        "la100 # 1.8333 # sixel2png <out.prn | pngtopnm | ppmtopgm | pnminvert | pnmtopng >seen.png",
        "thinkjet # 1 # thinkjettopbm out.prn | pnmtopng >seen.png"
      })
  void printersWithAReader(String format, double stretch, String reader) throws Exception {
    convert("graph.tek", "out.prn", "--format", format);
    Shell.in(folder, "rm -f seen.png; " + reader);
    assertSamePicture(Ink.upright(Ink.points(folder.resolve("seen.png"))), stretch);
  }

  /** No independent reader exists for these, so the test decodes them from each printer's codes. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      value = {
        "--format mx80 # \\eA\\x08 # \\eL\\xc0\\x03(.{960})\\r\\n # \\e2 # 8 # false # 1.6667",
        "--format mx80 --set printer.aspect=5765 # \\eA\\x08 # \\eL\\x8c\\x03(.{908})\\r\\n # \\e2 # 8 # false # 1.5765",
        "--format fx80 # \\eA\\x08 # \\e\\*\\x05\\x40\\x02(.{576})\\r\\n # \\e2 # 8 # false # 1",
        "--format tally # \\eA\\x08 # \\eL\\x8c\\x03(.{908})\\r\\n # \\e2 # 8 # false # 1.5765",
        "--format citoh # \\eT12\\eN # \\eS0652(.{652})\\r\\n # \\eA # 6 # true # 1.1322",
        "--format anadex # \\x1c # ([@-\\x7f]{576})6 # \\x1d # 6 # false # 1",
        "--format anadex9501 # \\x1c # ([@-\\x7f]{766})6 # \\x1d # 6 # false # 1.9",
        "--format ds180 # \\x1c # ([@-\\x7f]{646})6 # \\x1d # 6 # false # 1.602",
        "--format okidata # \\x1c\\x03 # ([\\x80-\\xff]{576})\\x03\\x0e # \\x03\\x02 # 7 # true # 1",
        "--format user --set printer.start=< --set printer.linestart=[ --set printer.lineend=] --set printer.end=> --set printer.pins=4"
            + " --set printer.bias=48 --set printer.lowbittop=off --set printer.count=high-first --set printer.aspect=5000 --set printer.gain=75"
            + " # < # \\[\\x02\\x88([0-?]{648})] # > # 4 # false # 1.5",
        "--format user --set printer.countdigits=0 # \\eT12\\eN # \\eS652(.{652})\\r\\n # \\eA # 6 # true # 1.1322"
      })
  void dotMatrixPrinters(
      String options,
      String start,
      String line,
      String end,
      int pins,
      boolean lowBitOnTop,
      double stretch)
      throws IOException {
    String dump =
        Files.readString(
            convert("graph.tek", "out.prn", (Object[]) options.split(" ")),
            StandardCharsets.ISO_8859_1);
    assertTrue(dump.matches("(?s)" + start + "(?:" + line + ")++" + end), "framing");
    List<int[]> dots = new ArrayList<>();
    Matcher pass = Pattern.compile(line, Pattern.DOTALL).matcher(dump);
    for (int top = 0; pass.find(); top += pins) {
      for (int dot = 0; dot < pass.group(1).length() * pins; dot++) {
        if ((pass.group(1).charAt(dot / pins) >> (lowBitOnTop ? dot % pins : pins - 1 - dot % pins)
                & 1)
            != 0) {
          dots.add(new int[] {dot / pins, top + dot % pins});
        }
      }
    }
    assertSamePicture(Ink.upright(dots), stretch);
  }

  @Test
  void textCanBeSearchedInSvgAndPdf() throws Exception {
    convert("label.tek", "label.svg");
    assertEquals(
        LABEL,
        Shell.in(folder, "xmllint --xpath 'string(//*[local-name()=\"text\"])' label-1.svg")
            .strip());
    convert("label.tek", "label.pdf");
    assertEquals(
        List.of(LABEL, "second ⍵"),
        Shell.in(folder, "pdftotext -enc UTF-8 label.pdf -")
            .lines()
            .map(String::strip)
            .filter(text -> !text.isEmpty())
            .toList());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      value = {
        "svg # rsvg-convert one.svg -o seen.png",
        "pdf # pdftoppm -r 700 -png -singlefile one.pdf seen",
        "eps # gs -q -dBATCH -dNOPAUSE -dEPSCrop -r700 -sDEVICE=pnggray -sOutputFile=seen.png one.eps",
        "hpgl # hp2xx -q -m png -d 150 -f seen.png one.hpgl",
        "sixel # sixel2png -i one.sixel -o seen.png"
      })
  void aLabelOfMarkupStaysALabel(String extension, String reader) throws Exception {
    Ink expected =
        new Ink(Ink.points(convert("label.tek", "expected.png", "--page", 1, "--width", 8000)));
    convert("label.tek", "one." + extension, "--page", 1, "--width", 8000);
    Shell.in(folder, "rm -f seen.png; " + reader);
    assertTrue(new Ink(Ink.points(folder.resolve("seen.png"))).agreement(expected) > 0.9);
  }

  @Test
  void aLabelOfMarkupSurvivesAsTekCodes() throws Exception {
    convert("label.tek", "one.tek", "--page", 1);
    assertTrue(Shell.in(folder, "tek2plot -T meta -O -F Courier one.tek").contains(LABEL));
  }

  @Test
  void aPdfHoldsAllPagesOnTheChosenPaper() throws Exception {
    convert(
        "label.tek", "letter.pdf", "--paper", "Letter", "--set", "hardcopy.orientation=portrait");
    String info = Shell.in(folder, "pdfinfo letter.pdf").replaceAll(" +", " ");
    assertTrue(info.contains("Pages: 2") && info.contains("612 x 792"), info);
  }

  @ParameterizedTest
  @CsvSource({"paper, ffffff, c4261d", "monochrome, ffffff, 000000", "tube, 08170d, e5534b"})
  void colorsAndLineWidth(String inks, String paper, String red) throws Exception {
    Files.writeString(folder.resolve("red.tek"), "\033[0;31m\035,` @,`?_");
    for (String name : List.of("red.png", "red.svg")) {
      convert(
          "red.tek",
          name,
          "--width",
          1024,
          "--set",
          "hardcopy.colors=" + inks,
          "--set",
          "hardcopy.linewidth=24");
    }
    Shell.in(folder, "rsvg-convert red.svg -o red-svg.png");
    for (String name : List.of("red.png", "red-svg.png")) {
      BufferedImage image = ImageIO.read(folder.resolve(name).toFile());
      assertEquals(List.of(1024, 780), List.of(image.getWidth(), image.getHeight()));
      List<String> column =
          Stream.of(390, 394, 397, 401)
              .map(y -> "%06x".formatted(image.getRGB(500, y) & 0xFFFFFF))
              .toList();
      assertEquals(List.of(paper, red, red, paper), column, name);
    }
  }

  @ParameterizedTest
  @CsvSource({"`, 1", "a, 170", "b, 89", "c, 93", "d, 47"})
  void dashesAreTheSameInRasterAndVectorFormats(char style, int dashes) throws Exception {
    Files.writeString(folder.resolve("dash.tek"), "\033" + style + "\035,` @,`?_");
    convert("dash.tek", "dash.svg");
    Shell.in(folder, "rsvg-convert dash.svg -o dash-svg.png");
    for (Path file : List.of(convert("dash.tek", "dash.png"), folder.resolve("dash-svg.png"))) {
      Set<Integer> columns =
          Ink.points(file).stream().map(point -> point[0]).collect(Collectors.toSet());
      assertEquals(
          dashes,
          columns.stream().filter(x -> !columns.contains(x - 1)).count(),
          1,
          file.toString());
    }
  }
}
