package org.afterglow.cli;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.afterglow.emulation.Models;
import org.afterglow.emulation.PlotSetup;
import org.afterglow.emulation.TerminalModel;
import org.afterglow.emulation.TerminalStatus;
import org.afterglow.emulation.setup.InvalidSettingException;
import org.afterglow.emulation.setup.Profile;
import org.afterglow.emulation.setup.Settings;

/** The options that choose a model and its settings. */
record SetupOptions(String modelId, List<String> assignments, Optional<Profile> profile) {
  SetupOptions(Arguments arguments) {
    this(arguments, Optional.empty());
  }

  /** For a verb that also takes the {@link ProfileOption}. */
  SetupOptions(Arguments arguments, Console console) throws Failure {
    this(arguments, ProfileOption.read(arguments, console));
  }

  private SetupOptions(Arguments arguments, Optional<Profile> profile) {
    this(arguments.value("model").orElse(""), arguments.values("set"), profile);
  }

  /** The syntax of a verb that takes these options. */
  static Syntax syntax(String verb, Syntax.Operands operands) {
    return new Syntax(verb, operands).valued("model").repeated("set");
  }

  /** For plot files, whose language may need another model than the chosen one. */
  PlotSetup plotSetup() throws Failure {
    try {
      return PlotSetup.of(
          modelId.isEmpty()
              ? profile.map(Profile::model).filter(this::readsPlotFiles).orElseGet(Models::plotter)
              : Models.require(modelId),
          assignments,
          this::saved);
    } catch (InvalidSettingException invalid) {
      throw Failure.usage(invalid);
    }
  }

  /** The settings of the chosen model, or of the fallback, with the assignments made. */
  Settings settings(Supplier<TerminalModel> fallback) throws Failure {
    try {
      return saved(
              modelId.isEmpty()
                  ? profile.map(Profile::model).orElseGet(fallback)
                  : Models.require(modelId))
          .withAll(assignments);
    } catch (InvalidSettingException invalid) {
      throw Failure.usage(invalid);
    }
  }

  private Settings saved(TerminalModel model) {
    return profile.map(chosen -> chosen.settings(model)).orElseGet(model::factorySettings);
  }

  /** As in the plot editor, the everyday terminal leaves a file of bare codes to the 4014. */
  private boolean readsPlotFiles(TerminalModel model) {
    return model != Models.everyday()
        && Models.offline(saved(model)).status().is(TerminalStatus.Flag.HAS_GRAPHICS);
  }
}
