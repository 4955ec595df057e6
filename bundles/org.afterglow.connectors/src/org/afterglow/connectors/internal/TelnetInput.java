package org.afterglow.connectors.internal;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.Flushable;
import java.io.IOException;
import java.io.InputStream;
import org.apache.commons.net.telnet.TelnetCommand;
import org.eclipse.jdt.annotation.NonNullByDefault;

/** A host's raw stream, on its way to Commons Net's decoder. */
final class TelnetInput extends InputStream {
  private static final int CHUNK_BYTES = 8192;

  private final InputStream socket;
  private final Flushable beforeWaiting;
  private final byte[] chunk = new byte[CHUNK_BYTES];
  private ByteArrayInputStream ready = new ByteArrayInputStream(new byte[0]);
  private boolean afterReturn;

  TelnetInput(InputStream socket, Flushable beforeWaiting) {
    this.socket = socket;
    this.beforeWaiting = beforeWaiting;
  }

  @Override
  public int read() throws IOException {
    fill();
    return ready.read();
  }

  @Override
  @NonNullByDefault({})
  public int read(byte[] bytes, int offset, int length) throws IOException {
    fill();
    return ready.read(bytes, offset, length);
  }

  /** The decoder drops every NUL after a CR, where only the first is padding. A NOP stops it. */
  private void fill() throws IOException {
    if (ready.available() > 0) {
      return;
    }
    beforeWaiting.flush();
    int count = socket.read(chunk);
    ByteArrayOutputStream marked = new ByteArrayOutputStream();
    for (int i = 0; i < count; i++) {
      marked.write(chunk[i]);
      if (afterReturn && chunk[i] == 0) {
        marked.write(TelnetCommand.IAC);
        marked.write(TelnetCommand.NOP);
      }
      afterReturn = chunk[i] == '\r';
    }
    ready = new ByteArrayInputStream(marked.toByteArray());
  }

  @Override
  public int available() {
    return ready.available();
  }
}
