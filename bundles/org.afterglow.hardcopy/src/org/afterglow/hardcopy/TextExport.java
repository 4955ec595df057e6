package org.afterglow.hardcopy;

import java.util.List;
import java.util.Locale;
import org.afterglow.emulation.plot.PlotImage;
import org.afterglow.emulation.screen.ImageSpan;
import org.afterglow.emulation.screen.Palette;
import org.afterglow.emulation.screen.Row;
import org.afterglow.emulation.screen.Style;
import org.afterglow.emulation.screen.Underline;
import org.afterglow.emulation.setup.SettingType;
import org.afterglow.hardcopy.internal.ImagePng;
import org.afterglow.support.text.Markup;

/** Lines of a text screen as plain text or as HTML. Wrapped lines are joined again. */
public final class TextExport {
  private TextExport() {}

  public static String plain(List<Row> rows) {
    StringBuilder text = new StringBuilder();
    for (Row row : withoutBlankEnd(rows)) {
      text.append(row.isWrapped() ? row.text(0, row.columns()) : row.text() + "\n");
    }
    return text.toString();
  }

  /** A whole page, with the screen's colours and attributes. */
  public static String html(List<Row> rows, Palette palette, String title) {
    StringBuilder html =
        new StringBuilder("<!DOCTYPE html>\n<html>\n<head>\n<meta charset=\"utf-8\"/>\n<title>");
    html.append(Markup.escape(title))
        .append("</title>\n</head>\n<body style=\"")
        .append(colors(Style.PLAIN, palette))
        .append("\">\n<pre>");
    for (Row row : withoutBlankEnd(rows)) {
      row.images().forEach(span -> html.append(image(span, row.columns())));
      int end = row.columns();
      while (!row.isWrapped()
          && end > 0
          && row.cluster(end - 1).equals(" ")
          && row.style(end - 1) == Style.PLAIN) {
        end--;
      }
      int from = 0;
      while (from < end) {
        int to = from + 1;
        while (to < end
            && row.style(to) == row.style(from)
            && row.underline(to).equals(row.underline(from))) {
          to++;
        }
        html.append(
            span(Markup.escape(row.text(from, to)), row.style(from), row.underline(from), palette));
        from = to;
      }
      html.append(row.isWrapped() ? "" : "\n");
    }
    return html.append("</pre>\n</body>\n</html>\n").toString();
  }

  private static String span(String text, long style, Underline underline, Palette palette) {
    if (style == Style.PLAIN) {
      return text;
    }
    String lines =
        (Style.has(style, Style.UNDERLINE) ? " underline" : "")
            + (Style.has(style, Style.CROSSED_OUT) ? " line-through" : "");
    return "<span style=\""
        + colors(style, palette)
        + (Style.has(style, Style.BOLD) ? ";font-weight:bold" : "")
        + (Style.has(style, Style.ITALIC) ? ";font-style:italic" : "")
        + (lines.isEmpty() ? "" : ";text-decoration:" + lines.strip())
        + (Style.has(style, Style.UNDERLINE) ? decoration(underline, palette) : "")
        + "\">"
        + text
        + "</span>";
  }

  private static String decoration(Underline underline, Palette palette) {
    String shape =
        switch (underline.shape()) {
          case SINGLE -> "";
          case CURLY -> "wavy";
          default -> underline.shape().name().toLowerCase(Locale.ROOT);
        };
    String color = new SettingType.Color().format(palette.underline(underline, 0));
    return (shape.isEmpty() ? "" : ";text-decoration-style:" + shape)
        + (underline.color() == Style.DEFAULT_COLOR ? "" : ";text-decoration-color:" + color);
  }

  /** It lies over the text of its line, and is measured in characters, as on the screen. */
  private static String image(ImageSpan span, int screenColumns) {
    int columns = Math.min(span.to(), screenColumns) - span.from();
    if (columns <= 0) {
      return "";
    }
    PlotImage cells =
        PlotImage.of(
            columns * span.cell().width(),
            span.cell().height(),
            (x, y) -> span.strip().color(span.left() + x, y));
    return "<img alt=\"\" style=\"position:absolute;height:1.2em;height:1lh;margin-left:"
        + span.from()
        + "ch;width:"
        + columns
        + "ch\" src=\""
        + ImagePng.dataUrl(cells)
        + "\"/>";
  }

  private static String colors(long style, Palette palette) {
    SettingType.Color hex = new SettingType.Color();
    return "color:"
        + hex.format(palette.ink(style, false))
        + ";background:"
        + hex.format(palette.paper(style, false));
  }

  private static List<Row> withoutBlankEnd(List<Row> rows) {
    int end = rows.size();
    while (end > 0 && rows.get(end - 1).text().isEmpty() && rows.get(end - 1).images().isEmpty()) {
      end--;
    }
    return rows.subList(0, end);
  }
}
