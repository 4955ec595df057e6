package org.afterglow.packages;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** A product as Tycho leaves it. */
record Product(Platform platform, Path folder) {
  private static final String BUNDLES =
      "configuration/org.eclipse.equinox.simpleconfigurator/bundles.info";

  /** An installed bundle, whose location is a jar or a folder. */
  record Bundle(String name, String version, Path location) {}

  List<Bundle> bundles() throws IOException {
    return Files.readAllLines(folder.resolve(BUNDLES)).stream()
        .filter(line -> !line.startsWith("#"))
        .map(line -> line.split(","))
        .map(fields -> new Bundle(fields[0], fields[1], folder.resolve(fields[2])))
        .toList();
  }

  /** What {@code afterglow --version} names. */
  String version() throws IOException {
    return bundles().stream()
        .filter(bundle -> bundle.name().equals("org.afterglow.cli"))
        .findFirst()
        .orElseThrow()
        .version();
  }

  Contents contents() throws IOException {
    return new Contents().addFolder("", folder, file -> file.equals(folder.resolve("afterglow")));
  }
}
