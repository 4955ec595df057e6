package org.afterglow.emulation;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.afterglow.emulation.setup.InvalidSettingException;

/** One case of a file in {@code cases/}: the models that it is for, its title, and its steps. */
record Case(List<String> models, String title, List<String> steps) {
  private static final Path FOLDER =
      Path.of(
          System.getProperty("afterglow.checkout"), "bundles/org.afterglow.emulation.tests/cases");

  /** Those of every file, so that a new file needs no registration. */
  static List<Case> all() throws IOException {
    List<Case> cases = new ArrayList<>();
    try (Stream<Path> files = Files.list(FOLDER)) {
      for (Path file : files.sorted().toList()) {
        cases.addAll(read(file.getFileName().toString()));
      }
    }
    return cases;
  }

  private static List<Case> read(String name) throws IOException {
    try (InputStream in = Case.class.getResourceAsStream("/cases/" + name)) {
      String text = new String(in.readAllBytes(), StandardCharsets.UTF_8);
      return Stream.of(text.split("(?m)^== ")).skip(1).map(Case::parse).toList();
    }
  }

  private static Case parse(String block) {
    List<String> lines = block.lines().filter(line -> !line.isBlank()).toList();
    String[] heading = lines.get(0).split(": ", 2);
    return new Case(models(heading[0]), heading[1], lines.subList(1, lines.size()));
  }

  /** What holds for xterm holds for xgterm, unless the case says {@code -xgterm}. */
  private static List<String> models(String names) {
    List<String> models = new ArrayList<>(List.of(names.split(" ")));
    if (!models.remove("-xgterm") && models.contains("xterm")) {
      models.add("xgterm");
    }
    return models;
  }

  void run(Script script) throws InvalidSettingException {
    for (String step : steps) {
      script.run(step);
    }
  }
}
