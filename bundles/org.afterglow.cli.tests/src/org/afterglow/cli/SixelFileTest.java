package org.afterglow.cli;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import org.afterglow.emulation.Models;
import org.afterglow.emulation.Terminal;
import org.afterglow.emulation.plot.PlotArea;
import org.afterglow.emulation.plot.PlotPage;
import org.afterglow.hardcopy.Export;
import org.afterglow.hardcopy.Format;
import org.afterglow.hardcopy.TextExport;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Sixel files from real programs are converted, and other programs read the results. */
class SixelFileTest {
  /** 40 by 24 pixels: red and green above, blue and clear below. */
  private static final String FLAG =
      "\033P0;1q\"1;1;40;24#1;2;100;0;0#2;2;0;100;0#3;2;0;0;100"
          + "#1!20~#2!20~-".repeat(2)
          + "#3!20~-".repeat(2)
          + "\033\\";

  private static final List<Integer> ON_PAPER =
      List.of(0xFFFF0000, 0xFF00FF00, 0xFF0000FF, 0xFFFFFFFF);
  private static final List<Integer> WITH_CLEAR = List.of(0xFFFF0000, 0xFF00FF00, 0xFF0000FF, 0);

  @TempDir static Path folder;

  @BeforeAll
  static void draw() throws Exception {
    Files.writeString(folder.resolve("flag"), FLAG);
    Shell.in(
        folder,
        "convert rose: -resize 300% rose.png && img2sixel rose.png >rose.six"
            + " && gnuplot -e 'set term sixelgd; unset tics; unset key; plot sin(x) lw 4' >plot.six");
  }

  private static Path convert(String input, String output, Object... options) {
    Stream<Object> files =
        Stream.of("convert", folder.resolve(input), "-o", folder.resolve(output));
    Run.of(Stream.concat(files, Stream.of(options)).toArray()).out();
    return folder.resolve(output);
  }

  private static BufferedImage read(Path file) throws IOException {
    return ImageIO.read(file.toFile());
  }

  private static String size(BufferedImage image) {
    return image.getWidth() + "x" + image.getHeight();
  }

  private static int[] pixels(BufferedImage image) {
    return image.getRGB(0, 0, image.getWidth(), image.getHeight(), null, 0, image.getWidth());
  }

  private static void assertSamePixels(Path wanted, Path found) throws IOException {
    assertEquals(size(read(wanted)), size(read(found)));
    assertArrayEquals(pixels(read(wanted)), pixels(read(found)));
  }

  /** The colours in the middle of the four quarters. */
  private static List<Integer> quarters(Path file) throws IOException {
    BufferedImage image = read(file);
    return Stream.of(0, 1, 2, 3)
        .map(
            quarter ->
                image.getRGB(
                    image.getWidth() * (1 + quarter % 2 * 2) / 4,
                    image.getHeight() * (1 + quarter / 2 * 2) / 4))
        .toList();
  }

  private static Terminal showing(String codes) {
    Terminal terminal = Models.offline(Models.everyday().factorySettings());
    terminal.receive(codes.getBytes(StandardCharsets.ISO_8859_1), 0, codes.length());
    return terminal;
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "cat plot.six",
        "cat rose.six",
        "img2sixel -8 -p 16 rose.png",
        "img2sixel -e rose.png",
        "convert rose.png sixel:-",
        "chafa -f sixels -s 20x10 --stretch rose.png | grep -ao '.P.*' | sed 's/P0;1;0q/Pq/'"
      })
  void aPngHasThePixelsThatSixel2pngGives(String program) throws Exception {
    Shell.in(folder, program + " >made.dat && sixel2png -i made.dat -o theirs.png");
    assertSamePixels(folder.resolve("theirs.png"), convert("made.dat", "ours.png"));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "gzip <rose.six",
        "fold -w 71 rose.six | sed 's/$/\\r/'",
        "iconv -f latin1 -t utf-16 rose.six",
        "printf '\\357\\273\\277'; cat rose.six",
        "printf '$ img2sixel \\320\\220q.png\\r\\n'; cat rose.six; echo '$ exit'",
        "head -c -2 rose.six",
        "img2sixel -8 rose.png | iconv -f latin1 -t utf-8"
      })
  void aFileReadsAlikeHoweverItWasSaved(String saving) throws Exception {
    Shell.in(folder, "{ " + saving + "; } >saved.plt");
    assertSamePixels(convert("rose.six", "clean.png"), convert("saved.plt", "saved.png"));
  }

  @Test
  void moreColoursThanAPaletteHoldsSurviveAPngAndSixels() throws Exception {
    StringBuilder codes = new StringBuilder("\033Pq");
    for (int register = 0; register < 1024; register++) {
      codes.append("#" + register + ";2;" + register % 32 * 3 + ";" + register / 32 * 3 + ";0~");
    }
    Files.writeString(folder.resolve("many"), codes);
    BufferedImage image = read(convert("many", "many.png"));
    assertEquals(1024, Arrays.stream(pixels(image)).distinct().count());
    assertEquals(0xFFEDED00, image.getRGB(1023, 5));
    convert("many", "again.six");
    assertSamePixels(folder.resolve("many.png"), convert("again.six", "again.png"));
  }

  @Test
  void aWidthScalesTheImage() throws Exception {
    assertEquals("40x24", size(read(convert("flag", "flag.png"))));
    assertEquals(WITH_CLEAR, quarters(folder.resolve("flag.png")));
    assertEquals("2048x1229", size(read(convert("flag", "flag.png", "--width", 2048))));
    assertEquals(WITH_CLEAR, quarters(folder.resolve("flag.png")));
    assertEquals("20x12", size(read(convert("flag", "flag.png", "--set", "hardcopy.width=20"))));
    assertEquals(WITH_CLEAR, quarters(folder.resolve("flag.png")));
    convert("flag", "wide.six", "--width", 100);
    assertEquals("100x60", size(read(convert("wide.six", "flag.png"))));
    assertEquals(WITH_CLEAR, quarters(folder.resolve("flag.png")));
  }

  @Test
  void aThinLineSurvivesShrinking() throws Exception {
    Files.writeString(folder.resolve("line"), "\033Pq\"1;1;64;4#1;2;100;100;100!7?N\033\\");
    assertEquals(0xFF404040, read(convert("line", "line.png", "--width", 16)).getRGB(1, 0));
  }

  @Test
  void monochromeIsGrey() throws Exception {
    assertEquals(
        List.of(0xFF4C4C4C, 0xFF959595, 0xFF1C1C1C, 0),
        quarters(convert("flag", "grey.png", "--set", "hardcopy.colors=monochrome")));
  }

  @ParameterizedTest
  @CsvSource({
    "svg, rsvg-convert -z 4 flag.svg >back.png",
    "pdf, pdftoppm -r 30 -png -singlefile flag.pdf back",
    "eps, gs -q -dSAFER -dBATCH -dNOPAUSE -dEPSCrop -r30 -sDEVICE=png16m -o back.png flag.eps",
  })
  void aDocumentHoldsTheImageTheRightWayUp(String format, String reader) throws Exception {
    convert("flag", "flag." + format);
    assertEquals("", Shell.in(folder, reader));
    assertEquals(ON_PAPER, quarters(folder.resolve("back.png")));
  }

  @ParameterizedTest
  @CsvSource({
    "hpgl, hp2xx -q -m png -d 100 -f back.png plot.hpgl",
    "tek, tek2plot -T png --bitmap-size 1200x1200 plot.tek >back.png",
  })
  void aDeviceWithoutPixelsDrawsAHalftone(String format, String reader) throws Exception {
    convert("plot.six", "plot." + format, "--format", format);
    Shell.in(folder, reader);
    double agreement =
        new Ink(Ink.points(folder.resolve("back.png")))
            .agreement(new Ink(Ink.points(convert("plot.six", "plot.png"))));
    assertTrue(agreement > 0.97, "agreement " + agreement);
  }

  @Test
  void aDotMatrixPrinterGetsTheImageToo() throws Exception {
    convert("plot.six", "dump.prn", "--format", "thinkjet");
    Shell.in(folder, "thinkjettopbm dump.prn | pnmtopng >back.png");
    double agreement =
        new Ink(Ink.upright(Ink.points(folder.resolve("back.png"))))
            .agreement(new Ink(Ink.points(convert("plot.six", "plot.png"))));
    assertTrue(agreement > 0.97, "agreement " + agreement);
  }

  @ParameterizedTest
  @CsvSource({
    "png, cp part.png back.png",
    "svg, rsvg-convert part.svg >back.png",
    "sixel, sixel2png -i part.sixel -o back.png",
    "pdf, pdfimages -png part.pdf back && mv back-000.png back.png",
  })
  void aPartHoldsOnlyItsOwnPixels(String format, String reader) throws Exception {
    Terminal terminal = showing(FLAG);
    PlotPage page = terminal.plots().pages().get(0);
    PlotArea whole = page.extent();
    new Export(List.of(page), Format.byId(format).orElseThrow(), terminal.settings())
        .cropped(
            new PlotArea(
                whole.width() / 2, whole.height() / 2, whole.width() / 2, whole.height() / 2))
        .save(folder.resolve("part." + format), done -> {});
    Shell.in(folder, reader);
    assertEquals("20x12", size(read(folder.resolve("back.png"))));
    assertEquals(
        List.of(0xFF00FF00), quarters(folder.resolve("back.png")).stream().distinct().toList());
  }

  @Test
  void everyFrameOfAFileIsAPage() throws Exception {
    Files.writeString(folder.resolve("frames"), ("\033[H" + FLAG).repeat(120));
    convert("frames", "frames.pdf");
    assertTrue(Shell.in(folder, "pdfinfo frames.pdf").matches("(?s).*Pages: +120\n.*"));
  }

  @Test
  void aPictureBeyondTheLimitIsRefusedByName() throws Exception {
    Path huge = Files.writeString(folder.resolve("huge.six"), "\033Pq\"1;1;99999;99999~\033\\");
    Run run = Run.of("convert", huge, "-o", folder.resolve("huge.png"));
    assertEquals(1, run.status());
    assertTrue(run.err().matches(".*huge.six.*limit of 16384 pixels a side.*\n"), run.err());
    assertFalse(Files.exists(folder.resolve("huge.png")));
  }

  @Test
  void theReportHasTheImagesEvenIfOneIsCutOff() {
    byte[] input = ("\033[2;3H" + FLAG + "\r\n\033Pq!15~").getBytes(StandardCharsets.US_ASCII);
    String report = Run.withInput(input, "replay", "-", "--json").out();
    assertTrue(
        report.contains(
            "\"images\":[{\"row\":2,\"column\":3,\"columns\":4},"
                + "{\"row\":3,\"column\":3,\"columns\":2},{\"row\":4,\"column\":1,\"columns\":2}]"),
        report);
    assertTrue(report.contains("\"images\":[{\"width\":40,\"height\":24}]"), report);
    assertTrue(report.contains("\"images\":[{\"width\":15,\"height\":6}]"), report);
  }

  @Test
  void aScreenSavedAsHtmlHasItsImages() throws Exception {
    Terminal terminal = showing("text" + FLAG);
    Files.writeString(
        folder.resolve("screen.html"),
        TextExport.html(terminal.screen().rows(), terminal.screen().palette(), "title"));
    Shell.in(
        folder,
        "xmllint --xpath 'substring-after(//img[2]/@src, \",\")' screen.html | base64 -d >back.png");
    assertEquals("20x20", size(read(folder.resolve("back.png"))));
    assertEquals(0xFF0000FF, read(folder.resolve("back.png")).getRGB(0, 3));
  }
}
