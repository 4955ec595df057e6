package org.afterglow.connectors.internal;

import com.pty4j.Command;
import com.pty4j.PtyProcess;
import com.pty4j.PtyProcessBuilder;
import com.pty4j.WinSize;
import com.pty4j.windows.conpty.WinConPtyProcess;
import java.io.File;
import java.io.IOException;
import java.util.Map;
import org.afterglow.support.platform.Invocation;

/**
 * Starts a program on Windows' pseudo-console. pty4j brings a newer one than Windows has, which
 * passes on a program's codes where the older one repaints a screen of its own.
 */
final class ConPty {
  private ConPty() {}

  static PtyProcess start(
      Invocation program, File folder, Map<String, String> environment, WinSize size)
      throws IOException {
    // pty4j's own quoting of a list would spoil a line for cmd.
    return new PtyProcessBuilder(new Command.RawCommandString(program.line()))
        .setDirectory(folder.getPath())
        .setEnvironment(environment)
        .setInitialColumns(size.getColumns())
        .setInitialRows(size.getRows())
        .setUseWinConPty(true)
        // Else it counts rows from the top, though a restarted terminal has text there. The older
        // console would wait for good for a terminal in graphics mode to answer.
        .setConPtyInheritCursor(
            isUnderstood(environment) && WinConPtyProcess.isBundledConPtyLibraryLoaded())
        .start();
  }

  /** Whether the terminal with this environment knows the console's own codes. */
  static boolean isUnderstood(Map<String, String> environment) {
    return environment.getOrDefault("TERM", "").startsWith("xterm");
  }
}
