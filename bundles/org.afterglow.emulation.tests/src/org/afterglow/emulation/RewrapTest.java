package org.afterglow.emulation;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.afterglow.emulation.screen.Bookmark;
import org.afterglow.emulation.screen.Row;
import org.afterglow.emulation.setup.InvalidSettingException;
import org.junit.jupiter.api.Test;

/** Any run of resizes leaves text, cursor and bookmarks as they were. */
class RewrapTest {
  private static final List<String> PIECES =
      List.of("a", "word", " ", "\t", "\033[3C", "\033[17C", "漢", "e\u0301", "\r\n", "\033[A");
  private static final int COLUMNS = 30;
  private static final int ROWS = 8;

  @Test
  void resizingThereAndBackChangesNothing() throws InvalidSettingException {
    for (int seed = 0; seed < 300; seed++) {
      Random random = new Random(seed);
      Terminal terminal = written(random);
      List<String> text = paragraphs(terminal);
      long line = terminal.screen().oldestLine() + random.nextInt(3);
      Row row = terminal.lines(line, line + 1).row(line);
      Bookmark mark = terminal.bookmark(line, row.text().isEmpty() ? 0 : lastCell(row));
      String marked = under(terminal, mark);
      for (int step = 0; step < 5; step++) {
        terminal.resize(2 + random.nextInt(50), 1 + random.nextInt(12));
        assertEquals(marked, under(terminal, mark), "seed " + seed);
      }
      terminal.resize(COLUMNS, ROWS);
      assertEquals(text, paragraphs(terminal), "seed " + seed);
    }
  }

  /** Ends on the last row, so that all text is in sight whatever the size. */
  private static Terminal written(Random random) throws InvalidSettingException {
    Terminal terminal =
        Models.create(
            Models.require("xterm").factorySettings().withAll(List.of("scrollback=10")),
            Clock.STOPPED);
    terminal.resize(COLUMNS, ROWS);
    StringBuilder output = new StringBuilder();
    random.ints(300, 0, PIECES.size()).forEach(index -> output.append(PIECES.get(index)));
    byte[] bytes = (output + "\033[99H\r\n$").getBytes(StandardCharsets.UTF_8);
    terminal.receive(bytes, 0, bytes.length);
    return terminal;
  }

  private static int lastCell(Row row) {
    int column = row.columns() - 1;
    while (row.cluster(column).isBlank()) {
      column--;
    }
    return column;
  }

  private static String under(Terminal terminal, Bookmark mark) {
    return terminal.lines(mark.line(), mark.line() + 1).row(mark.line()).cluster(mark.column());
  }

  private static List<String> paragraphs(Terminal terminal) {
    StringBuilder text = new StringBuilder();
    for (Row row : terminal.lines(0, Long.MAX_VALUE).rows()) {
      text.append(row.isWrapped() ? row.text(0, row.columns()) : row.text() + "\n");
    }
    List<String> paragraphs = new ArrayList<>();
    text.toString().stripTrailing().lines().forEach(line -> paragraphs.add(line.stripTrailing()));
    return paragraphs;
  }
}
