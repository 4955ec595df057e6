package org.afterglow.hardcopy.internal;

import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import org.afterglow.emulation.plot.PlotArea;
import org.afterglow.emulation.plot.Polygons;
import org.afterglow.emulation.plot.TextRun;
import org.afterglow.emulation.setup.SettingType;
import org.afterglow.hardcopy.internal.render.Drawing;
import org.afterglow.hardcopy.internal.render.PlacedImage;
import org.afterglow.hardcopy.internal.render.Stroke;
import org.afterglow.hardcopy.internal.render.Surface;
import org.afterglow.support.text.Markup;

/**
 * SVG in the page's units. Characters are strokes, under transparent text that can be searched and
 * copied.
 */
public final class SvgWriter implements Surface {
  /** Keeps each attribute well within what XML parsers accept. */
  private static final int MAX_PATH_POINTS = 8000;

  private static final int TOP = (int) PlotArea.SCREEN.top();

  private final AsciiOut out;
  private final double pixel;
  private String attributes = "";

  private int points;
  private int lastX;
  private int lastY;
  private boolean drawing;

  private SvgWriter(AsciiOut out, double pixel) {
    this.pixel = pixel;
    this.out = out;
  }

  public static void write(Drawing drawing, OutputStream stream) {
    AsciiOut out = new AsciiOut(stream);
    PlotArea area = drawing.area();
    out.put(
        "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<svg xmlns=\"http://www.w3.org/2000/svg\" width=\"");
    out.whole(drawing.imageWidth())
        .put("\" height=\"")
        .whole(drawing.imageHeight())
        .put("\" viewBox=\"");
    out.number(area.left())
        .put(' ')
        .number(TOP - area.top())
        .put(' ')
        .number(area.width())
        .put(' ')
        .number(area.height());
    out.put("\">\n<rect x=\"").number(area.left()).put("\" y=\"").number(TOP - area.top());
    out.put("\" width=\"").number(area.width()).put("\" height=\"").number(area.height());
    out.put("\" fill=\"").put(hex(drawing.inks().paper())).put("\"/>\n");
    out.put("<g fill=\"none\" stroke-linecap=\"round\" stroke-linejoin=\"round\">\n");
    SvgWriter paths = new SvgWriter(out, area.width() / drawing.imageWidth());
    drawing.trace(paths, drawing.inks(), area);
    paths.endPath();
    out.put("</g>\n<g font-family=\"monospace\" fill-opacity=\"0\" xml:space=\"preserve\">\n");
    drawing.texts().forEach(run -> text(run, out));
    out.put("</g>\n</svg>\n").flush();
  }

  private static void text(TextRun run, AsciiOut out) {
    out.put("<text x=\"")
        .whole(run.x())
        .put("\" y=\"")
        .whole(TOP - run.y())
        .put("\" font-size=\"")
        .whole(run.height());
    if (run.degrees() != 0) {
      out.put("\" transform=\"rotate(").whole(-run.degrees()).put(' ');
      out.whole(run.x()).put(' ').whole(TOP - run.y()).put(')');
    }
    out.put("\" textLength=\"").whole(run.width()).put("\">");
    out.put(
            new String(
                Markup.escape(run.text()).getBytes(StandardCharsets.UTF_8),
                StandardCharsets.ISO_8859_1))
        .put("</text>\n");
  }

  private static String hex(int color) {
    return new SettingType.Color().format(color);
  }

  @Override
  public void use(Stroke stroke) {
    endPath();

    String dashes =
        String.join(" ", Arrays.stream(stroke.dashes()).mapToObj(Integer::toString).toList());
    attributes =
        "stroke=\""
            + hex(stroke.color())
            + "\" stroke-width=\""
            + (float) stroke.width()
            + "\""
            + (dashes.isEmpty() ? "" : " stroke-dasharray=\"" + dashes + "\"");
  }

  @Override
  public void moveTo(double x, double y, double dashOffset) {
    lastX = hundredths(x);
    lastY = hundredths(TOP - y);
    startPath();
  }

  @Override
  public void lineTo(double x, double y) {
    if (points > 2 * MAX_PATH_POINTS) {
      startPath();
    }
    int nextX = hundredths(x);
    int nextY = hundredths(TOP - y);
    out.put(drawing ? ' ' : 'l').hundredths(nextX - lastX).put(' ').hundredths(nextY - lastY);
    drawing = true;
    points++;
    lastX = nextX;
    lastY = nextY;
  }

  @Override
  public void linesTo(int[] through, int from, int to) {
    for (int at = from; at < to; ) {
      lineTo(through[at], through[at + 1]);
      int next = at + 2;
      at = Math.min(to, next + 2 * (2 * MAX_PATH_POINTS + 1 - points));
      out.steps(through, next, at);
      points += (at - next) / 2;
      lastX = hundredths(through[at - 2]);
      lastY = hundredths(TOP - through[at - 1]);
    }
  }

  /** Boxes go into one path, so that no seam shows between them. */
  @Override
  public void fill(int color, double left, double bottom, double right, double top) {
    String filled = "fill=\"" + hex(color) + "\"";
    if (!attributes.equals(filled)) {
      endPath();
      attributes = filled;
    }
    moveTo(left, bottom, 0);
    out.put('h')
        .number(right - left)
        .put('v')
        .number(bottom - top)
        .put('h')
        .number(left - right)
        .put('z');
  }

  @Override
  public void image(PlacedImage image) {
    PlacedImage part = image.cropped();
    PlotArea place = part.place();
    out.put("<image xmlns:xlink=\"http://www.w3.org/1999/xlink\" x=\"").number(place.left());
    out.put("\" y=\"").number(TOP - place.top()).put("\" width=\"").number(place.width());
    out.put("\" height=\"").number(place.height()).put("\" preserveAspectRatio=\"none\"");
    out.put(" xlink:href=\"").put(ImagePng.dataUrl(part.image())).put("\"/>\n");
  }

  @Override
  public void polygon(int color, int[] corners, int end) {
    endPath();
    // The rim covers the seam that smoothing leaves to a neighbour.
    out.put("<path fill=\"").put(hex(color)).put("\" stroke=\"").put(hex(color));
    out.put("\" stroke-width=\"").number(pixel).put("\" fill-rule=\"evenodd\" d=\"");
    Polygons.rings(
        corners,
        end,
        (from, to) -> {
          for (int at = from; at < to; at += 2) {
            out.put(at == from ? 'M' : ' ')
                .whole(corners[at])
                .put(' ')
                .whole(TOP - corners[at + 1]);
          }
          out.put('z');
        });
    out.put("\"/>\n");
  }

  /** Vectors end on whole units, which need no rounding. */
  private static int hundredths(double units) {
    int whole = (int) units;
    return whole == units ? whole * 100 : (int) Math.round(units * 100);
  }

  private void startPath() {
    if (points > MAX_PATH_POINTS) {
      endPath();
    }
    if (points++ == 0) {
      out.put("<path ").put(attributes).put(" d=\"");
    }
    out.put('M').hundredths(lastX).put(' ').hundredths(lastY);
    drawing = false;
  }

  private void endPath() {
    if (points > 0) {
      out.put("\"/>\n");
      points = 0;
    }
  }
}
