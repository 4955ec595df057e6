package org.afterglow.packages;

import java.nio.file.Path;
import java.util.Locale;

/** A platform for which the product is built, by Eclipse's names for it. */
record Platform(String os, String ws, String arch) {
  /** From the folder {@code OS/WS/ARCH}, in which Tycho leaves a product. */
  static Platform of(Path folder) {
    return new Platform(
        folder.getName(0).toString(), folder.getName(1).toString(), folder.getName(2).toString());
  }

  static Platform running() {
    String name = System.getProperty("os.name").toLowerCase(Locale.ROOT);
    String arch = System.getProperty("os.arch").replace("amd64", "x86_64");
    if (name.startsWith("windows")) {
      return new Platform("win32", "win32", arch);
    }
    return name.startsWith("mac")
        ? new Platform("macosx", "cocoa", arch)
        : new Platform(name, "gtk", arch);
  }

  boolean isLinux() {
    return os.equals("linux");
  }

  boolean isMac() {
    return os.equals("macosx");
  }

  boolean isWindows() {
    return os.equals("win32");
  }

  /** The product's folder in an archive. */
  String productFolder() {
    return isMac() ? MacApplication.CONTENTS + "/Eclipse" : "afterglow";
  }

  @Override
  public String toString() {
    return String.join(".", os, ws, arch);
  }
}
