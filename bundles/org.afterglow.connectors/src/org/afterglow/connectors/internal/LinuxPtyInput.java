package org.afterglow.connectors.internal;

import com.pty4j.PtyProcess;
import com.pty4j.unix.Pty;
import com.pty4j.unix.UnixPtyProcess;
import com.sun.jna.Memory;
import com.sun.jna.Native;
import com.sun.jna.Platform;
import com.sun.jna.Pointer;
import java.io.IOException;
import java.io.InputStream;
import org.eclipse.jdt.annotation.NonNullByDefault;

/**
 * Reads a pseudo-terminal that has output waiting. Linux hands over 4 KiB at a time, and pty4j's
 * own preparation for each read takes longer than emulating that much. When nothing is waiting,
 * pty4j still does the waiting, since only it can be woken by a hang-up.
 */
@NonNullByDefault({})
final class LinuxPtyInput extends InputStream {
  /** The calls, bound directly. */
  private static final class Libc {
    static {
      Native.register(Libc.class, Platform.C_LIBRARY_NAME);
    }

    static native int fcntl(int descriptor, int command, int argument);

    static native int poll(long descriptors, long count, int millis);

    static native long read(int descriptor, long buffer, long size);

    static native int close(int descriptor);
  }

  private static final int DUPLICATE_UNTIL_EXEC = 1030;
  private static final short READABLE = 1;
  private static final int PATIENCE_MILLIS = 20;
  private static final int EVENTS_AT = 4;
  private static final int RESULT_AT = 6;
  private static final int DATA_AT = 8;
  private static final int DATA_BYTES = 1 << 13;

  private final Pty pty;
  private final InputStream waiting;

  /** A copy, because pty4j may close its descriptor at any time, and the number be given anew. */
  private final int descriptor;

  /** A {@code struct pollfd}, and the data after it. */
  private final Memory memory = new Memory(DATA_AT + DATA_BYTES);

  private LinuxPtyInput(Pty pty, InputStream waiting, int descriptor) {
    this.pty = pty;
    this.waiting = waiting;
    this.descriptor = descriptor;
    memory.setInt(0, descriptor);
    memory.setShort(EVENTS_AT, READABLE);
  }

  /** The program's output, by the quickest way that this system has. Only one thread may use it. */
  static InputStream of(PtyProcess process) {
    InputStream plain = process.getInputStream();
    if (!Platform.isLinux() || !Platform.is64Bit() || !(process instanceof UnixPtyProcess unix)) {
      return plain;
    }
    int copy = Libc.fcntl(unix.getPty().getMasterFD(), DUPLICATE_UNTIL_EXEC, 0);
    return copy < 0 ? plain : new LinuxPtyInput(unix.getPty(), plain, copy);
  }

  @Override
  public int read() throws IOException {
    return waiting.read();
  }

  @Override
  public int read(byte[] bytes, int offset, int length) throws IOException {
    long address = Pointer.nativeValue(memory);
    if (!pty.isClosed()
        && Libc.poll(address, 1, PATIENCE_MILLIS) > 0
        && (memory.getShort(RESULT_AT) & READABLE) != 0) {
      // One read only: the kernel brings the next piece while this one is emulated.
      int count = (int) Libc.read(descriptor, address + DATA_AT, Math.min(length, DATA_BYTES));
      if (count > 0) {
        memory.read(DATA_AT, bytes, offset, count);
        return count;
      }
    }
    return waiting.read(bytes, offset, length);
  }

  @Override
  public void close() throws IOException {
    if (memory.valid()) {
      memory.close();
      Libc.close(descriptor);
    }
    waiting.close();
  }
}
