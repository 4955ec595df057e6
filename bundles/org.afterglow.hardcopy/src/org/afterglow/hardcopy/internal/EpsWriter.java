package org.afterglow.hardcopy.internal;

import java.io.OutputStream;
import org.afterglow.emulation.plot.PlotImage;
import org.afterglow.hardcopy.internal.render.Drawing;

/** Encapsulated PostScript, as large as the drawing would be on the chosen paper. */
public final class EpsWriter {
  private static final String PROLOG =
      """
      %%EndComments
      save 24 dict begin
      /cm {6 array astore concat} bind def
      /re {4 2 roll moveto exch dup 0 rlineto exch 0 exch rlineto neg 0 rlineto closepath} bind def
      /W {clip} bind def /n {newpath} bind def /f {fill} bind def /B* {gsave eofill grestore stroke} bind def /S {stroke} bind def
      /rg {setrgbcolor} bind def /RG {setrgbcolor} bind def
      /J {setlinecap} bind def /j {setlinejoin} bind def /w {setlinewidth} bind def /d {setdash} bind def
      /h {closepath} bind def /m {moveto} bind def /l {lineto} bind def /q {gsave} bind def /Q {grestore} bind def
      """;

  private static final int BYTES_A_LINE = 39;

  private EpsWriter() {}

  public static void write(Drawing drawing, OutputStream stream) {
    AsciiOut out = new AsciiOut(stream);
    double scale = Sheet.of(drawing).scale();
    out.put("%!PS-Adobe-3.0 EPSF-3.0\n%%Creator: Afterglow\n%%BoundingBox: 0 0 ");
    out.whole((int) Math.ceil(drawing.rimmed().width() * scale))
        .put(' ')
        .whole((int) Math.ceil(drawing.rimmed().height() * scale));
    out.put(drawing.image().isPresent() ? "\n%%LanguageLevel: 3\n" : "\n").put(PROLOG);
    PagePainter.paint(
        drawing, scale, 0, 0, out, true, image -> image(image, drawing.inks().paper(), out));
    out.put("end restore showpage\n%%EOF\n").flush();
  }

  /** The decoder may stop before the end of the digits, so those are read to their end after it. */
  private static void image(PlotImage image, int paper, AsciiOut out) {
    out.put("/digits currentfile /ASCIIHexDecode filter def\n{");
    out.exact(image.width(), image.height()).put("8 [");
    out.exact(image.width(), 0, 0, -image.height(), 0, image.height());
    out.put("] digits /FlateDecode filter false 3 colorimage digits flushfile} exec\n");
    ImageSamples.write(
        image,
        paper,
        new OutputStream() {
          private int count;

          @Override
          public void write(int value) {
            out.put(Character.forDigit(value >> 4 & 0xF, 16));
            out.put(Character.forDigit(value & 0xF, 16));
            if (++count % BYTES_A_LINE == 0) {
              out.put('\n');
            }
          }
        });
    out.put(">\n");
  }
}
