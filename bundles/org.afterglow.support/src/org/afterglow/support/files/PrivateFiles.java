package org.afterglow.support.files;

import java.io.IOException;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.AclEntry;
import java.nio.file.attribute.AclEntryFlag;
import java.nio.file.attribute.AclEntryPermission;
import java.nio.file.attribute.AclEntryType;
import java.nio.file.attribute.AclFileAttributeView;
import java.nio.file.attribute.GroupPrincipal;
import java.nio.file.attribute.PosixFilePermissions;
import java.nio.file.attribute.UserPrincipal;
import java.nio.file.attribute.UserPrincipalNotFoundException;
import java.util.EnumSet;
import java.util.List;

/** Files and folders that only their owner can read. */
public final class PrivateFiles {
  private PrivateFiles() {}

  /** Makes the folder if it is missing, and shuts others out of it. */
  public static Path folder(Path folder) throws IOException {
    Files.createDirectories(folder);
    if (isPosix(folder)) {
      Files.setPosixFilePermissions(folder, PosixFilePermissions.fromString("rwx------"));
    } else if (Files.getFileStore(folder).supportsFileAttributeView("acl")) {
      AclFileAttributeView access = Files.getFileAttributeView(folder, AclFileAttributeView.class);
      access.setAcl(
          List.of(
              AclEntry.newBuilder()
                  .setType(AclEntryType.ALLOW)
                  .setPrincipal(user(access))
                  .setPermissions(EnumSet.allOf(AclEntryPermission.class))
                  .setFlags(AclEntryFlag.FILE_INHERIT, AclEntryFlag.DIRECTORY_INHERIT)
                  .build()));
    }
    return folder;
  }

  /**
   * What is made under "Run as administrator" belongs to a group. Access for that alone would shut
   * the user out at the next ordinary start.
   */
  private static UserPrincipal user(AclFileAttributeView access) throws IOException {
    UserPrincipal owner = access.getOwner();
    try {
      return owner instanceof GroupPrincipal
          ? FileSystems.getDefault()
              .getUserPrincipalLookupService()
              .lookupPrincipalByName(System.getProperty("user.name"))
          : owner;
    } catch (UserPrincipalNotFoundException unknown) {
      return owner;
    }
  }

  /** Makes the file, and its folder, unless it is there. */
  public static Path file(Path file) throws IOException {
    if (Files.exists(file)) {
      return file;
    }
    folder(file.toAbsolutePath().getParent());
    return isPosix(file)
        ? Files.createFile(
            file,
            PosixFilePermissions.asFileAttribute(PosixFilePermissions.fromString("rw-------")))
        : Files.createFile(file);
  }

  /** Writes a file whole or not at all. If the first write is cut off, the file is empty. */
  public static void write(Path file, AtomicFile.Content content) throws IOException {
    AtomicFile.write(file(file), content);
  }

  private static boolean isPosix(Path path) {
    return path.getFileSystem().supportedFileAttributeViews().contains("posix");
  }
}
