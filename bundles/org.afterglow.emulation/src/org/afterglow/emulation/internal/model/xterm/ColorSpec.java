package org.afterglow.emulation.internal.model.xterm;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.HexFormat;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.Properties;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Colours as Xlib's {@code XParseColor} reads them, and as xterm reports them. */
final class ColorSpec {
  private static final String HEX = "(\\p{XDigit}{1,4})";
  private static final String DECIMAL = "([-+]?(?:\\d{1,9}\\.?\\d{0,20}|\\.\\d{1,20}))";
  private static final Pattern RGB = Pattern.compile("rgb:" + HEX + "/" + HEX + "/" + HEX);
  private static final Pattern HASH = Pattern.compile("#(?:\\p{XDigit}{3}){1,4}");
  private static final Pattern SPACE =
      Pattern.compile("([a-z]+):" + DECIMAL + "/" + DECIMAL + "/" + DECIMAL);

  /** X11's names, which are read when a host first uses one. */
  private static final class Names {
    private static final Properties ALL = read();

    private static Properties read() {
      Properties names = new Properties();
      String file = ColorSpec.class.getPackageName().replace('.', '/') + "/colors.txt";
      try (InputStream in =
          Objects.requireNonNull(ColorSpec.class.getModule().getResourceAsStream(file))) {
        names.load(in);
      } catch (IOException unreadable) {
        throw new UncheckedIOException(unreadable);
      }
      return names;
    }
  }

  private ColorSpec() {}

  /** As 0xRRGGBB; empty if the text names no colour. */
  static Optional<Integer> parse(String text) {
    String spec = text.toLowerCase(Locale.ROOT);
    if (HASH.matcher(spec).matches()) {
      return Optional.of(leadingBits(spec.substring(1)));
    }
    Matcher channels = RGB.matcher(spec);
    if (channels.matches()) {
      return Optional.of(
          scaled(channels.group(1)) << 16
              | scaled(channels.group(2)) << 8
              | scaled(channels.group(3)));
    }
    Matcher space = SPACE.matcher(spec);
    if (space.matches()) {
      return ColorSpaces.toRgb(
          space.group(1),
          Double.parseDouble(space.group(2)),
          Double.parseDouble(space.group(3)),
          Double.parseDouble(space.group(4)));
    }
    String named = Names.ALL.getProperty(spec.replace(" ", "").replace("grey", "gray"), "");
    return named.isEmpty() ? Optional.empty() : Optional.of(leadingBits(named));
  }

  static String format(int rgb) {
    return HexFormat.of().toHexDigits(rgb).replaceAll("..(..)(..)(..)", "rgb:$1$1/$2$2/$3$3");
  }

  /** After a number sign the digits are a channel's highest bits, so #fff is not quite white. */
  private static int leadingBits(String digits) {
    int each = digits.length() / 3;
    int rgb = 0;
    for (int at = 0; at < digits.length(); at += each) {
      rgb = rgb << 8 | Integer.parseInt(digits, at, at + each, 16) << 16 - 4 * each >> 8;
    }
    return rgb;
  }

  private static int scaled(String digits) {
    return (int) (Long.parseLong(digits, 16) * 0xFFFF / ((1 << 4 * digits.length()) - 1) >> 8);
  }
}
