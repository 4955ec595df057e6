package org.afterglow.emulation.internal.language.dec;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.afterglow.emulation.internal.display.screen.Area;
import org.afterglow.emulation.internal.display.screen.Editor;
import org.afterglow.emulation.internal.display.screen.Screen;
import org.afterglow.emulation.internal.display.screen.TabStops;
import org.afterglow.emulation.internal.display.screen.TextWriter;
import org.afterglow.emulation.internal.display.screen.Window;
import org.afterglow.emulation.internal.machine.Chassis;
import org.afterglow.emulation.internal.machine.Interpreter;
import org.afterglow.emulation.internal.syntax.AnsiParser;
import org.afterglow.emulation.internal.syntax.CommandTable;
import org.afterglow.emulation.internal.syntax.Encoding;
import org.afterglow.emulation.screen.Style;
import org.afterglow.emulation.screen.Underline;
import org.afterglow.support.codes.Ascii;

/**
 * The state that all DEC-like models share, and the operations that involve several of its parts.
 */
public final class DecCore {
  private record SavedCursor(
      int row,
      int column,
      boolean wrapPending,
      boolean origin,
      long style,
      Underline underline,
      Typesetter.State sets) {}

  private final Chassis chassis;
  private final Screen screen;
  private final Modes modes = new Modes();
  private final TabStops tabs = new TabStops();
  private final CommandTable commands;
  private final CommandTable vt52Commands;
  private final TextWriter writer;
  private final Editor editor;
  private final Typesetter typesetter;
  private final Printer printer;
  private final Encoding encoding;
  private Interpreter ansi;
  private Interpreter vt52;
  private Supplier<CharacterSet> national = this::poundOrNot;
  private final List<Runnable> afterSetUp = new ArrayList<>();

  /** One for the normal screen and one for the alternate. */
  private final Map<Boolean, SavedCursor> saved = new HashMap<>();

  public DecCore(Chassis chassis, boolean unicode) {
    this.chassis = chassis;
    screen = chassis.screen();
    commands = new CommandTable(chassis.trace().vocabulary("ANSI", Manuals.VT100));
    vt52Commands = new CommandTable(chassis.trace().vocabulary("VT52", Manuals.VT100));
    writer = new TextWriter(screen, this::wrap);
    editor = new Editor(screen, writer::blank);
    typesetter = new Typesetter(writer);
    printer = new Printer(chassis, modes, unicode ? UnaryOperator.identity() : this::codesOf);
    encoding = new Encoding(unicode);
    ansi = new AnsiParser(chassis, commands, typesetter, encoding);
    vt52 = new Vt52Parser(chassis, vt52Commands, typesetter::printCode);
    modes.onChange(Mode.AUTO_WRAP, writer::setAutoWrap);
    modes.onChange(Mode.INSERT, writer::setInserting);
    modes.onChange(Mode.SMOOTH_SCROLL, chassis::setSmoothScroll);
    modes.onChange(Mode.REVERSE_SCREEN, chassis.panel()::setReversed);
    modes.onChange(Mode.NO_ECHO, on -> chassis.line().setEcho(!on));
    modes.onChange(Mode.ORIGIN, this::setOrigin);
    modes.onChange(Mode.WIDE, this::setWide);
    modes.onChange(Mode.ANSI, this::setAnsi);
  }

  /** For a model with a syntax or a way of printing of its own. Comes before the first set-up. */
  public void useParsers(Interpreter ansiParser, Interpreter vt52Parser) {
    ansi = ansiParser;
    vt52 = vt52Parser;
  }

  /** Names the set that stands where ASCII does, for a model with national keyboards. */
  public void useNationalSet(Supplier<CharacterSet> set) {
    national = set;
  }

  public Chassis chassis() {
    return chassis;
  }

  public Window window() {
    return screen.window();
  }

  public Modes modes() {
    return modes;
  }

  public TabStops tabs() {
    return tabs;
  }

  public CommandTable commands() {
    return commands;
  }

  public CommandTable vt52Commands() {
    return vt52Commands;
  }

  public TextWriter writer() {
    return writer;
  }

  public Editor editor() {
    return editor;
  }

  public Typesetter typesetter() {
    return typesetter;
  }

  public Printer printer() {
    return printer;
  }

  /** The interpreter for text: ANSI or VT52. */
  public Interpreter textInput() {
    return modes.is(Mode.ANSI) ? ansi : vt52;
  }

  public Encoding encoding() {
    return encoding;
  }

  public void reply(String text) {
    chassis.line().reply(encoding.sequence(text));
  }

  /** Replies with a device control string. */
  public void replyString(String content) {
    reply("\033P" + content + "\033\\");
  }

  /** Actions for when the operator has changed a setting. */
  List<Runnable> afterSetUp() {
    return afterSetUp;
  }

  /** LF, VT and FF. */
  public void lineFeed(int code) {
    printer.leavingLine(code);
    index();
    if (modes.is(Mode.NEW_LINE)) {
      window().carriageReturn();
    }
  }

  /** IND. */
  public void index() {
    window().index(writer.blank());
  }

  /** RI. */
  public void reverseIndex() {
    window().reverseIndex(writer.blank());
  }

  /** NEL. Outside the side margins it scrolls nothing. */
  public void nextLine() {
    index();
    window().carriageReturn();
  }

  /** Goes on in the next line. */
  public void wrap() {
    printer.leavingLine(Ascii.LF);
    nextLine();
  }

  /** DECSTBM, in rows from 1. A region of less than two lines is refused. */
  public void setTopAndBottom(int top, int bottom) {
    Area bounds = window().bounds();
    int last = Math.min(bottom, bounds.rows());
    if (top < last) {
      window()
          .setMargins(window().margins().withRows(bounds.top() + top - 1, bounds.top() + last - 1));
      window().home();
    }
  }

  public void resetMargins() {
    window().setMargins(window().bounds());
  }

  /** DECSC. */
  public void saveCursor() {
    Window window = window();
    saved.put(
        screen.isAlternate(),
        new SavedCursor(
            window.row(),
            window.column(),
            window.isWrapPending(),
            modes.is(Mode.ORIGIN),
            writer.style(),
            writer.underline(),
            typesetter.state()));
  }

  /** DECRC. With nothing saved it homes the cursor and resets what DECSC would have saved. */
  public void restoreCursor() {
    if (!saved.containsKey(screen.isAlternate())) {
      modes.set(Mode.ORIGIN, false);
      resetRendition();
      return;
    }
    SavedCursor cursor = saved.get(screen.isAlternate());
    returnTo(cursor.row(), cursor.column(), cursor.origin(), cursor.wrapPending());
    writer.setStyle(cursor.style());
    writer.setUnderline(cursor.underline());
    typesetter.restore(cursor.sets());
  }

  /** Puts the cursor back at a place in memory, as far as the margins now allow. */
  public void returnTo(int row, int column, boolean origin, boolean wrapPending) {
    modes.set(Mode.ORIGIN, origin);
    Area area = window().addressable();
    window().address(Math.max(0, row - area.top()), Math.max(0, column - area.left()));
    window().setWrapPending(wrapPending && window().column() == window().rightEdge());
  }

  public boolean hasSavedCursor() {
    return saved.containsKey(screen.isAlternate());
  }

  public void forgetSavedCursor() {
    saved.remove(screen.isAlternate());
  }

  public void resetRendition() {
    writer.setStyle(Style.PLAIN);
    writer.setUnderline(Underline.PLAIN);
    typesetter.reset(nationalSet());
  }

  public CharacterSet nationalSet() {
    return national.get();
  }

  /** The 7-bit code that put a character on the screen; a space if none can have. */
  public int codeOf(int character) {
    for (CharacterSet set :
        List.of(
            CharacterSet.ASCII,
            nationalSet(),
            CharacterSet.UNITED_KINGDOM,
            CharacterSet.SPECIAL_GRAPHICS)) {
      if (set.codeOf(character) >= 0) {
        return set.codeOf(character);
      }
    }
    return ' ';
  }

  private String codesOf(String text) {
    StringBuilder codes = new StringBuilder();
    text.codePoints().map(this::codeOf).forEach(codes::appendCodePoint);
    return codes.toString();
  }

  private CharacterSet poundOrNot() {
    return chassis.settings().get(DecSetup.POUND_SIGN)
        ? CharacterSet.UNITED_KINGDOM
        : CharacterSet.ASCII;
  }

  private void setOrigin(boolean on) {
    window().setConfined(on);
    window().home();
  }

  /**
   * DECCOLM clears the screen, resets the margins and homes the cursor, even if the width stays.
   */
  private void setWide(boolean wide) {
    if (modes.is(Mode.ALLOW_WIDE)) {
      resetMargins();
      editor.eraseInWindow(Editor.Extent.ALL, 0);
      window().home();
      chassis.resizeForHost(wide ? DecSetup.WIDE_COLUMNS : Chassis.STANDARD_COLUMNS, screen.rows());
      window().home();
    } else {
      modes.record(Mode.WIDE, false);
    }
  }

  private void setAnsi(boolean on) {
    if (chassis.input() != textInput()) {
      typesetter.reset(nationalSet());
      chassis.route(on ? ansi : vt52);
    }
  }
}
