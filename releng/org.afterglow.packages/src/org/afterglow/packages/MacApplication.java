package org.afterglow.packages;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** What Finder needs round the product. */
final class MacApplication {
  static final String CONTENTS = "Afterglow.app/Contents";

  private MacApplication() {}

  static Contents shell(Product product, Path files) throws IOException {
    String version = product.version();
    String plist =
        Files.readString(files.resolve("Info.plist"))
            .replace("@VERSION@", version.substring(0, version.lastIndexOf('.')))
            .replace("@ARCH@", product.platform().arch().replace("aarch64", "arm64"));
    return new Contents()
        .add("Info.plist", plist)
        .addProgram("MacOS/afterglow", Files.readString(files.resolve("afterglow")))
        .add("Resources/afterglow.icns", Files.readAllBytes(files.resolve("afterglow.icns")));
  }
}
