package org.afterglow.hardcopy.internal;

import java.io.OutputStream;
import org.afterglow.hardcopy.internal.render.Drawing;

/** Encapsulated PostScript, as large as the drawing would be on the chosen paper. */
public final class EpsWriter {
  private static final String PROLOG =
      """
      %%EndComments
      save 20 dict begin
      /cm {6 array astore concat} bind def
      /re {4 2 roll moveto exch dup 0 rlineto exch 0 exch rlineto neg 0 rlineto closepath} bind def
      /W {clip} bind def /n {newpath} bind def /f {fill} bind def /f* {eofill} bind def /S {stroke} bind def
      /rg {setrgbcolor} bind def /RG {setrgbcolor} bind def
      /J {setlinecap} bind def /j {setlinejoin} bind def /w {setlinewidth} bind def /d {setdash} bind def
      /m {moveto} bind def /l {lineto} bind def
      """;

  private EpsWriter() {}

  public static void write(Drawing drawing, OutputStream stream) {
    AsciiOut out = new AsciiOut(stream);
    double scale = Sheet.of(drawing).scale();
    out.put("%!PS-Adobe-3.0 EPSF-3.0\n%%Creator: Afterglow\n%%BoundingBox: 0 0 ");
    out.whole((int) Math.ceil(drawing.rimmed().width() * scale))
        .put(' ')
        .whole((int) Math.ceil(drawing.rimmed().height() * scale));
    out.put('\n').put(PROLOG);
    PagePainter.paint(drawing, scale, 0, 0, out);
    out.put("end restore showpage\n%%EOF\n").flush();
  }
}
