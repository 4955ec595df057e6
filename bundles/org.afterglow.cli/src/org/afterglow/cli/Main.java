package org.afterglow.cli;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.nio.file.InvalidPathException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/** Parses the command line, and turns every failure into one line and an exit status. */
public final class Main {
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
    String verb = words.remove(0);
    try {
      return subcommand(verb, words).run(console);
    } catch (Failure failure) {
      return console.report(failure);
    } catch (InvalidPathException badName) {
      return console.report(Failure.input(badName.getInput(), badName.getReason()));
    } catch (OutOfMemoryError full) {
      return console.report(Failure.input(verb, Failure.TEXTS.get("error.memory")));
    }
  }

  private static Subcommand subcommand(String verb, List<String> words) throws Failure {
    return switch (verb) {
      case "open" -> {
        List<String> program = cutProgram(words);
        yield parsed(OpenCommand.SYNTAX, words, arguments -> new OpenCommand(arguments, program));
      }
      case "convert" -> parsed(ConvertCommand.SYNTAX, words, ConvertCommand::new);
      case "replay" -> parsed(ReplayCommand.SYNTAX, words, ReplayCommand::new);
      case "explain" -> parsed(ExplainCommand.SYNTAX, words, ExplainCommand::new);
      case "settings" -> parsed(SettingsCommand.SYNTAX, words, SettingsCommand::new);
      case "-h", "--help", "help" -> printing(Failure.TEXTS.get("help"));
      case "--version" -> new VersionCommand();
      default ->
          throw Failure.usage("usage.hint", Failure.TEXTS.get("usage.verb", verb), "afterglow");
    };
  }

  private static Subcommand parsed(
      Syntax syntax, List<String> words, Function<Arguments, Subcommand> command) throws Failure {
    Optional<Arguments> arguments = syntax.parse(words);
    return arguments.isPresent() ? command.apply(arguments.get()) : printing(syntax.help());
  }

  private static Subcommand printing(String text) {
    return console -> {
      console.print(text);
      return 0;
    };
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
