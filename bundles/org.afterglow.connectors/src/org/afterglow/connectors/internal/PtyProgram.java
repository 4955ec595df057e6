package org.afterglow.connectors.internal;

import com.pty4j.PtyProcess;
import com.pty4j.PtyProcessBuilder;
import com.pty4j.WinSize;
import com.pty4j.unix.UnixPtyProcess;
import java.io.Closeable;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import org.afterglow.emulation.screen.CellSize;

/**
 * A program that runs on a pseudo-terminal. No shell starts it, since one may drop a part of the
 * environment, as dash does with bash's exported functions.
 */
public final class PtyProgram implements Closeable {
  private static final int GRACE_SECONDS = 2;

  private final PtyProcess process;

  public PtyProgram(
      List<String> command,
      File folder,
      Map<String, String> environment,
      int columns,
      int rows,
      CellSize cell)
      throws IOException {
    if (LocalProgram.WINDOWS) {
      process =
          new PtyProcessBuilder(command.toArray(String[]::new))
              .setDirectory(folder.getPath())
              .setEnvironment(environment)
              .setInitialColumns(columns)
              .setInitialRows(rows)
              .setUseWinConPty(true)
              .start();
    } else {
      Map<String, String> inFolder = new HashMap<>(environment);
      inFolder.put("PWD", folder.toPath().normalize().toString());
      process =
          UnixPty.start(
              Programs.executable(
                  command, folder, environment.getOrDefault("PATH", ""), LocalProgram.shell()),
              folder,
              inFolder,
              new WinSize(columns, rows),
              cell);
    }
  }

  Optional<ProcessHandle> handle() {
    return ProcessHandle.of(process.pid());
  }

  public OutputStream input() {
    return process.getOutputStream();
  }

  /** Passes on the program's output to its end, and gives the exit status. */
  public int relay(OutputStream toTerminal) throws IOException, InterruptedException {
    try (InputStream fromProgram = LinuxPtyInput.of(process);
        OutputStream toProgram = input()) {
      fromProgram.transferTo(toTerminal);
      // A program may close its terminal and run on; closing this side now would hang it up.
      return process.waitFor();
    }
  }

  public void resize(int columns, int rows, CellSize cell) {
    WinSize size = new WinSize(columns, rows);
    try {
      if (!(process instanceof UnixPtyProcess unix && UnixPty.setSize(unix.getPty(), size, cell))) {
        process.setWinSize(size);
      }
    } catch (IllegalStateException failure) {
      if (process.isAlive()) {
        throw failure;
      }
    }
  }

  /** Hangs up, as a terminal does, and kills a program that takes no notice. */
  @Override
  public void close() {
    if (process instanceof UnixPtyProcess unix && unix.isAlive()) {
      unix.hangup();
    } else if (process.isAlive()) {
      process.destroy();
    }
    try {
      if (!process.waitFor(GRACE_SECONDS, TimeUnit.SECONDS)) {
        process.destroyForcibly();
      }
    } catch (InterruptedException interrupted) {
      process.destroyForcibly();
      Thread.currentThread().interrupt();
    }
  }
}
