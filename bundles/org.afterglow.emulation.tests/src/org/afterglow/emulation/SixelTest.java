package org.afterglow.emulation;

import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import org.afterglow.emulation.plot.PlotImage;
import org.afterglow.emulation.plot.PlotPage;
import org.afterglow.emulation.screen.ImageSpan;
import org.afterglow.emulation.screen.Row;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What the sixel cases cannot say: limits, finished pages, and random pictures. */
class SixelTest {
  private static final int SEEDS = Integer.getInteger("afterglow.seeds", 75);

  private final ManualClock clock = new ManualClock();
  private final Terminal terminal = Models.create(Models.everyday().factorySettings(), clock);
  private final List<String> notices = new ArrayList<>();

  SixelTest() {
    FakeHost host = new FakeHost();
    host.attach(terminal);
    host.setLive(true);
    terminal.addListener(
        new TerminalListener() {
          @Override
          public void notice(Notice notice) {
            notices.add(notice.text());
          }
        });
  }

  private void feed(String escaped) {
    byte[] bytes = Script.bytes(escaped);
    terminal.receive(bytes, 0, bytes.length);
  }

  private static List<String> sizes(List<PlotPage> pages) {
    return pages.stream().map(page -> page.image().orElseThrow().toString()).toList();
  }

  @Test
  void anyPicturesPassTheOrdeal() {
    int images = 0;
    for (int seed = 0; seed < SEEDS; seed++) {
      byte[] input = SixelBabble.of(seed);
      Terminal after =
          assertDoesNotThrow(() -> Ordeal.check(Models.everyday(), input), "seed " + seed);
      images += after.plots().pages().stream().filter(page -> page.image().isPresent()).count();
    }
    assertTrue(images > 3 * SEEDS, images + " images");
  }

  @Test
  void theSpansOfALineNeverOverlap() {
    for (int seed = 0; seed < SEEDS; seed++) {
      byte[] input = SixelBabble.of(seed);
      Terminal fresh = Models.offline(Models.everyday().factorySettings());
      fresh.receive(input, 0, input.length);
      fresh.resize(1 + seed % 100, 1 + seed % 30);
      for (Row row : fresh.lines(0, Long.MAX_VALUE).rows()) {
        int end = 0;
        for (ImageSpan span : row.images()) {
          assertTrue(end <= span.from() && span.from() < span.to(), "seed " + seed);
          end = span.to();
        }
      }
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ' ',
      quoteCharacter = '\0',
      value = {
        "\"1;1;99999999999;99999999999@@ 2x1",
        "\"1;1;16384;16384@ 1x1",
        "!99999999999@!99999999999@ 16384x1",
        "@{3000*-}@ 1x1",
        "{400*!16384~-} 16384x2046",
        "\"9000;1@-~ 1x9000",
      })
  void anAbsurdPictureStopsAtTheLimitAndShowsTheRest(String data, String size) {
    feed("\\ePq" + data + "\\e\\\\\\r\\nafter");
    assertEquals(List.of(size), sizes(terminal.plots().pages()));
    assertEquals(1, notices.size());
    assertTrue(notices.get(0).contains("limit of 16384 pixels a side"), notices.get(0));
    assertTrue(terminal.screen().rows().stream().anyMatch(row -> row.text().equals("after")));
  }

  @Test
  void theLargestPicturesAreTaken() {
    feed("\\ePq\"1;1;8192;4096\\e\\\\\\ePq!16384@\\e\\\\\\n\\ePq{2730*-}N\\e\\\\");
    assertEquals(List.of("8192x4096", "16384x1", "1x16384"), sizes(terminal.plots().pages()));
    assertEquals(List.of(), notices);
  }

  @Test
  void onlyTheFirstAndTheLastFrameAreFinishedPages() {
    List<PlotPage> finished = new ArrayList<>();
    terminal.plots().addFinishedListener(finished::add);
    for (int width = 1; width <= 50; width++) {
      feed("\\e[H\\ePq!" + width + "@");
      clock.advance(width == 25 ? 5000 : 0);
      feed("\\e\\\\");
      clock.advance(100);
    }
    assertEquals(List.of("1x1"), sizes(finished));
    clock.advance(2000);
    assertEquals(List.of("1x1", "50x1"), sizes(finished));
    assertEquals(finished, terminal.plots().pages());
  }

  @Test
  void aPinnedFrameStays() {
    feed("\\ePq@\\e\\\\\\ePq@@\\e\\\\");
    terminal.plots().setPinned(terminal.plots().pages().get(1), true);
    feed("\\ePq@@@\\e\\\\\\ePq@@@@\\e\\\\");
    assertEquals(List.of("1x1", "2x1", "4x1"), sizes(terminal.plots().pages()));
  }

  @Test
  void onlyTheImagesThatAreLeftCountAgainstTheScrollback() throws Exception {
    terminal.configure(terminal.settings().withAll(List.of("sixel.history=none")));
    String twoMebibytes = "\\ePq" + "!4369~-".repeat(40) + "\\e\\\\";
    feed("\\ePq~\\e\\\\\\n{80*\\e[2H" + twoMebibytes + "}");
    assertFalse(terminal.lines(0, 1).rows().get(0).images().isEmpty());
    assertEquals(List.of(), notices);

    for (int count = 0; count < 70; count++) {
      feed(twoMebibytes + "\\n");
    }
    List<PlotImage> strips =
        terminal.lines(0, Long.MAX_VALUE).rows().stream()
            .flatMap(row -> row.images().stream())
            .map(ImageSpan::strip)
            .toList();
    long mebibytes = strips.stream().mapToLong(PlotImage::bytes).sum() >> 20;
    assertTrue(mebibytes >= 90 && mebibytes <= 120, mebibytes + " MiB");
    assertTrue(terminal.lines(0, 1).rows().get(0).images().isEmpty());
    assertFalse(terminal.screen().rows().get(0).images().isEmpty());
    assertEquals(1, notices.size());
    assertTrue(notices.get(0).contains("96 MiB"), notices.get(0));
  }
}
