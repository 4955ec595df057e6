package org.afterglow.ui.terminal.internal.session;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.afterglow.emulation.Models;
import org.afterglow.emulation.Terminal;
import org.afterglow.emulation.screen.Row;
import org.afterglow.emulation.screen.Style;
import org.afterglow.emulation.setup.Appearance;

/**
 * Lines as text with SGR sequences, which no release's packing of a cell can outdate. A line that
 * was wrapped has no line end, so it wraps anew at any width.
 */
public final class SgrText {
  private static final Map<Long, Integer> ATTRIBUTES =
      new TreeMap<>(
          Map.of(
              Style.BOLD,
              1,
              Style.DIM,
              2,
              Style.ITALIC,
              3,
              Style.UNDERLINE,
              4,
              Style.REVERSE,
              7,
              Style.CROSSED_OUT,
              9));
  private static final int FOREGROUND = 38;
  private static final int BACKGROUND = 48;

  private SgrText() {}

  /** Hidden characters become spaces. */
  public static byte[] write(List<Row> rows) {
    StringBuilder text = new StringBuilder();
    for (Row row : rows) {
      int end = row.columns();
      while (!row.isWrapped()
          && end > 0
          && row.codePoint(end - 1) == ' '
          && row.style(end - 1) == Style.PLAIN) {
        end--;
      }
      int from = 0;
      while (from < end) {
        long style = row.style(from);
        int to = from + 1;
        while (to < end && row.style(to) == style) {
          to++;
        }
        append(text, style, row.text(from, to));
        from = to;
      }
      text.append(row.isWrapped() ? "" : "\n");
    }
    return text.toString().getBytes(StandardCharsets.UTF_8);
  }

  private static void append(StringBuilder text, long style, String run) {
    if (style == Style.PLAIN) {
      text.append(run);
      return;
    }
    text.append("\033[0");
    ATTRIBUTES.forEach(
        (attribute, code) -> {
          if (Style.has(style, attribute)) {
            text.append(';').append(code);
          }
        });
    appendColor(text, FOREGROUND, Style.foreground(style));
    appendColor(text, BACKGROUND, Style.background(style));
    text.append('m').append(run).append("\033[m");
  }

  private static void appendColor(StringBuilder text, int ground, int color) {
    int value = Style.value(color);
    if (Style.isIndexed(color)) {
      text.append(';').append(ground).append(";5;").append(value);
    } else if (color != Style.DEFAULT_COLOR) {
      text.append(';').append(ground).append(";2;").append(value >> 16);
      text.append(';').append(value >> 8 & 0xFF).append(';').append(value & 0xFF);
    }
  }

  /** Puts the text before all that a terminal has, wrapped to its width. */
  public static void restore(byte[] text, Terminal terminal) {
    Terminal reader =
        Models.offline(
            Models.everyday()
                .factorySettings()
                .with(Appearance.SCROLLBACK, terminal.settings().get(Appearance.SCROLLBACK)));
    reader.resize(terminal.screen().columns(), terminal.screen().rows().size());
    byte[] codes =
        new String(text, StandardCharsets.UTF_8)
            .replace("\n", "\r\n")
            .getBytes(StandardCharsets.UTF_8);
    reader.receive(codes, 0, codes.length);
    terminal.text().insertEarlier(reader.text().newest(Integer.MAX_VALUE));
  }
}
