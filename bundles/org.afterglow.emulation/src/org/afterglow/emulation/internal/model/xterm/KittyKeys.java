package org.afterglow.emulation.internal.model.xterm;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.afterglow.emulation.Key;
import org.afterglow.emulation.Keystroke;
import org.afterglow.emulation.internal.command.Command;
import org.afterglow.emulation.internal.language.dec.DecCore;
import org.afterglow.emulation.internal.language.dec.DecKeyboard;
import org.afterglow.emulation.internal.language.vt420.Conformance;
import org.afterglow.emulation.internal.syntax.CommandTable;
import org.afterglow.emulation.internal.syntax.Parameters;
import org.afterglow.support.codes.Ascii;

/**
 * The kitty keyboard protocol: a program chooses how much it hears of each key. The normal and the
 * alternate screen have a stack of such choices each.
 */
final class KittyKeys {
  /** How a key is named in a report: a number, and the sequence's last character. */
  private record Name(int number, char ending) {}

  private static final String SPECIFICATION = "kitty keyboard protocol";
  private static final String SECTION = "Progressive enhancement";

  private static final int DISAMBIGUATE = 1;
  private static final int EVENT_TYPES = 2;
  private static final int ALTERNATE_KEYS = 4;
  private static final int ALL_KEYS = 8;
  private static final int WITH_TEXT = 16;
  private static final int ALL_FLAGS = 31;
  private static final int MAX_STACKED = 16;

  private static final int F13 = 57376;
  private static final int KEYPAD_0 = 57399;

  /** They stay as they were, so that one can type "reset" after a program has crashed. */
  private static final Set<Key> TYPEWRITER = Set.of(Key.RETURN, Key.TAB, Key.BACKSPACE);

  private final DecCore core;

  /** The flags in force are on top. */
  private final Deque<Integer> normal = new ArrayDeque<>();

  private final Deque<Integer> alternate = new ArrayDeque<>();

  KittyKeys(DecCore core, Conformance conformance) {
    this.core = core;
    CommandTable table = core.commands();
    table.add(declare(">u", "Push keyboard flags").taking("flags"), p -> push(p.get(0)));
    table.add(declare("<u", "Pop keyboard flags").taking("count=1"), this::pop);
    table.add(declare("=u", "Change keyboard flags").taking("flags", "mode=1"), this::change);
    table.add(declare("?u", "Request keyboard flags"), this::reportFlags);
    conformance.onSoftReset(normal::clear);
    conformance.onSoftReset(alternate::clear);
  }

  private static Command declare(String code, String name) {
    return Command.csi(code).named(name).in(SPECIFICATION, SECTION);
  }

  /**
   * What a key sends, which may be nothing; empty if it sends what it does without the protocol.
   */
  Optional<String> codes(Keystroke stroke) {
    boolean released = stroke.action() == Keystroke.Action.RELEASE;
    if (!isReported(stroke)) {
      return released ? Optional.of("") : Optional.empty();
    }
    return released && !has(EVENT_TYPES)
        ? Optional.of("")
        : name(stroke).map(n -> report(n, stroke));
  }

  private boolean isReported(Keystroke stroke) {
    if (has(ALL_KEYS) || !has(DISAMBIGUATE | EVENT_TYPES)) {
      return has(ALL_KEYS);
    }
    if (!text(stroke).isEmpty()) {
      // The press is plain text.
      return stroke.action() == Keystroke.Action.RELEASE;
    }
    boolean typewriter = stroke.key().filter(TYPEWRITER::contains).isPresent();
    return !stroke.isModifier() && !(typewriter && stroke.modifiers().bits() == 0);
  }

  private static String text(Keystroke stroke) {
    if (stroke.modifiers().control() || stroke.modifiers().alt()) {
      return "";
    }
    return stroke
        .key()
        .map(key -> key == Key.KEYPAD_ENTER ? "" : DecKeyboard.numeric(key))
        .orElseGet(() -> Character.toString(stroke.character()));
  }

  private String report(Name name, Keystroke stroke) {
    int event = has(EVENT_TYPES) ? stroke.action().ordinal() + 1 : 1;
    int modifiers = stroke.modifiers().bits() + 1;
    String state = event > 1 ? modifiers + ":" + event : modifiers > 1 ? "" + modifiers : "";
    boolean withText =
        has(WITH_TEXT) && stroke.action() != Keystroke.Action.RELEASE && !text(stroke).isEmpty();
    String rest =
        withText
            ? ";" + state + ";" + text(stroke).codePointAt(0)
            : state.isEmpty() ? "" : ";" + state;
    String number = name.number() == 1 && rest.isEmpty() ? "" : "" + name.number();
    return Ascii.CSI + number + alternates(name, stroke) + rest + name.ending();
  }

  /** The character with Shift, and the one that the key has on a Latin keyboard. */
  private String alternates(Name name, Keystroke stroke) {
    if (!has(ALTERNATE_KEYS) || stroke.key().isPresent()) {
      return "";
    }
    boolean shifted = stroke.modifiers().shift() && stroke.character() != name.number();
    String first = shifted ? ":" + stroke.character() : "";
    return stroke.keyCap() == name.number()
        ? first
        : (shifted ? first : ":") + ":" + stroke.keyCap();
  }

  private static Optional<Name> name(Keystroke stroke) {
    if (stroke.key().isPresent()) {
      return name(stroke.key().get());
    }
    int character = stroke.character();
    boolean hasUnshifted =
        !Character.isLetter(character) && (character <= Ascii.DEL || stroke.modifiers().shift());
    return Optional.of(
        new Name(hasUnshifted ? stroke.keyCap() : Character.toLowerCase(character), 'u'));
  }

  /** Empty for a key that the protocol does not know, such as BREAK. */
  private static Optional<Name> name(Key key) {
    // CSI R would be taken for a cursor position report.
    int numbered = key == Key.F3 ? 13 : XtermKeyboard.number(key);
    if (numbered > 0 && code(key) == 0) {
      return Optional.of(new Name(numbered, '~'));
    }
    int lettered =
        List.of(Key.UP, Key.DOWN, Key.RIGHT, Key.LEFT, Key.END, Key.HOME, Key.F1, Key.F2, Key.F4)
            .indexOf(key);
    return lettered >= 0
        ? Optional.of(new Name(1, "ABCDFHPQS".charAt(lettered)))
        : Optional.of(new Name(code(key), 'u')).filter(name -> name.number() > 0);
  }

  private static int code(Key key) {
    if (key.compareTo(Key.KEYPAD_0) >= 0 && key.compareTo(Key.KEYPAD_9) <= 0) {
      return KEYPAD_0 + key.ordinal() - Key.KEYPAD_0.ordinal();
    }
    if (key.compareTo(Key.F13) >= 0 && key.compareTo(Key.F23) <= 0) {
      return F13 + key.ordinal() - Key.F13.ordinal();
    }
    return switch (key) {
      case ESCAPE, RETURN, TAB, BACKSPACE -> DecKeyboard.plainCodes(key).charAt(0);
      case KEYPAD_PERIOD -> 57409;
      case KEYPAD_DIVIDE -> 57410;
      case KEYPAD_MULTIPLY -> 57411;
      case KEYPAD_MINUS -> 57412;
      case KEYPAD_PLUS -> 57413;
      case KEYPAD_ENTER -> 57414;
      case KEYPAD_COMMA -> 57416;
      case LEFT_SHIFT -> 57441;
      case LEFT_CONTROL -> 57442;
      case LEFT_ALT -> 57443;
      case RIGHT_SHIFT -> 57447;
      case RIGHT_CONTROL -> 57448;
      case RIGHT_ALT -> 57449;
      default -> 0;
    };
  }

  private Deque<Integer> stack() {
    return core.chassis().screen().isAlternate() ? alternate : normal;
  }

  private int flags() {
    return stack().isEmpty() ? 0 : stack().getFirst();
  }

  private boolean has(int anyOf) {
    return (flags() & anyOf) != 0;
  }

  private void push(int flags) {
    if (stack().size() == MAX_STACKED) {
      stack().removeLast();
    }
    stack().push(flags & ALL_FLAGS);
  }

  private void pop(Parameters parameters) {
    for (int i = 0; i < parameters.count() && !stack().isEmpty(); i++) {
      stack().pop();
    }
  }

  private void change(Parameters parameters) {
    int next =
        switch (parameters.get(1, 1)) {
          case 1 -> parameters.get(0);
          case 2 -> flags() | parameters.get(0);
          case 3 -> flags() & ~parameters.get(0);
          default -> flags();
        };
    stack().pollFirst();
    push(next);
  }

  /** The report differs from the request only by its number, so an echo must not be answered. */
  private void reportFlags(Parameters parameters) {
    if (!parameters.isGiven(0)) {
      core.reply(Ascii.CSI + "?" + flags() + "u");
    }
  }
}
