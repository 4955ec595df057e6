package org.afterglow.emulation.internal.model.hds200;

import java.util.BitSet;
import java.util.HexFormat;
import java.util.OptionalInt;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.afterglow.emulation.internal.display.plot.BitPlane;
import org.afterglow.emulation.internal.display.plot.Effects;
import org.afterglow.emulation.internal.display.plot.PageStore;
import org.afterglow.emulation.internal.display.plot.PlanePainter;
import org.afterglow.emulation.internal.display.plot.Shapes;
import org.afterglow.emulation.plot.PlotArea;

/** The dots of the graphics screen as 700 half lines, which a host can dump and load. */
final class GraphicsMemory {
  static final Effects.Grid GRID = new Effects.Grid(720, 350);

  private static final int SECTION_BYTES = 45;
  private static final int SECTION_DOTS = SECTION_BYTES * Byte.SIZE;

  private final PageStore pages;
  private PlanePainter painter;

  GraphicsMemory(PageStore pages) {
    this.pages = pages;
    painter = new PlanePainter(pages.current(), GRID);
  }

  /** The section that two characters name, if there is one. */
  static OptionalInt section(String name) {
    int number = (name.charAt(0) - ' ') * 32 + name.charAt(1) - ' ';
    return number >= 0 && number < 2 * GRID.rows() ? OptionalInt.of(number) : OptionalInt.empty();
  }

  /** Bytes in hexadecimal; a run of black or white ones is # or $ and its length. */
  String dump(int section) {
    if (!painter.isFor(pages.current())) {
      painter = new PlanePainter(pages.current(), GRID);
    }
    BitPlane lit = painter.lit();
    int[] bytes = new int[SECTION_BYTES];
    for (int dot = 0; dot < SECTION_DOTS; dot++) {
      bytes[dot / Byte.SIZE] |=
          lit.isOn(section % 2 * SECTION_DOTS + dot, row(section)) ? 0x80 >> dot % Byte.SIZE : 0;
    }
    StringBuilder data = new StringBuilder("=");
    int at = 0;
    while (at < bytes.length) {
      int end = at + 1;
      if (bytes[at] % 0xFF == 0) {
        while (end < bytes.length && bytes[end] == bytes[at]) {
          end++;
        }
        data.append(bytes[at] == 0 ? '#' : '$').append((char) ('@' + end - at));
      } else {
        data.append(HexFormat.of().withUpperCase().toHexDigits((byte) bytes[at]));
      }
      at = end;
    }
    return data + ";\r";
  }

  /** Takes what a dump has between its = and its semicolon. Dots that it does not reach stay. */
  void load(int section, String data) {
    BitSet dots = new BitSet();
    int length = 0;
    Matcher item = Pattern.compile("([#$])([@-\\x7f])|\\p{XDigit}{2}").matcher(data);
    while (item.find() && length < SECTION_DOTS) {
      if (item.group(1) == null) {
        for (int bit = Byte.SIZE - 1; bit >= 0; bit--) {
          dots.set(length++, (HexFormat.fromHexDigits(item.group()) >> bit & 1) != 0);
        }
      } else {
        int end = length + Byte.SIZE * (item.group(2).charAt(0) - '@');
        dots.set(length, end, item.group(1).equals("$"));
        length = end;
      }
    }
    write(section, 0, length, Effects.Writing.ERASE);
    for (int from = dots.nextSetBit(0);
        from >= 0;
        from = dots.nextSetBit(dots.nextClearBit(from))) {
      write(section, from, dots.nextClearBit(from), Effects.Writing.DRAW);
    }
  }

  private static int row(int section) {
    return GRID.rows() - 1 - section / 2;
  }

  private void write(int section, int from, int to, Effects.Writing writing) {
    int end = Math.min(to, SECTION_DOTS);
    if (from < end) {
      int first = section % 2 * SECTION_DOTS;
      PlotArea dots = GRID.run(row(section), first + from, first + end);
      pages.fill(Shapes.rectangle(dots), Effects.on(GRID).with(writing));
    }
  }

  /** Fill Screen and Complement Screen. */
  void writeAll(Effects.Writing writing) {
    pages.fill(Shapes.rectangle(PlotArea.SCREEN), Effects.on(GRID).with(writing));
  }
}
