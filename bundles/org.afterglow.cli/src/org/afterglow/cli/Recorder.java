package org.afterglow.cli;

import java.io.ByteArrayOutputStream;
import java.util.LinkedHashSet;
import java.util.Set;
import org.afterglow.emulation.Host;
import org.afterglow.emulation.Notice;
import org.afterglow.emulation.TerminalListener;

/**
 * Stands in for the host during a replay: keeps what the terminal sends, and the limits it meets.
 */
final class Recorder implements Host, TerminalListener {
  private static final int MAX_SENT_MIB = 64;

  private final ByteArrayOutputStream sent = new ByteArrayOutputStream();
  private final Set<String> limits = new LinkedHashSet<>();
  private boolean full;

  @Override
  public void send(byte[] bytes) {
    if (!full && sent.size() + bytes.length > MAX_SENT_MIB << 20) {
      full = true;
      limits.add(Failure.TEXTS.get("replay.sentLimit", MAX_SENT_MIB));
    }
    if (!full) {
      sent.writeBytes(bytes);
    }
  }

  @Override
  public void notice(Notice notice) {
    limits.add(notice.text());
  }

  byte[] sent() {
    return sent.toByteArray();
  }

  Set<String> limits() {
    return limits;
  }
}
