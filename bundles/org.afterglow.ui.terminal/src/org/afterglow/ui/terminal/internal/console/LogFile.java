package org.afterglow.ui.terminal.internal.console;

import java.nio.charset.StandardCharsets;
import java.time.Instant;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.function.Consumer;
import org.afterglow.emulation.TextLog;
import org.afterglow.ui.terminal.internal.connect.FileSink;

/** A terminal's lines as a UTF-8 file. */
record LogFile(FileSink sink, boolean timed) implements TextLog {
  private static final DateTimeFormatter STAMP =
      DateTimeFormatter.ofPattern("'['yyyy-MM-dd HH:mm:ss.SSS'] '")
          .withZone(ZoneId.systemDefault());

  static LogFile open(LogDialog.Request request, Consumer<String> failed) {
    return new LogFile(
        request.appends()
            ? FileSink.appending(request.file(), failed)
            : FileSink.replacing(request.file(), failed),
        request.timed());
  }

  @Override
  public void line(Instant time, String text) {
    String line = (timed ? STAMP.format(time) : "") + text + System.lineSeparator();
    sink.offer(line.getBytes(StandardCharsets.UTF_8));
  }
}
