package org.afterglow.support.address;

import java.net.URLDecoder;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.StringJoiner;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The syntax of an address. Unlike {@link java.net.URI}, it takes spaces, backslashes and a lone
 * percent sign as they are typed.
 */
final class Url {
  private static final Pattern WHOLE = Pattern.compile("(?s)(\\w+):([^?]*)(?:\\?(.*))?");
  private static final Pattern AUTHORITY =
      Pattern.compile("(?s)(?://)?(?:(.*)@)?(\\[.*]|[^:]*?)(?::([^:]*?))?/?");
  private static final Pattern ESCAPES = Pattern.compile("(?:%\\p{XDigit}{2})+");
  private static final Pattern RESERVED = Pattern.compile("[?&]|%(?=\\p{XDigit}{2})");

  private Url() {}

  static Address parse(String url) throws InvalidAddressException {
    Matcher whole = WHOLE.matcher(url);
    String id = whole.matches() ? whole.group(1) : "";
    Scheme scheme =
        Arrays.stream(Scheme.values())
            .filter(known -> known.id().equalsIgnoreCase(id))
            .findFirst()
            .orElseThrow(() -> Address.invalid("scheme"));
    Map<String, String> values = target(scheme, whole.group(2));
    for (String option : Objects.toString(whole.group(3), "").split("&")) {
      String[] sides = option.split("=", 2);
      if (sides.length == 2) {
        values.put(decode(sides[0]), decode(sides[1]));
      } else if (!option.isBlank()) {
        throw Address.invalid("option");
      }
    }
    return Address.of(scheme, values);
  }

  private static Map<String, String> target(Scheme scheme, String text)
      throws InvalidAddressException {
    Map<String, String> values = new LinkedHashMap<>();
    if (!scheme.isNetwork()) {
      values.put(scheme.parameters().get(0).name(), decode(text.replaceFirst("^//", "")));
      return values;
    }
    Matcher authority = AUTHORITY.matcher(text);
    if (!authority.matches()) {
      throw Address.invalid("brackets");
    }
    if (authority.group(1) != null) {
      values.put("user", decode(authority.group(1)));
    }
    values.put("host", decode(authority.group(2)));
    values.put("port", Objects.toString(authority.group(3), ""));
    return values;
  }

  /** The parameters that are written after the question mark. */
  static List<String> options(Scheme scheme) {
    return scheme.parameters().stream()
        .map(Parameter::name)
        .filter(name -> !isTarget(scheme, name))
        .toList();
  }

  private static boolean isTarget(Scheme scheme, String name) {
    return scheme.isNetwork()
        ? Set.of("user", "host", "port").contains(name)
        : scheme.parameters().get(0).name().equals(name);
  }

  static String format(Address address) {
    Scheme scheme = address.scheme();
    StringJoiner query = new StringJoiner("&", "?", "").setEmptyValue("");
    address
        .values()
        .forEach(
            (name, value) -> {
              if (!isTarget(scheme, name)) {
                query.add(encode(name).replace("=", "%3D") + "=" + encode(value));
              }
            });
    String target =
        scheme.isNetwork()
            ? authority(address)
            : encode(address.get(scheme.parameters().get(0).name())).replaceFirst("^//", "////");
    return scheme.id() + ":" + target + query;
  }

  private static String authority(Address address) {
    String user = encode(address.get("user"));
    String host = encode(address.get("host"));
    String port = address.get("port");
    return "//"
        + (user.isEmpty() ? "" : user + "@")
        + (host.contains(":") ? "[" + host + "]" : host)
        + (port.isEmpty() ? "" : ":" + port);
  }

  private static String encode(String text) {
    return RESERVED
        .matcher(text)
        .replaceAll(match -> URLEncoder.encode(match.group(), StandardCharsets.UTF_8));
  }

  private static String decode(String text) {
    return ESCAPES
        .matcher(text)
        .replaceAll(
            match ->
                Matcher.quoteReplacement(URLDecoder.decode(match.group(), StandardCharsets.UTF_8)));
  }
}
