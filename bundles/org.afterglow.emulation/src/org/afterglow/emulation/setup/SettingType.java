package org.afterglow.emulation.setup;

import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;

/**
 * The values that a setting allows, and their text form.
 *
 * @noimplement Later releases add types, each with its editor.
 */
public interface SettingType<T> {
  /** The value that the text stands for, or nothing if it is not allowed. */
  Optional<T> parse(String text);

  /** The text that {@link #parse} reads back as the same value. */
  String format(T value);

  /** What is allowed, as a phrase that follows "must be". */
  String allowed();

  /** On or off. */
  record Toggle() implements SettingType<Boolean> {
    @Override
    public Optional<Boolean> parse(String text) {
      return switch (text.strip().toLowerCase(Locale.ROOT)) {
        case "on", "true", "yes", "1" -> Optional.of(true);
        case "off", "false", "no", "0" -> Optional.of(false);
        default -> Optional.empty();
      };
    }

    @Override
    public String format(Boolean value) {
      return value ? "on" : "off";
    }

    @Override
    public String allowed() {
      return SetupTexts.get("allowed.toggle");
    }
  }

  /** A whole number; both ends are allowed. */
  record Range(int min, int max, String unit) implements SettingType<Integer> {
    @Override
    public Optional<Integer> parse(String text) {
      try {
        int value = Integer.parseInt(text.strip());
        return value >= min && value <= max ? Optional.of(value) : Optional.empty();
      } catch (NumberFormatException notANumber) {
        return Optional.empty();
      }
    }

    @Override
    public String format(Integer value) {
      return value.toString();
    }

    @Override
    public String allowed() {
      return SetupTexts.get("allowed.range", min, max);
    }
  }

  /** One entry of a {@link Choice}. The id is its stored form. */
  record Option<T>(T value, String id, String label) {}

  /** One of a list. */
  record Choice<T>(List<Option<T>> options) implements SettingType<T> {
    @Override
    public Optional<T> parse(String text) {
      for (Option<T> option : options) {
        if (option.id().equalsIgnoreCase(text.strip())) {
          return Optional.of(option.value());
        }
      }
      return Optional.empty();
    }

    @Override
    public String format(T value) {
      for (Option<T> option : options) {
        if (Objects.equals(option.value(), value)) {
          return option.id();
        }
      }
      return String.valueOf(value);
    }

    @Override
    public String allowed() {
      return SetupTexts.get(
          "allowed.choice", String.join(", ", options.stream().map(Option::id).toList()));
    }
  }

  /** What a {@link Line} names, which decides its editor. */
  enum Meaning {
    COMMAND,
    FOLDER,
    FONT_FAMILY,
    FILE
  }

  /** A line of plain text, taken as it is typed. */
  record Line(Meaning meaning) implements SettingType<String> {
    @Override
    public Optional<String> parse(String text) {
      String line = text.strip();
      return line.chars().anyMatch(Character::isISOControl) ? Optional.empty() : Optional.of(line);
    }

    @Override
    public String format(String value) {
      return value;
    }

    @Override
    public String allowed() {
      return SetupTexts.get("allowed.line");
    }
  }

  /** A colour as 0xRRGGBB, written {@code #rrggbb}. */
  record Color() implements SettingType<Integer> {
    @Override
    public Optional<Integer> parse(String text) {
      String digits = text.strip();
      return digits.matches("#?\\p{XDigit}{6}")
          ? Optional.of(Integer.parseInt(digits.substring(digits.length() - 6), 16))
          : Optional.empty();
    }

    @Override
    public String format(Integer value) {
      return "#" + HexFormat.of().toHexDigits(value).substring(2);
    }

    @Override
    public String allowed() {
      return SetupTexts.get("allowed.color");
    }
  }
}
