package org.afterglow.emulation.internal.model.xterm;

import static org.afterglow.emulation.internal.language.vt420.Ctlseqs.sequence;
import static org.afterglow.emulation.internal.language.vt420.Ctlseqs.systemCommand;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.IntSupplier;
import org.afterglow.emulation.internal.language.dec.DecCore;
import org.afterglow.emulation.internal.language.vt420.Conformance;
import org.afterglow.emulation.internal.machine.Chassis;
import org.afterglow.emulation.internal.syntax.CommandTable;
import org.afterglow.emulation.internal.syntax.Parameters;
import org.afterglow.emulation.screen.Palette;
import org.afterglow.emulation.setup.SettingType;
import org.afterglow.support.codes.Ascii;

/** Sets, reports and resets the palette, and the colours that have a purpose of their own. */
final class ColorCommands {
  private static final int INDEXED = 4;
  private static final int SPECIAL = 5;
  private static final int FIRST_DYNAMIC = 10;

  /** The command that resets a colour has the number of the one that sets it, and this. */
  private static final int RESET = 100;

  private static final int MAX_STACKED = 10;

  /** By their numbers from 10 on. Only the first three are shown. */
  private static final List<String> DYNAMIC =
      List.of(
          "text",
          "background",
          "cursor",
          "pointer",
          "pointer's outline",
          "Tek ink",
          "Tek background",
          "selection's background",
          "Tek cursor",
          "selected text");

  /** Those of them that start as the background does, and not as the text. */
  private static final Set<Integer> LIKE_BACKGROUND = Set.of(11, 14, 16, 19);

  private static final int SPECIAL_COUNT = Palette.ATTRIBUTES.size();

  private final DecCore core;
  private final Chassis chassis;

  /** The palette's own colours, by their indexes there. */
  private final Map<Integer, Integer> shown;

  /** The other dynamic colours by their numbers, and the special ones, which count from 0. */
  private final Map<Integer, Integer> kept = new HashMap<>();

  private final BitSet specialsInUse = new BitSet();
  private final List<Map<Integer, Integer>> stack = new ArrayList<>();
  private int stackTop;

  ColorCommands(DecCore core, Conformance conformance) {
    this.core = core;
    chassis = core.chassis();
    shown = chassis.panel().colors();
    add(INDEXED, "Set or report palette colours", pairs -> forPairs(pairs, this::indexed));
    add(RESET + INDEXED, "Reset palette colours", this::resetIndexed);
    add(SPECIAL, "Set or report attributes' colours", pairs -> forPairs(pairs, this::special));
    add(RESET + SPECIAL, "Reset attributes' colours", this::resetSpecial);
    for (int number : new int[] {SPECIAL + 1, RESET + SPECIAL + 1}) {
      add(number, "Use attributes' colours", pairs -> forPairs(pairs, this::useSpecial));
    }
    for (int i = 0; i < DYNAMIC.size(); i++) {
      int number = FIRST_DYNAMIC + i;
      add(number, "Set or report the colour: " + DYNAMIC.get(i), specs -> dynamic(number, specs));
      add(RESET + number, "Reset the colour: " + DYNAMIC.get(i), any -> resetDynamic(number));
    }
    CommandTable table = core.commands();
    table.add(sequence("#P", "XTPUSHCOLORS", "Push the colours").taking("slot"), this::push);
    table.add(sequence("#Q", "XTPOPCOLORS", "Pop the colours").taking("slot"), this::pop);
    table.add(
        sequence("#R", "XTREPORTCOLORS", "Report the stack of colours"),
        p -> core.reply(Ascii.CSI + "?" + stackTop + ";" + stack.size() + "#Q"));
    conformance.onSoftReset(() -> resetIndexed(""));
  }

  private void add(int number, String name, Consumer<String> operation) {
    core.commands().addString(systemCommand(number, name).taking("colours"), operation);
  }

  private static void forPairs(String pairs, BiConsumer<Integer, String> action) {
    String[] parts = pairs.split(";");
    for (int i = 0; i + 1 < parts.length; i += 2) {
      String spec = parts[i + 1];
      index(parts[i]).ifPresent(index -> action.accept(index, spec));
    }
  }

  private static Optional<Integer> index(String number) {
    return new SettingType.Range(0, Palette.TEXT + SPECIAL_COUNT - 1, "").parse(number);
  }

  /** The special colours follow the palette's. */
  private void indexed(int index, String spec) {
    String name = INDEXED + ";" + index;
    if (index < Palette.TEXT) {
      setOrReport(name, spec, () -> color(index), rgb -> shown.put(index, rgb));
    } else {
      special(index - Palette.TEXT, name, spec);
    }
  }

  private void resetIndexed(String list) {
    if (list.isEmpty()) {
      shown.keySet().removeIf(index -> index < Palette.TEXT);
      resetSpecial("");
    }
    forEachIndex(
        list,
        index -> {
          if (index < Palette.TEXT) {
            shown.remove(index);
          } else {
            resetSpecial(Integer.toString(index - Palette.TEXT));
          }
        });
  }

  private static void forEachIndex(String list, Consumer<Integer> action) {
    for (String number : list.split(";")) {
      index(number).ifPresent(action);
    }
  }

  private void special(int index, String spec) {
    special(index, SPECIAL + ";" + index, spec);
  }

  private void special(int index, String name, String spec) {
    if (index < SPECIAL_COUNT) {
      setOrReport(
          name,
          spec,
          () -> kept.getOrDefault(index, color(Palette.TEXT)),
          rgb -> kept.put(index, rgb));
      showSpecials();
    }
  }

  private void resetSpecial(String list) {
    kept.keySet().removeIf(index -> index < SPECIAL_COUNT && list.isEmpty());
    forEachIndex(
        list, index -> kept.keySet().removeIf(key -> key < SPECIAL_COUNT && key.equals(index)));
    showSpecials();
  }

  private void useSpecial(int index, String flag) {
    specialsInUse.set(index, !flag.equals("0"));
    showSpecials();
  }

  private void showSpecials() {
    for (int index = 0; index < SPECIAL_COUNT; index++) {
      if (specialsInUse.get(index) && kept.containsKey(index)) {
        shown.put(Palette.FIRST_ATTRIBUTE + index, kept.get(index));
      } else {
        shown.remove(Palette.FIRST_ATTRIBUTE + index);
      }
    }
  }

  /** Each further part of the text is for the colour with the next number. */
  private void dynamic(int first, String specs) {
    String[] parts = specs.split(";");
    for (int i = 0; i < parts.length && first + i < FIRST_DYNAMIC + DYNAMIC.size(); i++) {
      int number = first + i;
      int index = paletteIndex(number);
      String name = Integer.toString(number);
      if (index <= Palette.CURSOR) {
        setOrReport(name, parts[i], () -> color(index), rgb -> shown.put(index, rgb));
      } else {
        int like = LIKE_BACKGROUND.contains(number) ? Palette.BACKGROUND : Palette.TEXT;
        setOrReport(
            name,
            parts[i],
            () -> kept.getOrDefault(number, color(like)),
            rgb -> kept.put(number, rgb));
      }
    }
  }

  private void resetDynamic(int number) {
    kept.remove(number);
    if (paletteIndex(number) <= Palette.CURSOR) {
      shown.remove(paletteIndex(number));
    }
  }

  private static int paletteIndex(int dynamicNumber) {
    return Palette.TEXT + dynamicNumber - FIRST_DYNAMIC;
  }

  private int color(int index) {
    return chassis.palette().color(index);
  }

  private void setOrReport(String name, String spec, IntSupplier current, Consumer<Integer> set) {
    if (spec.equals("?")) {
      core.reply(
          "\033]"
              + name
              + ";"
              + ColorSpec.format(current.getAsInt())
              + core.commands().terminator());
    } else {
      ColorSpec.parse(spec).ifPresent(set);
    }
  }

  /** With a slot's number, it stores there, and the top of the stack stays. */
  private void push(Parameters parameters) {
    int slot = parameters.get(0, stackTop + 1);
    if (slot <= MAX_STACKED) {
      while (stack.size() < slot) {
        stack.add(Map.of());
      }
      stack.set(slot - 1, Map.copyOf(shown));
      stackTop += parameters.get(0) == 0 ? 1 : 0;
    }
  }

  private void pop(Parameters parameters) {
    int slot = parameters.get(0, stackTop);
    if (slot >= 1 && slot <= stack.size()) {
      shown.clear();
      shown.putAll(stack.get(slot - 1));
      showSpecials();
      stackTop -= parameters.get(0) == 0 ? 1 : 0;
    }
  }
}
