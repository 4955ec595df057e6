package org.afterglow.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.afterglow.emulation.internal.profile.ProfileFile;
import org.afterglow.emulation.internal.profile.StoredKeys;
import org.afterglow.emulation.setup.Profile;

/** {@code --profile}: one of the workspace's by its name, or an exported file. */
final class ProfileOption {
  private ProfileOption() {}

  static Syntax addTo(Syntax syntax) {
    return syntax.valued("profile", "workspace");
  }

  /** What is wrong inside the profile is told, and reads as its default. */
  static Optional<Profile> read(Arguments arguments, Console console) throws Failure {
    Optional<String> name = arguments.value("profile");
    if (name.isEmpty()) {
      return Optional.empty();
    }
    Path workspace =
        arguments.value("workspace").map(Path::of).orElseGet(WorkbenchLauncher::defaultWorkspace);
    List<Profile> stored = storedIn(workspace, console);
    Optional<Profile> named =
        stored.stream().filter(profile -> profile.name().equalsIgnoreCase(name.get())).findFirst();
    if (named.isPresent()) {
      named.get().problems().forEach(problem -> console.tell(name.get() + ": " + problem));
      return named;
    } else if (!Files.exists(Path.of(name.get()))) {
      throw Failure.usage(
          "profile.unknown",
          name.get(),
          workspace,
          String.join(", ", stored.stream().map(Profile::name).toList()));
    }
    try {
      ProfileFile.Imported imported = ProfileFile.read(Path.of(name.get()));
      imported.warnings().forEach(warning -> console.tell(name.get() + ": " + warning));
      return Optional.of(imported.profile());
    } catch (IOException failure) {
      throw Failure.input(name.get(), failure);
    }
  }

  private static List<Profile> storedIn(Path workspace, Console console) throws Failure {
    Path file = StoredKeys.file(workspace);
    // While Eclipse saves, and after a crash just then, there is only its second file.
    Optional<Path> found =
        List.of(file, Path.of(file + ".bak")).stream().filter(Files::exists).findFirst();
    try {
      return StoredKeys.read(
              found.isEmpty()
                  ? Map.of()
                  : StoredKeys.load(
                      found.get(),
                      line -> console.tell(Failure.TEXTS.get("profile.damaged", file, line))))
          .profiles();
    } catch (IOException failure) {
      throw Failure.input(file.toString(), failure);
    }
  }
}
