package org.afterglow.emulation.internal.syntax;

import java.io.ByteArrayOutputStream;
import java.nio.charset.StandardCharsets;
import java.util.function.Consumer;
import org.afterglow.emulation.internal.command.Trace;

/** Collects a device control string, without its controls. One that is too long is swallowed. */
final class ShortString implements DcsReader {
  private final Trace trace;
  private final Consumer<String> operation;
  private final ByteArrayOutputStream data = new ByteArrayOutputStream();

  ShortString(Trace trace, Consumer<String> operation) {
    this.trace = trace;
    this.operation = operation;
  }

  @Override
  public void read(byte[] bytes, int from, int to) {
    for (int at = from; at < to && data.size() <= AnsiParser.MAX_STRING_BYTES; at++) {
      if ((bytes[at] & 0xFF) >= ' ') {
        data.write(bytes[at]);
      }
    }
    trace.more();
  }

  @Override
  public void end(boolean cancelled) {
    if (cancelled || data.size() > AnsiParser.MAX_STRING_BYTES) {
      trace.ignored();
    } else {
      String text = data.toString(StandardCharsets.UTF_8);
      trace.argument("text", text);
      operation.accept(text);
    }
  }
}
