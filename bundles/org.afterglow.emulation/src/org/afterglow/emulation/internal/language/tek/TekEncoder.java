package org.afterglow.emulation.internal.language.tek;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import org.afterglow.emulation.internal.language.dec.CharacterSet;
import org.afterglow.emulation.plot.Halftone;
import org.afterglow.emulation.plot.MarkVisitor;
import org.afterglow.emulation.plot.Pen;
import org.afterglow.emulation.plot.PlotArea;
import org.afterglow.emulation.plot.PlotImage;
import org.afterglow.emulation.plot.PlotPage;
import org.afterglow.emulation.plot.TextSize;
import org.afterglow.support.codes.Ascii;
import org.afterglow.support.codes.TekAddress;

/** Writes a page as 4014 codes, with whole five-byte addresses, which every reader takes alike. */
public final class TekEncoder implements MarkVisitor {
  private static final int BATCH = 4096;
  private static final int HATCH = 4;

  private final StringBuilder codes = new StringBuilder("\033\f\0338\033`");
  private final byte[] bytes = new byte[BATCH];
  private final PlotArea corner;
  private final double resolution;
  private Pen pen = Pen.NORMAL;
  private TextSize size = TextSize.LARGE;
  private Plotter.Mode mode = Plotter.Mode.ALPHA;
  private boolean apl;
  private int beamX;
  private int beamY;

  /** A page with a shape of its own has only vectors, and is fitted on the screen. */
  private TekEncoder(PlotPage page) {
    corner = page.shape().orElse(PlotArea.SCREEN);
    resolution = page.resolution();
  }

  public static void write(PlotPage page, OutputStream out) throws IOException {
    TekEncoder encoder = new TekEncoder(page);
    PlotPage.Reader reader = page.inkOnly().solidReader(HATCH);
    while (reader.read(encoder, BATCH)) {
      encoder.flush(out);
    }
    encoder.enter(Plotter.Mode.ALPHA, "\037");
    encoder.pen(Pen.NORMAL);
    encoder.selectApl(false);
    encoder.flush(out);
  }

  private void flush(OutputStream out) throws IOException {
    for (int from = 0; from < codes.length(); from += bytes.length) {
      int count = Math.min(bytes.length, codes.length() - from);
      for (int i = 0; i < count; i++) {
        bytes[i] = (byte) codes.charAt(from + i);
      }
      out.write(bytes, 0, count);
    }
    codes.setLength(0);
  }

  @Override
  public void pen(Pen next) {
    if (next.style() != pen.style() || next.beam() != pen.beam()) {
      codes
          .append('\033')
          .append((char) ('`' + 8 * next.beam().ordinal() + next.style().ordinal()));
    }
    if (next.color() != pen.color()) {
      // Black would erase, so it is written as the plain ink.
      String color = next.color() <= 0 ? "0" : next.color() / 8 + ";3" + next.color() % 8;
      codes.append(Ascii.CSI).append(color).append('m');
    }
    pen = next;
  }

  @Override
  public void segment(int x1, int y1, int x2, int y2) {
    int fromX = fitted(x1, corner.left());
    int fromY = fitted(y1, corner.bottom());
    if (mode != Plotter.Mode.VECTOR || fromX != beamX || fromY != beamY) {
      moveTo(fromX, fromY);
    }
    address(fitted(x2, corner.left()), fitted(y2, corner.bottom()));
  }

  private int fitted(int coordinate, double start) {
    return (int) ((coordinate - start) / resolution);
  }

  /** A 4014 fills nothing, so the box is hatched. */
  @Override
  public void box(int left, int bottom, int right, int top) {
    for (int y = bottom + HATCH / 2; y < top; y += HATCH) {
      segment(left + HATCH / 2, y, right - HATCH / 2, y);
    }
  }

  @Override
  public void image(PlotImage image, PlotArea place) {
    new Halftone(image, place)
        .draw(place, HATCH, (x1, y1, x2, y2) -> segment((int) x1, (int) y1, (int) x2, (int) y2));
  }

  @Override
  public void dot(int x, int y, int percent) {
    if (percent == Plotter.FULL_BRIGHTNESS) {
      enter(Plotter.Mode.POINT, "\034");
    } else {
      enter(Plotter.Mode.SPECIAL_POINT, "\033\034");
      codes.append((char) Plotter.intensityByte(percent));
    }
    address(x, y);
  }

  @Override
  public void character(int x, int y, int codePoint, TextSize nextSize, boolean startsRun) {
    if (startsRun || mode != Plotter.Mode.ALPHA) {
      moveTo(x, y);
      enter(Plotter.Mode.ALPHA, "\037");
    }
    if (nextSize != size) {
      size = nextSize;
      codes.append('\033').append((char) ('8' + size.ordinal()));
    }
    selectApl(codePoint > Ascii.DEL && CharacterSet.APL.codeOf(codePoint) >= 0);
    if (apl || codePoint < Ascii.DEL) {
      codes.append((char) (apl ? CharacterSet.APL.codeOf(codePoint) : codePoint));
    } else {
      byte[] utf8 = Character.toString(codePoint).getBytes(StandardCharsets.UTF_8);
      codes.append(new String(utf8, StandardCharsets.ISO_8859_1));
    }
  }

  private void selectApl(boolean on) {
    if (on != apl) {
      apl = on;
      codes.append('\033').append((char) (on ? Ascii.SO : Ascii.SI));
    }
  }

  private void moveTo(int x, int y) {
    mode = Plotter.Mode.VECTOR;
    codes.append((char) Ascii.GS);
    address(x, y);
  }

  private void enter(Plotter.Mode next, String command) {
    if (mode != next) {
      mode = next;
      codes.append(command);
    }
  }

  private void address(int x, int y) {
    beamX = x;
    beamY = y;
    TekAddress.append(codes, x, y);
  }
}
