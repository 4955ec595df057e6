package org.afterglow.cli;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assertions.fail;

import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.imageio.ImageIO;
import org.afterglow.support.codes.TekAddress;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * After thousands of strokes in one ink, an image is drawn by a quicker method. A figure has to
 * look the same with and without such a crowd before it.
 */
class DensePlotTest {
  private static final String RED = "\033[0;31m";
  private static final String BLUE = "\033[0;34m";

  /** Where both ends of a stroke are an eighth of a pixel out along both axes. */
  private static final int TOLERANCE = 48;

  /** One short vector, drawn so often that the image is also made in two bands. */
  private static final String CROWD =
      path(2000, 3000) + (address(2010, 3004) + address(2000, 3000)).repeat(70_000);

  private static String address(int x, int y) {
    StringBuilder codes = new StringBuilder();
    TekAddress.append(codes, x, y);
    return codes.toString();
  }

  private static String path(int x, int y) {
    return "\035" + address(x, y);
  }

  /** Short vectors in all directions, some dots and long ones, and a frame along the edges. */
  private static String figure() {
    Random dice = new Random(1);
    StringBuilder codes = new StringBuilder();
    for (int i = 0; i < 1500; i++) {
      int x = 70 + dice.nextInt(3950);
      int y = 70 + dice.nextInt(2950);
      int reach = dice.nextInt(70);
      codes
          .append(path(x, y))
          .append(
              address(x + dice.nextInt(-reach, reach + 1), y + dice.nextInt(-reach, reach + 1)));
    }
    for (int x = 0; x < 4095; x += 15) {
      codes
          .append(path(x, 0))
          .append(address(x + 15, 0))
          .append(path(x, 3119))
          .append(address(x + 15, 3119));
    }
    for (int y = 0; y < 3100; y += 15) {
      codes
          .append(path(0, y))
          .append(address(0, y + 15))
          .append(path(4095, y))
          .append(address(4095, y + 15));
    }
    return codes.toString();
  }

  private static Run convert(String codes, String format, int width, int lineWidth) {
    return Run.withInput(
        codes.getBytes(StandardCharsets.US_ASCII),
        "convert",
        "-",
        "-o",
        "-",
        "--format",
        format,
        "--width",
        width,
        "--set",
        "hardcopy.linewidth=" + lineWidth);
  }

  private static BufferedImage image(String codes, int width, int lineWidth) throws IOException {
    return ImageIO.read(new ByteArrayInputStream(convert(codes, "png", width, lineWidth).bytes()));
  }

  @ParameterizedTest
  @CsvSource({"333, 1", "1024, 4", "2048, 4", "2048, 13", "3001, 24"})
  void aFigureLooksTheSame(int width, int lineWidth) throws IOException {
    BufferedImage plain =
        image(path(2000, 3000) + address(2010, 3004) + figure(), width, lineWidth);
    BufferedImage dense = image(CROWD + figure(), width, lineWidth);
    long plainInk = 0;
    long denseInk = 0;
    for (int y = 0; y < plain.getHeight(); y++) {
      for (int x = 0; x < plain.getWidth(); x++) {
        int expected = ~plain.getRGB(x, y) & 0xFF;
        int seen = ~dense.getRGB(x, y) & 0xFF;
        if (Math.abs(expected - seen) > TOLERANCE) {
          fail(seen + " for " + expected + " at " + x + ", " + y);
        }
        plainInk += expected;
        denseInk += seen;
      }
    }
    assertEquals(1, (double) denseInk / plainInk, 0.02);
  }

  /** By then most of the picture is solid, and strokes that lie there are left out. */
  @Test
  void aFigureShowsBesideSolidInk() throws IOException {
    Random dice = new Random(2);
    StringBuilder block = new StringBuilder();
    for (int i = 0; i < 300_000; i++) {
      int x = dice.nextInt(2500);
      int y = dice.nextInt(3050);
      block.append(path(x, y)).append(address(x + 50, y + 60));
    }
    assertArrayEquals(
        convert(block + figure(), "png", 400, 24).bytes(),
        convert(block.insert(block.length() / 10, figure()).toString(), "png", 400, 24).bytes());
  }

  @Test
  void aLaterColourLiesOnTop() throws IOException {
    String across = path(990, 1000) + address(1010, 1000);
    String down = path(1000, 990) + address(1000, 1010);
    BufferedImage redOnTop = image(BLUE + CROWD + across + RED + down, 2048, 8);
    BufferedImage blueOnTop = image(RED + CROWD + down + BLUE + CROWD + across, 2048, 8);
    assertEquals(image(RED + down, 2048, 8).getRGB(501, 1059), redOnTop.getRGB(501, 1059));
    assertEquals(image(BLUE + across, 2048, 8).getRGB(501, 1059), blueOnTop.getRGB(501, 1059));
    assertNotEquals(redOnTop.getRGB(501, 1059), blueOnTop.getRGB(501, 1059));
  }

  @Test
  void aPrinterGetsTheLastStrokesToo() {
    assertFalse(
        Arrays.equals(
            convert(CROWD, "fx80", 100, 4).bytes(),
            convert(CROWD + path(500, 500) + address(520, 500), "fx80", 100, 4).bytes()));
  }

  /** Small steps, large ones, and a path that is too long for one element. */
  @Test
  void anSvgHasEveryPoint() {
    Random dice = new Random(1);
    StringBuilder codes = new StringBuilder("\035");
    List<String> sent = new ArrayList<>();
    for (int i = 0; i < 40_000; i++) {
      int x = 1000 + dice.nextInt(200);
      int y = 1000 + dice.nextInt(200);
      codes.append(address(x, y));
      sent.add(x + " " + (3120 - y));
    }
    List<String> seen = new ArrayList<>();
    Matcher paths =
        Pattern.compile(" d=\"M([^\"]*)").matcher(convert(codes.toString(), "svg", 100, 4).out());
    while (paths.find()) {
      int[] numbers =
          Arrays.stream(paths.group(1).split("[l ]")).mapToInt(Integer::parseInt).toArray();
      assertTrue(numbers.length < 33_000);
      int x = 0;
      int y = 0;
      for (int at = 0; at < numbers.length; at += 2) {
        x += numbers[at];
        y += numbers[at + 1];
        if (at > 0 || seen.isEmpty()) {
          seen.add(x + " " + y);
        }
      }
    }
    assertEquals(sent, seen);
  }
}
