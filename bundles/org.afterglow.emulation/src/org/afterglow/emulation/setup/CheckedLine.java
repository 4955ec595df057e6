package org.afterglow.emulation.setup;

import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.afterglow.support.address.Address;
import org.afterglow.support.address.Variables;

/** A line of plain text with a syntax of its own. It may be empty. */
public enum CheckedLine implements SettingType<String> {
  /** A connection, such as {@code ssh://user@host}. */
  ADDRESS,
  /** Environment variables, as {@code NAME=value} words. */
  ENVIRONMENT,
  /** What a side port leads to: a connection, or a file's name after {@link #FILE_PREFIX}. */
  ATTACHMENT;

  public static final String FILE_PREFIX = "file:";

  @Override
  public Optional<String> parse(String text) {
    return new SettingType.Line(SettingType.Meaning.COMMAND)
        .parse(text)
        .filter(line -> line.isEmpty() || isWellFormed(line));
  }

  private boolean isWellFormed(String line) {
    return switch (this) {
      case ADDRESS -> Address.read(line).isPresent();
      case ATTACHMENT -> line.matches(FILE_PREFIX + ".+") || ADDRESS.isWellFormed(line);
      case ENVIRONMENT -> Variables.parse(line, Map.of()).isPresent();
    };
  }

  @Override
  public String format(String value) {
    return value;
  }

  @Override
  public String allowed() {
    return SetupTexts.get("allowed." + name().toLowerCase(Locale.ROOT));
  }
}
