package org.afterglow.cli;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.afterglow.emulation.PlotFile;
import org.afterglow.emulation.PlotSetup;
import org.afterglow.emulation.plot.PlotPage;
import org.afterglow.emulation.setup.HardcopySettings;
import org.afterglow.emulation.setup.Setting;
import org.afterglow.emulation.setup.SettingType;
import org.afterglow.emulation.setup.Settings;
import org.afterglow.hardcopy.Export;
import org.afterglow.hardcopy.Format;

/** {@code afterglow convert}. */
final class ConvertCommand implements Subcommand {
  static final Syntax SYNTAX =
      ProfileOption.addTo(SetupOptions.syntax("convert", Syntax.Operands.SOME))
          .lettered("o", "output")
          .valued("format", "page", "width", "paper");

  private final Arguments arguments;
  private final List<String> files;
  private final String output;
  private final String formatId;

  /** The inputs, and the files written so far: nothing may be written over them. */
  private final Set<Path> taken = new HashSet<>();

  ConvertCommand(Arguments arguments) {
    this.arguments = arguments;
    files = arguments.files();
    output = arguments.value("output").orElse("");
    formatId = arguments.value("format").orElse("");
  }

  @Override
  public int run(Console console) throws Failure {
    if (!arguments.has("output")) {
      throw SYNTAX.misuse(Failure.TEXTS.get("convert.noOutput"));
    }
    PlotSetup setup = new SetupOptions(arguments, console).plotSetup();
    Settings settings = setup.settings();
    settings = with(settings, "width", HardcopySettings.WIDTH);
    if (arguments.has("width")
        || !settings.get(HardcopySettings.WIDTH).equals(HardcopySettings.WIDTH.defaultValue())) {
      settings = settings.with(HardcopySettings.OWN_SIZE, false);
    }
    settings = with(settings, "paper", HardcopySettings.PAPER);
    boolean toStream = output.equals(Console.STANDARD_STREAM);
    boolean toFolder =
        !toStream
            && (files.size() > 1
                || output.endsWith("/")
                || output.endsWith(File.separator)
                || Files.isDirectory(Path.of(output)));
    if (toStream && files.size() > 1) {
      throw Failure.usage("convert.severalToStream");
    }
    Optional<Integer> page = page();
    Format format = format(toStream || toFolder);
    files.forEach(file -> taken.add(identity(Path.of(file))));
    int status = 0;
    for (String file : files) {
      try {
        Export export = new Export(pages(file, page, setup, console), format, settings);
        if (toStream) {
          stream(file, export, console);
        } else {
          save(export, toFolder ? inFolder(file, format) : Path.of(output), console);
        }
      } catch (Failure failure) {
        status = console.report(failure);
      }
    }
    console.endProgress();
    return status;
  }

  private Optional<Integer> page() throws Failure {
    Optional<String> text = arguments.value("page");
    Optional<Integer> page = text.flatMap(new SettingType.Range(1, Integer.MAX_VALUE, "")::parse);
    if (text.isPresent() && page.isEmpty()) {
      throw Failure.usage("convert.pageNumber", text.get());
    }
    return page;
  }

  private <T> Settings with(Settings settings, String option, Setting<T> setting) throws Failure {
    Optional<String> text = arguments.value(option);
    if (text.isEmpty()) {
      return settings;
    }
    Optional<T> value = setting.type().parse(text.get());
    if (value.isEmpty()) {
      throw Failure.usage("usage.value", "--" + option, setting.type().allowed(), text.get());
    }
    return settings.with(setting, value.get());
  }

  private Format format(boolean hasNoExtension) throws Failure {
    Optional<Format> format =
        !formatId.isEmpty()
            ? Format.byId(formatId)
            : hasNoExtension ? Optional.of(Format.SVG) : Format.byFileName(output);
    if (format.isEmpty()) {
      String known = String.join(", ", Arrays.stream(Format.values()).map(Format::id).toList());
      throw formatId.isEmpty()
          ? Failure.usage("convert.extension", output, known)
          : Failure.usage("convert.format", formatId, known);
    }
    if (files.size() > 1
        && Format.byFileName(output).isPresent()
        && !Files.isDirectory(Path.of(output))) {
      throw Failure.usage("convert.severalToFile", output);
    }
    return format.get();
  }

  private List<PlotPage> pages(
      String file, Optional<Integer> page, PlotSetup setup, Console console) throws Failure {
    String name = Console.nameOf(file);
    List<PlotPage> pages;
    try (InputStream in = console.open(file)) {
      pages =
          PlotFile.read(in, setup).draw(console.progress("progress.reading", name)).plots().pages();
    } catch (IOException failure) {
      throw Failure.input(name, failure);
    }
    if (page.orElse(1) > pages.size()) {
      throw Failure.input(name, Failure.TEXTS.get("convert.noSuchPage", page.get(), pages.size()));
    }
    return page.isPresent() ? List.of(pages.get(page.get() - 1)) : pages;
  }

  private static void stream(String file, Export export, Console console) throws Failure {
    if (export.fileCount() > 1) {
      throw Failure.input(
          Console.nameOf(file), Failure.TEXTS.get("convert.pagesToStream", export.fileCount()));
    }
    console.write(out -> export.write(0, out, done -> {}));
  }

  private Path inFolder(String file, Format format) throws Failure {
    String name =
        file.equals(Console.STANDARD_STREAM) ? "plot" : String.valueOf(Path.of(file).getFileName());
    try {
      return Files.createDirectories(Path.of(output))
          .resolve(Export.baseName(name) + "." + format.extension());
    } catch (IOException failure) {
      throw Failure.output(output, failure);
    }
  }

  private void save(Export export, Path target, Console console) throws Failure {
    for (Path file : export.files(target)) {
      if (taken.contains(identity(file))) {
        throw Failure.input(file.toString(), Failure.TEXTS.get("convert.overwrite"));
      }
    }
    try {
      export
          .save(target, console.progress("progress.writing", target.toString()))
          .forEach(file -> taken.add(identity(file)));
    } catch (IOException failure) {
      throw Failure.output(target.toString(), failure);
    }
  }

  /** The same for all names of one file. */
  private static Path identity(Path file) {
    try {
      return file.toRealPath();
    } catch (IOException missing) {
      return file.toAbsolutePath().normalize();
    }
  }
}
