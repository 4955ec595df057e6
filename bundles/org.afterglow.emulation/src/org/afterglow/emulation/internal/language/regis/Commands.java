package org.afterglow.emulation.internal.language.regis;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.afterglow.emulation.internal.command.Command;
import org.afterglow.emulation.internal.command.Operations;
import org.afterglow.emulation.internal.command.Vocabulary;

/** Every command by its letter, and every option by its command's letter and its own. */
final class Commands {
  private static final String MACROGRAPHS = "9";

  private final Vocabulary vocabulary;
  private final Operations<Arguments> letters;
  private final Operations<Consumer<Option>> options;
  private final Command resynchronize;
  private final Command define;
  private final Command call;
  private final Command clear;
  private final Cursor cursor;
  private char letter;
  private String chapter = "";

  Commands(Vocabulary vocabulary, Regis regis) {
    this.vocabulary = vocabulary;
    letters = new Operations<>(vocabulary);
    options = new Operations<>(vocabulary);
    cursor = regis.cursor();
    resynchronize = vocabulary.declare(Command.of(";").named("Resynchronize").in("1"));
    declareScreen(regis);
    declareWriting(regis.colors());
    declareMoves();
    declareCurves(new CurveCommand(cursor));
    declareText(new TextCommand(cursor, regis.brush(), regis.addressing(), regis.alphabets()));
    command('L', "Load characters", "8", regis.alphabets());
    option('A', "Select and name a set", regis.alphabets()::select);
    define = macrograph("@:", "@: letter commands @;", "Define macrograph");
    call = macrograph("@", "@ letter", "Call macrograph");
    clear = macrograph("@.", "@.", "Clear macrographs");
    declareReports(regis, regis.reports());
    command('F', "Fill area", "11", Arguments.NONE);
  }

  private void declareScreen(Regis regis) {
    command('S', "Screen", "2", Arguments.NONE);
    option('E', "Erase screen", none -> regis.erase());
    option('A', "Screen addressing", regis.addressing()::set);
    option('M', "Colour map", regis.colors()::define);
    option('I', "Background", regis.colors()::setBackground);
    option('H', "Hard copy", none -> regis.copyPage());
    option('C', "Cursor style (no effect)", none -> {});
    option('T', "Time delay (no effect)", none -> {});
  }

  private void declareWriting(ColorMap colors) {
    command('W', "Writing controls", "3", Arguments.NONE);
    option(
        'I',
        "Foreground",
        to -> cursor.writing().setForeground(colors.entry(to, cursor.writing().foreground())));
    option('F', "Plane mask", to -> cursor.writing().setPlanes(to));
    option('V', "Overlay writing", none -> cursor.writing().setStyle(Writing.Style.OVERLAY));
    option('R', "Replace writing", none -> cursor.writing().setStyle(Writing.Style.REPLACE));
    option('E', "Erase writing", none -> cursor.writing().setStyle(Writing.Style.ERASE));
    option('C', "Complement writing", none -> cursor.writing().setStyle(Writing.Style.COMPLEMENT));
    option('P', "Pattern", to -> cursor.writing().setPattern(to));
    option('N', "Negative pattern", to -> cursor.writing().setNegative(to));
    option('M', "Pixel vector multiplier", to -> cursor.writing().setStepLength(to));
    option('L', "Line width", to -> cursor.writing().setLineWidth(to));
    option('S', "Shading", this::setShading);
  }

  /** The line of reference goes through the given position, or the cursor. */
  private void setShading(Option option) {
    boolean upright = option.has('X');
    Position through = option.positions().stream().findFirst().orElse(Position.HERE);
    cursor
        .writing()
        .setShading(
            option.number(1) == 0
                ? Writing.Shading.OFF
                : new Writing.Shading(
                    true,
                    upright,
                    upright ? cursor.x(through) : cursor.y(through),
                    !option.texts().isEmpty()));
  }

  private void declareMoves() {
    for (boolean drawing : new boolean[] {false, true}) {
      command(
              drawing ? 'V' : 'P',
              drawing ? "Vector" : "Position",
              drawing ? "5" : "4",
              cursor.mover(drawing))
          .asVector();
      option('B', "Save position", none -> cursor.save(true));
      option('S', "Save no position", none -> cursor.save(false));
      option('E', "Return to saved position", none -> cursor.restore(drawing));
      temporaryWriting();
    }
  }

  private void declareCurves(CurveCommand curves) {
    command('C', "Curve", "6", curves).asVector();
    option('C', "Centre at position", none -> curves.centreAtPosition());
    option('A', "Arc", curves::setSweep);
    option('B', "Begin closed curve", none -> curves.beginCurve(true));
    option('S', "Begin open curve", none -> curves.beginCurve(false));
    option('E', "End curve", none -> curves.endCurve());
    temporaryWriting();
  }

  private void declareText(TextCommand text) {
    command('T', "Text", "7", text);
    option('S', "Size", text::setSize);
    option('U', "Unit cell", text::setUnitCell);
    option('M', "Size multipliers", text::setMultipliers);
    option('H', "Height", text::setHeight);
    option('D', "Direction", text::setDirection);
    option('I', "Italics", text::setItalic);
    option('A', "Character set", text::selectSet);
    option('B', "Save text controls", none -> text.save());
    option('E', "Restore text controls", none -> text.restore());
    temporaryWriting();
  }

  private void declareReports(Regis regis, ReportCommand reports) {
    command('R', "Report", "10", Arguments.NONE);
    option('P', "Report position", reports::position);
    option('I', "Input mode", reports::setInputMode);
    option('M', "Report macrograph", which -> reports.macrograph(which, regis.macrographs()));
    option('L', "Report character set", none -> reports.alphabet(regis.alphabets()));
    option('E', "Report error", none -> reports.error());
  }

  private void temporaryWriting() {
    option(
        'W',
        "Temporary writing controls",
        controls -> {
          cursor.writeForNow();
          run('W', controls.inner());
        });
  }

  private Command command(char next, String name, String in, Arguments arguments) {
    letter = next;
    chapter = in;
    String code = String.valueOf(next);
    Command command = Command.of(code).named(code, name).in(chapter);
    letters.add(command, arguments);
    return command;
  }

  private void option(char own, String name, Consumer<Option> operation) {
    String code = code(letter, own);
    options.add(Command.of(code).named(code, name).in(chapter), operation);
  }

  private static String code(char command, char option) {
    return command + "(" + option + ")";
  }

  private Command macrograph(String code, String syntax, String name) {
    return vocabulary.declare(Command.of(code).written(syntax).named(name).in(MACROGRAPHS));
  }

  /** The first option names the parentheses in a trace, and the others follow as its arguments. */
  void run(char command, List<Option> given) {
    for (Option option : given) {
      Optional<Operations.Row<Consumer<Option>>> row = options.row(code(command, option.letter()));
      if (row.isPresent()) {
        trace(row.get().command(), option, option == given.get(0));
        row.get().operation().accept(option);
      }
    }
  }

  private void trace(Command declared, Option option, boolean first) {
    if (first) {
      vocabulary.found(declared);
    } else if (vocabulary.trace().isOn()) {
      vocabulary.trace().argument("and", vocabulary.nameOf(declared).plain());
    }
    option.numerals().forEach(numeral -> vocabulary.trace().argument("value", numeral));
  }

  Vocabulary vocabulary() {
    return vocabulary;
  }

  Operations<Arguments> letters() {
    return letters;
  }

  Command resynchronize() {
    return resynchronize;
  }

  Command define() {
    return define;
  }

  Command call() {
    return call;
  }

  Command clear() {
    return clear;
  }
}
