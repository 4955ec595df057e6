package org.afterglow.cli;

import java.util.ArrayList;
import java.util.List;
import org.afterglow.emulation.Models;
import org.afterglow.emulation.TerminalModel;
import org.afterglow.emulation.setup.InvalidSettingException;
import org.afterglow.emulation.setup.Settings;
import picocli.CommandLine.Option;

/** The options that choose a model and its settings. */
final class SetupOptions {
  @Option(
      names = "--model",
      paramLabel = "ID",
      description = "The terminal to emulate; 'afterglow settings' lists them.")
  private String modelId = "";

  @Option(
      names = "--set",
      paramLabel = "KEY=VALUE",
      description = "Change a setting; may be repeated.")
  private List<String> assignments = new ArrayList<>();

  String modelId() {
    return modelId;
  }

  List<String> assignments() {
    return assignments;
  }

  /** The factory settings of the chosen model, or of the fallback, with the assignments made. */
  Settings settings(TerminalModel fallback) throws Failure {
    try {
      return (modelId.isEmpty() ? fallback : Models.require(modelId))
          .factorySettings()
          .withAll(assignments);
    } catch (InvalidSettingException invalid) {
      throw Failure.usage(invalid);
    }
  }
}
