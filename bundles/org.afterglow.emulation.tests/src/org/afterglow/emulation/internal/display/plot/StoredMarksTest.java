package org.afterglow.emulation.internal.display.plot;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.lang.reflect.Method;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import org.afterglow.emulation.plot.LineStyle;
import org.afterglow.emulation.plot.Pen;
import org.afterglow.emulation.plot.PlotArea;
import org.afterglow.emulation.plot.PlotPage;
import org.afterglow.emulation.plot.TextSize;
import org.junit.jupiter.api.Test;

/** Whoever lets a page hold more must also teach the stored format. */
class StoredMarksTest {
  private static void pass(PageEncoder.Piece piece, PageDecoder decoder) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    piece.writeTo(bytes);
    decoder.read(new ByteArrayInputStream(bytes.toByteArray()));
  }

  @Test
  void everyChoiceHasACode() {
    assertEquals(Set.of(LineStyle.values()), Set.copyOf(StoredMarks.STYLES));
    assertEquals(Set.of(Pen.Beam.values()), Set.copyOf(StoredMarks.BEAMS));
    assertEquals(Set.of(TextSize.values()), Set.copyOf(StoredMarks.SIZES));
    assertEquals(Set.of(Effects.Writing.values()), Set.copyOf(StoredMarks.WRITINGS));
  }

  @Test
  void everyKindOfMarkComesBack() throws IOException {
    StringBuilder all = new StringBuilder();
    for (PlotPage page : PageDump.everyKindOfMark()) {
      PageDecoder decoder = new PageDecoder();
      pass(new PageEncoder(page).next().orElseThrow(), decoder);
      assertEquals(PageDump.of(page), PageDump.of(decoder.page()));
      all.append(PageDump.of(page));
    }
    for (Method mark : EffectVisitor.class.getMethods()) {
      assertTrue(
          mark.getName().equals("polyline") || all.indexOf("\n" + mark.getName() + "[") >= 0,
          mark.getName());
    }
  }

  @Test
  void aPageOfManyPiecesComesBack() throws IOException {
    DisplayList page = new DisplayList();
    page.reshape(new PlotArea(0, 0, 100_000, 100_000));
    int[] points = new Random(1).ints(200_000, 0, 100_000).toArray();
    page.addPolygon(points, points.length);
    for (int at = 2; at < 20_000; ) {
      at = page.addSegments(points, at, 20_000);
    }
    PageEncoder encoder = new PageEncoder(page);
    PageDecoder decoder = new PageDecoder();
    int pieces = 0;
    for (Optional<PageEncoder.Piece> piece = encoder.next();
        piece.isPresent();
        piece = encoder.next()) {
      pass(piece.get(), decoder);
      pieces++;
    }
    assertTrue(pieces > 1);
    assertTrue(PageDump.of(page).equals(PageDump.of(decoder.page())));
  }
}
