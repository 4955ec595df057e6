package org.afterglow.emulation.internal.display.plot;

import java.io.BufferedInputStream;
import java.io.DataInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.Optional;
import org.afterglow.emulation.plot.Pen;
import org.afterglow.emulation.plot.PlotArea;
import org.afterglow.emulation.plot.PlotPage;

/** Builds a page from the pieces that a {@link PageEncoder} made. */
public final class PageDecoder {
  private static final int LAST_COLOR = 15;

  /** An image's code as a number. It has a piece to itself, which is too large to read at once. */
  private static final int IMAGE_BYTE = StoredMarks.IMAGE << 1;

  private final DisplayList marks = new DisplayList();
  private PlotPage page = marks;
  private byte[] piece = {};
  private int at;
  private int x;
  private int y;

  public PlotPage page() {
    return page;
  }

  /** What comes before a fault stays on the page. */
  public void read(InputStream next) throws IOException {
    InputStream in = new BufferedInputStream(next);
    in.mark(1);
    if (in.read() == IMAGE_BYTE) {
      page = new ImagePage(ImageCodec.read(new DataInputStream(in)));
      return;
    }
    in.reset();
    piece = in.readAllBytes();
    at = 0;
    x = 0;
    y = 0;
    while (at < piece.length) {
      readMark(whole());
    }
  }

  private void readMark(int code) throws IOException {
    switch (code) {
      case StoredMarks.PEN -> marks.usePen(pen());
      case StoredMarks.TIME -> marks.useTime(number());
      case StoredMarks.PATH -> path(points());
      case StoredMarks.DOT -> marks.addDot(nextX(), nextY(), within(0, 0xFF));
      case StoredMarks.CHARACTER ->
          marks.addCharacter(nextX(), nextY(), codePoint(), oneOf(StoredMarks.SIZES), flag());
      case StoredMarks.CAPTION ->
          marks.addCaption(nextX(), nextY(), codePoint(), oneOf(StoredMarks.SIZES), flag());
      case StoredMarks.CELL -> marks.useCell(cellValue(), cellValue(), cellValue());
      case StoredMarks.BOX -> marks.addBox(nextX(), nextY(), nextX(), nextY());
      case StoredMarks.POLYGON -> {
        int[] corners = points();
        marks.addPolygon(corners, corners.length);
      }
      case StoredMarks.FILL -> marks.addFill(points());
      case StoredMarks.LIFT -> marks.addLift();
      case StoredMarks.EFFECTS -> marks.useEffects(effects());
      case StoredMarks.SHAPE -> marks.reshape(area());
      default -> throw new IOException("unknown mark " + code);
    }
  }

  private void path(int[] points) {
    int next = 2;
    while (next < points.length) {
      next = marks.addSegments(points, next, points.length);
    }
  }

  private Pen pen() throws IOException {
    return new Pen(
        oneOf(StoredMarks.STYLES),
        oneOf(StoredMarks.BEAMS),
        within(Pen.DEFAULT_COLOR, LAST_COLOR),
        within(Pen.PAPER, 0xFFFFFF),
        within(0, Pen.MAX_WIDTH));
  }

  private Effects effects() throws IOException {
    Effects effects =
        new Effects(
            new Effects.Grid(within(1, Short.MAX_VALUE), within(1, Short.MAX_VALUE)),
            oneOf(StoredMarks.WRITINGS),
            new Effects.Framing(real(), real(), whole(), whole(), area()),
            whole(),
            number(),
            flag()
                ? Optional.of(new Effects.Lettering(whole(), whole(), whole(), flag()))
                : Optional.empty());
    return effects.equals(Effects.NONE) ? Effects.NONE : effects;
  }

  private int[] points() throws IOException {
    int[] points = new int[2 * within(0, piece.length - at)];
    for (int i = 0; i < points.length; i += 2) {
      points[i] = nextX();
      points[i + 1] = nextY();
    }
    return points;
  }

  private int nextX() throws IOException {
    x += whole();
    return x;
  }

  private int nextY() throws IOException {
    y += whole();
    return y;
  }

  private PlotArea area() throws IOException {
    return new PlotArea(real(), real(), real(), real());
  }

  private int codePoint() throws IOException {
    return within(0, Character.MAX_CODE_POINT);
  }

  private int cellValue() throws IOException {
    return within(0, Entries.CELL_MASK);
  }

  private <T> T oneOf(List<T> values) throws IOException {
    return values.get(within(0, values.size() - 1));
  }

  private boolean flag() throws IOException {
    return within(0, 1) == 1;
  }

  private double real() throws IOException {
    return Double.longBitsToDouble(number());
  }

  private int whole() throws IOException {
    return (int) number();
  }

  private int within(int least, int most) throws IOException {
    long value = number();
    if (value < least || value > most) {
      throw new IOException("a mark has the value " + value);
    }
    return (int) value;
  }

  private long number() throws IOException {
    long value = 0;
    for (int shift = 0; at < piece.length; shift += 7) {
      byte next = piece[at++];
      value |= (next & 0x7FL) << shift;
      if (next >= 0) {
        return value >>> 1 ^ -(value & 1);
      }
    }
    throw new EOFException("a mark is cut off");
  }
}
