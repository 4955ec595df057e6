package org.afterglow.emulation.internal.model.hds200;

import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.afterglow.emulation.internal.language.dec.CharacterSet;
import org.afterglow.emulation.internal.language.hds.DelimitedText;
import org.afterglow.emulation.internal.language.hds.Device;
import org.afterglow.emulation.internal.language.hds.Hub;
import org.afterglow.emulation.internal.language.hds.Repertoire;
import org.afterglow.emulation.internal.language.hds.Station;
import org.afterglow.emulation.internal.language.hds.Switch;
import org.afterglow.emulation.internal.language.hds.Typist;
import org.afterglow.emulation.internal.syntax.AnsiParser;
import org.afterglow.emulation.internal.syntax.CommandTable;
import org.afterglow.emulation.internal.syntax.Parameters;
import org.afterglow.emulation.screen.Glyph;
import org.afterglow.emulation.screen.Style;
import org.afterglow.support.codes.Ascii;

/** The character sets, the commands that designate and shift them, and the loadable one. */
final class Hds200Sets {
  private static final int RAM_ROWS = 14;
  private static final int DIGITS_IN_ROW = 2;

  static final Repertoire GRAPHICS = Repertoire.of(CharacterSet.SPECIAL_GRAPHICS, Style.PLAIN);

  /** The guide's chart is lost but for some Greek letters; the others take the nearest places. */
  private static final Repertoire SCIENTIFIC =
      Repertoire.of(
          CharacterSet.ASCII
              .from('A', "∇∞ΨΦ←⇐Λ¶↑⇒∫Ω∂∼↓ΠΓΘΣ→Ξ√Δ≡Υ≈")
              .from('a', "αβψφεϑληιϵκωμνοργθστξπδχυζ"),
          Style.PLAIN);

  /** DEC's supplemental set, which is nearly the upper half of Latin-1. */
  private static final Repertoire INTERNATIONAL =
      Repertoire.ofCodes(
          code -> {
            int index = "(W]w}".indexOf(code);
            return code <= ' ' || code == Ascii.DEL
                ? Repertoire.ASCII.glyph(code)
                : index < 0 ? code + 0x80 : "¤ŒŸœÿ".charAt(index);
          },
          Style.PLAIN);

  private static final Repertoire RAM = new Repertoire(Repertoire.ASCII.glyphs(), Style.SOFT_FONT);

  static final List<Repertoire> ALL =
      List.of(Repertoire.ASCII, GRAPHICS, SCIENTIFIC, INTERNATIONAL, RAM);

  /** The final characters that designate them. */
  private static final String NAMES = "B01<3";

  private final Station station;
  private final Hub hub;
  private final boolean apl;
  private final Map<Integer, Glyph> loaded = new HashMap<>();
  private int shiftedOnce = -1;

  Hds200Sets(Station station, Language language, boolean apl) {
    this.station = station;
    this.apl = apl;
    hub = station.hub();
    CommandTable table = language.ansi();
    for (int index = 0; index < Device.COUNT; index++) {
      int target = index;
      for (char name = '0'; name <= '~'; name++) {
        Repertoire set = named(name);
        table.escape(
            "()*+".substring(index, index + 1) + name, () -> hub.list().designate(target, set));
      }
    }
    Map.of("n", 2, "o", 3)
        .forEach((name, index) -> table.escape(name, () -> hub.list().shiftLeft(index)));
    Map.of("~", 1, "}", 2, "|", 3)
        .forEach((name, index) -> table.escape(name, () -> hub.list().shiftRight(index)));
    Map.of("N", 2, "O", 3).forEach((name, index) -> table.escape(name, () -> shiftedOnce = index));
    table.escape(
        "P",
        () ->
            language.divert(
                DelimitedText.until(
                    Ascii.ESC, AnsiParser.MAX_STRING_BYTES, text -> load(text, language))));
    table.escape(
        "4",
        () -> {
          loaded.clear();
          station.chassis().panel().setGlyphs(loaded);
        });
    language.vt52().escape("F", () -> hub.list().designate(hub.list().left(), GRAPHICS));
    language.vt52().escape("G", () -> hub.list().designate(hub.list().left(), Repertoire.ASCII));
    if (apl) {
      table.csi("+p", this::defineOverstrike);
    }
  }

  private Repertoire named(char name) {
    return apl && name == '2' ? Repertoire.APL : ALL.get(Math.max(0, NAMES.indexOf(name)));
  }

  static char name(Repertoire set) {
    return set == Repertoire.APL ? '2' : NAMES.charAt(ALL.indexOf(set));
  }

  /** A code with bit 8 shows the right-hand set. */
  void type(int code) {
    int index =
        shiftedOnce >= 0 ? shiftedOnce : code > Ascii.DEL ? hub.list().right() : hub.list().left();
    shiftedOnce = -1;
    station.typist().type(code & Ascii.DEL, hub.list().set(index));
  }

  /** SI and SO. While G1 is APL, they also end and start overstriking. */
  void shift(int index) {
    if (hub.list().set(1) == Repertoire.APL || hub.is(Switch.OVERSTRIKE) && index == 0) {
      station.set(Switch.OVERSTRIKE, index == 1);
    }
    hub.list().shiftLeft(index);
  }

  /** Mode 101. */
  void selectApl(boolean on) {
    if (apl && on) {
      hub.list().designate(1, Repertoire.APL);
    }
    if (apl) {
      hub.list().shiftLeft(on ? 1 : 0);
    }
  }

  /** The first character's number, "p", and two hex digits for each row of each character. */
  private void load(String text, Language language) {
    language.resumeEscape();
    Matcher parts = Pattern.compile("(\\d{0,3})p(.*)", Pattern.DOTALL).matcher(text);
    if (!parts.matches()) {
      return;
    }
    String digits = parts.group(2).replaceAll("\\P{XDigit}", "");
    int code = parts.group(1).isEmpty() ? ' ' : Integer.parseInt(parts.group(1));
    for (int at = 0; at < digits.length() && code <= Ascii.DEL; at += RAM_ROWS * DIGITS_IN_ROW) {
      String pattern =
          (digits.substring(at) + "0".repeat(RAM_ROWS * DIGITS_IN_ROW))
              .substring(0, RAM_ROWS * DIGITS_IN_ROW);
      loaded.put(
          RAM.glyph(code++),
          new Glyph(
              Byte.SIZE,
              IntStream.range(0, RAM_ROWS)
                  .mapToObj(
                      row ->
                          HexFormat.fromHexDigits(
                              pattern, row * DIGITS_IN_ROW, (row + 1) * DIGITS_IN_ROW))
                  .toList()));
    }
    station.chassis().panel().setGlyphs(loaded);
  }

  private void defineOverstrike(Parameters parameters) {
    Set<List<Integer>> pairs = station.typist().addedPairs();
    if (parameters.get(0) == 1) {
      pairs.clear();
    } else if (parameters.get(0) == 2) {
      for (List<Integer> pair : pairs) {
        pair.forEach(sign -> station.typist().type(Repertoire.APL.codeOf(sign), Repertoire.APL));
        station.cursor().horizontal(1);
      }
    } else if (parameters.get(0) == 0
        && IntStream.of(1, 2)
            .map(parameters::get)
            .allMatch(code -> code > 0 && code <= Ascii.DEL)) {
      pairs.add(
          Typist.pair(
              Repertoire.APL.glyph(parameters.get(1)), Repertoire.APL.glyph(parameters.get(2))));
    }
  }
}
