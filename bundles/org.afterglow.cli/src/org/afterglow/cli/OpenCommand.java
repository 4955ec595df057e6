package org.afterglow.cli;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.afterglow.emulation.Models;
import org.afterglow.emulation.PlotFile;
import org.afterglow.emulation.PlotSetup;
import org.afterglow.emulation.TerminalModel;
import org.afterglow.emulation.setup.Settings;
import org.afterglow.support.address.Address;
import org.afterglow.support.address.InvalidAddressException;
import org.afterglow.support.address.Scheme;
import org.afterglow.support.files.IoErrors;
import org.afterglow.support.launch.OpenRequest;

/** {@code afterglow open}. Everything that can be checked is checked before a window opens. */
final class OpenCommand implements Subcommand {
  static final Syntax SYNTAX =
      SetupOptions.syntax("open", Syntax.Operands.ANY).valued("connect", "workspace");

  private final List<String> files;
  private final SetupOptions setup;
  private final Optional<String> url;
  private final Optional<String> workspace;
  private final List<String> program;

  OpenCommand(Arguments arguments, List<String> program) {
    files = arguments.files();
    setup = new SetupOptions(arguments);
    url = arguments.value("connect");
    workspace = arguments.value("workspace");
    this.program = program;
  }

  @Override
  public int run(Console console) throws Failure {
    Optional<PlotSetup> plots = files.isEmpty() ? Optional.empty() : Optional.of(setup.plotSetup());
    // Building the models takes time, so a plain start leaves it to the workbench.
    if (files.isEmpty() && !(setup.modelId().isEmpty() && setup.assignments().isEmpty())) {
      checkedSettings();
    }
    String address = url.isPresent() ? checkedAddress(url.get()).toString() : "";
    List<String> paths = new ArrayList<>();
    for (String file : files) {
      paths.add(checkedPlot(file, plots.get(), console).toAbsolutePath().toString());
    }
    OpenRequest request =
        new OpenRequest(
            paths,
            setup.modelId(),
            setup.assignments(),
            program,
            address,
            Path.of("").toAbsolutePath().toString());
    return new WorkbenchLauncher(
            workspace.map(Path::of).orElseGet(WorkbenchLauncher::defaultWorkspace))
        .open(request, console);
  }

  /**
   * Without {@code --model} a terminal's model is the default profile's, so any model's keys may
   * do.
   */
  private Settings checkedSettings() throws Failure {
    if (setup.modelId().isEmpty()) {
      for (TerminalModel model : Models.all()) {
        if (setup.assignments().stream()
            .allMatch(
                assignment ->
                    model.factorySettings().declares(assignment.split("=", 2)[0].strip()))) {
          return setup.settings(() -> model);
        }
      }
    }
    return setup.settings(Models::everyday);
  }

  private Address checkedAddress(String text) throws Failure {
    if (!program.isEmpty()) {
      throw Failure.usage("open.connectAndCommand");
    }
    try {
      Address address = Address.parse(text).seenFrom("");
      if (address.scheme() == Scheme.REPLAY) {
        checkReadable(address.get("file"));
      }
      return address;
    } catch (InvalidAddressException invalid) {
      throw Failure.usage("open.address", invalid.getMessage());
    }
  }

  private static void checkReadable(String name) throws Failure {
    Path file = Path.of(name);
    try {
      // Opening a pipe would wait for its writer, and closing it would end that writer.
      if (!Files.exists(file) || Files.isDirectory(file) || Files.isRegularFile(file)) {
        IoErrors.open(file).close();
      }
    } catch (IOException failure) {
      throw Failure.input(name, failure);
    }
  }

  private static Path checkedPlot(String file, PlotSetup plots, Console console) throws Failure {
    try (InputStream in = console.open(file)) {
      PlotFile plot = PlotFile.read(in, plots);
      plot.draw(console.progress("progress.reading", Console.nameOf(file)));
      console.endProgress();
      // The workbench reads the file again, which a pipe does not allow.
      boolean piped = file.equals(Console.STANDARD_STREAM) || !Files.isRegularFile(Path.of(file));
      return piped
          ? Files.write(Files.createTempFile("afterglow-", ".tek"), plot.codes())
          : Path.of(file);
    } catch (IOException failure) {
      throw Failure.input(Console.nameOf(file), failure);
    }
  }
}
