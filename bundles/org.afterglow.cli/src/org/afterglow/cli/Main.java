package org.afterglow.cli;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.nio.file.InvalidPathException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** Parses the command line, and turns every failure into one line and an exit status. */
@Command(
    name = "afterglow",
    description =
        "A terminal and Tektronix 4014 plot viewer. With no argument it opens the workbench.",
    footer = "%nExit status: 0 done, 1 bad input or I/O, 2 bad usage.")
public final class Main {
  @Option(
      names = {"-h", "--help"},
      usageHelp = true,
      scope = CommandLine.ScopeType.INHERIT,
      description = "Show this help.")
  private boolean help;

  private Main() {}

  public static void main(String[] arguments) {
    // System.out would hide a full disk or a closed pipe.
    Console console =
        new Console(
            System.in,
            new FileOutputStream(FileDescriptor.out),
            System.err,
            Boolean.getBoolean("afterglow.progress"));
    System.exit(run(console, arguments));
  }

  static int run(Console console, String... arguments) {
    List<String> words =
        new ArrayList<>(arguments.length == 0 ? List.of("open") : List.of(arguments));
    List<String> program = words.get(0).equals("open") ? cutProgram(words) : List.of();
    Map<String, Supplier<Subcommand>> subcommands = new LinkedHashMap<>();
    subcommands.put("open", () -> new OpenCommand(program));
    subcommands.put("convert", ConvertCommand::new);
    subcommands.put("replay", ReplayCommand::new);
    subcommands.put("settings", SettingsCommand::new);
    // Reading a command's annotations takes time, so only the named one is read.
    if (subcommands.containsKey(words.get(0))) {
      subcommands.keySet().retainAll(Set.of(words.get(0)));
    }
    CommandLine parser = new CommandLine(new Main());
    subcommands.forEach((name, command) -> parser.addSubcommand(name, command.get()));
    parser.setExpandAtFiles(false);
    try {
      return execute(parser, words, console);
    } catch (CommandLine.ParameterException badUsage) {
      String command = badUsage.getCommandLine().getCommandSpec().qualifiedName();
      return console.report(
          Failure.usage("usage.hint", String.valueOf(badUsage.getMessage()), command));
    } catch (Failure failure) {
      return console.report(failure);
    } catch (InvalidPathException badName) {
      return console.report(Failure.input(badName.getInput(), badName.getReason()));
    } catch (OutOfMemoryError full) {
      return console.report(Failure.input(words.get(0), Failure.TEXTS.get("error.memory")));
    }
  }

  private static int execute(CommandLine parser, List<String> words, Console console)
      throws Failure {
    List<CommandLine> parsed = parser.parseArgs(words.toArray(String[]::new)).asCommandLineList();
    CommandLine last = parsed.get(parsed.size() - 1);
    if (parsed.stream().noneMatch(CommandLine::isUsageHelpRequested)
        && last.getCommandSpec().userObject() instanceof Subcommand command) {
      return command.run(console);
    }
    console.print(last.getUsageMessage(CommandLine.Help.Ansi.OFF));
    return 0;
  }

  /** Removes and gives what follows {@code --}. */
  private static List<String> cutProgram(List<String> words) {
    int dashes = words.indexOf("--");
    if (dashes < 0) {
      return List.of();
    }
    List<String> program = List.copyOf(words.subList(dashes + 1, words.size()));
    words.subList(dashes, words.size()).clear();
    return program;
  }
}
