package org.afterglow.support.files;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ThreadLocalRandom;
import java.util.concurrent.locks.LockSupport;
import org.afterglow.support.platform.OperatingSystem;

/**
 * A file that appears whole or not at all. Content goes to a hidden neighbour, and {@link #commit}
 * renames it; closing without a commit leaves any earlier file as it was.
 */
public final class AtomicFile implements AutoCloseable {
  /** Produces a file's bytes. */
  @FunctionalInterface
  public interface Content {
    void writeTo(OutputStream out) throws IOException;
  }

  private static final int BUFFER_BYTES = 1 << 16;
  private static final int RENAME_ATTEMPTS = 20;
  private static final long RENAME_PAUSE_NANOS = 50_000_000;
  private static final Set<Path> UNFINISHED = ConcurrentHashMap.newKeySet();

  static {
    Runtime.getRuntime().addShutdownHook(new Thread(AtomicFile::discardUnfinished));
  }

  private final Path target;
  private final Path draft;

  public AtomicFile(Path file) throws IOException {
    // A link is written through, not replaced.
    target = Files.isRegularFile(file) ? file.toRealPath() : file.toAbsolutePath();
    if (Files.isDirectory(target)) {
      throw new FileSystemException(file.toString(), null, file + " " + IoErrors.isFolder());
    }
    if (Files.exists(target) && !Files.isWritable(target)) {
      throw new AccessDeniedException(file.toString());
    }
    draft =
        target.resolveSibling(
            ".afterglow-" + Long.toHexString(ThreadLocalRandom.current().nextLong()) + ".part");
  }

  public static void write(Path file, Content content) throws IOException {
    try (AtomicFile atomic = new AtomicFile(file)) {
      atomic.prepare(content);
      atomic.commit();
    }
  }

  /** Writes the content without publishing it. A device or a pipe gets it at once. */
  public void prepare(Content content) throws IOException {
    if (isSpecial()) {
      try (OutputStream out =
          new BufferedOutputStream(Files.newOutputStream(target), BUFFER_BYTES)) {
        content.writeTo(out);
      }
      return;
    }
    UNFINISHED.add(draft);
    try (FileChannel channel =
            FileChannel.open(draft, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE);
        OutputStream out =
            new BufferedOutputStream(Channels.newOutputStream(channel), BUFFER_BYTES)) {
      content.writeTo(out);
      out.flush();
      if (Files.exists(target)) {
        keepPermissions();
        channel.force(false); // The earlier file is given up only for one that is on the disk.
      }
    }
  }

  public void commit() throws IOException {
    if (!isSpecial()) {
      rename();
    }
  }

  /** Windows replaces no file that is open, and virus scanners open each new one for a moment. */
  private void rename() throws IOException {
    for (int attempt = 1; ; attempt++) {
      try {
        Files.move(draft, target, StandardCopyOption.ATOMIC_MOVE);
        return;
      } catch (FileSystemException refused) {
        if (!OperatingSystem.CURRENT.isWindows() || refused instanceof NoSuchFileException) {
          throw refused;
        } else if (attempt == RENAME_ATTEMPTS) {
          throw refused instanceof AccessDeniedException
              ? new FileSystemException(target.toString(), null, IoErrors.isInUse())
              : refused;
        }
        LockSupport.parkNanos(RENAME_PAUSE_NANOS);
      }
    }
  }

  @Override
  public void close() throws IOException {
    if (UNFINISHED.remove(draft) && Files.exists(draft)) {
      Files.delete(draft);
    }
  }

  private boolean isSpecial() {
    return Files.exists(target) && !Files.isRegularFile(target);
  }

  private void keepPermissions() throws IOException {
    if (target.getFileSystem().supportedFileAttributeViews().contains("posix")) {
      Files.setPosixFilePermissions(draft, Files.getPosixFilePermissions(target));
    }
  }

  private static void discardUnfinished() {
    UNFINISHED.forEach(draft -> draft.toFile().delete());
  }
}
