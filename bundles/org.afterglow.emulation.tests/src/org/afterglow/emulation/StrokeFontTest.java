package org.afterglow.emulation;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;

import java.util.ArrayList;
import java.util.List;
import org.afterglow.emulation.plot.StrokeFont;
import org.afterglow.emulation.plot.TextSize;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The letters that labels need are there, and none in an alphabet looks like another. */
class StrokeFontTest {
  private static List<List<Double>> strokes(int codePoint) {
    List<List<Double>> strokes = new ArrayList<>();
    StrokeFont.draw(
        codePoint, 0, 0, TextSize.LARGE, (x1, y1, x2, y2) -> strokes.add(List.of(x1, y1, x2, y2)));
    return strokes;
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "ΑΒΓΔΕΖΗΘΙΚΛΜΝΞΟΠΡΣΤΥΦΧΨΩαβγδεζηθικλμνξοπρςστυφχψω",
        "АБВГДЕЁЖЗИЙКЛМНОПРСТУФХЦЧШЩЪЫЬЭЮЯабвгдеёжзийклмнопрстуфхцчшщъыьэюя",
        "aàáâãäåæcçčeèéêëiìíîïlłnñoòóôõöőøœsšßuùúûüyýzžAÀÁÂÃÄÅÆCÇEÉNÑOÖØUÜ",
        "°±×µ−√∞0123456789⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻₀₁₂₃₄₅₆₇₈₉"
      })
  void everyLetterHasItsOwnShape(String alphabet) {
    alphabet.chars().forEach(c -> assertNotEquals(strokes(0xFFFD), strokes(c), "" + (char) c));
    assertEquals(
        alphabet.length(), alphabet.chars().mapToObj(StrokeFontTest::strokes).distinct().count());
  }
}
