package org.afterglow.emulation;

import java.util.ArrayList;
import java.util.List;
import org.afterglow.emulation.plot.LineStyle;
import org.afterglow.emulation.plot.MarkVisitor;
import org.afterglow.emulation.plot.Pen;
import org.afterglow.emulation.plot.PlotPage;
import org.afterglow.emulation.plot.TextSize;

/** A page's marks as one readable line. */
final class Marks implements MarkVisitor {
  private final List<String> marks = new ArrayList<>();
  private String pen = "";

  static String of(PlotPage page) {
    Marks visitor = new Marks();
    page.visit(visitor);
    return String.join("; ", visitor.marks);
  }

  /** Each run of text with its place, height and direction. */
  static String runs(PlotPage page) {
    return String.join(
        "|",
        page.texts(false).stream()
            .map(
                run ->
                    "%d,%d %d %d %s"
                        .formatted(run.x(), run.y(), run.height(), run.degrees(), run.text()))
            .toList());
  }

  @Override
  public void pen(Pen next) {
    pen =
        (next.style() == LineStyle.SOLID ? "" : " " + next.style().id())
            + (next.beam() == Pen.Beam.FOCUSED ? "" : " " + next.beam())
            + color(next)
            + (next.width() == 0 ? "" : " width " + next.width());
  }

  private static String color(Pen pen) {
    if (pen.rgb() != Pen.NO_RGB) {
      return pen.erases() ? " paper" : " #%06x".formatted(pen.rgb());
    }
    return pen.color() == Pen.DEFAULT_COLOR ? "" : " color " + pen.color();
  }

  @Override
  public void polygon(int[] points, int end) {
    StringBuilder text = new StringBuilder("fill");
    for (int at = 0; at < end; at += 2) {
      text.append(' ').append(points[at]).append(',').append(points[at + 1]);
    }
    marks.add(text + pen);
  }

  @Override
  public void segment(int x1, int y1, int x2, int y2) {
    marks.add(x1 + "," + y1 + "-" + x2 + "," + y2 + pen);
  }

  @Override
  public void box(int left, int bottom, int right, int top) {
    marks.add("box " + left + "," + bottom + "-" + right + "," + top);
  }

  @Override
  public void dot(int x, int y, int percent) {
    marks.add(x + "," + y + " " + percent + "%" + pen);
  }

  @Override
  public void character(int x, int y, int codePoint, TextSize size, boolean startsRun) {
    String head =
        startsRun || marks.isEmpty()
            ? x + "," + y + (size == TextSize.LARGE ? "" : " " + size) + pen + " ="
            : marks.remove(marks.size() - 1);
    marks.add(head + Character.toString(codePoint));
  }
}
