package org.afterglow.connectors.internal;

import com.pty4j.PtyProcess;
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
import org.afterglow.connection.internal.spi.Operator;
import org.afterglow.emulation.screen.CellSize;
import org.afterglow.support.platform.ConsoleCodes;
import org.afterglow.support.platform.Invocation;
import org.afterglow.support.platform.OperatingSystem;

/**
 * A program that runs on a pseudo-terminal. No shell starts it, since one may drop a part of the
 * environment, as dash does with bash's exported functions.
 */
public final class PtyProgram implements Closeable {
  private static final int GRACE_SECONDS = 2;

  private final PtyProcess process;
  private final boolean hidesConsoleCodes;
  private WinSize size;
  private boolean refusedSize;

  public PtyProgram(
      List<String> command,
      File folder,
      Map<String, String> environment,
      int columns,
      int rows,
      CellSize cell)
      throws IOException {
    this(
        Programs.executable(command, folder, environment),
        folder,
        environment,
        columns,
        rows,
        cell);
  }

  PtyProgram(
      Invocation program,
      File folder,
      Map<String, String> environment,
      int columns,
      int rows,
      CellSize cell)
      throws IOException {
    size = new WinSize(columns, rows);
    if (OperatingSystem.CURRENT.isWindows()) {
      hidesConsoleCodes = !ConPty.isUnderstood(environment);
      process = ConPty.start(program, folder, environment, size);
    } else {
      hidesConsoleCodes = false;
      Map<String, String> inFolder = new HashMap<>(environment);
      inFolder.put("PWD", folder.toPath().normalize().toString());
      process = UnixPty.start(program.words(), folder, inFolder, size, cell);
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
      if (hidesConsoleCodes) {
        try (OutputStream filter = new ConsoleCodes(toTerminal, toProgram)) {
          fromProgram.transferTo(filter);
        }
      } else {
        fromProgram.transferTo(toTerminal);
      }
      // A program may close its terminal and run on; closing this side now would hang it up.
      return process.waitFor();
    }
  }

  /** If the system refuses, the program runs on at its old size, and the operator is told once. */
  public synchronized void resize(int columns, int rows, CellSize cell, Operator operator) {
    WinSize next = new WinSize(columns, rows);
    try {
      if (process instanceof UnixPtyProcess unix
          ? !UnixPty.setSize(unix.getPty(), next, cell)
          : !next.equals(size)) {
        process.setWinSize(next);
      }
      size = next;
    } catch (IllegalStateException refused) {
      if (process.isAlive() && !refusedSize) {
        refusedSize = true;
        operator.warn(Messages.get("noResize", size.getColumns(), size.getRows()));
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
