package org.afterglow.emulation.internal.display.plot;

import java.io.DataOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Arrays;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.stream.IntStream;
import org.afterglow.emulation.plot.Pen;
import org.afterglow.emulation.plot.PlotArea;
import org.afterglow.emulation.plot.PlotPage;
import org.afterglow.emulation.plot.TextSize;

/**
 * Turns a page into pieces for storing, and goes on as the page grows. Each piece restates the pen
 * and the rest of the state, so that it can be read without those before it.
 */
public final class PageEncoder {
  /** It goes to a stream, since a copy of a large image would not fit into memory. */
  @FunctionalInterface
  public interface Piece {
    void writeTo(OutputStream out) throws IOException;
  }

  private static final int PIECE_ENTRIES = 1 << 16;
  private static final int MAX_NUMBER_BYTES = 10;

  private final PlotPage page;
  private final PlotPage.Reader reader;
  private final Marks marks = new Marks();
  private Optional<PlotArea> shape = Optional.empty();
  private byte[] bytes = new byte[256];
  private int length;
  private int lastX;
  private int lastY;

  public PageEncoder(PlotPage page) {
    this.page = page;
    reader = page.reader();
  }

  /** Empty if the page has not changed since the last piece, which must be written by now. */
  public Optional<Piece> next() {
    if (page.image().isPresent()) {
      return reader.read(marks, 1) ? Optional.of(this::writeImage) : Optional.empty();
    }
    length = 0;
    lastX = 0;
    lastY = 0;
    boolean reshaped = !shape.equals(page.shape());
    shape = page.shape();
    if (shape.isPresent()) {
      numbers(StoredMarks.SHAPE);
      area(shape.get());
    }
    marks.restate();
    return reader.read(marks, PIECE_ENTRIES) || reshaped
        ? Optional.of(out -> out.write(bytes, 0, length))
        : Optional.empty();
  }

  private void writeImage(OutputStream out) throws IOException {
    length = 0;
    number(StoredMarks.IMAGE);
    out.write(bytes, 0, length);
    ImageCodec.write(page.image().orElseThrow(), new DataOutputStream(out));
  }

  private void number(long value) {
    if (length + MAX_NUMBER_BYTES > bytes.length) {
      bytes = Arrays.copyOf(bytes, 2 * bytes.length);
    }
    long rest = value << 1 ^ value >> 63;
    for (; (rest & ~0x7FL) != 0; rest >>>= 7) {
      bytes[length++] = (byte) (rest | 0x80);
    }
    bytes[length++] = (byte) rest;
  }

  private void numbers(long... values) {
    for (long value : values) {
      number(value);
    }
  }

  private void reals(double... values) {
    for (double value : values) {
      number(Double.doubleToLongBits(value));
    }
  }

  private void area(PlotArea area) {
    reals(area.left(), area.bottom(), area.width(), area.height());
  }

  private void point(int x, int y) {
    number((long) x - lastX);
    number((long) y - lastY);
    lastX = x;
    lastY = y;
  }

  private void points(int code, int[] points, int end) {
    number(code);
    number(end / 2);
    for (int at = 0; at < end; at += 2) {
      point(points[at], points[at + 1]);
    }
  }

  private final class Marks implements EffectVisitor {
    private Pen pen = Pen.NORMAL;
    private Effects effects = Effects.NONE;
    private OptionalLong time = OptionalLong.empty();
    private int[] cell = {};
    private IntStream.Builder corners = IntStream.builder();

    void restate() {
      pen(pen);
      effects(effects);
      time.ifPresent(this::time);
      if (cell.length > 0) {
        captionCell(cell[0], cell[1], cell[2]);
      }
    }

    @Override
    public void pen(Pen next) {
      pen = next;
      numbers(
          StoredMarks.PEN,
          StoredMarks.STYLES.indexOf(pen.style()),
          StoredMarks.BEAMS.indexOf(pen.beam()));
      numbers(pen.color(), pen.rgb(), pen.width());
    }

    @Override
    public void effects(Effects next) {
      effects = next;
      numbers(StoredMarks.EFFECTS, next.grid().columns(), next.grid().rows());
      numbers(StoredMarks.WRITINGS.indexOf(next.writing()));
      Effects.Framing framing = next.framing();
      reals(framing.gainX(), framing.gainY());
      numbers(framing.originX(), framing.originY());
      area(framing.viewport());
      numbers(next.userDots(), next.tile(), next.lettering().isPresent() ? 1 : 0);
      next.lettering()
          .ifPresent(
              letters ->
                  numbers(
                      letters.width(),
                      letters.height(),
                      letters.degrees(),
                      letters.slanted() ? 1 : 0));
    }

    @Override
    public void time(long millis) {
      time = OptionalLong.of(millis);
      numbers(StoredMarks.TIME, millis);
    }

    @Override
    public void captionCell(int advance, int height, int degrees) {
      cell = new int[] {advance, height, degrees};
      numbers(StoredMarks.CELL, advance, height, degrees);
    }

    @Override
    public void polyline(int[] points, int end) {
      points(StoredMarks.PATH, points, end);
    }

    @Override
    public void polygon(int[] points, int end) {
      points(StoredMarks.POLYGON, points, end);
    }

    @Override
    public void dot(int x, int y, int percent) {
      number(StoredMarks.DOT);
      point(x, y);
      number(percent);
    }

    @Override
    public void character(int x, int y, int codePoint, TextSize size, boolean startsRun) {
      letter(StoredMarks.CHARACTER, x, y, codePoint, size, startsRun);
    }

    @Override
    public void caption(int x, int y, int codePoint, TextSize size, boolean startsRun) {
      letter(StoredMarks.CAPTION, x, y, codePoint, size, startsRun);
    }

    private void letter(int code, int x, int y, int codePoint, TextSize size, boolean startsRun) {
      number(code);
      point(x, y);
      numbers(codePoint, StoredMarks.SIZES.indexOf(size), startsRun ? 1 : 0);
    }

    @Override
    public void box(int left, int bottom, int right, int top) {
      number(StoredMarks.BOX);
      point(left, bottom);
      point(right, top);
    }

    @Override
    public void lift() {
      number(StoredMarks.LIFT);
    }

    @Override
    public void corner(int x, int y) {
      corners.add(x).add(y);
    }

    @Override
    public void fill() {
      int[] all = corners.build().toArray();
      corners = IntStream.builder();
      points(StoredMarks.FILL, all, all.length);
    }
  }
}
