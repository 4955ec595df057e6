package org.afterglow.packages;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Lists the libraries that a product really holds, with the licence files that are in them. A
 * library that the table of licences does not know fails the build.
 */
final class Notices {
  private static final List<String> LEGAL_FOLDERS = List.of("META-INF", "license", "about_files");
  private static final Pattern LEGAL_FILE =
      Pattern.compile(
          "(?i)about\\.html|about_files/.*|license/.*|META-INF/(LICEN[CS]E|NOTICE|AL2|LGPL).*");

  /** Rows of a name's pattern, the licence and the home. */
  private final List<String[]> table;

  private final StringBuilder list = new StringBuilder();
  private final Map<String, Set<String>> librariesByText = new LinkedHashMap<>();

  Notices(Product product, Path tableFile) throws IOException {
    table =
        Files.readAllLines(tableFile).stream()
            .filter(line -> !line.startsWith("#"))
            .map(line -> line.split(" {2,}"))
            .toList();
    for (Product.Bundle bundle : product.bundles()) {
      if (!bundle.name().startsWith("org.afterglow.")) {
        add(bundle.name(), bundle.version(), bundle.location());
      }
      for (Path jar : filesIn(bundle.location().resolve("lib"))) {
        add(jar.getFileName().toString().replace(".jar", ""), "in " + bundle.name(), jar);
      }
    }
  }

  private void add(String name, String detail, Path location) throws IOException {
    String[] row =
        table.stream()
            .filter(each -> name.matches(each[0]))
            .findFirst()
            .orElseThrow(() -> new IOException(name + " is shipped, but is not in licences.txt"));
    list.append("%s (%s)\n    %s\n    %s\n".formatted(name, detail, row[1], row[2]));
    if (Files.isDirectory(location)) {
      addTexts(name, location);
    } else {
      try (FileSystem jar = FileSystems.newFileSystem(location)) {
        addTexts(name, jar.getPath("/"));
      }
    }
  }

  private void addTexts(String name, Path top) throws IOException {
    for (String folder : Stream.concat(Stream.of(""), LEGAL_FOLDERS.stream()).toList()) {
      for (Path file : filesIn(top.resolve(folder))) {
        if (LEGAL_FILE.matcher(top.relativize(file).toString().replace('\\', '/')).matches()) {
          librariesByText.computeIfAbsent(plainText(file), text -> new LinkedHashSet<>()).add(name);
        }
      }
    }
  }

  private static List<Path> filesIn(Path folder) throws IOException {
    if (!Files.isDirectory(folder)) {
      return List.of();
    }
    try (Stream<Path> files = Files.list(folder)) {
      return files.filter(Files::isRegularFile).sorted().toList();
    }
  }

  private static String plainText(Path file) throws IOException {
    String text = new String(Files.readAllBytes(file), UTF_8).replace("\r", "");
    if (file.toString().endsWith(".html")) {
      text =
          text.replaceAll("(?is)<head>.*</head>|<[^>]*>", "")
              .replaceAll("&(quot|ldquo|rdquo);", "\"")
              .replaceAll("(?m)^\\h+", "")
              .replaceAll("\n{3,}", "\n\n");
    }
    return text.strip();
  }

  /** Each library, with its licence and where its source is. */
  String list() {
    return list.toString();
  }

  /** Each distinct licence file, once. */
  String texts() {
    StringBuilder texts = new StringBuilder();
    String rule = "=".repeat(79);
    librariesByText.forEach(
        (text, libraries) ->
            texts.append(
                "\n%s\n%s\n%s\n\n%s\n".formatted(rule, String.join("\n", libraries), rule, text)));
    return texts.toString();
  }
}
