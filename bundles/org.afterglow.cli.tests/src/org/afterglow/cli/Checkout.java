package org.afterglow.cli;

import static org.junit.jupiter.api.Assertions.assertFalse;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;

/** The files of the product's bundles, without the tests. */
final class Checkout {
  static final Path ROOT = Path.of(System.getProperty("afterglow.checkout"));

  private Checkout() {}

  static List<Path> bundles() throws IOException {
    try (Stream<Path> all = Files.list(ROOT.resolve("bundles"))) {
      return all.filter(bundle -> Files.exists(bundle.resolve("META-INF/MANIFEST.MF")))
          .filter(bundle -> !bundle.toString().endsWith(".tests"))
          .sorted()
          .toList();
    }
  }

  /** The text of each source file whose name ends so. */
  static Map<Path, String> sources(String suffix) throws IOException {
    Map<Path, String> texts = new TreeMap<>();
    for (Path bundle : bundles()) {
      try (Stream<Path> all = Files.walk(bundle.resolve("src"))) {
        for (Path file : all.filter(path -> path.toString().endsWith(suffix)).toList()) {
          texts.put(file, Files.readString(file));
        }
      }
    }
    assertFalse(texts.isEmpty());
    return texts;
  }
}
