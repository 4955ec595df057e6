package org.afterglow.support.address;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;

/**
 * One part of an address. The parser, the connect dialog and the connectors share its name.
 *
 * @param choices all values of a {@link Type#CHOICE}, or the usual ones of another type
 */
public record Parameter(String name, Type type, List<String> choices) {
  /** What a parameter holds, which decides its check and its editor. */
  public enum Type {
    TEXT,
    USER,
    HOST,
    PORT,
    SECONDS,
    SPEED,
    CHOICE,
    DEVICE,
    FILE,
    FOLDER,
    ENVIRONMENT
  }

  private static final int MAX_PORT = 65_535;
  private static final int MAX_SECONDS = 3600;

  static Parameter of(String name, Type type, String... choices) {
    return new Parameter(name, type, List.of(choices));
  }

  public String label() {
    return Address.TEXTS.get("label." + name);
  }

  public String choiceLabel(String choice) {
    String key = "choice." + choice;
    return Address.TEXTS.has(key) ? Address.TEXTS.get(key) : choice;
  }

  /** The value in its stored form. */
  public String check(String text) throws InvalidAddressException {
    Optional<String> value =
        switch (type) {
          case HOST -> Optional.of(text.replaceFirst("^\\[(.*)]$", "$1")).filter(Parameter::isHost);
          case USER -> Optional.of(text).filter(user -> !user.contains(":"));
          case PORT -> number(text, MAX_PORT);
          case SECONDS -> number(text, MAX_SECONDS);
          case SPEED -> number(text.equals("134.5") ? "134" : text, Integer.MAX_VALUE);
          case CHOICE -> choices.stream().filter(text::equalsIgnoreCase).findFirst();
          case ENVIRONMENT -> Variables.parse(text, Map.of()).map(any -> text);
          case TEXT, DEVICE, FILE, FOLDER -> Optional.of(text);
        };
    if (value.isEmpty()) {
      // What follows the colon in a user's name is a password, which a message must not repeat.
      throw type == Type.USER
          ? Address.invalid("secret")
          : Address.invalid("value", name, allowed(), text);
    }
    return value.get();
  }

  private String allowed() {
    return Address.TEXTS.get(
        "allowed." + type.name().toLowerCase(Locale.ROOT), String.join(", ", choices));
  }

  private static boolean isHost(String text) {
    return text.matches(
        "[\\p{L}\\p{N}._+-]+|\\p{XDigit}*:\\p{XDigit}*:[\\p{XDigit}:.]*(%[\\w.-]+)?");
  }

  private static Optional<String> number(String text, int max) {
    try {
      int value = Integer.parseInt(text.strip());
      return value >= 1 && value <= max ? Optional.of(String.valueOf(value)) : Optional.empty();
    } catch (NumberFormatException notANumber) {
      return Optional.empty();
    }
  }
}
