package org.afterglow.cli;

import java.io.IOException;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.afterglow.emulation.Models;
import org.afterglow.emulation.Terminal;
import org.afterglow.emulation.screen.ScreenSnapshot;
import org.afterglow.emulation.setup.Appearance;
import org.afterglow.emulation.setup.SettingType;
import org.afterglow.emulation.setup.Settings;
import org.afterglow.hardcopy.Export;

/** {@code afterglow replay}. */
final class ReplayCommand implements Subcommand {
  static final Syntax SYNTAX =
      ProfileOption.addTo(SetupOptions.syntax("replay", Syntax.Operands.SOME))
          .valued("size")
          .flag("json");

  private static final Pattern SIZE = Pattern.compile("(\\d{1,9})[xX](\\d{1,9})");

  private final Arguments arguments;

  ReplayCommand(Arguments arguments) {
    this.arguments = arguments;
  }

  @Override
  public int run(Console console) throws Failure {
    Settings settings = new SetupOptions(arguments, console).settings(Models::everyday);
    // Only the screen is reported. What a taller one could bring back still fits the processor's
    // cache.
    int scrollback = Math.min(settings.get(Appearance.SCROLLBACK), Terminal.MAX_SIDE);
    settings = settings.with(Appearance.SCROLLBACK, scrollback);
    int status = 0;
    for (String file : arguments.files()) {
      Terminal terminal = Models.offline(settings);
      applySize(terminal, console);
      Recorder recorder =
          new Recorder(limit -> console.report(Failure.input(Console.nameOf(file), limit)));
      terminal.connect(recorder);
      terminal.addListener(recorder);
      terminal.useGraphicsPrinter(Export::print);
      try {
        Feeder.feed(file, terminal, console, () -> {});
      } catch (IOException failure) {
        status = console.report(Failure.input(Console.nameOf(file), failure));
        continue;
      }
      terminal.disconnect(); // Ends a picture that was cut off.
      if (arguments.has("json")) {
        console.write(out -> new Report(out).write(terminal, recorder.sent()));
      } else {
        console.print(
            terminal.screen().rows().stream()
                .map(row -> row.text() + "\n")
                .collect(Collectors.joining()));
      }
      if (recorder.metLimit()) {
        status = Failure.BAD_INPUT;
      }
    }
    return status;
  }

  private void applySize(Terminal terminal, Console console) throws Failure {
    Optional<String> size = arguments.value("size");
    if (size.isEmpty()) {
      return;
    }
    Matcher sides = SIZE.matcher(size.get().strip());
    SettingType.Range range = new SettingType.Range(1, Terminal.MAX_SIDE, "");
    if (!sides.matches()
        || range.parse(sides.group(1)).isEmpty()
        || range.parse(sides.group(2)).isEmpty()) {
      throw Failure.usage("replay.size", Terminal.MAX_SIDE, size.get());
    }
    int columns = Integer.parseInt(sides.group(1));
    int rows = Integer.parseInt(sides.group(2));
    terminal.resize(columns, rows);
    ScreenSnapshot screen = terminal.screen();
    if (screen.columns() != columns || screen.rows().size() != rows) {
      console.tell(
          Failure.TEXTS.get(
              "replay.ownSize", terminal.model().label(), screen.columns(), screen.rows().size()));
    }
  }
}
