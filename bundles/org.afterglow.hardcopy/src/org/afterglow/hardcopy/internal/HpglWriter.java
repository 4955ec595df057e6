package org.afterglow.hardcopy.internal;

import java.io.OutputStream;
import java.util.Arrays;
import org.afterglow.emulation.plot.Halftone;
import org.afterglow.emulation.plot.LineStyle;
import org.afterglow.emulation.plot.PlotArea;
import org.afterglow.emulation.plot.Polygons;
import org.afterglow.emulation.setup.PrinterSettings;
import org.afterglow.hardcopy.internal.render.Drawing;
import org.afterglow.hardcopy.internal.render.Inks;
import org.afterglow.hardcopy.internal.render.PlacedImage;
import org.afterglow.hardcopy.internal.render.Stroke;
import org.afterglow.hardcopy.internal.render.Surface;

/**
 * HP-GL for the two-pen HP 7470A: pen 1 for plain ink, pen 2 for any colour. Text is drawn, never
 * sent.
 */
public final class HpglWriter implements Surface {
  /** The rectangle between the scaling points, in the units that are sent. */
  private record Frame(int left, int bottom, int width, int height) {}

  /** The 7470A's default scaling points. */
  private static final Frame PAPER = new Frame(250, 279, 10_000, 7200);

  /** The screen's shape, in units that are about the plotter's own. */
  private static final Frame SCALED = new Frame(0, 0, 10_240, 7800);

  private static final double HATCH = 10;
  private static final int PEN_IN_TEK_UNITS = 5;

  private final AsciiOut out;
  private final PlotArea area;
  private final Frame frame;
  private final double scale;
  private int pen = 1;
  private boolean filling;

  private HpglWriter(AsciiOut out, PlotArea area, Frame frame, double gain) {
    this.frame = frame;
    this.out = out;
    this.area = area;
    scale = gain * Math.min(frame.width() / area.width(), frame.height() / area.height());
  }

  public static void write(Drawing drawing, OutputStream stream) {
    AsciiOut out = new AsciiOut(stream);
    // Dashes are measured by the scaling points, whose defaults differ by plotter and paper.
    out.put("IN;IP").whole(PAPER.left()).put(',').whole(PAPER.bottom()).put(',');
    out.whole(PAPER.left() + PAPER.width())
        .put(',')
        .whole(PAPER.bottom() + PAPER.height())
        .put(";SP1;PA;\n");
    new HpglWriter(out, drawing.area(), PAPER, 1).plot(drawing);
  }

  /** As a terminal plots: between the scaling points that the plotter has (HiREZ manual, 12.7). */
  public static void writeBetweenScalingPoints(Drawing drawing, OutputStream stream) {
    AsciiOut out = new AsciiOut(stream);
    out.put("DF;SC0,").whole(SCALED.width()).put(",0,").whole(SCALED.height()).put(";SP1;PA;\n");
    double gain = drawing.settings().get(PrinterSettings.GAIN) / 100.0;
    new HpglWriter(out, drawing.area(), SCALED, gain).plot(drawing);
  }

  private void plot(Drawing drawing) {
    drawing.trace(this, Inks.onPaper(drawing.inks().colored(), 1), area);
    out.put("PU;SP0;\n").flush();
  }

  @Override
  public int closedGap() {
    return PEN_IN_TEK_UNITS;
  }

  @Override
  public void use(Stroke stroke) {
    filling = false;
    boolean grey = stroke.color() % 0x010101 == 0;
    int wanted = grey ? 1 : 2;
    if (wanted != pen) {
      pen = wanted;
      out.put("PU;SP").whole(pen).put(';');
    }
    // A pattern's length is a percentage of the diagonal between the scaling points.
    double percent =
        Arrays.stream(stroke.dashes()).sum()
            * scale
            * 100
            / Math.hypot(frame.width(), frame.height());
    String type =
        switch (stroke.style()) {
          case SOLID, USER -> "";
          case DOTTED -> "1,";
          case SHORT_DASH -> "2,";
          case LONG_DASH -> "3,";
          case DOT_DASH -> "4,";
        };
    out.put("LT").put(type);
    if (!type.isEmpty()) {
      out.number(Math.min(percent, 100));
    }
    out.put(";\n");
  }

  @Override
  public void moveTo(double x, double y, double dashOffset) {
    point("PU", x, y);
  }

  @Override
  public void lineTo(double x, double y) {
    point("PD", x, y);
  }

  /** The 7470A cannot fill, so the box is hatched at less than the width of a pen. */
  @Override
  public void fill(int color, double left, double bottom, double right, double top) {
    if (!filling) {
      use(new Stroke(color, 1, LineStyle.SOLID));
    }
    filling = true;
    int lines = (int) Math.ceil((top - bottom) * scale / HATCH);
    double inset = Math.min(HATCH / scale, right - left) / 2;
    for (int line = 0; line < lines; line++) {
      double y = bottom + (top - bottom) * (line + 0.5) / lines;
      point("PU", left + inset, y);
      point("PD", right - inset, y);
    }
  }

  @Override
  public void image(PlacedImage image) {
    new Halftone(image.image(), image.place())
        .draw(
            image.shown(),
            HATCH / scale,
            (x1, y1, x2, y2) -> {
              point("PU", x1, y1);
              point("PD", x2, y2);
            });
  }

  private void point(String command, double x, double y) {
    out.put(command).whole(frame.left() + (int) Math.round((x - area.left()) * scale)).put(',');
    out.whole(frame.bottom() + (int) Math.round((y - area.bottom()) * scale)).put(";\n");
  }

  /** Only outlined: {@link Drawing#inkOnly} hatches polygons before they get here. */
  @Override
  public void polygon(int color, int[] points, int end) {
    use(new Stroke(color, 1, LineStyle.SOLID));
    Polygons.edges(
        points,
        end,
        (x1, y1, x2, y2) -> {
          point("PU", x1, y1);
          point("PD", x2, y2);
        });
  }
}
