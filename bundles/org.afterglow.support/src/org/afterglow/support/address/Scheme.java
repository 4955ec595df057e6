package org.afterglow.support.address;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.afterglow.support.address.Parameter.Type;

/** A kind of connection, and the parameters of its address. */
public enum Scheme {
  LOCAL(
      0,
      Parameter.of("command", Type.TEXT),
      Parameter.of("folder", Type.FOLDER),
      Parameter.of("environment", Type.ENVIRONMENT)),
  SSH(
      1,
      host(),
      port(),
      Parameter.of("user", Type.USER),
      Parameter.of("key", Type.FILE),
      Parameter.of("command", Type.TEXT),
      Parameter.of("client", Type.CHOICE, "builtin", "openssh"),
      timeout()),
  TELNET(
      1,
      host(),
      port(),
      Parameter.of("binary", Type.CHOICE, "on", "off"),
      Parameter.of("echo", Type.CHOICE, "on", "off"),
      timeout()),
  TCP(2, host(), port(), timeout()),
  SERIAL(
      1,
      Parameter.of("device", Type.DEVICE),
      baud(),
      Parameter.of("bits", Type.CHOICE, "5", "6", "7", "8"),
      Parameter.of("parity", Type.CHOICE, "none", "odd", "even", "mark", "space"),
      Parameter.of("stop", Type.CHOICE, "1", "2"),
      Parameter.of("flow", Type.CHOICE, "none", "xonxoff", "rtscts")),
  REPLAY(1, Parameter.of("file", Type.FILE), baud()),
  /** Any other TM Terminal connector. Its own settings follow, and are not checked. */
  CONNECTOR(1, Parameter.of("connector", Type.TEXT));

  private final int requiredCount;
  private final List<Parameter> parameters;

  Scheme(int requiredCount, Parameter... parameters) {
    this.requiredCount = requiredCount;
    this.parameters = List.of(parameters);
  }

  private static Parameter host() {
    return Parameter.of("host", Type.HOST);
  }

  private static Parameter port() {
    return Parameter.of("port", Type.PORT);
  }

  private static Parameter timeout() {
    return Parameter.of("timeout", Type.SECONDS);
  }

  private static Parameter baud() {
    return Parameter.of(
        "baud",
        Type.SPEED,
        "110",
        "300",
        "1200",
        "2400",
        "4800",
        "9600",
        "19200",
        "38400",
        "57600",
        "115200",
        "230400",
        "460800",
        "921600");
  }

  /** The word before the colon. */
  public String id() {
    return name().toLowerCase(Locale.ROOT);
  }

  public String label() {
    return Address.TEXTS.get("scheme." + id());
  }

  public List<Parameter> parameters() {
    return parameters;
  }

  /** What holds while a parameter is left empty, in a few words. */
  public String hint(Parameter parameter) {
    return Stream.of(
            "hint." + id() + "." + parameter.name(), "hint." + parameter.name(), "hint." + id())
        .filter(Address.TEXTS::has)
        .findFirst()
        .map(Address.TEXTS::get)
        .orElse("");
  }

  List<Parameter> required() {
    return parameters.subList(0, requiredCount);
  }

  Optional<Parameter> parameter(String name) {
    return parameters.stream()
        .filter(parameter -> parameter.name().equalsIgnoreCase(name))
        .findFirst();
  }

  boolean isNetwork() {
    return parameter("host").isPresent();
  }
}
