package org.afterglow.cli;

import com.google.gson.stream.JsonWriter;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.afterglow.emulation.trace.Argument;
import org.afterglow.emulation.trace.TraceEntry;
import org.afterglow.emulation.trace.TraceText;

/** The lines that {@code explain} prints for one file. A reply is part of its command's line. */
final class Explanation {
  private static final int OFFSET_WIDTH = 8;
  private static final int BYTES_WIDTH = 20;
  private static final int LANGUAGE_WIDTH = 10;
  private static final int MOST_BYTES_SHOWN = 48;

  private record Line(TraceEntry entry, StringBuilder reply) {}

  private final String file;
  private final boolean json;
  private final List<Line> lines = new ArrayList<>();
  private boolean begun;

  private Explanation(String file, boolean json) {
    this.file = file;
    this.json = json;
  }

  /** The heading may be empty. */
  static Explanation asText(String heading) {
    return new Explanation(heading, false);
  }

  static Explanation asJson(String file) {
    return new Explanation(file, true);
  }

  void add(TraceEntry entry) {
    if (!entry.kind().isSent()) {
      lines.add(new Line(entry, new StringBuilder()));
    } else if (!lines.isEmpty()) {
      lines.get(lines.size() - 1).reply().append(entry.bytes());
    }
  }

  /** Writes the lines that have come since the last call. */
  void flushTo(OutputStream stream) throws IOException {
    Writer out = new BufferedWriter(new OutputStreamWriter(stream, StandardCharsets.UTF_8));
    if (!begun && !json && !file.isEmpty() && !lines.isEmpty()) {
      begun = true;
      out.write("==> " + Console.printable(file) + " <==\n");
    }
    for (Line line : lines) {
      if (json) {
        writeJson(line, new JsonWriter(out));
      } else {
        out.write(text(line));
      }
      out.write('\n');
    }
    lines.clear();
    out.flush();
  }

  private static String text(Line line) {
    TraceEntry entry = line.entry();
    String offset = Long.toString(entry.offset());
    String reply =
        line.reply().isEmpty() ? "" : "  -> " + TraceText.escaped(line.reply().toString());
    return (" ".repeat(Math.max(0, OFFSET_WIDTH - offset.length()))
                + offset
                + "  "
                + padded(TraceText.bytes(entry, MOST_BYTES_SHOWN), BYTES_WIDTH)
                + padded(entry.name().language(), LANGUAGE_WIDTH)
                + TraceText.title(entry)
                + "  "
                + TraceText.arguments(entry))
            .stripTrailing()
        + reply;
  }

  private static String padded(String text, int width) {
    return text + " ".repeat(Math.max(2, width - text.length()));
  }

  private void writeJson(Line line, JsonWriter out) throws IOException {
    TraceEntry entry = line.entry();
    out.beginObject();
    out.name("file").value(file);
    out.name("offset").value(entry.offset());
    out.name("length").value(entry.length());
    out.name("bytes").value(entry.bytes());
    out.name("kind").value(entry.kind().name().toLowerCase(Locale.ROOT));
    out.name("language").value(entry.name().language());
    out.name("mnemonic").value(entry.name().mnemonic());
    out.name("name").value(entry.name().plain());
    out.name("arguments").beginArray();
    for (Argument argument : entry.arguments()) {
      writeJson(argument, out);
    }
    out.endArray();
    out.name("source").value(entry.name().source());
    out.name("reply").value(line.reply().toString());
    out.endObject();
  }

  private static void writeJson(Argument argument, JsonWriter out) throws IOException {
    out.beginObject().name("name").value(argument.name()).name("value");
    if (argument.isNumber()) {
      out.jsonValue(argument.value());
    } else {
      out.value(argument.value());
    }
    if (!argument.meaning().isEmpty()) {
      out.name("meaning").value(argument.meaning());
    }
    out.endObject();
  }
}
