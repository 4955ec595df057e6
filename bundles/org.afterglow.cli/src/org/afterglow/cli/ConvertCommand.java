package org.afterglow.cli;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.afterglow.emulation.Models;
import org.afterglow.emulation.PlotFile;
import org.afterglow.emulation.plot.PlotPage;
import org.afterglow.emulation.setup.HardcopySettings;
import org.afterglow.emulation.setup.Setting;
import org.afterglow.emulation.setup.Settings;
import org.afterglow.hardcopy.Export;
import org.afterglow.hardcopy.Format;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code afterglow convert}. */
@Command(
    description = "Write plot files as SVG, PDF, PNG or another format. Needs no display.",
    sortOptions = false)
final class ConvertCommand implements Subcommand {
  @Parameters(
      paramLabel = "FILE",
      arity = "1..*",
      description = "A plot file, or - for standard input.")
  private List<String> files = new ArrayList<>();

  @Option(
      names = {"-o", "--output"},
      required = true,
      paramLabel = "OUT",
      description = "The file to write, or - for standard output. With several FILEs, a folder.")
  private String output = "";

  @Option(
      names = "--format",
      paramLabel = "F",
      description = "The format, if OUT's extension does not give it.")
  private String formatId = "";

  @Mixin private SetupOptions setup = new SetupOptions();

  @Option(names = "--page", paramLabel = "N", description = "Write only this page, counted from 1.")
  private Optional<Integer> page = Optional.empty();

  @Option(names = "--width", paramLabel = "PIXELS", description = "The width of an image.")
  private Optional<String> width = Optional.empty();

  @Option(
      names = "--paper",
      paramLabel = "NAME",
      description = "The paper of a PDF, such as a4 or letter.")
  private Optional<String> paper = Optional.empty();

  /** The inputs, and the files written so far: nothing may be written over them. */
  private final Set<Path> taken = new HashSet<>();

  @Override
  public int run(Console console) throws Failure {
    Settings settings =
        with(
            with(setup.settings(Models.plotter()), "--width", HardcopySettings.WIDTH, width),
            "--paper",
            HardcopySettings.PAPER,
            paper);
    boolean toStream = output.equals(Console.STANDARD_STREAM);
    boolean toFolder =
        !toStream
            && (files.size() > 1 || output.endsWith("/") || Files.isDirectory(Path.of(output)));
    if (toStream && files.size() > 1) {
      throw Failure.usage("convert.severalToStream");
    }
    if (page.orElse(1) < 1) {
      throw Failure.usage("convert.pageNumber", page.get());
    }
    Format format = format(toStream || toFolder);
    files.forEach(file -> taken.add(identity(Path.of(file))));
    int status = 0;
    for (String file : files) {
      try {
        Export export = new Export(pages(file, settings, console), format, settings);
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

  private static <T> Settings with(
      Settings settings, String option, Setting<T> setting, Optional<String> text) throws Failure {
    if (text.isEmpty()) {
      return settings;
    }
    Optional<T> value = setting.type().parse(text.get());
    if (value.isEmpty()) {
      throw Failure.usage("usage.value", option, setting.type().allowed(), text.get());
    }
    return settings.with(setting, value.get());
  }

  private Format format(boolean hasNoExtension) throws Failure {
    Optional<Format> format =
        !formatId.isEmpty()
            ? Format.byId(formatId)
            : hasNoExtension ? Optional.of(Format.SVG) : Format.byFileName(output);
    String known = String.join(", ", Arrays.stream(Format.values()).map(Format::id).toList());
    if (format.isEmpty()) {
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

  private List<PlotPage> pages(String file, Settings settings, Console console) throws Failure {
    String name = Console.nameOf(file);
    List<PlotPage> pages;
    try (InputStream in = console.open(file)) {
      pages =
          PlotFile.read(in, settings)
              .draw(console.progress("progress.reading", name))
              .plots()
              .pages();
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
