package org.afterglow.cli;

import java.util.List;
import java.util.function.Supplier;
import org.afterglow.emulation.Models;
import org.afterglow.emulation.PlotSetup;
import org.afterglow.emulation.TerminalModel;
import org.afterglow.emulation.setup.InvalidSettingException;
import org.afterglow.emulation.setup.Settings;

/** The options that choose a model and its settings. */
record SetupOptions(String modelId, List<String> assignments) {
  SetupOptions(Arguments arguments) {
    this(arguments.value("model").orElse(""), arguments.values("set"));
  }

  /** The syntax of a verb that takes these options. */
  static Syntax syntax(String verb, Syntax.Operands operands) {
    return new Syntax(verb, operands).valued("model").repeated("set");
  }

  /** For plot files, whose language may need another model than the chosen one. */
  PlotSetup plotSetup() throws Failure {
    try {
      return PlotSetup.of(
          modelId.isEmpty() ? Models.plotter() : Models.require(modelId),
          assignments,
          TerminalModel::factorySettings);
    } catch (InvalidSettingException invalid) {
      throw Failure.usage(invalid);
    }
  }

  /** The factory settings of the chosen model, or of the fallback, with the assignments made. */
  Settings settings(Supplier<TerminalModel> fallback) throws Failure {
    try {
      return (modelId.isEmpty() ? fallback.get() : Models.require(modelId))
          .factorySettings()
          .withAll(assignments);
    } catch (InvalidSettingException invalid) {
      throw Failure.usage(invalid);
    }
  }
}
