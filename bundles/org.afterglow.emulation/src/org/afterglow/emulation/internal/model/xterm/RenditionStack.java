package org.afterglow.emulation.internal.model.xterm;

import static org.afterglow.emulation.internal.language.vt420.Ctlseqs.sequence;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import org.afterglow.emulation.internal.display.screen.Area;
import org.afterglow.emulation.internal.display.screen.DisplayMemory;
import org.afterglow.emulation.internal.display.screen.TextWriter;
import org.afterglow.emulation.internal.language.dec.DecCore;
import org.afterglow.emulation.internal.language.vt420.Vt420Commands;
import org.afterglow.emulation.internal.syntax.CommandTable;
import org.afterglow.emulation.internal.syntax.Parameters;
import org.afterglow.emulation.screen.Style;
import org.afterglow.emulation.screen.Underline;
import org.afterglow.support.codes.Ascii;

/** Saves and restores the rendition, and reports it. */
final class RenditionStack {
  /** {@code mask} has the bits of the style that a pop restores. */
  private record Saved(long style, Underline underline, long mask) {}

  private static final int MAX_STACKED = 10;
  private static final long FOREGROUND = Style.withForeground(0, (1 << 26) - 1);
  private static final long BACKGROUND = Style.withBackground(0, (1 << 26) - 1);

  private final DecCore core;
  private final TextWriter writer;
  private final Deque<Saved> stack = new ArrayDeque<>();

  RenditionStack(DecCore core, Vt420Commands vt420) {
    this.core = core;
    writer = core.writer();
    CommandTable table = core.commands();
    for (String code : List.of("#{", "#p")) {
      table.add(sequence(code, "XTPUSHSGR", "Push the rendition").taking("attributes"), this::push);
    }
    for (String code : List.of("#}", "#q")) {
      table.add(sequence(code, "XTPOPSGR", "Pop the rendition"), p -> pop());
    }
    table.add(
        sequence("#|", "XTREPORTSGR", "Report the rendition of a rectangle")
            .taking("top=1", "left=1", "bottom", "right"),
        p -> vt420.rectangles().area(p, 0).ifPresent(this::reportCommon));
    vt420.conformance().reportAs("m", () -> Rendition.format(writer.style(), writer.underline()));
  }

  private void push(Parameters parameters) {
    long mask = parameters.size() == 1 && parameters.get(0) == 0 ? ~Style.PROTECTED : 0;
    for (int i = 0; i < parameters.size(); i++) {
      mask |=
          switch (parameters.get(i)) {
            case 30 -> FOREGROUND;
            case 31 -> BACKGROUND;
            default -> Rendition.attribute(parameters.get(i));
          };
    }
    if (stack.size() < MAX_STACKED) {
      stack.push(new Saved(writer.style(), writer.underline(), mask));
    }
  }

  private void pop() {
    if (!stack.isEmpty()) {
      Saved saved = stack.pop();
      writer.setStyle(writer.style() & ~saved.mask() | saved.style() & saved.mask());
      if (Style.has(saved.mask(), Style.UNDERLINE)) {
        writer.setUnderline(saved.underline());
      }
    }
  }

  /** What all cells of an area have. It tells of the screen, so it needs the permission. */
  private void reportCommon(Area area) {
    if (!core.chassis().permitsReadBack()) {
      return;
    }
    DisplayMemory memory = core.chassis().screen().memory();
    long first = memory.line(area.top()).style(area.left());
    long differing = 0;
    for (int row = area.top(); row <= area.bottom(); row++) {
      for (int column = area.left(); column <= area.right(); column++) {
        differing |= memory.line(row).style(column) ^ first;
      }
    }
    differing |= Style.has(differing, FOREGROUND) ? FOREGROUND : 0;
    differing |= Style.has(differing, BACKGROUND) ? BACKGROUND : 0;
    core.reply(Ascii.CSI + Rendition.format(first & ~differing, Underline.PLAIN) + "m");
  }
}
