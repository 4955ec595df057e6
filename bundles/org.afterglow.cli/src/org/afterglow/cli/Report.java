package org.afterglow.cli;

import com.google.gson.stream.JsonWriter;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.afterglow.emulation.Terminal;
import org.afterglow.emulation.plot.LineStyle;
import org.afterglow.emulation.plot.MarkVisitor;
import org.afterglow.emulation.plot.Pen;
import org.afterglow.emulation.plot.PlotArea;
import org.afterglow.emulation.plot.PlotPage;
import org.afterglow.emulation.plot.TextRun;
import org.afterglow.emulation.screen.LineSize;
import org.afterglow.emulation.screen.Palette;
import org.afterglow.emulation.screen.Row;
import org.afterglow.emulation.screen.ScreenSnapshot;
import org.afterglow.emulation.screen.Style;
import org.afterglow.emulation.setup.SettingType;

/** The JSON report of {@code replay}. */
final class Report {
  private static final List<Map.Entry<Long, String>> ATTRIBUTES =
      List.of(
          Map.entry(Style.BOLD, "bold"),
          Map.entry(Style.DIM, "dim"),
          Map.entry(Style.UNDERLINE, "underline"),
          Map.entry(Style.BLINK, "blink"),
          Map.entry(Style.REVERSE, "reverse"),
          Map.entry(Style.HIDDEN, "hidden"),
          Map.entry(Style.PROTECTED, "protected"),
          Map.entry(Style.OVERSTRIKE, "overstrike"));

  /** Writes inside a visitor, which cannot throw. */
  private interface Item {
    void write() throws IOException;
  }

  private final Writer out;
  private final JsonWriter json;

  Report(OutputStream stream) {
    out = new BufferedWriter(new OutputStreamWriter(stream, StandardCharsets.UTF_8));
    json = new JsonWriter(out);
  }

  void write(Terminal terminal, byte[] sent) throws IOException {
    json.beginObject();
    screen(terminal.screen());
    String prompt = terminal.status().plotStatus();
    if (terminal.screen().statusLine().isEmpty() && !prompt.isEmpty()) {
      json.name("statusLine").value(prompt);
    }
    json.name("sent").value(new String(sent, StandardCharsets.ISO_8859_1));
    json.name("printed").value(new String(terminal.printed(), StandardCharsets.ISO_8859_1));
    json.name("bells").value(terminal.status().bells()).name("leds").beginArray();
    for (int led : terminal.status().leds()) {
      json.value(led);
    }
    json.endArray().name("pages").beginArray();
    try {
      for (PlotPage page : terminal.plots().pages()) {
        page(page);
      }
    } catch (UncheckedIOException failure) {
      throw failure.getCause();
    }
    json.endArray().endObject();
    out.append('\n').flush();
  }

  private void screen(ScreenSnapshot screen) throws IOException {
    List<Row> rows = screen.rows();
    json.name("size").beginArray().value(rows.size()).value(screen.columns()).endArray();
    json.name("lines").beginArray();
    for (Row row : rows) {
      json.value(row.text());
    }
    json.endArray();
    if (screen.statusLine().isPresent()) {
      json.name("statusLine").value(screen.statusLine().get().text());
    }
    json.name("cursor")
        .beginArray()
        .value(screen.cursorRow() + 1)
        .value(screen.cursorColumn() + 1)
        .endArray();
    ImageReport.screen(rows, json);
    json.name("attributes").beginObject();
    for (int row = 0; row < rows.size(); row++) {
      for (int column = 0; column < rows.get(row).columns(); column++) {
        attributes(row, column, rows.get(row).style(column));
      }
    }
    json.endObject().name("lineSizes").beginObject();
    for (int row = 0; row < rows.size(); row++) {
      LineSize size = rows.get(row).size();
      if (size != LineSize.SINGLE) {
        json.name(Integer.toString(row + 1))
            .value(size.name().toLowerCase(Locale.ROOT).replace('_', '-'));
      }
    }
    json.endObject();
  }

  private void attributes(int row, int column, long style) throws IOException {
    List<String> names =
        style == Style.PLAIN
            ? List.of()
            : ATTRIBUTES.stream()
                .filter(entry -> Style.has(style, entry.getKey()))
                .map(Map.Entry::getValue)
                .toList();
    if (!names.isEmpty()) {
      json.name(row + 1 + "," + (column + 1)).beginArray();
      for (String name : names) {
        json.value(name);
      }
      json.endArray();
    }
  }

  private void page(PlotPage page) throws IOException {
    json.beginObject().name("segments").beginArray();
    page.visit(
        new MarkVisitor() {
          private LineStyle style = LineStyle.SOLID;

          @Override
          public void pen(Pen pen) {
            style = pen.style();
          }

          @Override
          public void segment(int x1, int y1, int x2, int y2) {
            unchecked(
                () ->
                    json.beginArray()
                        .value(x1)
                        .value(y1)
                        .value(x2)
                        .value(y2)
                        .value(style.id())
                        .endArray());
          }
        });
    json.endArray().name("dots").beginArray();
    page.visit(
        new MarkVisitor() {
          @Override
          public void dot(int x, int y, int percent) {
            unchecked(() -> json.beginArray().value(x).value(y).endArray());
          }
        });
    json.endArray().name("texts").beginArray();
    for (TextRun run : page.texts(true)) {
      json.beginObject()
          .name("x")
          .value(run.x())
          .name("y")
          .value(run.y())
          .name("text")
          .value(run.text())
          .endObject();
    }
    json.endArray();
    shape(page);
    colors(page);
    fills(page);
    ImageReport.page(page, json);
    json.endObject();
  }

  private void shape(PlotPage page) throws IOException {
    for (PlotArea area : page.shape().stream().toList()) {
      json.name("shape").beginArray().value((long) area.left()).value((long) area.bottom());
      json.value((long) area.width()).value((long) area.height()).endArray();
    }
  }

  /** Each change of colour or width, by the index of the first segment that has it. */
  private void colors(PlotPage page) throws IOException {
    json.name("colors").beginArray();
    page.visit(
        new MarkVisitor() {
          private Pen pen = Pen.NORMAL;
          private Pen reported = Pen.NORMAL;
          private int index;

          @Override
          public void pen(Pen next) {
            pen = next;
          }

          @Override
          public void segment(int x1, int y1, int x2, int y2) {
            if (pen.color() != reported.color()
                || pen.rgb() != reported.rgb()
                || pen.width() != reported.width()) {
              reported = pen;
              unchecked(
                  () ->
                      json.beginObject()
                          .name("segment")
                          .value(index)
                          .name("color")
                          .value(color(pen))
                          .name("width")
                          .value(pen.width())
                          .endObject());
            }
            index++;
          }
        });
    json.endArray();
  }

  private void fills(PlotPage page) throws IOException {
    json.name("fills").beginArray();
    page.visit(
        new MarkVisitor() {
          private Pen pen = Pen.NORMAL;

          @Override
          public void pen(Pen next) {
            pen = next;
          }

          @Override
          public void polygon(int[] points, int end) {
            unchecked(
                () -> {
                  json.beginObject().name("color").value(color(pen)).name("points").beginArray();
                  for (int at = 0; at < end; at += 2) {
                    json.beginArray().value(points[at]).value(points[at + 1]).endArray();
                  }
                  json.endArray().endObject();
                });
          }
        });
    json.endArray();
  }

  private static String color(Pen pen) {
    if (pen.erases() || pen.isPlainInk()) {
      return pen.erases() ? "paper" : "ink";
    }
    return new SettingType.Color()
        .format(pen.rgb() >= 0 ? pen.rgb() : Palette.standard(pen.color(), false));
  }

  private static void unchecked(Item item) {
    try {
      item.write();
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }
}
