package org.afterglow.support.address;

import java.util.Collections;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Pattern;
import org.afterglow.support.files.UserPaths;
import org.afterglow.support.text.MessageCatalog;
import org.eclipse.jdt.annotation.Nullable;

/**
 * A connection as a URL, such as {@code ssh://user@host:22} or {@code serial:COM3?baud=9600}. An
 * address is stored and shown, so it never holds a secret.
 */
public final class Address {
  static final MessageCatalog TEXTS = new MessageCatalog(Address.class);

  private static final Pattern SECRET =
      Pattern.compile("(?i).*(pass(word|wd|phrase)|secret|token)");
  private static final Pattern OUTER_SPACE =
      Pattern.compile("^[\\h\\v\\uFEFF\\u200B]+|[\\h\\v\\u200B]+$");

  private final Scheme scheme;
  private final Map<String, String> values;

  private Address(Scheme scheme, Map<String, String> values) {
    this.scheme = scheme;
    this.values = Collections.unmodifiableMap(values);
  }

  public static Address parse(String url) throws InvalidAddressException {
    return Url.parse(trim(url));
  }

  /** The address, or nothing if the text is none. */
  public static Optional<Address> read(String url) {
    try {
      return Optional.of(parse(url));
    } catch (InvalidAddressException invalid) {
      return Optional.empty();
    }
  }

  /** Checks the values. An empty one is left out. */
  public static Address of(Scheme scheme, Map<String, String> given)
      throws InvalidAddressException {
    Map<String, String> checked = new TreeMap<>();
    for (Map.Entry<String, String> entry : given.entrySet()) {
      String name = trim(entry.getKey());
      String value = trim(entry.getValue());
      Optional<Parameter> parameter = scheme.parameter(name);
      if (isSecret(name) && !value.isEmpty()) {
        throw invalid("secret");
      } else if ((name + value).chars().anyMatch(Character::isISOControl)) {
        throw invalid("control");
      } else if (parameter.isEmpty() && scheme != Scheme.CONNECTOR) {
        throw invalid("parameter", scheme.id(), name, String.join(", ", Url.options(scheme)));
      } else if (!value.isEmpty()) {
        checked.put(
            parameter.map(Parameter::name).orElse(name),
            parameter.isPresent() ? parameter.get().check(value) : value);
      }
    }
    for (Parameter parameter : scheme.required()) {
      if (!checked.containsKey(parameter.name())) {
        throw invalid("missing", parameter.name(), TEXTS.get("example." + scheme.id()));
      }
    }
    return new Address(scheme, checked);
  }

  /** A local program. Its values are taken as they are. */
  public static Address local(String commandLine, String folder, String environment) {
    Map<String, String> values =
        new TreeMap<>(Map.of("command", commandLine, "folder", folder, "environment", environment));
    values.values().removeIf(String::isEmpty);
    return new Address(Scheme.LOCAL, values);
  }

  /** Whether a connector's setting of this name would hold a secret. */
  public static boolean isSecret(String name) {
    return SECRET.matcher(name).matches();
  }

  private static String trim(String text) {
    return OUTER_SPACE.matcher(text).replaceAll("");
  }

  static InvalidAddressException invalid(String key, Object... arguments) {
    return new InvalidAddressException(TEXTS.get("invalid." + key, arguments));
  }

  public Scheme scheme() {
    return scheme;
  }

  public Map<String, String> values() {
    return values;
  }

  /** Empty if the address leaves the parameter out. */
  public String get(String name) {
    return values.getOrDefault(name, "");
  }

  /** The host, the device, the file or the command, without its folder. */
  public String shortName() {
    return get(scheme.parameters().get(0).name()).replaceFirst("^\\S*[/\\\\]", "");
  }

  /** The same connection, with its files named so that any other folder finds them. */
  public Address seenFrom(String folder) {
    Map<String, String> absolute = new TreeMap<>(values);
    for (Parameter parameter : scheme.parameters()) {
      String value = get(parameter.name());
      boolean isPath =
          switch (parameter.type()) {
            case FILE, FOLDER -> !value.isEmpty();
            case DEVICE -> value.contains("/");
            default -> false;
          };
      if (isPath) {
        absolute.put(parameter.name(), UserPaths.resolve(folder, value).getPath());
      }
    }
    return new Address(scheme, absolute);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Address address
        && scheme == address.scheme
        && values.equals(address.values);
  }

  @Override
  public int hashCode() {
    return Objects.hash(scheme, values);
  }

  /** The URL, which {@link #parse} reads back. */
  @Override
  public String toString() {
    return Url.format(this);
  }
}
