package org.afterglow.support.files;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import org.afterglow.support.text.MessageCatalog;

/** Words for an I/O failure. The JDK's own messages are often just the path. */
public final class IoErrors {
  private static final MessageCatalog TEXTS = new MessageCatalog(IoErrors.class);

  private IoErrors() {}

  /** The cause alone; the caller names the file. */
  public static String cause(IOException failure) {
    if (failure instanceof NoSuchFileException) {
      return TEXTS.get("io.missing");
    }
    if (failure instanceof AccessDeniedException) {
      return TEXTS.get("io.denied");
    }
    if (failure instanceof FileAlreadyExistsException) {
      return TEXTS.get("io.inTheWay");
    }
    String reason =
        failure instanceof FileSystemException system ? system.getReason() : failure.getMessage();
    return reason == null ? failure.getClass().getSimpleName() : reason;
  }

  static String isInUse() {
    return TEXTS.get("io.inUse");
  }

  static String isFolder() {
    return TEXTS.get("io.folder");
  }

  /** Opens a file for reading; unlike the JDK, refuses a folder before the first read. */
  public static InputStream open(Path file) throws IOException {
    if (Files.isDirectory(file)) {
      throw new FileSystemException(file.toString(), null, isFolder());
    }
    return Files.newInputStream(file);
  }
}
