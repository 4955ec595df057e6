package org.afterglow.connectors.internal.ssh;

import java.io.IOException;
import java.net.InetAddress;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The TOKENS and ENVIRONMENT VARIABLES of ssh_config(5). One that has no value is an error. */
final class Tokens {
  private static final Pattern TOKEN = Pattern.compile("%(.?)");
  private static final Pattern TOKEN_OR_VARIABLE = Pattern.compile("%(.?)|\\$\\{([^}]*)}");

  private Tokens() {}

  static String expand(String text, SshConfig config) throws IOException {
    return expand(TOKEN.matcher(text), config);
  }

  static String expandWithVariables(String text, SshConfig config) throws IOException {
    return expand(TOKEN_OR_VARIABLE.matcher(text), config);
  }

  private static String expand(Matcher found, SshConfig config) throws IOException {
    StringBuilder result = new StringBuilder();
    while (found.find()) {
      String value =
          found.group(1) != null ? token(found.group(1), config) : System.getenv(found.group(2));
      if (value == null) {
        throw new IOException(Messages.get("config.variable", found.group()));
      }
      found.appendReplacement(result, Matcher.quoteReplacement(value));
    }
    return found.appendTail(result).toString();
  }

  private static String token(String letter, SshConfig config) throws IOException {
    return switch (letter) {
      case "%" -> "%";
      case "d" -> config.home();
      case "h" -> config.hostName();
      case "k" -> config.value("HostKeyAlias").orElse(config.target().host());
      case "n" -> config.target().host();
      case "p" -> Integer.toString(config.port());
      case "r" -> config.user();
      case "u" -> config.localUser();
      case "l" -> thisMachine(config);
      case "L" -> thisMachine(config).replaceFirst("\\..*", "");
      case "C" -> sha1(expand("%l%h%p%r", config));
      default -> throw config.gaps().vital("%" + letter);
    };
  }

  /** Java's name for it is not always the system's. */
  private static String thisMachine(SshConfig config) throws IOException {
    config.gaps().minor("%l");
    return InetAddress.getLocalHost().getHostName();
  }

  private static String sha1(String text) {
    try {
      return HexFormat.of()
          .formatHex(
              MessageDigest.getInstance("SHA-1").digest(text.getBytes(StandardCharsets.UTF_8)));
    } catch (NoSuchAlgorithmException inEveryJava) {
      throw new IllegalStateException(inEveryJava);
    }
  }
}
