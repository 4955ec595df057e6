package org.afterglow.emulation.internal.language.tek;

import static org.afterglow.emulation.internal.command.Command.csi;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.IntConsumer;
import java.util.regex.Pattern;
import org.afterglow.emulation.internal.command.Command;
import org.afterglow.emulation.internal.command.Vocabulary;
import org.afterglow.emulation.internal.display.plot.Pens;
import org.afterglow.emulation.internal.machine.Chassis;
import org.afterglow.emulation.plot.LineStyle;
import org.afterglow.emulation.plot.Pen;
import org.afterglow.emulation.plot.TextSize;
import org.afterglow.support.codes.Ascii;
import org.eclipse.jdt.annotation.Nullable;

/** The 4014's controls and escape sequences, and the foreign ones that every model heeds. */
final class TekCommands {
  private static final String CONTROLS = "Control characters";
  private static final String ESCAPES = "Escape sequences";
  private static final Pattern LEAVE_BY_MODE = Pattern.compile("\\[\\?(\\d*;)*0*38(;\\d*)*l");
  private static final Pattern ENTER = Pattern.compile("\\[\\?0*38;?h|%+!0");
  private static final Pattern LEAVE_BY_CODE = Pattern.compile("%+![1-9]");
  private static final List<Pen.Beam> BEAMS = List.of(Pen.Beam.values());

  /** By the low three bits of the selecting character. */
  private static final List<LineStyle> STYLES =
      List.of(
          LineStyle.SOLID,
          LineStyle.DOTTED,
          LineStyle.DOT_DASH,
          LineStyle.SHORT_DASH,
          LineStyle.LONG_DASH,
          LineStyle.SOLID,
          LineStyle.SOLID,
          LineStyle.SOLID);

  /** Where gnuplot leaves the beam after a plot, in the lower left corner. */
  private static final int PARKED_Y = 48;

  private final Command[] controlNames = new Command[' '];
  private final Command[] escapeNames = new Command[Ascii.DEL + 1];
  private final Map<Command, IntConsumer> operations = new HashMap<>();
  private final Chassis chassis;
  private final Vocabulary vocabulary;
  private final Tube tube;
  private final Plotter plotter;
  private final GraphicInput crosshair;
  private final Consumer<TekMode.Exit> exit;
  private final TekDialect dialect;
  private final KermitColors colors;
  private final Command enter;
  private final Command leaveByMode;
  private final Command leaveByCode;
  private final Command rendition;

  TekCommands(
      Chassis chassis,
      Vocabulary vocabulary,
      Tube tube,
      Plotter plotter,
      GraphicInput crosshair,
      Consumer<TekMode.Exit> exit,
      TekDialect dialect) {
    this.chassis = chassis;
    this.vocabulary = vocabulary;
    this.dialect = dialect;
    this.tube = tube;
    this.plotter = plotter;
    this.crosshair = crosshair;
    this.exit = exit;
    colors = new KermitColors(tube);
    declareControls();
    declareEscapes();
    enter = foreign(csi("?38h").written("CSI ? 38 h or ESC % ! 0").named("Stay in graphics"));
    leaveByMode = foreign(csi("?38l").named("Leave graphics"));
    leaveByCode =
        foreign(Command.escape("%!1").written("ESC % ! 1 to 9").named("Select code: text"));
    rendition = foreign(csi("m").named("SGR", "MS-Kermit's colours").taking("rendition"));
  }

  private Command foreign(Command command) {
    return vocabulary.declare(command.in(TekMode.PRACTICE, "Sequences of other terminals"));
  }

  private void declareControls() {
    IntConsumer onPlotter = plotter::control;
    addControl(Ascii.BEL, "BEL", "Bell, or draw the first vector", onPlotter);
    addControl(Ascii.BS, "BS", "Backspace", onPlotter);
    addControl(Ascii.HT, "HT", "Space", onPlotter);
    addControl(Ascii.LF, "LF", "Line down", onPlotter);
    addControl(Ascii.VT, "VT", "Line up", onPlotter);
    addControl(Ascii.CR, "CR", "Alpha mode at the margin", onPlotter);
    addControl(Ascii.FS, "FS", "Point plot mode", onPlotter);
    addControl(Ascii.GS, "GS", "Vector mode", onPlotter);
    addControl(Ascii.RS, "RS", "Incremental plot mode", onPlotter);
    addControl(Ascii.US, "US", "Alpha mode", any -> enterAlphaMode());
    addControl(
        Ascii.CAN, "CAN", "Leave graphics until GS", any -> exit.accept(TekMode.Exit.CANCEL));
  }

  private void declareEscapes() {
    addEscape("\f", "Erase the page", any -> page());
    addEscape("\005", "Report the status and position", any -> crosshair.enquire());
    addEscape("\032", "Show the crosshair", any -> crosshair.start());
    addEscape("\030", "Bypass the echo", any -> plotter.setBypass(true));
    addEscape("\027", "Make a copy", any -> chassis.plots().copyCurrent());
    addEscape("\034", "Special point plot mode", any -> plotter.enter(Plotter.Mode.SPECIAL_POINT));
    addEscape("\016", "Select the APL characters", any -> tube.setApl(true));
    addEscape("\017", "Select the ASCII characters", any -> tube.setApl(false));
    addEscape("?", "Low Y of 31, in place of DEL", any -> plotter.data(Ascii.DEL));
    addEscapes(
        "\0032", "ESC ETX or ESC 2", "Leave graphics", any -> exit.accept(TekMode.Exit.SEQUENCE));
    addEscapes("89:;", "ESC 8 to ESC ;", "Select the character size", this::selectSize);
    addEscapes(
        "`abcdefghijklmnopqrstuvw",
        "ESC ` to ESC w",
        "Select the line style and beam",
        this::selectLine);
    for (int code :
        new int[] {Ascii.BEL, Ascii.BS, Ascii.HT, Ascii.VT, Ascii.GS, Ascii.RS, Ascii.US}) {
      escapeNames[code] = controlNames[code];
    }
  }

  private void addControl(int code, String mnemonic, String name, IntConsumer operation) {
    controlNames[code] = add(Command.control(code).named(mnemonic, name).in(CONTROLS), operation);
  }

  private void addEscape(String code, String name, IntConsumer operation) {
    addEscapes(code, "", name, operation);
  }

  private void addEscapes(String codes, String syntax, String name, IntConsumer operation) {
    Command command =
        add(
            Command.escape(codes.substring(0, 1)).written(syntax).named(name).in(ESCAPES),
            operation);
    for (char code : codes.toCharArray()) {
      escapeNames[code] = command;
    }
  }

  private Command add(Command command, IntConsumer operation) {
    operations.put(command, operation);
    return vocabulary.declare(command);
  }

  void control(int code) {
    if (plotter.isBypassing() && !dialect.endsBypass(code)) {
      vocabulary.unknown();
      return;
    }
    if (plotter.isInAddress()) {
      vocabulary.trace().interject();
    }
    if (!dialect.control(code)) {
      ownControl(code);
    }
  }

  void ownControl(int code) {
    run(controlNames[code], code);
  }

  /** True if the model has a use of its own for the character after ESC. */
  boolean dialectEscape(int code) {
    if (plotter.isBypassing() && !dialect.endsBypass(Ascii.ESC << Byte.SIZE | code)) {
      vocabulary.unknown();
      return true;
    }
    plotter.setBypass(false);
    return dialect.escape(code);
  }

  void escape(int code) {
    run(escapeNames[code], code);
  }

  private void run(@Nullable Command command, int code) {
    if (command == null) {
      vocabulary.unknown();
    } else {
      vocabulary.found(command);
      operations.get(command).accept(code);
    }
  }

  void page() {
    crosshair.cancel();
    plotter.page();
  }

  private void enterAlphaMode() {
    boolean parks =
        plotter.mode() == Plotter.Mode.VECTOR
            && tube.isLifted()
            && tube.x() == 0
            && tube.y() == PARKED_Y;
    plotter.control(Ascii.US);
    if (parks && (chassis.line().host().isUnixLogin() || dialect.leavesWhenParked())) {
      exit.accept(TekMode.Exit.PARKED);
    }
  }

  private void selectSize(int code) {
    tube.setSize(TextSize.values()[code - '8']);
    vocabulary.trace().argument("size", tube.size().name());
  }

  /** Three rows of eight: focused, defocused and write-through. */
  private void selectLine(int code) {
    tube.setPen(Pens.with(tube.pen(), STYLES.get(code & 7), BEAMS.get(code - '`' >> 3)));
    vocabulary.trace().argument("style", tube.pen().style().id());
    vocabulary.trace().argument("beam", tube.pen().beam().name());
  }

  /** A sequence of another terminal, without its ESC. */
  void foreign(String sequence) {
    if (dialect.sequence(sequence)) {
      return;
    }
    if (KermitColors.isRendition(sequence)) {
      int[] numbers = Sequences.numbers(sequence);
      vocabulary.foundWith(rendition, numbers);
      colors.select(numbers);
    } else if (ENTER.matcher(sequence).matches()) {
      vocabulary.found(enter);
    } else if (LEAVE_BY_MODE.matcher(sequence).matches()) {
      leave(leaveByMode);
    } else if (LEAVE_BY_CODE.matcher(sequence).matches()) {
      leave(leaveByCode);
    } else {
      vocabulary.unknown();
    }
  }

  private void leave(Command command) {
    vocabulary.found(command);
    exit.accept(TekMode.Exit.SEQUENCE);
  }

  void command4100(Command4100 command) {
    if (!dialect.command4100(command)) {
      vocabulary.unknown();
    }
  }
}
