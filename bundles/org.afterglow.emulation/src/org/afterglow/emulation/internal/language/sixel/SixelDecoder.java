package org.afterglow.emulation.internal.language.sixel;

import java.util.Arrays;
import java.util.Optional;
import java.util.OptionalInt;
import org.afterglow.emulation.internal.budget.Account;
import org.afterglow.emulation.internal.command.Command;
import org.afterglow.emulation.internal.command.Vocabulary;
import org.afterglow.emulation.plot.PlotImage;

/**
 * Reads the data of one sixel string. A pixel keeps its register, so it has the colour that the
 * register has at the end. It departs from the VT340 in these ways:
 *
 * <ul>
 *   <li>Pixels are square unless the host asks otherwise. Programs that are written for xterm count
 *       on that; a VT340's are twice as tall as wide.
 *   <li>The background reaches as far as the picture does, and not to the edges of the screen.
 * </ul>
 */
final class SixelDecoder {
  /** For each value of the string's first parameter, how many times as tall as wide a pixel is. */
  private static final int[] TALLNESS = {1, 1, 5, 3, 3, 2, 2};

  private static final int FIRST_REGISTER = 15;
  private static final int MAX_NUMBER = 1 << 20;
  private static final int MAX_NUMBERS = 5;
  private static final int FIRST_SIXEL = '?';
  private static final int NO_COMMAND = 0;

  private final Bitmap bitmap;
  private final Registers registers;
  private final Vocabulary vocabulary;

  /** The colour of what is not drawn, unless that is register 0's. */
  private final OptionalInt ground;

  /** The last place takes the numbers that are too many. */
  private final int[] numbers = new int[MAX_NUMBERS + 1];

  private int lastNumber;

  /** The command whose numbers are being read. */
  private int command = NO_COMMAND;

  /** The register in use, plus 1. */
  private char index;

  private int highestIndex;
  private int x;
  private boolean begun;

  /** {@code aspect} is the string's first parameter. */
  SixelDecoder(
      int aspect, OptionalInt ground, Registers registers, Vocabulary vocabulary, Account account) {
    bitmap = new Bitmap(account);
    this.vocabulary = vocabulary;
    this.registers = registers;
    this.ground = ground;
    bitmap.setTallness(aspect < TALLNESS.length ? TALLNESS[aspect] : 1);
    select(FIRST_REGISTER);
  }

  /** Spaces, controls and whatever else has no meaning are passed over, even within a number. */
  void read(byte[] bytes, int from, int to) {
    for (int at = from; at < to; at++) {
      int code = bytes[at];
      if (code >= FIRST_SIXEL && code <= '~') {
        if (command == NO_COMMAND) {
          at = sixels(bytes, at, to) - 1;
        } else {
          sixelAfterCommand(code - FIRST_SIXEL);
        }
      } else if (code >= '0' && code <= '9') {
        numbers[lastNumber] = Math.min(numbers[lastNumber] * 10 + code - '0', MAX_NUMBER);
      } else if (code > ' ') {
        punctuation(code);
      }
      if (command == NO_COMMAND) {
        vocabulary.trace().more();
      }
    }
  }

  /** Draws a run of plain sixels, and gives the index after it. */
  private int sixels(byte[] bytes, int from, int to) {
    int column = x;
    int at = from;
    for (; at < to && (bytes[at] - FIRST_SIXEL & ~0x3F) == 0; at++, column++) {
      if (bytes[at] != FIRST_SIXEL) {
        bitmap.draw(column, bytes[at] - FIRST_SIXEL, index);
      }
    }
    moveTo(column);
    vocabulary.found(SixelCommands.DATA);
    return at;
  }

  /** DECGRI: a count of 0 is 1. */
  private void sixelAfterCommand(int bits) {
    int count = 1;
    if (command == '!') {
      count = Math.max(1, numbers[0]);
      command = NO_COMMAND;
      vocabulary.found(SixelCommands.REPEAT, count);
    } else {
      finishCommand();
      vocabulary.found(SixelCommands.DATA);
    }
    if (bits != 0) {
      bitmap.draw(x, x + count, bits, index);
    }
    moveTo(x + count);
  }

  private void moveTo(int column) {
    x = Math.min(column, PlotImage.MAX_SIDE);
    begun = true;
  }

  private void punctuation(int code) {
    switch (code) {
      case ';' -> {
        lastNumber = Math.min(lastNumber + 1, MAX_NUMBERS);
        numbers[lastNumber] = 0;
      }
      case '!', '#', '"' -> {
        finishCommand();
        command = code;
        lastNumber = 0;
        numbers[0] = 0;
      }
      case '$' -> {
        finishCommand();
        vocabulary.found(SixelCommands.RETURN);
        x = 0;
      }
      case '-' -> {
        finishCommand();
        vocabulary.found(SixelCommands.NEW_LINE);
        bitmap.nextBand();
        moveTo(0);
      }
      default -> {}
    }
  }

  private void finishCommand() {
    if (command == '#') {
      report(SixelCommands.COLOR);
      introduceColor();
    } else if (command == '"' && !begun) {
      report(SixelCommands.RASTER);
      setRasterAttributes();
    } else if (command != NO_COMMAND) {
      report(command == '!' ? SixelCommands.REPEAT : SixelCommands.RASTER);
      vocabulary.trace().ignored();
    }
    command = NO_COMMAND;
  }

  /** Only the byte after a command's numbers shows that they are over. */
  private void report(Command found) {
    if (vocabulary.trace().isOn()) {
      vocabulary.trace().leave(1);
      vocabulary.foundWith(found, Arrays.copyOf(numbers, Math.min(lastNumber + 1, MAX_NUMBERS)));
    }
  }

  /** DECGCI. Defining a register also selects it. */
  private void introduceColor() {
    select(numbers[0]);
    if (lastNumber > 1) {
      registers.define(index - 1, number(1), number(2), number(3), number(4));
    }
  }

  /** A number beyond the last register wraps round. */
  private void select(int register) {
    index = (char) (1 + (register < registers.count() ? register : register % registers.count()));
    highestIndex = Math.max(highestIndex, index);
  }

  /** DECGRA, which counts only before the first sixel. The ratio is rounded to a whole number. */
  private void setRasterAttributes() {
    bitmap.setTallness(Math.max(1, Math.round((float) number(0) / Math.max(1, number(1)))));
    bitmap.declare(number(2), number(3));
  }

  private int number(int place) {
    return place <= lastNumber ? numbers[place] : 0;
  }

  /** Whether the picture passed a limit of size. */
  boolean isClipped() {
    return bitmap.isClipped();
  }

  /** The bands that have arrived whole. */
  Optional<PlotImage> preview() {
    return bitmap.image(palette(), false);
  }

  /** Ends the picture. */
  Optional<PlotImage> finish() {
    finishCommand();
    bitmap.nextBand();
    return bitmap.image(palette(), true);
  }

  private int[] palette() {
    int[] palette = new int[highestIndex + 1];
    Arrays.setAll(palette, at -> registers.color(Math.max(0, at - 1)));
    palette[0] = ground.orElse(palette[0]);
    return palette;
  }
}
