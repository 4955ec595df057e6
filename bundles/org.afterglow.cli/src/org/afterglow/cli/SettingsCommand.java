package org.afterglow.cli;

import org.afterglow.emulation.Models;
import org.afterglow.emulation.TerminalModel;
import org.afterglow.emulation.setup.InvalidSettingException;
import org.afterglow.emulation.setup.Setting;
import org.afterglow.emulation.setup.SettingGroup;

/** {@code afterglow settings}. */
final class SettingsCommand implements Subcommand {
  static final Syntax SYNTAX = new Syntax("settings", Syntax.Operands.NONE).valued("model");

  private final String modelId;

  SettingsCommand(Arguments arguments) {
    modelId = arguments.value("model").orElse(Models.everyday().id());
  }

  @Override
  public int run(Console console) throws Failure {
    TerminalModel model;
    try {
      model = Models.require(modelId);
    } catch (InvalidSettingException unknown) {
      throw Failure.usage(unknown);
    }
    String models = String.join(", ", Models.all().stream().map(TerminalModel::id).toList());
    StringBuilder text =
        new StringBuilder(Failure.TEXTS.get("settings.heading", model.label(), model.id(), models))
            .append('\n');
    SettingGroup.sort(model.factorySettings().declarations())
        .forEach(
            (group, settings) -> {
              text.append("\n# ").append(group.label()).append('\n');
              for (Setting<?> setting : settings) {
                text.append(setting.key()).append('=').append(setting.defaultText()).append('\n');
                text.append("    ")
                    .append(setting.label())
                    .append(": ")
                    .append(setting.type().allowed())
                    .append('\n');
                text.append("    ").append(setting.help()).append('\n');
              }
            });
    console.print(text.toString());
    return 0;
  }
}
