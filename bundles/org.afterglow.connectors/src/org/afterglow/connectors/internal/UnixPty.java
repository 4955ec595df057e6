package org.afterglow.connectors.internal;

import com.pty4j.PtyProcess;
import com.pty4j.WinSize;
import com.pty4j.unix.Pty;
import com.pty4j.unix.UnixPtyProcess;
import com.pty4j.util.PtyUtil;
import com.sun.jna.Library;
import com.sun.jna.Memory;
import com.sun.jna.Native;
import com.sun.jna.NativeLong;
import com.sun.jna.Platform;
import com.sun.jna.Pointer;
import java.io.File;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.afterglow.emulation.screen.CellSize;

/**
 * Starts a program on a pseudo-terminal that is set up beforehand. pty4j's builder sets the size
 * only after the child has started, and the child often looks sooner.
 */
final class UnixPty {
  /** The calls that pty4j does not offer. */
  private interface Libc extends Library {
    int open(String path, int flags);

    int close(int descriptor);

    int ioctl(int descriptor, NativeLong request, Object... arguments);

    int tcgetattr(int descriptor, Pointer modes);

    int tcsetattr(int descriptor, int when, Pointer modes);
  }

  /** More than any system's {@code struct termios}, which always starts with the input flags. */
  private static final int MODES_BYTES = 256;

  private static final int IUTF8 = 0x4000;
  private static final int NOW = 0;

  /** macOS's {@code O_RDWR | O_NOCTTY}. */
  private static final int WITHOUT_TAKING_CONTROL = 0x20002;

  /** {@code TIOCSWINSZ}. Linux has a number of its own, except on PowerPC. */
  private static final long SET_SIZE =
      Platform.isLinux() && !Platform.isPPC() ? 0x5414 : 0x80087467L;

  private static final Libc LIBC;

  static {
    NativeFolder.closeJnaCacheToOthers();
    LIBC = Native.load(Platform.C_LIBRARY_NAME, Libc.class);
  }

  private UnixPty() {}

  /** Only pty4j's older constructor takes a pseudo-terminal that exists already. */
  @SuppressWarnings("deprecation")
  static PtyProcess start(
      List<String> command,
      File folder,
      Map<String, String> environment,
      WinSize size,
      CellSize cell)
      throws IOException {
    Pty pty = new Pty();
    // macOS takes settings only while the far side is open, and forgets them when that closes.
    int farSide = Platform.isMac() ? LIBC.open(pty.getSlaveName(), WITHOUT_TAKING_CONTROL) : -1;
    try {
      if (!setSize(pty, size, cell)) {
        pty.setWindowSize(size, null);
      }
      eraseWholeCharacters(pty.getMasterFD());
      PtyProcess process =
          new UnixPtyProcess(
              command.toArray(String[]::new),
              PtyUtil.toStringArray(environment),
              folder.getPath(),
              pty,
              null,
              false);
      if (farSide >= 0) {
        process.onExit().thenRun(() -> LIBC.close(farSide));
      }
      return process;
    } catch (IOException failure) {
      if (farSide >= 0) {
        LIBC.close(farSide);
      }
      pty.close();
      throw failure;
    }
  }

  /** Sets the size in pixels too, which pty4j leaves at 0. False if that failed. */
  static boolean setSize(Pty pty, WinSize size, CellSize cell) {
    short[] sides = {
      (short) size.getRows(),
      (short) size.getColumns(),
      (short) Math.min(0xFFFF, size.getColumns() * cell.width()),
      (short) Math.min(0xFFFF, size.getRows() * cell.height())
    };
    return !pty.isClosed()
        && LIBC.ioctl(pty.getMasterFD(), new NativeLong(SET_SIZE, true), sides) == 0;
  }

  private static void eraseWholeCharacters(int descriptor) {
    try (Memory modes = new Memory(MODES_BYTES)) {
      if (LIBC.tcgetattr(descriptor, modes) == 0) {
        modes.setInt(0, modes.getInt(0) | IUTF8);
        LIBC.tcsetattr(descriptor, NOW, modes);
      }
    }
  }
}
