package org.afterglow.benchmarks;

import java.nio.charset.StandardCharsets;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The kinds of text that programs send to a screen of 80 by 24. */
public enum Text {
  LOG(Text::logLine),
  COLOUR(Text::highlightedLine),
  REDRAW(Text::frame),
  WIDE(Text::wideLine),
  REGION(Text::paging);

  private static final int ROWS = 24;

  private final Function<Random, String> piece;

  Text(Function<Random, String> piece) {
    this.piece = piece;
  }

  /** Whole pieces, of at least this many bytes in all. They are the same on every run. */
  byte[] bytes(int size) {
    Random dice = new Random(1);
    StringBuilder text = new StringBuilder();
    for (int length = 0; length < size; ) {
      String next = piece.apply(dice);
      text.append(next);
      length += next.getBytes(StandardCharsets.UTF_8).length;
    }
    return text.toString().getBytes(StandardCharsets.UTF_8);
  }

  /** A build's log: lines of all lengths, some with a bold word, and now and then a status line. */
  private static String logLine(Random dice) {
    int kind = dice.nextInt(10);
    return (kind == 0 ? "\033[1;1H\033[7m" : kind < 4 ? "\033[1mnote:\033[m " : "")
        + words(dice, 20 + dice.nextInt(50))
        + (kind == 0 ? "\033[m\033[K\033[24;1H" : "\r\n");
  }

  /** Source code in which each word has its colour, from 8, from 256 or direct. */
  private static String highlightedLine(Random dice) {
    return Stream.generate(() -> "\033[" + colour(dice) + "m" + words(dice, 2 + dice.nextInt(7)))
        .limit(9)
        .collect(Collectors.joining("", "", "\033[m\r\n"));
  }

  private static String colour(Random dice) {
    return switch (dice.nextInt(3)) {
      case 0 -> dice.nextInt(2) + ";" + (30 + dice.nextInt(8));
      case 1 -> "38;5;" + dice.nextInt(256);
      default -> "38;2;" + dice.nextInt(256) + ";" + dice.nextInt(256) + ";" + dice.nextInt(256);
    };
  }

  /** A process monitor, which clears the screen and then addresses each of its fields. */
  private static String frame(Random dice) {
    return IntStream.rangeClosed(1, ROWS)
        .mapToObj(
            row ->
                "\033[%d;1H%s\033[%d;30H\033[7m%s\033[m%s\033[K"
                    .formatted(row, words(dice, 24), row, words(dice, 12), words(dice, 30)))
        .collect(Collectors.joining("", "\033[H\033[2J", ""));
  }

  /** Chinese, with an accented letter or an emoji now and then. */
  private static String wideLine(Random dice) {
    StringBuilder line = new StringBuilder();
    for (int length = 10 + dice.nextInt(30); length > 0; length--) {
      line.appendCodePoint(
          switch (dice.nextInt(20)) {
            case 0 -> 0x1F600 + dice.nextInt(64);
            case 1 -> 0xE0 + dice.nextInt(16);
            case 2 -> ' ';
            default -> 0x4E00 + dice.nextInt(5000);
          });
    }
    return line + "\r\n";
  }

  /** An editor that scrolls twenty lines down and ten back, between a title and a status line. */
  private static String paging(Random dice) {
    return IntStream.range(0, 30)
        .mapToObj(
            line ->
                (line < 20 ? "\033[23;1H\n" : "\033[2;1H\033M")
                    + words(dice, 20 + dice.nextInt(50)))
        .collect(Collectors.joining("", "\033[2;23r", "\033[r"));
  }

  private static String words(Random dice, int length) {
    StringBuilder text = new StringBuilder();
    while (text.length() < length) {
      text.append(dice.nextInt(6) == 0 ? ' ' : (char) ('a' + dice.nextInt(26)));
    }
    return text.toString();
  }
}
