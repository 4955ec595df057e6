package org.afterglow.emulation.internal.machine;

import java.io.ByteArrayOutputStream;
import java.nio.charset.StandardCharsets;
import java.util.function.Consumer;
import org.afterglow.emulation.Notice;
import org.afterglow.emulation.internal.messages.Messages;

/** Keeps what goes to the printer port until the user saves or clears it. */
public final class PrinterSpool {
  private static final int MAX_MIB = 64;

  private final Consumer<Notice> notices;
  private ByteArrayOutputStream bytes = new ByteArrayOutputStream();
  private boolean full;

  PrinterSpool(Consumer<Notice> notices) {
    this.notices = notices;
  }

  public void print(int code) {
    if (bytes.size() < MAX_MIB << 20) {
      bytes.write(code);
    } else if (!full) {
      full = true;
      notices.accept(new Notice(Messages.get("limit.spool", MAX_MIB)));
    }
  }

  public void print(String text) {
    for (byte code : text.getBytes(StandardCharsets.UTF_8)) {
      print(code);
    }
  }

  boolean isFull() {
    return full;
  }

  public boolean isEmpty() {
    return bytes.size() == 0;
  }

  public byte[] contents() {
    return bytes.toByteArray();
  }

  public void discard(int count) {
    byte[] all = contents();
    int dropped = Math.min(count, all.length);
    bytes = new ByteArrayOutputStream();
    bytes.write(all, dropped, all.length - dropped);
    full = false;
  }
}
