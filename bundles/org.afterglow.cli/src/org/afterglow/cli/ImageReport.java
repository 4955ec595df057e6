package org.afterglow.cli;

import com.google.gson.stream.JsonWriter;
import java.io.IOException;
import java.util.List;
import org.afterglow.emulation.plot.PlotImage;
import org.afterglow.emulation.plot.PlotPage;
import org.afterglow.emulation.screen.ImageSpan;
import org.afterglow.emulation.screen.Row;

/** The keys for images in the JSON report. */
final class ImageReport {
  private ImageReport() {}

  /** The runs of cells that lie under an image. */
  static void screen(List<Row> rows, JsonWriter json) throws IOException {
    json.name("images").beginArray();
    for (int row = 0; row < rows.size(); row++) {
      for (ImageSpan span : rows.get(row).images()) {
        int columns = Math.min(span.to(), rows.get(row).columns()) - span.from();
        if (columns > 0) {
          json.beginObject().name("row").value(row + 1).name("column").value(span.from() + 1);
          json.name("columns").value(columns).endObject();
        }
      }
    }
    json.endArray();
  }

  static void page(PlotPage page, JsonWriter json) throws IOException {
    json.name("images").beginArray();
    for (PlotImage image : page.image().stream().toList()) {
      json.beginObject().name("width").value(image.width());
      json.name("height").value(image.height()).endObject();
    }
    json.endArray();
  }
}
