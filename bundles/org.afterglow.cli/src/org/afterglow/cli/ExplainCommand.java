package org.afterglow.cli;

import java.io.IOException;
import org.afterglow.emulation.Models;
import org.afterglow.emulation.Terminal;
import org.afterglow.emulation.setup.Settings;
import org.afterglow.emulation.trace.Tracing;

/** {@code afterglow explain}. */
final class ExplainCommand implements Subcommand {
  static final Syntax SYNTAX =
      ProfileOption.addTo(SetupOptions.syntax("explain", Syntax.Operands.SOME)).flag("json");

  private final Arguments arguments;

  ExplainCommand(Arguments arguments) {
    this.arguments = arguments;
  }

  @Override
  public int run(Console console) throws Failure {
    Settings settings = new SetupOptions(arguments, console).settings(Models::everyday);
    int status = 0;
    for (String file : arguments.files()) {
      Explanation explanation =
          arguments.has("json")
              ? Explanation.asJson(file)
              : Explanation.asText(arguments.files().size() > 1 ? Console.nameOf(file) : "");
      Terminal terminal = Models.offline(settings);
      try (Tracing tracing = terminal.trace(explanation::add)) {
        Feeder.feed(file, terminal, console, () -> console.write(explanation::flushTo));
      } catch (IOException failure) {
        status = console.report(Failure.input(Console.nameOf(file), failure));
      }
      console.write(explanation::flushTo);
    }
    return status;
  }
}
