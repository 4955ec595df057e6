package org.afterglow.emulation.internal.model.hds200;

import static org.afterglow.emulation.internal.model.hds200.Guide.DISPLAY_MEMORY;

import org.afterglow.emulation.internal.command.CodeTable;
import org.afterglow.emulation.internal.command.Command;
import org.afterglow.emulation.internal.display.plot.Effects;
import org.afterglow.emulation.internal.language.hds.Station;
import org.afterglow.emulation.internal.language.tek.TekMode;
import org.afterglow.support.codes.Ascii;

/** The graphics commands that write, load and dump the dots of the graphics memory. */
final class MemoryCommands {
  private static final int MAX_LOAD = 256;

  private final Station station;
  private final TekMode tek;
  private final GraphicsMemory memory;

  MemoryCommands(Station station, TekMode tek, CodeTable escapes) {
    this.station = station;
    this.tek = tek;
    memory = new GraphicsMemory(station.chassis().plots());
    escapes.add(
        Command.escape("X").named("Fill screen").in(DISPLAY_MEMORY),
        () -> memory.writeAll(Effects.Writing.DRAW));
    escapes.add(
        Command.escape("Y").named("Complement screen").in(DISPLAY_MEMORY),
        () -> memory.writeAll(Effects.Writing.INVERT));
    escapes.add(
        Command.escape("#").named("Memory dump").taking("section").in(DISPLAY_MEMORY),
        () -> readSection(false));
    escapes.add(
        Command.escape("$").named("Memory load").taking("section", "data").in(DISPLAY_MEMORY),
        () -> readSection(true));
  }

  private void readSection(boolean loads) {
    StringBuilder text = new StringBuilder();
    tek.divert(
        code -> {
          text.append((char) code);
          if (text.length() < 2
              || loads && code != ';' && text.length() < MAX_LOAD
              || loads && text.length() == 2) {
            return true;
          }
          GraphicsMemory.section(text.toString())
              .ifPresent(
                  section -> {
                    if (loads) {
                      memory.load(section, text.substring(2));
                    } else {
                      station.hub().transmit(memory.dump(section));
                    }
                  });
          if (loads) {
            tek.divert(this::skipReturn);
          }
          return false;
        });
  }

  private boolean skipReturn(int code) {
    if (code != Ascii.CR) {
      tek.accept(code);
    }
    return false;
  }
}
