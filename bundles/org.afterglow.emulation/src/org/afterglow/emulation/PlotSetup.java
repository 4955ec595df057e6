package org.afterglow.emulation;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.afterglow.emulation.internal.file.FileLanguage;
import org.afterglow.emulation.setup.CommonSettings;
import org.afterglow.emulation.setup.InvalidSettingException;
import org.afterglow.emulation.setup.Settings;

/** The settings for a {@link PlotFile}, whose model is known only once it has been read. */
public final class PlotSetup {
  private final Settings chosen;
  private final Function<TerminalModel, Settings> others;

  private PlotSetup(Settings chosen, Function<TerminalModel, Settings> others) {
    this.chosen = chosen;
    this.others = others;
  }

  /** A file that needs another model gets that one's factory settings, and the common ones. */
  public static PlotSetup of(Settings settings) {
    return new PlotSetup(settings, TerminalModel::factorySettings);
  }

  /**
   * @param model draws the files that need no other
   * @param assignments each {@code KEY=VALUE} is for that model, or else for a language that a file
   *     may turn out to be in
   * @param saved gives a model's settings before the assignments
   */
  public static PlotSetup of(
      TerminalModel model, List<String> assignments, Function<TerminalModel, Settings> saved)
      throws InvalidSettingException {
    Settings own = saved.apply(model);
    List<String> forModel = new ArrayList<>();
    Map<String, Settings> changed = new HashMap<>();
    for (String assignment : assignments) {
      String key = assignment.split("=", 2)[0].strip();
      Optional<String> other = own.declares(key) ? Optional.empty() : modelOfKey(key);
      if (other.isEmpty()) {
        forModel.add(assignment);
      } else {
        Settings before =
            changed.getOrDefault(other.get(), saved.apply(Models.require(other.get())));
        changed.put(other.get(), before.withAll(List.of(assignment)));
      }
    }
    return new PlotSetup(
        own.withAll(forModel), other -> changed.getOrDefault(other.id(), saved.apply(other)));
  }

  private static Optional<String> modelOfKey(String key) {
    return Models.PROVIDER.fileLanguages().stream()
        .filter(language -> language.settings().stream().anyMatch(one -> one.key().equals(key)))
        .map(FileLanguage::modelId)
        .findFirst();
  }

  /** Those of the model that was chosen. */
  public Settings settings() {
    return chosen;
  }

  /** False if the chosen model is that of another language, which it is then given as it is. */
  boolean isForTektronix() {
    return chosen.modelId().equals(Models.plotter().id())
        || Models.PROVIDER.fileLanguages().stream()
            .noneMatch(language -> language.modelId().equals(chosen.modelId()));
  }

  Settings settingsOf(String modelId) {
    return modelId.equals(chosen.modelId())
        ? chosen
        : others.apply(Models.find(modelId).orElseThrow()).withValuesOf(chosen, CommonSettings.ALL);
  }
}
