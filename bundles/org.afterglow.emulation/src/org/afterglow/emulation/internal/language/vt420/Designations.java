package org.afterglow.emulation.internal.language.vt420;

import static org.afterglow.emulation.internal.command.Command.escape;
import static org.afterglow.emulation.internal.language.vt420.Ctlseqs.ESCAPES;
import static org.afterglow.emulation.internal.language.vt420.Ctlseqs.MANUAL;

import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;
import org.afterglow.emulation.internal.language.dec.CharacterSet;
import org.afterglow.emulation.internal.language.dec.DecCore;
import org.afterglow.emulation.internal.language.dec.Mode;
import org.afterglow.emulation.internal.language.dec.Typesetter;
import org.afterglow.emulation.internal.language.dec.Vt100Commands;

/** The character sets of the VT220 and VT320, and the commands that choose among them. */
final class Designations {
  /**
   * @param finals the ways to end its SCS sequence; the first is its name in a report
   */
  private record Named(String name, CharacterSet set, String... finals) {}

  /** The national sets differ from ASCII only in these. */
  private static final String REPLACED = "#@[\\]^_`{|}~";

  private static final CharacterSet SUPPLEMENTAL =
      CharacterSet.LATIN_1.replacing(" $&(,-./48>PW]^pw}~", " ⸮⸮¤⸮⸮⸮⸮⸮⸮⸮⸮ŒŸ⸮⸮œÿ⸮");

  /** A copy, so that a report gives the name by which it was designated. */
  private static final CharacterSet PREFERRED = SUPPLEMENTAL.replacing("", "");

  private static final CharacterSet TECHNICAL =
      CharacterSet.ASCII.from(
          '!',
          "⎷┌─⌠⌡│⎡⎣⎤⎦⎛⎝⎞⎠⎨⎬⎲⎳╲╱⌝⌟⟩⸮⸮⸮⸮≤≠≥∫∴∝∞÷Δ∇ΦΓ∼≃Θ×Λ⇔⇒≡ΠΨ⸮Σ⸮⸮√ΩΞΥ⊂⊃∩∪∧∨¬αβχδεφγηιθκλ⸮ν∂πψρστ⸮ƒωξυζ←↑→↓");

  private static final List<Named> EVERYDAY =
      List.of(
          new Named("ASCII", CharacterSet.ASCII, "B"),
          new Named("British", CharacterSet.UNITED_KINGDOM, "A"),
          new Named("special graphics", CharacterSet.SPECIAL_GRAPHICS, "0"),
          new Named("DEC supplemental", SUPPLEMENTAL, "%5"),
          new Named("the preferred supplemental set", PREFERRED, "<"),
          new Named("DEC technical", TECHNICAL, ">"));

  /** They can be designated only in national mode. */
  private static final List<Named> NATIONAL =
      List.of(
          national("Dutch", "£¾ĳ½|^_`¨ƒ¼´", "4"),
          national("Finnish", "#@ÄÖÅÜ_éäöåü", "5", "C"),
          national("French", "£à°ç§^_`éùè¨", "R", "f"),
          national("French Canadian", "#àâçêî_ôéùèû", "9", "Q"),
          national("German", "#§ÄÖÜ^_`äöüß", "K"),
          national("Italian", "£§°çé^_ùàòèì", "Y"),
          national("Norwegian and Danish", "#ÄÆØÅÜ_äæøåü", "`", "E", "6"),
          national("Portuguese", "#@ÃÇÕ^_`ãçõ~", "%6"),
          national("Spanish", "£§¡Ñ¿^_`°ñç~", "Z"),
          national("Swedish", "#ÉÄÖÅÜ_éäöåü", "7", "H"),
          national("Swiss", "ùàéçêîèôäöüû", "="));

  private static final List<Named> ALL =
      Stream.concat(EVERYDAY.stream(), NATIONAL.stream()).toList();

  /** What stands before the name of a set of 94 for G0 to G3, and of a set of 96. */
  private static final String NARROW = "()*+";

  private static final String WIDE = ",-./";
  private static final String LATIN_1 = "A";

  private final DecCore core;
  private final Typesetter typesetter;

  Designations(DecCore core, Conformance conformance) {
    this.core = core;
    typesetter = core.typesetter();
    core.modes().offer(Mode.NATIONAL_SETS);
    Vt100Commands.designators(core, "*", 2);
    Vt100Commands.designators(core, "+", 3);
    for (int index = 0; index < NARROW.length(); index++) {
      declareSets(index, conformance);
    }
    shift("n", "LS2", "Use G2", () -> typesetter.invoke(2));
    shift("o", "LS3", "Use G3", () -> typesetter.invoke(3));
    shift("~", "LS1R", "Use G1 for the upper half", () -> typesetter.invokeUpper(1));
    shift("}", "LS2R", "Use G2 for the upper half", () -> typesetter.invokeUpper(2));
    shift("|", "LS3R", "Use G3 for the upper half", () -> typesetter.invokeUpper(3));
  }

  private static Named national(String name, String replacements, String... finals) {
    return new Named(name, CharacterSet.ASCII.replacing(REPLACED, replacements), finals);
  }

  static boolean hasNinetySix(CharacterSet set) {
    return set == CharacterSet.LATIN_1;
  }

  /** What ends the sequence that designates a set. */
  static String finalOf(CharacterSet set) {
    return ALL.stream()
        .filter(named -> named.set() == set)
        .map(named -> named.finals()[0])
        .findFirst()
        .orElse(LATIN_1);
  }

  /** The set of that name; ASCII if there is none. */
  static CharacterSet setOf(String name, boolean ninetySix) {
    return ninetySix && name.equals(LATIN_1)
        ? CharacterSet.LATIN_1
        : ALL.stream()
            .filter(named -> List.of(named.finals()).contains(name))
            .map(Named::set)
            .findFirst()
            .orElse(CharacterSet.ASCII);
  }

  private void declareSets(int index, Conformance conformance) {
    // The VT100 has declared the first three.
    for (Named named : ALL.subList(3, ALL.size())) {
      for (String name : named.finals()) {
        declare(
            NARROW.charAt(index) + name,
            index,
            named,
            () ->
                conformance.isAtLeast(Conformance.VT200)
                    && (EVERYDAY.contains(named) || core.modes().is(Mode.NATIONAL_SETS)));
      }
    }
    if (index > 0) {
      declare(
          WIDE.charAt(index) + LATIN_1,
          index,
          new Named("ISO Latin-1", CharacterSet.LATIN_1),
          () -> conformance.isAtLeast(Conformance.VT300));
    }
  }

  private void declare(String code, int index, Named named, BooleanSupplier available) {
    core.commands()
        .add(
            escape(code).named("SCS", "G" + index + " is " + named.name()).in(MANUAL, ESCAPES),
            () -> {
              if (available.getAsBoolean()) {
                typesetter.designate(index, named.set());
              }
            });
  }

  private void shift(String code, String mnemonic, String name, Runnable operation) {
    core.commands().add(escape(code).named(mnemonic, name).in(MANUAL, ESCAPES), operation);
  }
}
