package org.afterglow.emulation.internal.language.tekplus;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.afterglow.emulation.internal.command.Command;
import org.afterglow.emulation.internal.command.Operations;
import org.afterglow.emulation.internal.command.Vocabulary;
import org.afterglow.emulation.internal.language.tek.Sequences;
import org.afterglow.emulation.internal.language.tek.TekMode;
import org.afterglow.emulation.internal.machine.Chassis;
import org.afterglow.emulation.plot.Pen;
import org.afterglow.support.codes.Ascii;

/**
 * The commands of xgterm that have a name of letters, and arguments in brackets. Those for images
 * are read and answered, but draw nothing.
 */
final class GtermCommands {
  /** What carries out a command, given the numbers in its brackets. */
  @FunctionalInterface
  interface Operation {
    void run(int[] numbers);
  }

  private static final int MAX_ARGUMENT_BYTES = 256;
  private static final int NAME_LENGTH = 3;
  private static final int COLORS = 256;
  private static final int FIRST_FREE_COLOR = 10;
  private static final int DIGITS_IN_A_COLOR = 6;
  private static final List<String> WITHOUT_BRACKETS = List.of("rir", "rim");

  /** Tek units in a pixel of xgterm's window, which is 800 wide. */
  private static final int PIXEL = 5;

  private static final int[] FIXED_COLORS = {
    Pen.PAPER,
    Pen.NO_RGB,
    0xFF0000,
    0x00FF00,
    0x0000FF,
    0x00FFFF,
    0xFFFF00,
    0xFF00FF,
    0xA020F0,
    0x2F4F4F
  };

  private final Chassis chassis;
  private final TekMode tek;
  private final Brush brush;
  private final Vocabulary vocabulary;
  private final Operations<Operation> operations;
  private final List<String> names = new ArrayList<>();
  private final Runnable recognised;
  private final int[] colors = new int[COLORS];

  GtermCommands(
      Chassis chassis, TekMode tek, Brush brush, Vocabulary vocabulary, Runnable recognised) {
    this.chassis = chassis;
    this.tek = tek;
    this.brush = brush;
    this.vocabulary = vocabulary;
    this.recognised = recognised;
    operations = new Operations<>(vocabulary);
    Arrays.setAll(colors, index -> index < FIXED_COLORS.length ? FIXED_COLORS[index] : Pen.NO_RGB);
    add("/nc", "Set the colour", numbers -> setColor(numbers[0]), "index");
    add("/nw", "Set the line width", numbers -> setWidth(numbers[0]), "pixels");
    add("rqr", "Query a raster", this::reportRaster, "raster");
    add("rgm", "Get a mapping", any -> reply("\033[6;1;0 0;0;0;0;0;0 0;0;0;0;0;0]"), "mapping");
    add("rrd", "Read pixels", any -> replyWithNoData(), "raster");
    add("rro", "Read the input map", any -> replyWithNoData(), "first", "count");
    add("rrc", "Read colours", this::reportColors, "map", "first", "count");
    add("rwc", "Write colours", this::readColors, "map", "first", "count");
    add("rwr", "Write pixels", any -> skipData(), "raster");
    add("rwo", "Write the input map", any -> skipData(), "first", "count");
    addPassedOver("sre ssz", "ESC s r e or s s z [text]", "Set what a reset or a new size sends");
    addPassedOver("rir rim", "ESC r i r or r i m", "Initialise rasters or mappings");
    addPassedOver(
        "rcr rde rsr rrp rsp rco rlc rfc rsm rem rdm rrm rfm",
        "ESC r letters [numbers]",
        "Other raster commands");
  }

  private void add(String code, String name, Operation operation, String... arguments) {
    String syntax =
        "ESC " + String.join(" ", code.split("")) + " [" + String.join(";", arguments) + "]";
    operations.add(
        Command.escape(code).written(syntax).named(name).in(Gterm.SECTION).taking(arguments),
        operation);
    names.add(code);
  }

  private void addPassedOver(String codes, String syntax, String name) {
    List<String> all = List.of(codes.split(" "));
    operations.add(
        Command.escape(all.get(0)).written(syntax).named(name).in(Gterm.SECTION), any -> {});
    for (String code : all) {
      operations.alias(code, all.get(0));
      names.add(code);
    }
  }

  void setColor(int index) {
    brush.setColor(index < COLORS ? colors[index] : Pen.NO_RGB);
  }

  void setWidth(int pixels) {
    brush.setWidth(pixels > 1 ? pixels * PIXEL : 0);
  }

  /**
   * Reads the rest of a command whose name may have begun. If it is none, {@code otherwise} runs,
   * and the bytes that were held back are read again.
   */
  void read(String start, Runnable otherwise) {
    StringBuilder name = new StringBuilder(start);
    tek.readWith(
        octet -> {
          if (name.length() == NAME_LENGTH && octet == '[') {
            readArguments(name.toString());
            return true;
          }
          String longer = name + Character.toString(octet);
          if (WITHOUT_BRACKETS.contains(longer)) {
            run(longer, "");
            tek.readWith(any -> false);
            return true;
          }
          if (names.stream().anyMatch(known -> known.startsWith(longer))) {
            name.appendCodePoint(octet);
            return true;
          }
          vocabulary.trace().leave(longer.length() - start.length());
          otherwise.run();
          name.chars().skip(start.length()).forEach(tek::accept);
          return false;
        });
  }

  /** IRAF's text for a reset is a DCS string. Any other control breaks the command off. */
  private void readArguments(String name) {
    StringBuilder arguments = new StringBuilder();
    tek.readWith(
        octet -> {
          boolean afterEscape = arguments.toString().endsWith("\033");
          if (octet == ']' && !afterEscape) {
            tek.readWith(any -> false);
            run(name, arguments.toString());
            return true;
          }
          boolean fits =
              afterEscape ? octet == 'P' || octet == '\\' : octet >= ' ' || octet == Ascii.ESC;
          if (fits && arguments.length() < MAX_ARGUMENT_BYTES) {
            arguments.appendCodePoint(octet);
            return true;
          }
          vocabulary.trace().leave(afterEscape ? 2 : 1);
          vocabulary.unknown();
          if (afterEscape) {
            tek.accept(Ascii.ESC);
          }
          return false;
        });
  }

  private void run(String name, String arguments) {
    recognised.run();
    Operations.Row<Operation> row = operations.row(name).orElseThrow();
    int[] numbers = Sequences.numbers(arguments);
    vocabulary.foundWith(
        row.command(), Arrays.copyOf(numbers, row.command().argumentNames().size()));
    row.operation().run(Arrays.copyOf(numbers, NAME_LENGTH));
  }

  /** Raster 0 is the window. No other exists. */
  private void reportRaster(int[] numbers) {
    reply(numbers[0] == 0 ? "\033[5;1;1;800;630;8]" : "\033[5;0;0;0;0;0]");
  }

  private void reportColors(int[] numbers) {
    StringBuilder digits = new StringBuilder();
    for (int index = numbers[1]; index < Math.min(COLORS, numbers[1] + numbers[2]); index++) {
      int rgb = colors[index] == Pen.PAPER ? 0 : colors[index] & 0xFFFFFF;
      for (int shift = 20; shift >= 0; shift -= 4) {
        digits.append((char) (' ' + (rgb >> shift & 0xF)));
      }
    }
    if (chassis.permitsReadBack()) {
      reply(digits + "\r");
    }
  }

  private void replyWithNoData() {
    if (chassis.permitsReport("\r")) {
      reply("\r");
    }
  }

  private void reply(String text) {
    chassis.line().sendAtOnce(text.getBytes(StandardCharsets.ISO_8859_1));
  }

  /** Each byte holds four bits. Only map 0 is on the screen, and its first colours are fixed. */
  private void readColors(int[] numbers) {
    int[] digits = {0};
    tek.readWith(
        octet -> {
          int index = numbers[1] + digits[0] / DIGITS_IN_A_COLOR;
          if (octet >= ' ' && numbers[0] == 0 && index >= FIRST_FREE_COLOR && index < COLORS) {
            colors[index] = (colors[index] << 4 | octet & 0xF) & 0xFFFFFF;
          }
          digits[0] += index < COLORS ? 1 : 0;
          return isData(octet);
        });
  }

  private void skipData() {
    tek.readWith(this::isData);
  }

  private boolean isData(int octet) {
    if (octet >= ' ') {
      vocabulary.trace().more();
    }
    return octet >= ' ';
  }
}
