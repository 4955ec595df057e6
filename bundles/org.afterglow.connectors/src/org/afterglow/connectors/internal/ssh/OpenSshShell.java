package org.afterglow.connectors.internal.ssh;

import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import org.afterglow.connectors.internal.Call;
import org.afterglow.connectors.internal.Environment;
import org.afterglow.connectors.internal.PtyProgram;
import org.eclipse.jdt.annotation.NonNullByDefault;

/**
 * A connection that {@code ssh} makes, on a pseudo-terminal. It asks its questions on the screen.
 */
final class OpenSshShell implements Shell {
  /**
   * Only its escape character makes ssh send a BREAK. That counts at the start of a line, and is
   * doubled there to pass as data, so it is one that no password starts with.
   */
  private static final int ESCAPE = 0x1E;

  private static final int OWN_FAILURE = 255;

  private final Call call;
  private final PtyProgram program;
  private final boolean hasEscapes;
  private boolean atLineStart = true;

  OpenSshShell(OpenSsh openSsh, Target target, Pty pty, Call call) throws IOException {
    this.call = call;
    hasEscapes = openSsh.allowsPty(target, call);
    List<String> options = new ArrayList<>(hasEscapes ? List.of("-t", "-e", "^^") : List.of());
    target.key().ifPresent(key -> options.addAll(List.of("-i", key.toString())));
    target.command().ifPresent(any -> options.addAll(List.of("-o", "RemoteCommand=none")));
    List<String> command = openSsh.command(target, options);
    target.command().ifPresent(command::add);
    program =
        call.keep(
            new PtyProgram(
                command,
                new File("").getAbsoluteFile(),
                Environment.of(pty.term(), call.charset()),
                pty.columns(),
                pty.rows(),
                pty.cell()));
  }

  @Override
  public String relay(String hostName) throws IOException, InterruptedException {
    call.connected(
        new OutputStream() {
          @Override
          public void write(int code) throws IOException {
            send(new byte[] {(byte) code}, 0, 1);
          }

          @Override
          @NonNullByDefault({})
          public void write(byte[] bytes, int offset, int length) throws IOException {
            send(bytes, offset, length);
          }
        });
    int status = program.relay(call.toTerminal());
    return Messages.get(status == OWN_FAILURE ? "openSsh.failed" : "ended", hostName, status);
  }

  private synchronized void send(byte[] bytes, int offset, int length) throws IOException {
    ByteArrayOutputStream escaped = new ByteArrayOutputStream();
    for (int i = offset; i < offset + length; i++) {
      if (hasEscapes && atLineStart && bytes[i] == ESCAPE) {
        escaped.write(ESCAPE);
      }
      escaped.write(bytes[i]);
      atLineStart = bytes[i] == '\r' || bytes[i] == '\n';
    }
    escaped.writeTo(program.input());
  }

  @Override
  public synchronized void sendBreak() throws IOException {
    if (!hasEscapes || !atLineStart) {
      throw new IOException(Messages.get("openSsh.break"));
    }
    program.input().write(new byte[] {ESCAPE, 'B'});
  }

  @Override
  public void resize(Pty pty) {
    program.resize(pty.columns(), pty.rows(), pty.cell(), call.operator());
  }
}
