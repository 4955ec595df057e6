package org.afterglow.ui.terminal.internal.connect;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.function.Consumer;
import org.afterglow.ui.common.FileChooser;

/** A file that bytes are written to as they come, in a thread of its own. Closing loses none. */
public final class FileSink {
  @FunctionalInterface
  private interface Opener {
    OutputStream open() throws IOException;
  }

  private static final int BACKLOG_MIB = 16;

  private final Path file;
  private final Consumer<String> failed;
  private ByteArrayOutputStream backlog = new ByteArrayOutputStream();
  private boolean open = true;

  private FileSink(Path file, Consumer<String> failed) {
    this.file = file;
    this.failed = failed;
  }

  /** {@code failed} hears, on any thread, why the file takes no more. */
  public static FileSink replacing(Path file, Consumer<String> failed) {
    return new FileSink(file, failed).start(() -> Replacement.of(file));
  }

  public static FileSink appending(Path file, Consumer<String> failed) {
    return new FileSink(file, failed)
        .start(
            () ->
                Files.newOutputStream(file, StandardOpenOption.CREATE, StandardOpenOption.APPEND));
  }

  private FileSink start(Opener opener) {
    new Thread(() -> drain(opener), "Afterglow file writer").start();
    return this;
  }

  private void drain(Opener opener) {
    try (OutputStream out = opener.open()) {
      for (byte[] bytes = take(); bytes.length > 0; bytes = take()) {
        out.write(bytes);
      }
    } catch (IOException failure) {
      fail(failure);
    } catch (InterruptedException interrupted) {
      fail(new InterruptedIOException());
      Thread.currentThread().interrupt();
    }
  }

  private void fail(IOException failure) {
    close();
    failed.accept(FileChooser.cannotWrite(file, failure));
  }

  private synchronized byte[] take() throws InterruptedException {
    while (open && backlog.size() == 0) {
      wait();
    }
    byte[] bytes = backlog.toByteArray();
    backlog = new ByteArrayOutputStream();
    notifyAll();
    return bytes;
  }

  private boolean isBehind() {
    return open && backlog.size() > BACKLOG_MIB << 20;
  }

  /** Waits while the file is far behind. */
  synchronized void write(byte[] bytes) {
    try {
      while (isBehind()) {
        wait();
      }
    } catch (InterruptedException interrupted) {
      Thread.currentThread().interrupt();
    }
    offer(bytes);
  }

  /** Never waits: a file that is far behind has failed. */
  public synchronized void offer(byte[] bytes) {
    if (isBehind()) {
      fail(new IOException(Messages.get("file.behind", BACKLOG_MIB)));
    } else if (open) {
      backlog.writeBytes(bytes);
      notifyAll();
    }
  }

  public synchronized boolean isOpen() {
    return open;
  }

  public synchronized void close() {
    open = false;
    notifyAll();
  }
}
