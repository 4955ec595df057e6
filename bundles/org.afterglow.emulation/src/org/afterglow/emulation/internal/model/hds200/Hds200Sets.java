package org.afterglow.emulation.internal.model.hds200;

import static org.afterglow.emulation.internal.command.Command.csi;
import static org.afterglow.emulation.internal.command.Command.escape;
import static org.afterglow.emulation.internal.model.hds200.Guide.APL_OPERATION;
import static org.afterglow.emulation.internal.model.hds200.Guide.SETS;
import static org.afterglow.emulation.internal.model.hds200.Guide.VT52_MODE;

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
  private boolean afterRendition;

  Hds200Sets(Station station, Language language, boolean apl) {
    this.station = station;
    this.apl = apl;
    hub = station.hub();
    CommandTable table = language.ansi();
    table.addFamily(
        escape("(").named("SCS", "Define G0 character set").in(SETS).taking("set"),
        name -> hub.list().designate(0, named(name)));
    table.addFamily(
        escape(")").named("SCS", "Define G1 character set").in(SETS).taking("set"),
        name -> hub.list().designate(1, named(name)));
    table.addFamily(
        escape("*").named("SCS", "Define G2 character set").in(SETS).taking("set"),
        name -> hub.list().designate(2, named(name)));
    table.addFamily(
        escape("+").named("SCS", "Define G3 character set").in(SETS).taking("set"),
        name -> hub.list().designate(3, named(name)));
    table.add(
        escape("n").named("LS2", "Lock shift G2 into GL").in(SETS), () -> hub.list().shiftLeft(2));
    table.add(
        escape("o").named("LS3", "Lock shift G3 into GL").in(SETS), () -> hub.list().shiftLeft(3));
    table.add(
        escape("~").named("LS1R", "Lock shift G1 into GR").in(SETS),
        () -> hub.list().shiftRight(1));
    table.add(
        escape("}").named("LS2R", "Lock shift G2 into GR").in(SETS),
        () -> hub.list().shiftRight(2));
    table.add(
        escape("|").named("LS3R", "Lock shift G3 into GR").in(SETS),
        () -> hub.list().shiftRight(3));
    table.add(escape("N").named("SS2", "Single shift G2 into GL").in(SETS), () -> shiftedOnce = 2);
    table.add(escape("O").named("SS3", "Single shift G3 into GL").in(SETS), () -> shiftedOnce = 3);
    table.add(escape("\\").named("ST", "End of the RAM character set").in(SETS), () -> {});
    table.add(escape("4").named("Erase RAM character set").in(SETS), this::eraseLoaded);
    table.add(
        escape("P").named("Load RAM character set").in(SETS).written("DCS first p patterns ST"),
        () -> readPatterns(language));

    language
        .vt52()
        .add(
            escape("F").named("Select special graphics").in(VT52_MODE),
            () -> hub.list().designate(hub.list().left(), GRAPHICS));
    language
        .vt52()
        .add(
            escape("G").named("Select ASCII").in(VT52_MODE),
            () -> hub.list().designate(hub.list().left(), Repertoire.ASCII));
    if (apl) {
      table.add(
          csi("+p")
              .named("Define APL overstrikes")
              .in(APL_OPERATION)
              .choosing("action", "0 add a pair", "1 factory pairs", "2 display the pairs")
              .taking("first", "second"),
          this::defineOverstrike);
    }
  }

  private void readPatterns(Language language) {
    language.divert(
        DelimitedText.until(Ascii.ESC, AnsiParser.MAX_STRING_BYTES, text -> load(text, language)));
  }

  private void eraseLoaded() {
    loaded.clear();
    station.chassis().panel().setGlyphs(loaded);
  }

  private Repertoire named(int name) {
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

  boolean isShiftedOnce() {
    return shiftedOnce >= 0;
  }

  /** SI and SO. While G1 is APL, they also end and start overstriking. */
  void shift(int index) {
    if (hub.list().set(1) == Repertoire.APL || hub.is(Switch.OVERSTRIKE) && index == 0) {
      station.set(Switch.OVERSTRIKE, index == 1);
    }
    hub.list().shiftLeft(index);
  }

  /** Whether no character has reached the display since SGR. */
  void setAfterRendition(boolean after) {
    afterRendition = after;
  }

  /**
   * SO. Where G1 is APL, curses gets its lines by way of G3: only it sends SO straight after SGR.
   */
  void shiftOut() {
    if (afterRendition && hub.list().set(1) == Repertoire.APL && station.chassis().suitsUnix()) {
      shift(0);
      hub.list().designate(3, GRAPHICS);
      hub.list().shiftLeft(3);
    } else {
      shift(1);
    }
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
