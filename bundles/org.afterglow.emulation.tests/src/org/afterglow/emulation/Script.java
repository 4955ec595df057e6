package org.afterglow.emulation;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.afterglow.emulation.plot.PlotArea;
import org.afterglow.emulation.plot.PlotPage;
import org.afterglow.emulation.screen.CellSize;
import org.afterglow.emulation.screen.Row;
import org.afterglow.emulation.screen.ScreenSnapshot;
import org.afterglow.emulation.screen.Style;
import org.afterglow.emulation.setup.InvalidSettingException;
import org.afterglow.emulation.trace.TraceEntry;
import org.afterglow.emulation.trace.Tracing;

/**
 * Runs the steps of one case from {@code cases/}. A step is a word and its argument: it either does
 * something to the terminal or checks something. docs/architecture.md lists the words.
 */
final class Script {
  private static final Pattern ESCAPE =
      Pattern.compile("\\\\(x\\p{XDigit}{2}|.)|\\{(\\d+),(\\d+)}|\\{(\\d+)\\*([^}]+)}");
  private static final Map<String, Long> ATTRIBUTES =
      new TreeMap<>(
          Map.of(
              "bold",
              Style.BOLD,
              "dim",
              Style.DIM,
              "underline",
              Style.UNDERLINE,
              "blink",
              Style.BLINK,
              "reverse",
              Style.REVERSE,
              "hidden",
              Style.HIDDEN,
              "protected",
              Style.PROTECTED,
              "overstrike",
              Style.OVERSTRIKE,
              "italic",
              Style.ITALIC,
              "crossed",
              Style.CROSSED_OUT));

  private final Terminal terminal;
  private final FakeHost host = new FakeHost();
  private final ManualClock clock = new ManualClock();
  private final Map<Port, FakeHost> devices = new EnumMap<>(Port.class);
  private final int chunk;

  /** Host input is cut into pieces of {@code chunk} bytes. */
  Script(String modelId, int chunk) throws InvalidSettingException {
    this.chunk = chunk;
    terminal = Models.create(Models.require(modelId).factorySettings(), clock);
    terminal.useGraphicsPrinter(
        (page, part, format, settings, out) ->
            out.write(bytes("[" + format + " " + area(part) + "]")));
    host.attach(terminal);
  }

  Tracing trace(Consumer<TraceEntry> listener) {
    return terminal.trace(listener);
  }

  void run(String step) throws InvalidSettingException {
    String[] parts = step.split(" ", 2);
    String argument = parts.length > 1 ? parts[1] : "";
    String[] words = argument.split(" ");
    switch (parts[0]) {
      case ">" -> feed(bytes(argument));
      case "set" ->
          terminal.updateSavedSettings(terminal.savedSettings().withAll(List.of(argument)));
      case "live" -> host.setLive(true);
      case "resize" -> terminal.resize(Integer.parseInt(words[0]), Integer.parseInt(words[1]));
      case "key" -> terminal.press(Key.valueOf(words[0]), modifiers(words));
      case "type" -> terminal.type(text(words[0]).codePointAt(0), modifiers(words));
      case "keys" -> List.of(text(argument).strip().split(" ")).forEach(this::strike);
      case "stroke" -> terminal.stroke(stroke(words));
      case "paste" -> terminal.paste(text(argument));
      case "focus" -> terminal.focus(argument.equals("in"));
      case "point" ->
          terminal.moveCrosshair(Integer.parseInt(words[0]), Integer.parseInt(words[1]));
      case "mouse" ->
          terminal.mouse(
              new MouseInput(
                  MouseInput.Action.valueOf(words[0]),
                  MouseInput.Button.valueOf(words[1]),
                  Integer.parseInt(words[2]) - 1,
                  Integer.parseInt(words[3]) - 1,
                  modifiers(words),
                  fraction(words, 4),
                  fraction(words, 5)));
      default -> {
        if (!surround(parts[0], argument)) {
          check(step, parts[0], argument);
        }
      }
    }
  }

  /** A character, or the name of a key. */
  private void strike(String word) {
    if (word.length() == 1) {
      terminal.type(word.charAt(0), Modifiers.NONE);
    } else {
      terminal.press(Key.valueOf(word), Modifiers.NONE);
    }
  }

  /** The steps that change what is around the terminal. */
  private boolean surround(String word, String argument) {
    String[] words = argument.split(" ", 2);
    switch (word) {
      case "unix" -> {
        host.beUnixLogin();
        terminal.connect(host);
      }
      case "hangup" -> terminal.disconnect();
      case "cells" ->
          terminal.setCellSize(
              new CellSize(Integer.parseInt(words[0]), Integer.parseInt(words[1])));
      case "wait" -> clock.advance(Integer.parseInt(argument));
      case "reset" -> terminal.reset();
      case "accept" -> host.acceptOffer();
      case "attach" ->
          terminal.attach(
              Port.valueOf(argument),
              devices.computeIfAbsent(Port.valueOf(argument), port -> new FakeHost()));
      case "from" ->
          terminal.receive(Port.valueOf(words[0]), bytes(words[1]), 0, bytes(words[1]).length);
      default -> {
        return false;
      }
    }
    return true;
  }

  private void check(String step, String word, String argument) throws InvalidSettingException {
    String[] words = argument.split(" ");
    switch (word) {
      case "device" ->
          assertEquals(
              latin1(bytes(argument)),
              (words[0] + " " + devices.get(Port.valueOf(words[0])).takeSent())
                  .replaceFirst("^(\\w+) $", "$1"),
              step);
      case "sent" -> assertEquals(latin1(bytes(argument)), host.takeSent(), step);
      case "printed" -> assertEquals(latin1(bytes(argument)), latin1(terminal.printed()), step);
      case "row",
          "cell",
          "underline",
          "ink",
          "dot",
          "glyph",
          "setting",
          "saved",
          "flag",
          "linesize",
          "format",
          "link" ->
          assertEquals(
              text(argument), words[0] + (" " + observeAt(word, words[0])).stripTrailing(), step);
      default -> assertEquals(text(argument), observe(word), step);
    }
  }

  private void feed(byte[] bytes) {
    for (int at = 0; at < bytes.length; at += chunk) {
      terminal.receive(bytes, at, Math.min(chunk, bytes.length - at));
    }
  }

  private String observe(String what) {
    ScreenSnapshot screen = terminal.screen();
    return switch (what) {
      case "screen" -> joined(screen.rows());
      case "history" -> joined(terminal.lines(0, screen.liveLine()).rows());
      case "cursor" -> screen.cursorRow() + 1 + "," + (screen.cursorColumn() + 1);
      case "size" -> screen.columns() + " " + screen.rows().size();
      case "look" ->
          (screen.isCursorVisible() ? screen.cursorShape() : "NO")
              + (screen.isCursorBlinking() ? " blinking" : "")
              + (screen.isReversed() ? " reversed" : "");
      case "bells" -> Long.toString(terminal.status().bells());
      case "leds" -> terminal.status().leds().toString();
      case "prompt" -> terminal.status().plotStatus();
      case "title" -> terminal.status().title();
      case "folder" -> terminal.folder().map(at -> at.host() + ":" + at.path()).orElse("none");
      case "shell" ->
          String.join(
              "; ",
              terminal.shellMarks().stream()
                  .map(mark -> mark.kind() + " " + (mark.line() + 1) + "," + (mark.column() + 1))
                  .toList());
      case "events" -> host.takeEvents();
      case "status" -> screen.statusLine().map(Row::text).orElse("none");
      case "video" -> new TreeSet<>(screen.video().options()).toString();
      case "glide" -> screen.glide().isPresent() ? "on" : "off";
      default -> observePlot(what);
    };
  }

  private String observePlot(String what) {
    PlotPage page = terminal.plots().current();
    return switch (what) {
      case "picture" -> Marks.of(page.resolved());
      case "words" ->
          String.join(
              "|", page.resolved().texts(false).stream().map(run -> run.text().strip()).toList());
      case "runs" -> Marks.runs(page);
      case "shape" -> page.shape().map(own -> area(own) + "," + (int) own.height()).orElse("none");
      case "crosshair" ->
          terminal.crosshair().map(point -> point.x() + "," + point.y()).orElse("none");
      case "plane" ->
          terminal
              .graphicsPlane()
              .filter(GraphicsPlane::isVisible)
              .map(
                  plane ->
                      area(plane.shown())
                          + plane.zoomWindow().map(window -> " window " + area(window)).orElse(""))
              .orElse("hidden");
      case "pages" -> Integer.toString(terminal.plots().pagesAndCopies().size());
      case "pixels" -> Pictures.pixels(terminal);
      case "images" -> Pictures.cells(terminal);
      case "marks" -> Marks.of(page);
      default -> throw new IllegalArgumentException(what);
    };
  }

  private String observeAt(String what, String where) throws InvalidSettingException {
    List<Row> rows = terminal.screen().rows();
    return switch (what) {
      case "setting" -> terminal.settings().text(terminal.settings().declaration(where));
      case "saved" -> terminal.savedSettings().text(terminal.settings().declaration(where));
      case "flag" -> terminal.status().is(TerminalStatus.Flag.valueOf(where)) ? "on" : "off";
      case "format" ->
          terminal
              .lineFormat(Port.valueOf(where))
              .map(
                  line ->
                      line.baud()
                          + " "
                          + line.dataBits()
                          + " "
                          + line.parity()
                          + " "
                          + line.stopBits()
                          + " "
                          + line.xonXoff())
              .orElse("none");
      case "row" -> rows.get(Integer.parseInt(where) - 1).text();
      case "glyph" ->
          Optional.ofNullable(terminal.screen().video().glyphs().get(where.codePointAt(0)))
              .map(
                  glyph ->
                      String.join(" ", glyph.rows().stream().map(Integer::toHexString).toList()))
              .orElse("none");
      case "link" ->
          rows.get(Integer.parseInt(where.split(",")[0]) - 1)
              .link(Integer.parseInt(where.split(",")[1]) - 1)
              .orElse("");
      case "dot" -> Pictures.corner(terminal, where);
      case "linesize" -> rows.get(Integer.parseInt(where) - 1).size().name();
      default ->
          observeCell(
              what,
              rows.get(Integer.parseInt(where.split(",")[0]) - 1),
              Integer.parseInt(where.split(",")[1]) - 1);
    };
  }

  private String observeCell(String what, Row row, int column) {
    return switch (what) {
      case "underline" ->
          row.underline(column).shape() + " " + color("color", row.underline(column).color());
      case "ink" ->
          String.format("#%06x", terminal.screen().palette().ink(row.style(column), false));
      default -> style(row.style(column));
    };
  }

  /** An action, then a character and its key cap, or a key's name and a dash. */
  private static Keystroke stroke(String[] words) {
    Keystroke.Action action = Keystroke.Action.valueOf(words[0]);
    Modifiers held = modifiers(words);
    return words[2].equals("-")
        ? Keystroke.of(Key.valueOf(words[1]), held).as(action, held)
        : new Keystroke(
            action, Optional.empty(), words[1].codePointAt(0), words[2].codePointAt(0), held);
  }

  /** Where in its cell the mouse is, if the step says. */
  private static double fraction(String[] words, int index) {
    return index < words.length && words[index].matches("[-0-9.]+")
        ? Double.parseDouble(words[index])
        : 0;
  }

  private static String area(PlotArea area) {
    return (int) area.left() + "," + (int) area.bottom() + " " + (int) area.width();
  }

  private static String style(long style) {
    List<String> words =
        new ArrayList<>(
            ATTRIBUTES.keySet().stream()
                .filter(name -> Style.has(style, ATTRIBUTES.get(name)))
                .toList());
    if (Style.has(style, Style.SOFT_FONT)) {
      words.add("soft");
    }
    words.add(color("fg", Style.foreground(style)));
    words.add(color("bg", Style.background(style)));
    words.removeIf(String::isEmpty);
    return words.isEmpty() ? "plain" : String.join(" ", words);
  }

  private static String color(String name, int color) {
    return color == Style.DEFAULT_COLOR
        ? ""
        : String.format(
            Locale.ROOT, Style.isIndexed(color) ? "%s=%d" : "%s=#%06x", name, Style.value(color));
  }

  private static String joined(List<Row> rows) {
    return String.join("|", rows.stream().map(Row::text).toList()).replaceFirst("\\|+$", "");
  }

  private static Modifiers modifiers(String[] words) {
    List<String> names = List.of(words);
    return new Modifiers(names.contains("shift"), names.contains("alt"), names.contains("ctrl"));
  }

  private static String latin1(byte[] bytes) {
    return new String(bytes, StandardCharsets.ISO_8859_1);
  }

  private static String text(String escaped) {
    return new String(bytes(escaped), StandardCharsets.UTF_8);
  }

  /**
   * UTF-8, with backslash escapes, {x,y} for a five-byte Tek address, and {n*text} for a repeat.
   */
  static byte[] bytes(String escaped) {
    String raw =
        ESCAPE
            .matcher(latin1(escaped.getBytes(StandardCharsets.UTF_8)))
            .replaceAll(match -> Matcher.quoteReplacement(expand(match)));
    return raw.getBytes(StandardCharsets.ISO_8859_1);
  }

  private static String expand(MatchResult match) {
    if (match.group(2) != null) {
      int x = Integer.parseInt(match.group(2));
      int y = Integer.parseInt(match.group(3));
      return new String(
          new int[] {
            32 + y / 128, 96 + y % 4 * 4 + x % 4, 96 + y / 4 % 32, 32 + x / 128, 64 + x / 4 % 32
          },
          0,
          5);
    }
    if (match.group(4) != null) {
      return latin1(bytes(match.group(5))).repeat(Integer.parseInt(match.group(4)));
    }
    String name = match.group(1);
    return Character.toString(
        name.length() > 1
            ? Integer.parseInt(name.substring(1), 16)
            : "\033\r\n\t\b\f\007 \\\034\035\036\037".charAt("erntbfas\\FGRU".indexOf(name)));
  }
}
