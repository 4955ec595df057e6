package org.afterglow.emulation.internal.profile;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.UUID;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.afterglow.emulation.Models;
import org.afterglow.emulation.TerminalModel;
import org.afterglow.emulation.setup.InvalidSettingException;
import org.afterglow.emulation.setup.Profile;
import org.afterglow.emulation.setup.Setting;
import org.afterglow.emulation.setup.SettingType;
import org.afterglow.emulation.setup.Settings;
import org.afterglow.support.files.IoErrors;
import org.afterglow.support.text.MessageCatalog;
import org.afterglow.support.text.TextDecoder;

/**
 * A profile as a text file of {@code key = value} lines, with a {@code [model]} section for each
 * model.
 */
public final class ProfileFile {
  /** A profile that was read, and what the user should know about it. */
  public record Imported(Profile profile, List<String> warnings) {}

  public static final String EXTENSION = ".afterglow";

  private static final MessageCatalog TEXTS = ProfileSet.TEXTS;
  private static final int MAX_BYTES = 1 << 20;
  private static final Pattern SECTION = Pattern.compile("\\[\\h*(\\S+?)\\h*]");
  private static final Pattern ENTRY = Pattern.compile("([\\w.:-]+)\\h*=\\h*(.*)");
  private static final Pattern OUTER_SPACE =
      Pattern.compile("^[\\h\\uFEFF\\u200B]+|[\\h\\x1A\\u200B]+$");

  private ProfileFile() {}

  /**
   * Lists every common setting and every setting of the profile's model, so the file shows what can
   * be edited.
   */
  public static String format(Profile profile) {
    Map<String, String> entries = new LinkedHashMap<>();
    Settings settings = profile.settings();
    for (Setting<?> setting : settings.declarations()) {
      entries.put(Profile.storedKey(settings.modelId(), setting), settings.text(setting));
    }
    entries.putAll(profile.entries());
    Map<String, StringBuilder> sections = new TreeMap<>();
    entries.forEach(
        (key, value) -> {
          int colon = key.indexOf(':');
          sections
              .computeIfAbsent(
                  colon < 0 ? "" : key.substring(0, colon),
                  section -> new StringBuilder(section.isEmpty() ? "\n" : "\n[" + section + "]\n"))
              .append(line(key.substring(colon + 1), value));
        });
    return "# "
        + TEXTS.get("file.heading")
        + "\n"
        + line(StoredKeys.FORMAT_KEY, Integer.toString(StoredKeys.FORMAT))
        + line(StoredKeys.NAME, profile.name())
        + line(StoredKeys.MODEL, profile.modelId())
        + String.join("", sections.values());
  }

  private static String line(String key, String value) {
    return (key + " = " + value).replaceAll("\\R", " ").stripTrailing() + "\n";
  }

  /**
   * The error says which line is wrong, and why. A bad value is only a warning, and reads as its
   * default.
   */
  public static Imported read(Path file) throws IOException {
    byte[] bytes;
    try (InputStream in = IoErrors.open(file)) {
      bytes = in.readNBytes(MAX_BYTES + 1);
    }
    if (bytes.length > MAX_BYTES) {
      throw new IOException(TEXTS.get("file.notAProfile"));
    }
    List<String> warnings = new ArrayList<>();
    Map<String, String> values =
        parse(TextDecoder.decode(bytes, () -> warnings.add(TEXTS.get("file.legacyEncoding"))));
    if (!values.containsKey(StoredKeys.MODEL)) {
      throw new IOException(TEXTS.get("file.notAProfile"));
    }
    String format = Objects.toString(values.remove(StoredKeys.FORMAT_KEY), "1");
    if (new SettingType.Range(1, StoredKeys.FORMAT, "").parse(format).isEmpty()) {
      warnings.add(TEXTS.get("file.otherFormat", format));
    }
    Profile profile =
        StoredKeys.profile(
            UUID.randomUUID().toString(),
            values,
            String.valueOf(file.getFileName()).replace(EXTENSION, ""));
    Profile placed = withKeysInPlace(profile, warnings);
    placed.problems().forEach(problem -> warnings.add(TEXTS.get("file.badValue", problem)));
    // Saving each model's settings drops the values that equal the factory's.
    for (TerminalModel model : Models.all()) {
      placed = placed.with(placed.settings(model));
    }
    return new Imported(placed, warnings);
  }

  private static Map<String, String> parse(String text) throws IOException {
    Map<String, String> values = new HashMap<>();
    String section = "";
    List<String> lines = text.lines().toList();
    for (int index = 0; index < lines.size(); index++) {
      String line = OUTER_SPACE.matcher(lines.get(index)).replaceAll("");
      Matcher heading = SECTION.matcher(line);
      Matcher entry = ENTRY.matcher(line);
      if (heading.matches()) {
        section = heading.group(1) + ":";
      } else if (entry.matches()) {
        values.put((section + entry.group(1)).toLowerCase(Locale.ROOT), entry.group(2));
      } else if (!line.isEmpty() && !line.startsWith("#") && !line.startsWith(";")) {
        throw new IOException(
            values.isEmpty()
                ? TEXTS.get("file.notAProfile")
                : TEXTS.get("file.badLine", index + 1));
      }
    }
    return values;
  }

  /** Moves a known key that stands in the wrong section. */
  private static Profile withKeysInPlace(Profile profile, List<String> warnings) {
    Map<String, String> entries = new HashMap<>();
    profile
        .entries()
        .forEach(
            (stored, value) -> {
              int colon = stored.indexOf(':');
              Optional<TerminalModel> model =
                  colon < 0
                      ? Optional.of(profile.model())
                      : Models.find(stored.substring(0, colon));
              if (model.filter(known -> stored.equals(Profile.chosenKey(known.id()))).isPresent()) {
                entries.put(stored, value);
                return;
              }
              try {
                Setting<?> setting =
                    model
                        .orElse(profile.model())
                        .factorySettings()
                        .declaration(stored.substring(colon + 1));
                String key =
                    model.isPresent() ? Profile.storedKey(model.get().id(), setting) : stored;
                if (key.equals(stored) && entries.containsKey(key)) {
                  return; // A line added out of place is the edit; the one in place came from the
                  // export.
                }
                entries.put(key, value);
              } catch (InvalidSettingException unknown) {
                warnings.add(TEXTS.get("file.unknownKey", unknown.getMessage()));
                entries.put(stored, value);
              }
            });
    return new Profile(profile.id(), profile.name(), profile.modelId(), entries);
  }
}
