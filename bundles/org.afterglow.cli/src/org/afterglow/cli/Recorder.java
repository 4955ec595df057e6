package org.afterglow.cli;

import java.io.ByteArrayOutputStream;
import java.util.HashSet;
import java.util.Set;
import java.util.function.Consumer;
import org.afterglow.emulation.Host;
import org.afterglow.emulation.Notice;
import org.afterglow.emulation.TerminalListener;

/**
 * Stands in for the host during a replay: keeps what the terminal sends, and the limits it meets.
 */
final class Recorder implements Host, TerminalListener {
  private static final int MAX_SENT_MIB = 64;

  private final ByteArrayOutputStream sent = new ByteArrayOutputStream();
  private final Set<String> limits = new HashSet<>();
  private final Consumer<String> tell;
  private boolean full;

  /** Each limit is told once, and at once, since the input may never end. */
  Recorder(Consumer<String> tell) {
    this.tell = tell;
  }

  @Override
  public void send(byte[] bytes) {
    if (!full && sent.size() + bytes.length > MAX_SENT_MIB << 20) {
      full = true;
      reached(Failure.TEXTS.get("replay.sentLimit", MAX_SENT_MIB));
    }
    if (!full) {
      sent.writeBytes(bytes);
    }
  }

  @Override
  public void notice(Notice notice) {
    reached(notice.text());
  }

  private void reached(String limit) {
    if (limits.add(limit)) {
      tell.accept(limit);
    }
  }

  byte[] sent() {
    return sent.toByteArray();
  }

  boolean metLimit() {
    return !limits.isEmpty();
  }
}
