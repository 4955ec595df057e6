package org.afterglow.emulation.internal.language.hpgl;

import java.util.Optional;

/**
 * One of the plotter's character sets, as the codes in which it differs from ASCII. An accent that
 * backspaces by itself is a combining character.
 */
record CharacterSet(String codes, String characters) {
  static final CharacterSet ASCII = new CharacterSet("", "");

  /** The letters of the Symbol font. */
  static final CharacterSet GREEK =
      new CharacterSet(
          "ABCDEFGHIKLMNOPQRSTUWXYZabcdefghiklmnopqrstuwxyz",
          "ΑΒΧΔΕΦΓΗΙΚΛΜΝΟΠΘΡΣΤΥΩΞΨΖαβχδεφγηικλμνοπθρστυωξψζ");

  private static final String NATIONAL = "#$@[\\]^`{|}~";
  private static final int ROMAN_EXTENSION = 7;

  /** The upper half of HP's Roman-8, from its code 0xA0. */
  private static final String ROMAN_8 =
      " ÀÂÈÊËÎÏ´`^¨~ÙÛ£¯Ýý°ÇçÑñ¡¿¤£¥§ƒ¢âêôûáéóúàèòùäëöüÅîØÆåíøæÄìÖÜÉïßÔÁÃãÐðÍÌÓÒÕõŠšÚŸÿÞþ·µ¶¾—¼½ªº«■»± ";

  /** The set that CS and CA know by a number. */
  static Optional<CharacterSet> numbered(int number) {
    return switch (number) {
      case 0, 5, 8 -> Optional.of(ASCII);
      case 1 -> of("\\^_`{|}~", "√↑\u0332\u0300π⊢→\u0303");
      case 2 -> of("#'\\^_`{|}~", "£\u0301ç\u0302\u0332\u0300\u0308\u030A\u0308'");
      case 3 -> of("#[\\]^_{|}~", "£ØÆøæ\u0332\u0308\u030A\u0308\u030A");
      case 4 -> of("#'\\^_{|}~", "¿\u0301¡\u0302\u0332\u0303\u0303\u0303\u0303");
      case 6 -> of("\\~", "¥¯");
      case ROMAN_EXTENSION -> of("", ROMAN_8);
      case 9 -> of("$~", "¤¯");
      case 30 -> of(NATIONAL, "#¤@ÄÖÅ^`äöå¯");
      case 31 -> of(NATIONAL, "#¤ÉÄÖÅÜéäöåü");
      case 32 -> of(NATIONAL, "#$@ÆØÅ^`æøå¯");
      case 33 -> of(NATIONAL, "#$§ÄÖÜ^`äöüß");
      case 34 -> of(NATIONAL, "£$à°ç§^`éùè¨");
      case 35 -> of("#~", "£¯");
      case 36 -> of(NATIONAL, "£$§°çé^ùàòèì");
      case 37 -> of(NATIONAL, "£$§¡Ñ¿^`°ñç~");
      case 38 -> of(NATIONAL, "#$§ÃÇÕ^`ãçõ°");
      case 39 -> of(NATIONAL, "§$@ÆØÅ^`æøå|");
      default -> Optional.empty();
    };
  }

  private static Optional<CharacterSet> of(String codes, String characters) {
    return Optional.of(new CharacterSet(codes, characters));
  }

  /** The character of a printing ASCII code. A set that names no codes replaces them all. */
  int character(int code) {
    int index = codes.isEmpty() ? code - ' ' : codes.indexOf(code);
    return index >= 0 && index < characters.length() ? characters.charAt(index) : code;
  }

  /** The character of a code from 0xA0 to 0xFF. */
  static int roman8(int code) {
    return ROMAN_8.charAt(code - 0xA0);
  }
}
