package org.afterglow.emulation.internal.language.vt420;

import static org.afterglow.emulation.internal.language.vt420.Ctlseqs.sequence;

import java.util.HexFormat;
import org.afterglow.emulation.internal.display.screen.Area;
import org.afterglow.emulation.internal.display.screen.Line;
import org.afterglow.emulation.internal.language.dec.DecCore;
import org.afterglow.emulation.internal.syntax.Parameters;
import org.afterglow.emulation.screen.Style;

/** DECRQCRA. The sum of one cell tells its character, so it needs the permission to read back. */
final class Checksum {
  // The bits of XTCHECKSUM.
  private static final int POSITIVE = 1;
  private static final int NO_ATTRIBUTES = 1 << 1;
  private static final int WITH_BLANKS = 1 << 2;
  private static final int ONLY_WRITTEN = 1 << 3;
  private static final int WHOLE_CODES = 1 << 4;

  /** From 0x10 on, each adds twice as much as the one before. */
  private static final long[] ATTRIBUTES = {
    Style.UNDERLINE, Style.REVERSE, Style.BLINK, Style.BOLD
  };

  private final DecCore core;
  private final Rectangles rectangles;
  private int options;

  Checksum(DecCore core, Conformance conformance, Rectangles rectangles) {
    this.core = core;
    this.rectangles = rectangles;
    core.commands()
        .add(
            sequence("*y", "DECRQCRA", "Request the checksum of a rectangle")
                .taking("request", "page", "top=1", "left=1", "bottom", "right"),
            conformance.from(Conformance.VT400, this::report));
    core.commands()
        .add(
            sequence("#y", "XTCHECKSUM", "Select the kind of checksum").taking("bits"),
            p -> options = p.get(0));
    conformance.onSoftReset(() -> options = 0);
  }

  /** DECCKSR, the form of every checksum. */
  static String format(int request, int sum) {
    return request + "!~" + HexFormat.of().withUpperCase().toHexDigits((short) sum);
  }

  private void report(Parameters parameters) {
    if (core.chassis().permitsReadBack()) {
      int sum = rectangles.area(parameters, 2).map(this::sum).orElse(0);
      core.replyString(format(parameters.get(0), has(POSITIVE) ? sum : -sum));
    }
  }

  /** DEC's terminals leave out cells that were never written, but for the first. */
  private int sum(Area area) {
    int sum = 0;
    for (int row = area.top(); row <= area.bottom(); row++) {
      Line line = core.chassis().screen().memory().line(row);
      for (int column = area.left(); column <= area.right(); column++) {
        boolean first = row == area.top() && column == area.left();
        int value = value(line.code(column), line.style(column));
        boolean blank = line.code(column) == Line.UNWRITTEN && value == ' ';
        if (!blank || (has(WITH_BLANKS) ? !has(ONLY_WRITTEN) : first)) {
          sum += value;
        }
      }
    }
    return sum;
  }

  private int value(int code, long style) {
    int value = code == Line.UNWRITTEN ? ' ' : has(WHOLE_CODES) ? code : code & 0xFF;
    for (int i = 0; i < ATTRIBUTES.length && !has(NO_ATTRIBUTES); i++) {
      value += Style.has(style, ATTRIBUTES[i]) ? 0x10 << i : 0;
    }
    return value;
  }

  private boolean has(int option) {
    return (options & option) != 0;
  }
}
