package org.afterglow.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.jar.Manifest;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.spi.ToolProvider;
import java.util.stream.Stream;
import org.afterglow.emulation.Models;
import org.afterglow.emulation.TerminalModel;
import org.afterglow.emulation.setup.CommonSettings;

/**
 * What a program written against this build may rely on, a line for each fact: the signatures of
 * the exported packages, ids, setting keys, command-line flags, and the keys of the JSON report.
 */
final class Promises {
  /** Ends the line of an interface that clients may implement. */
  static final String OPEN = " is open to clients";

  /** Starts the member in the line of a method that such a client must write. */
  static final String REQUIRED = " requires ";

  private static final Pattern HEADER =
      Pattern.compile("(?:public|protected) (.*?)(class|interface) ([\\w.$]+)(.*) \\{");
  private static final Pattern EXTENSION =
      Pattern.compile(
          "<(view|editor|command|commandParameter|connector|page|perspective|context|content-type|wizard)\\s[^>]*?\\bid=\"(?!org\\.eclipse)([^\"]+)\"");

  private final Set<String> facts = new TreeSet<>();

  private Promises() {}

  static Set<String> ofThisBuild() throws IOException {
    Promises promises = new Promises();
    for (Path bundle : Checkout.bundles()) {
      for (String name : exportedPackages(bundle)) {
        promises.addTypes(bundle, name);
      }
      if (Files.exists(bundle.resolve("plugin.xml"))) {
        EXTENSION
            .matcher(Files.readString(bundle.resolve("plugin.xml")))
            .results()
            .forEach(id -> promises.facts.add("id " + id.group(1) + " " + id.group(2)));
      }
    }
    promises.addSettings();
    promises.addCommandLine();
    return promises.facts;
  }

  private static List<String> exportedPackages(Path bundle) throws IOException {
    try (InputStream in = Files.newInputStream(bundle.resolve("META-INF/MANIFEST.MF"))) {
      String header = new Manifest(in).getMainAttributes().getValue("Export-Package");
      return Stream.of(Objects.toString(header, "").replaceAll("\"[^\"]*\"", "").split(","))
          .filter(clause -> !clause.isBlank() && !clause.contains(";x-"))
          .map(clause -> clause.split(";")[0].strip())
          .toList();
    }
  }

  private void addTypes(Path bundle, String packageName) throws IOException {
    String folder = packageName.replace('.', '/');
    Path sources = bundle.resolve("src").resolve(folder);
    List<String> listing = javap(classFiles(bundle, folder)).lines().map(String::strip).toList();
    String type = "";
    boolean open = false;
    for (String line : listing) {
      Matcher header = HEADER.matcher(line);
      if (header.matches()) {
        type = header.group(3);
        String comments = comments(sources, type.substring(packageName.length() + 1));
        open = header.group(2).equals("interface") && !comments.contains("@noimplement");
        type = comments.contains("@noreference") ? "" : type;
        addHeader(type, header, open);
      } else if (line.equals("}")) {
        type = "";
      } else if (!type.isEmpty()) {
        addMember(type, line, open);
      }
    }
  }

  /** The comment on a type; a type inside one that is not public counts as not to be named. */
  private static String comments(Path sources, String binaryName) throws IOException {
    String[] names = binaryName.split("\\$");
    String source = Files.readString(sources.resolve(names[0] + ".java"));
    if (!source.contains("\npublic ")) {
      return "@noreference";
    }
    Matcher declaration =
        Pattern.compile(
                "(?m)^[ a-z-]*(?:class|interface|enum|record) " + names[names.length - 1] + "\\b")
            .matcher(source);
    assertTrue(declaration.find(), binaryName);
    String before = source.substring(0, declaration.start()).replaceFirst("(\\s*@\\w+)*\\s*$", "");
    return before.endsWith("*/")
        ? before.substring(before.lastIndexOf("/**")) + sealed(declaration)
        : sealed(declaration);
  }

  private static String sealed(Matcher declaration) {
    return declaration.group().contains("sealed ") ? "@noimplement" : "";
  }

  private void addHeader(String type, Matcher header, boolean open) {
    if (type.isEmpty()) {
      return;
    }
    String[] parts = header.group(4).split("(?: extends | implements |,)(?![^<]*>)");
    facts.add(type + parts[0] + " is a public " + header.group(2));
    Stream.of(parts).skip(1).forEach(parent -> facts.add(type + " is a " + parent.strip()));
    if (open) {
      facts.add(type + OPEN);
    }
  }

  /** A text constant is an id or a key, so its value counts. A number is a limit, and may grow. */
  private void addMember(String type, String line, boolean open) {
    String member =
        line.replaceFirst(" = [^\"].*|;$", "")
            .replaceAll("\\b(public|abstract|default|final|synchronized) ", "");
    facts.add(type + " has " + member);
    if (open && line.contains(" abstract ")) {
      facts.add(type + REQUIRED + member);
    }
  }

  /** From the class path if the tests run on one, and else from the bundle's build. */
  private static List<String> classFiles(Path bundle, String folder) throws IOException {
    Path classes =
        Stream.of(System.getProperty("java.class.path").split(File.pathSeparator))
            .map(entry -> Path.of(entry, folder))
            .filter(path -> Files.exists(path.resolve("package-info.class")))
            .findFirst()
            .orElse(bundle.resolve("target/classes").resolve(folder));
    try (Stream<Path> files = Files.list(classes)) {
      return files.map(Path::toString).filter(name -> name.endsWith(".class")).toList();
    }
  }

  private static String javap(List<String> files) {
    StringWriter text = new StringWriter();
    PrintWriter out = new PrintWriter(text);
    String[] arguments =
        Stream.concat(Stream.of("-protected", "-constants"), files.stream()).toArray(String[]::new);
    assertEquals(
        0, ToolProvider.findFirst("javap").orElseThrow().run(out, out, arguments), text::toString);
    return text.toString();
  }

  private void addSettings() {
    for (TerminalModel model : Models.all()) {
      facts.add("model " + model.id());
      model.settings().forEach(setting -> facts.add("setting " + model.id() + ":" + setting.key()));
    }
    CommonSettings.ALL.forEach(setting -> facts.add("setting " + setting.key()));
  }

  private void addCommandLine() {
    for (String verb : matches("(?m)^  ([a-z]+) ", Run.of("--help").out())) {
      facts.add("verb " + verb);
      matches("(?<![\\w-])(--?[a-z][a-z-]*)", Run.of(verb, "--help").out())
          .forEach(flag -> facts.add("flag " + verb + " " + flag));
    }
    byte[] input = "text\035 ` @8k?_\037label".getBytes(StandardCharsets.US_ASCII);
    String report = Run.withInput(input, "replay", "-", "--json", "--model", "hds200").out();
    matches("\"(\\w+)\":", report).forEach(key -> facts.add("report key " + key));
  }

  private static List<String> matches(String pattern, String text) {
    return Pattern.compile(pattern).matcher(text).results().map(match -> match.group(1)).toList();
  }
}
