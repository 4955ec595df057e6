package org.afterglow.packages;

import java.io.File;
import java.io.IOException;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Sets what the product's {@code --help} says as a manual page, so that the two cannot differ. */
final class ManualPage {
  private static final Pattern VERB = Pattern.compile("(?m)^  ([a-z]+)  ");
  private static final Pattern ITEM = Pattern.compile("  (\\S.*?)(?: {2,}(.*))?");

  private final String classPath;

  ManualPage(Product product) throws IOException {
    classPath =
        product.bundles().stream()
            .filter(bundle -> !bundle.name().startsWith("org.eclipse."))
            .map(bundle -> bundle.location().toString())
            .map(location -> location.endsWith(".jar") ? location : location + "/*")
            .collect(Collectors.joining(File.pathSeparator));
  }

  /** The verbs' part of the page, in troff. */
  String commands() throws IOException {
    StringBuilder page = new StringBuilder();
    for (String verb : VERB.matcher(help("help")).results().map(each -> each.group(1)).toList()) {
      List<String> lines = help(verb).replace("\\", "\\e").replace("-", "\\-").lines().toList();
      page.append(".SS ").append(lines.get(0).replace("Usage: ", "")).append('\n');
      for (String line : lines.subList(1, lines.size())) {
        Matcher item = ITEM.matcher(line);
        if (item.matches()) {
          page.append(".TP\n\\fB").append(item.group(1)).append("\\fR\n");
        }
        String text = item.matches() ? item.group(2) : line.strip();
        if (text != null) {
          page.append("\\&").append(text).append('\n');
        }
      }
    }
    return page.toString();
  }

  private String help(String verb) throws IOException {
    return Commands.run(
        Commands.jdkTool("java"), "-cp", classPath, "org.afterglow.cli.Main", verb, "--help");
  }
}
