package org.afterglow.emulation.plot;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;

/**
 * The shapes of the stroke font on its design grid. Its file has the basic ones; accented, raised
 * and lowered characters, and most small Cyrillic letters, are made from those.
 */
final class Glyphs {
  static final int CAP_HEIGHT = 12;

  private static final int X_HEIGHT = 8;
  private static final int WIDTH = 8;
  private static final String FILE = "org/afterglow/emulation/plot/stroke-font.txt";
  private static final String RAISED = "⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻⁼⁽⁾ⁿⁱªº";
  private static final String LOWERED = "₀₁₂₃₄₅₆₇₈₉₊₋₌₍₎ₐₑₒₓₕₖₗₘₙₚₛₜ";

  /** Each character's polylines, as x and y in turn. */
  private static final Map<Integer, List<double[]>> KNOWN = load();

  private Glyphs() {}

  static Optional<List<double[]>> of(int codePoint) {
    if (KNOWN.containsKey(codePoint)) {
      return Optional.of(KNOWN.get(codePoint));
    }
    Optional<List<double[]>> made = make(codePoint);
    made.ifPresent(glyph -> KNOWN.put(codePoint, glyph));
    return made;
  }

  static boolean isAccent(int codePoint) {
    return codePoint >= 0x300 && Character.getType(codePoint) == Character.NON_SPACING_MARK;
  }

  private static Optional<List<double[]>> make(int codePoint) {
    int[] parts =
        Normalizer.normalize(Character.toString(codePoint), Normalizer.Form.NFKD)
            .codePoints()
            .toArray();
    if (parts[0] == codePoint) {
      int capital = Character.toUpperCase(codePoint);
      return capital != codePoint
              && Character.UnicodeScript.of(codePoint) == Character.UnicodeScript.CYRILLIC
          ? of(capital).map(glyph -> moved(glyph, 0.85, 0.6, (double) X_HEIGHT / CAP_HEIGHT, 0))
          : Optional.empty();
    } else if (RAISED.indexOf(codePoint) >= 0) {
      return of(parts[0]).map(glyph -> moved(glyph, 0.65, 0.5, 0.6, 6.5));
    } else if (LOWERED.indexOf(codePoint) >= 0) {
      return of(parts[0]).map(glyph -> moved(glyph, 0.65, 0.5, 0.6, -3));
    }
    return parts.length == 1 || isAccent(parts[1]) ? accented(parts) : sideBySide(parts);
  }

  private static Optional<List<double[]>> accented(int[] parts) {
    int dotless = parts[0] == 'i' || parts[0] == 'і' ? 'ı' : parts[0] == 'j' ? 'ȷ' : parts[0];
    Optional<List<double[]>> letter = of(parts.length > 1 ? dotless : parts[0]);
    if (letter.isEmpty()) {
      return letter;
    }
    List<double[]> strokes = new ArrayList<>(letter.get());
    for (int part = 1; part < parts.length; part++) {
      List<double[]> accent = of(parts[part]).orElse(List.of());
      double lift = top(accent) > X_HEIGHT ? Math.max(0, top(strokes) - X_HEIGHT - 0.5) : 0;
      strokes.addAll(moved(accent, 1, 0, 1, lift));
    }
    return Optional.of(strokes);
  }

  /** A sign such as ℃, squeezed into one cell. */
  private static Optional<List<double[]>> sideBySide(int[] parts) {
    List<double[]> strokes = new ArrayList<>();
    for (int part = 0; part < parts.length; part++) {
      Optional<List<double[]>> glyph = of(parts[part]);
      if (glyph.isEmpty()) {
        return glyph;
      }
      strokes.addAll(
          moved(glyph.get(), 0.9 / parts.length, (WIDTH + 1.0) * part / parts.length, 1, 0));
    }
    return Optional.of(strokes);
  }

  private static double top(List<double[]> glyph) {
    double top = 0;
    for (double[] points : glyph) {
      for (int at = 1; at < points.length; at += 2) {
        top = Math.max(top, points[at]);
      }
    }
    return top;
  }

  private static List<double[]> moved(
      List<double[]> glyph, double scaleX, double right, double scaleY, double up) {
    List<double[]> result = new ArrayList<>();
    for (double[] points : glyph) {
      double[] next = new double[points.length];
      Arrays.setAll(
          next, at -> at % 2 == 0 ? points[at] * scaleX + right : points[at] * scaleY + up);
      result.add(next);
    }
    return result;
  }

  private static Map<Integer, List<double[]>> load() {
    Map<Integer, List<double[]>> glyphs = new ConcurrentHashMap<>();
    glyphs.put((int) ' ', List.of());
    try (InputStream in =
        Objects.requireNonNull(Glyphs.class.getModule().getResourceAsStream(FILE))) {
      for (String line : new String(in.readAllBytes(), StandardCharsets.UTF_8).split("\n")) {
        if (!line.isBlank() && !line.startsWith("//")) {
          String[] words = line.strip().split(" ");
          glyphs.put(
              line.codePointAt(0),
              words[1].startsWith("=") ? glyphs.get(words[1].codePointAt(1)) : polylines(words));
        }
      }
    } catch (IOException unreadable) {
      throw new UncheckedIOException(unreadable);
    }
    return glyphs;
  }

  private static List<double[]> polylines(String[] words) {
    List<double[]> polylines = new ArrayList<>();
    for (int word = 1; word < words.length; word++) {
      double[] points = new double[words[word].length()];
      for (int i = 0; i < points.length; i += 2) {
        char level = words[word].charAt(i + 1);
        points[i] = words[word].charAt(i) - '0';
        points[i + 1] = Character.isUpperCase(level) ? 'A' - level - 1 : level - 'a';
      }
      polylines.add(points);
    }
    return polylines;
  }
}
