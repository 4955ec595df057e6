package org.afterglow.emulation;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.afterglow.emulation.plot.PlotImage;
import org.afterglow.emulation.plot.PlotPage;
import org.afterglow.emulation.screen.ImageSpan;
import org.afterglow.emulation.screen.Lines;

/** Describes a terminal's images, for the cases. */
final class Pictures {
  private static final Map<Integer, String> LETTERS =
      Map.of(
          PlotImage.CLEAR,
          "_",
          0xFF000000,
          ".",
          0xFFCCCCCC,
          "l",
          0xFFFFFFFF,
          "w",
          0xFFFF0000,
          "r",
          0xFF00FF00,
          "g",
          0xFF0000FF,
          "b",
          0xFFFFFF00,
          "y");

  private Pictures() {}

  /** The newest page's rows, with a letter for each pixel. */
  static String pixels(Terminal terminal) {
    List<PlotPage> pages = terminal.plots().pages();
    PlotImage image = pages.get(pages.size() - 1).image().orElseThrow();
    StringBuilder rows = new StringBuilder();
    for (int y = 0; y < image.height(); y++) {
      rows.append(y == 0 ? "" : "|");
      for (int x = 0; x < image.width(); x++) {
        rows.append(letter(image.color(x, y)));
      }
    }
    return rows.toString();
  }

  /** The cells under images, as line:first-last. Lines count from the first that ever was. */
  static String cells(Terminal terminal) {
    Lines lines = terminal.lines(0, Long.MAX_VALUE);
    List<String> runs = new ArrayList<>();
    for (int index = 0; index < lines.rows().size(); index++) {
      int end = -1;
      int start = 0;
      for (ImageSpan span : lines.rows().get(index).images()) {
        if (span.from() == end) {
          runs.remove(runs.size() - 1);
        } else {
          start = span.from();
        }
        end = span.to();
        runs.add(lines.first() + index + 1 + ":" + (start + 1) + "-" + end);
      }
    }
    return String.join(" ", runs);
  }

  /** The top left pixel of the image on the cell at "row,column". */
  static String corner(Terminal terminal, String where) {
    int row = Integer.parseInt(where.split(",")[0]) - 1;
    int column = Integer.parseInt(where.split(",")[1]) - 1;
    return terminal.screen().rows().get(row).images().stream()
        .filter(span -> span.from() <= column && column < span.to())
        .map(span -> letter(span.strip().color(span.leftOf(column), 0)))
        .findFirst()
        .orElse("none");
  }

  private static String letter(int color) {
    return LETTERS.getOrDefault(color, String.format(Locale.ROOT, "(%06x)", color & 0xFFFFFF));
  }
}
