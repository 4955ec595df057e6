package org.afterglow.ui.terminal.internal.session;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Properties;
import org.afterglow.emulation.Models;
import org.afterglow.emulation.setup.InvalidSettingException;
import org.afterglow.emulation.setup.Profile;
import org.afterglow.emulation.setup.ProfileStore;
import org.afterglow.emulation.setup.Settings;
import org.afterglow.support.address.Address;
import org.afterglow.ui.terminal.internal.connect.Launch;

/**
 * What a terminal needs to come back.
 *
 * @param name the user's; empty if there is none
 */
public record SavedTerminal(String name, Launch launch) {
  private static final String FORMAT = "format";
  private static final String VERSION = "1";
  private static final String ARGUMENT = "argument.";
  private static final String SETTING = "set.";

  /** Only the settings that differ from the profile's are stored, so the rest follow it. */
  Properties toProperties(ProfileStore profiles) {
    Settings settings = launch.settings();
    Properties fields = new Properties();
    fields.setProperty(FORMAT, VERSION);
    fields.setProperty("name", name);
    fields.setProperty("profile", launch.profileId());
    fields.setProperty("model", settings.modelId());
    fields.setProperty("folder", launch.folder());
    launch.address().ifPresent(address -> fields.setProperty("address", address.toString()));
    for (int i = 0; i < launch.command().size(); i++) {
      fields.setProperty(ARGUMENT + i, launch.command().get(i));
    }
    profiles
        .profileOrDefault(launch.profileId())
        .settings(Models.find(settings.modelId()).orElseThrow())
        .differencesFrom(settings)
        .forEach(setting -> fields.setProperty(SETTING + setting.key(), settings.text(setting)));
    return fields;
  }

  /** A profile or a model that is gone gives way to the default one, and so does a bad value. */
  static Optional<SavedTerminal> of(Properties fields, ProfileStore profiles) {
    if (!fields.containsKey(FORMAT)) {
      return Optional.empty();
    }
    Profile profile = profiles.profileOrDefault(fields.getProperty("profile", ""));
    Settings settings =
        profile.settings(Models.find(fields.getProperty("model", "")).orElse(profile.model()));
    for (String key : fields.stringPropertyNames()) {
      if (key.startsWith(SETTING)) {
        settings = with(settings, key.substring(SETTING.length()), fields.getProperty(key));
      }
    }
    List<String> command = new ArrayList<>();
    while (fields.containsKey(ARGUMENT + command.size())) {
      command.add(fields.getProperty(ARGUMENT + command.size()));
    }
    Launch launch = Launch.of(profile, settings, command, fields.getProperty("folder", ""));
    launch = Address.read(fields.getProperty("address", "")).map(launch::to).orElse(launch);
    return Optional.of(
        new SavedTerminal(fields.getProperty("name", ""), launch.inFolderThatExists()));
  }

  private static Settings with(Settings settings, String key, String value) {
    try {
      return settings.with(key, value);
    } catch (InvalidSettingException damaged) {
      return settings;
    }
  }
}
