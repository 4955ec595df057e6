package org.afterglow.ui.tests;

import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.afterglow.emulation.Key;
import org.afterglow.emulation.Modifiers;
import org.afterglow.emulation.screen.Row;
import org.afterglow.emulation.screen.ScreenSnapshot;

/** A terminal view and a tmux that get the same keys, and must then show the same. */
final class Twin implements AutoCloseable {
  /** By tmux's names. */
  private static final Map<String, Key> KEYS =
      Map.of(
          "Up",
          Key.UP,
          "Down",
          Key.DOWN,
          "Left",
          Key.LEFT,
          "Right",
          Key.RIGHT,
          "Enter",
          Key.RETURN,
          "Escape",
          Key.ESCAPE,
          "BSpace",
          Key.BACKSPACE,
          "Tab",
          Key.TAB);

  /** The screen, and then a line with the cursor's place. */
  private static final List<String> CAPTURE =
      List.of("capture-pane", "-p", ";", "display", "-p", "#{cursor_y},#{cursor_x}");

  private final Session session;
  private final Path folder;
  private int rows;
  private String expected = "";
  private String actual = "";

  Twin(Session session, Path folder, int columns, int rows, String command) {
    this.session = session;
    this.folder = folder;
    this.rows = rows;
    tmux(
        List.of(
            "-f",
            "/dev/null",
            "set",
            "-g",
            "status",
            "off",
            ";",
            "set",
            "-s",
            "escape-time",
            "0",
            ";",
            "new",
            "-d",
            "-x",
            "" + columns,
            "-y",
            "" + rows,
            command));
  }

  /** Only tmux: the terminal must come to this size by itself. */
  void resize(int columns, int newRows) {
    rows = newRows;
    tmux(List.of("resize-window", "-x", "" + columns, "-y", "" + rows));
  }

  /** Each is a text, or the name of a key. */
  Twin type(String... keys) {
    for (String key : keys) {
      if (KEYS.containsKey(key)) {
        session.terminal().press(KEYS.get(key), Modifiers.NONE);
      } else {
        key.codePoints().forEach(code -> session.terminal().type(code, Modifiers.NONE));
      }
    }
    List<String> command = new ArrayList<>(List.of("send-keys", "--"));
    command.addAll(List.of(keys));
    tmux(command);
    return this;
  }

  /** Waits until tmux's screen has a match, and the terminal has the same text and cursor. */
  void expect(String regex) {
    expect(regex, UnaryOperator.identity());
  }

  /** The same, after taking from both screens what changes by itself. */
  void expect(String regex, UnaryOperator<String> steady) {
    Pattern wanted = Pattern.compile(regex, Pattern.MULTILINE | Pattern.DOTALL);
    Ui.await(
        () ->
            wanted.matcher(expected).find()
                ? "the view to show what tmux does, after " + regex + ":\n" + differences()
                : regex + " in tmux:\n" + expected,
        () -> {
          actual = steady.apply(trimmed(view()));
          expected = steady.apply(trimmed(tmux(CAPTURE).stripTrailing()));
          return wanted.matcher(expected).find() && expected.equals(actual);
        });
  }

  private String differences() {
    String[] theirs = expected.split("\n", -1);
    String[] ours = actual.split("\n", -1);
    return IntStream.range(0, Math.min(theirs.length, ours.length))
        .filter(row -> !theirs[row].equals(ours[row]))
        .mapToObj(row -> "%2d tmux|%s\n   view|%s".formatted(row + 1, theirs[row], ours[row]))
        .collect(Collectors.joining("\n"));
  }

  private String view() {
    ScreenSnapshot screen = session.terminal().screen();
    return screen.rows().stream().limit(rows).map(Row::text).collect(Collectors.joining("\n"))
        + "\n"
        + screen.cursorRow()
        + ","
        + screen.cursorColumn();
  }

  private static String trimmed(String screen) {
    return screen.replaceAll("(?m) +$", "");
  }

  private String tmux(List<String> arguments) {
    List<String> command = new ArrayList<>(List.of("tmux", "-u", "-S", "tmux.socket"));
    command.addAll(arguments);
    return assertDoesNotThrow(
        () -> {
          Process process =
              new ProcessBuilder(command)
                  .directory(folder.toFile())
                  .redirectErrorStream(true)
                  .start();
          String output =
              new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
          assertEquals(0, process.waitFor(), output);
          return output;
        });
  }

  @Override
  public void close() {
    tmux(List.of("kill-server"));
  }
}
