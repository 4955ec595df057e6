package org.afterglow.ui.terminal.internal.connect;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.FileAttribute;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Optional;
import java.util.Set;
import org.afterglow.support.files.IoErrors;
import org.eclipse.jdt.annotation.NonNullByDefault;

/**
 * A stream that takes the place of a file. The earlier file is untouched until the first byte, and
 * then waits beside it as {@code NAME.old} until the new one is complete. So the stream can be read
 * under its name as it grows, and a full disk or a kill loses neither.
 */
final class Replacement extends OutputStream {
  /** The new file, and where the earlier one waits. */
  private record Begun(FileChannel channel, Path earlier) {}

  private final Path file;
  private Optional<Begun> begun = Optional.empty();
  private boolean failed;

  private Replacement(Path file) {
    this.file = file;
  }

  /** A link is written through. A new file, a device or a pipe has nothing to lose. */
  static OutputStream of(Path file) throws IOException {
    if (!Files.isRegularFile(file)) {
      return Files.newOutputStream(file);
    }
    Path real = file.toRealPath();
    if (!Files.isWritable(real) || !Files.isWritable(real.getParent())) {
      throw new AccessDeniedException(file.toString());
    }
    return new Replacement(real);
  }

  @Override
  public void write(int code) throws IOException {
    write(new byte[] {(byte) code}, 0, 1);
  }

  @Override
  @NonNullByDefault({})
  public void write(byte[] bytes, int offset, int length) throws IOException {
    if (begun.isEmpty()) {
      begun = Optional.of(begin());
    }
    try {
      Channels.newOutputStream(begun.get().channel()).write(bytes, offset, length);
    } catch (IOException failure) {
      failed = true;
      throw new IOException(
          Messages.get("record.earlierKept", IoErrors.cause(failure), begun.get().earlier()));
    }
  }

  private Begun begin() throws IOException {
    FileAttribute<?>[] permissions =
        file.getFileSystem().supportedFileAttributeViews().contains("posix")
            ? new FileAttribute<?>[] {
              PosixFilePermissions.asFileAttribute(Files.getPosixFilePermissions(file))
            }
            : new FileAttribute<?>[0];
    Path earlier = moveAside();
    try {
      return new Begun(
          FileChannel.open(
              file, Set.of(StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE), permissions),
          earlier);
    } catch (IOException failure) {
      Files.move(earlier, file);
      throw failure;
    }
  }

  private Path moveAside() throws IOException {
    for (int number = 1; ; number++) {
      try {
        return Files.move(
            file, file.resolveSibling(file.getFileName() + ".old" + (number > 1 ? number : "")));
      } catch (FileAlreadyExistsException taken) {
        continue;
      }
    }
  }

  @Override
  public void close() throws IOException {
    if (begun.isPresent()) {
      try (FileChannel channel = begun.get().channel()) {
        if (!failed && channel.isOpen()) {
          channel.force(false);
          Files.deleteIfExists(begun.get().earlier());
        }
      }
    }
  }
}
