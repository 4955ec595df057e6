package org.afterglow.emulation.internal.model.hds200;

import static org.afterglow.emulation.internal.command.Command.csi;
import static org.afterglow.emulation.internal.model.hds200.Guide.ALPHA_MODE;
import static org.afterglow.emulation.internal.model.hds200.Guide.DISPLAY_MEMORY;
import static org.afterglow.emulation.internal.model.hds200.Guide.GIN_MODE;
import static org.afterglow.emulation.internal.model.hds200.Guide.GRAPHICS_GENERAL;
import static org.afterglow.emulation.internal.model.hds200.Guide.VECTOR_MODE;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.afterglow.emulation.Port;
import org.afterglow.emulation.internal.command.CodeTable;
import org.afterglow.emulation.internal.command.Command;
import org.afterglow.emulation.internal.command.Operations;
import org.afterglow.emulation.internal.command.Vocabulary;
import org.afterglow.emulation.internal.display.plot.Effects;
import org.afterglow.emulation.internal.display.plot.PageStore;
import org.afterglow.emulation.internal.display.plot.Shapes;
import org.afterglow.emulation.internal.language.hds.Message;
import org.afterglow.emulation.internal.language.hds.Station;
import org.afterglow.emulation.internal.language.hds.Switch;
import org.afterglow.emulation.internal.language.tek.Plotter;
import org.afterglow.emulation.internal.language.tek.TekDialect;
import org.afterglow.emulation.internal.language.tek.TekMode;
import org.afterglow.emulation.internal.language.tek.Tube;
import org.afterglow.emulation.internal.machine.Chassis;
import org.afterglow.emulation.internal.syntax.CommandTable;
import org.afterglow.emulation.internal.syntax.Parameters;
import org.afterglow.emulation.plot.PlotArea;
import org.afterglow.emulation.screen.Video;
import org.afterglow.emulation.setup.Settings;
import org.afterglow.support.codes.Ascii;

/** The HDS200G's graphics mode: a 4014 on a raster of 720 by 350 dots, with commands of its own. */
final class Hds200Graphics implements TekDialect {
  private static final String BYPASS_ENDS = "\007\n\r\017\035\037";
  private static final String ESCAPED_BYPASS_ENDS = "\005\f\027\032";
  private static final Pattern NUMBERED = Pattern.compile("/([\\d;]*)(.)");

  /** Part of what the program reset sends. The terminfo entry has no way out of graphics. */
  private static final String TERMINFO_RESET = "[=107;207h";

  private static final int MOST_VALUES = 6;

  /** Tek units in a tekpoint. */
  private static final int POINT = 4;

  private static final String[] MODES = {
    "1 unscaled addresses", "2 space erases", "9 backspace erases"
  };
  private static final Command EXIT =
      Command.escape("\"0g").named("Exit graphics").in(GRAPHICS_GENERAL);
  private static final Command GIN = Command.escape("\"4g").named("Enter GIN mode").in(GIN_MODE);

  private static final Command ERASING_BACKSPACE =
      Command.control(Ascii.BS).named("BS", "Destructive backspace").in(ALPHA_MODE);
  private static final Command NEW_LINE =
      Command.of("").written("CR or LF").named("New line").in(ALPHA_MODE);

  private final Station station;
  private final Chassis chassis;
  private final PageStore pages;
  private final TekMode tek;
  private final Figures figures;
  private final Letterer lettering;
  private final DrawingCommands drawing;
  private final Consumer<String> ansi;
  private final Vocabulary vocabulary;
  private final CodeTable controls;
  private final CodeTable escapes;
  private final Operations<Consumer<int[]>> numbered;
  private boolean active;
  private boolean visible;
  private boolean fillsBlocks;
  private boolean spaceErases;
  private boolean backspaceErases;
  private int newLines;

  /** {@code ansi} runs a control sequence that comes in graphics mode. */
  Hds200Graphics(Station station, Consumer<String> ansi, boolean apl) {
    this.station = station;
    this.ansi = ansi;
    chassis = station.chassis();
    pages = chassis.plots();
    pages.use(Effects.on(GraphicsMemory.GRID));
    tek = new TekMode(chassis, any -> leave(), this);
    tek.plotter().useRaster(POINT);
    tek.tube().setApl(apl);
    figures = new Figures(pages, tek.tube());
    lettering = new Letterer(pages, tek.tube());
    drawing = new DrawingCommands(pages, tek, figures, lettering);
    vocabulary = chassis.trace().vocabulary("HDS graphics", Guide.MANUAL);
    controls = new CodeTable(vocabulary);
    escapes = new CodeTable(vocabulary);
    numbered = new Operations<>(vocabulary);
    addCodes();
    addNumberedCommands();
    drawing.addTo(escapes);
    drawing.addTo(this::addNumbered);
    new MemoryCommands(station, tek, escapes);
    tek.tube().home();
  }

  private void addCodes() {
    controls.add(
        Command.control(Ascii.SI).named("End the bypass").in(GRAPHICS_GENERAL),
        () -> tek.plotter().setBypass(false));
    controls.add(
        Command.control(Ascii.EM).named("Clear graphics memory").in(DISPLAY_MEMORY),
        pages::newPage);
    escapes.add(
        Command.escape("\002").named("Block fill mode").in(VECTOR_MODE), () -> fillsBlocks = true);
    escapes.add(
        Command.escape("\003").named("Vector draw mode").in(VECTOR_MODE),
        () -> fillsBlocks = false);
    escapes.add(
        Command.escape("\022").named("Hide graphics memory").in(DISPLAY_MEMORY),
        () -> visible = false);
    escapes.add(
        Command.escape("\024").named("Display graphics memory").in(DISPLAY_MEMORY),
        () -> visible = true);
    escapes.add(
        Command.escape("\031").named("Clear graphics memory").in(DISPLAY_MEMORY), pages::newPage);
    escapes.add(
        Command.escape("\027").named("Print graphics memory").in(DISPLAY_MEMORY), this::print);
    List.of(EXIT, GIN, ERASING_BACKSPACE, NEW_LINE).forEach(vocabulary::declare);
  }

  private void addNumberedCommands() {
    addNumbered(
        Command.of("f").named("Load crosshair position").in(GIN_MODE), v -> loadCrosshair());
    addNumbered(
        Command.of("h").named("Set graphics mode").in(ALPHA_MODE).choosing("mode", MODES),
        v -> setMode(v[0], true));
    addNumbered(
        Command.of("l").named("Reset graphics mode").in(ALPHA_MODE).choosing("mode", MODES),
        v -> setMode(v[0], false));
    addNumbered(
        Command.of("s")
            .named("Carriage return and line feed")
            .in(ALPHA_MODE)
            .choosing("effect", "0 normal", "1 CR also feeds", "2 LF also returns", "3 both"),
        v -> setNewLines(v[0]));
    addNumbered(
        Command.of("t")
            .named("Report terminator")
            .in(GIN_MODE)
            .choosing("terminator", "0 CR", "1 none", "2 CR EOT", "3 CR LF"),
        v -> setTerminator(v[0]));
  }

  private void addNumbered(Command command, Consumer<int[]> operation) {
    numbered.add(command.after("ESC /"), operation);
  }

  /** The ways in, and blanking. ESC FF is one too, since plots for a 4014 start with it. */
  void install(CommandTable table, Language language) {
    table.add(
        csi("+z")
            .named("Enter graphics")
            .in(GRAPHICS_GENERAL)
            .choosing(
                "mode",
                "0 alpha",
                "1 alpha, and clear",
                "2 vector",
                "3 point plot",
                "4 incremental"),
        p -> enterMode(p.get(0)));
    table.add(
        csi("+|")
            .named("Blank screen")
            .in(GRAPHICS_GENERAL)
            .choosing("action", "0 show text", "1 hide text", "2 show graphics", "3 hide graphics"),
        p -> blank(p.get(0)));
    table.addEscapedControl(
        Command.escape("\f").named("Enter graphics and clear memory").in("Mode Changing Commands"),
        this::enterByErase);
    table.add(
        Command.escape("\"0").named("Exit graphics").in(GRAPHICS_GENERAL).written("ESC \" 0 g"),
        () -> language.divert(last -> false));
    table.add(
        Command.escape("\"4").named("Enter GIN mode").in(GIN_MODE).written("ESC \" 4 g"),
        () -> language.divert(last -> enterGin()));
  }

  private boolean enterByErase() {
    enterMode(1);
    return true;
  }

  /** False, as the end of a reader. */
  private boolean enterGin() {
    enter();
    tek.crosshair().start();
    return false;
  }

  TekMode tek() {
    return tek;
  }

  boolean isActive() {
    return active;
  }

  boolean isVisible() {
    return visible;
  }

  void enter() {
    active = true;
    showPlanes();
  }

  void leave() {
    active = false;
    tek.suspend();
    showPlanes();
  }

  /** Mode 125 shows only the plane that is in use. */
  void showPlanes() {
    boolean both = !station.hub().is(Switch.BLANKS_OTHER_PLANE);
    visible = active || both;
    chassis.panel().setVideo(Video.Option.TEXT_BLANKED, active && !both);
  }

  private void blank(int action) {
    if (action <= 1) {
      chassis.panel().setVideo(Video.Option.TEXT_BLANKED, action == 1);
    } else if (action <= 3) {
      visible = action == 2;
    }
  }

  private void enterMode(int mode) {
    if (mode > 4) {
      return;
    }
    enter();
    tek.suspend();
    if (mode == 1) {
      tek.page();
    } else if (mode == 0) {
      tek.tube().home();
    }
    tek.plotter().control("\037\037\035\034\036".charAt(mode));
  }

  void showPatterns() {
    enterMode(1);
    figures.showPatterns();
  }

  void print() {
    chassis.printGraphics(
        PlotArea.SCREEN, chassis.settings().get(Hds200Setup.PRINTER), Port.LINE_2);
  }

  void accept(int code) {
    if (station.hub().message(Message.EXIT).indexOf(code) >= 0) {
      vocabulary.found(EXIT);
      leave();
    } else {
      tek.accept(code & Ascii.DEL);
    }
  }

  /** A character of a command that is typed after CMD. True while the command goes on. */
  boolean acceptTyped(int code) {
    tek.plotter().setBypass(false);
    tek.accept(code & Ascii.DEL);
    return tek.isInSequence();
  }

  String statusLine(String printer) {
    List<String> modes = List.of("Alpha", "Vector", "Point", "Special", "Increment");
    String mode = tek.crosshair().isActive() ? "GIN" : modes.get(tek.plotter().mode().ordinal());
    return String.join(
        " ",
        "Graphics:",
        active ? mode : "Inactive",
        printer,
        String.valueOf(drawing.lineType()),
        String.valueOf(figures.pattern()));
  }

  @Override
  public boolean control(int code) {
    Tube tube = tek.tube();
    boolean alpha = tek.plotter().mode() == Plotter.Mode.ALPHA;
    if (controls.run(code)) {
      return false;
    } else if (code == Ascii.BS && alpha && backspaceErases) {
      vocabulary.found(ERASING_BACKSPACE);
      tube.backspace();
      eraseCell();
      return true;
    } else if (code == Ascii.CR && newLines % 2 == 1
        || code == Ascii.LF && alpha && newLines >= 2) {
      vocabulary.found(NEW_LINE);
      tek.plotter().control(Ascii.CR);
      tek.plotter().control(Ascii.LF);
      return true;
    }
    return false;
  }

  private void eraseCell() {
    pages.fill(
        Shapes.cell(tek.tube().x(), tek.tube().y(), tek.tube().cell()),
        pages.effects().with(Effects.Writing.ERASE));
  }

  @Override
  public boolean escape(int code) {
    return escapes.run(code);
  }

  @Override
  public boolean sequence(String characters) {
    Matcher parts = NUMBERED.matcher(characters);
    if (parts.matches()) {
      int[] values =
          Arrays.stream(parts.group(1).split(";"))
              .mapToInt(
                  number ->
                      new BigInteger("0" + number)
                          .min(BigInteger.valueOf(Parameters.MAX_VALUE))
                          .intValue())
              .toArray();
      obey(parts.group(2), parts.group(1).isEmpty() ? new int[0] : values);
    } else if (characters.equals("\"0g")) {
      vocabulary.found(EXIT);
      leave();
    } else if (characters.equals("\"4g")) {
      vocabulary.found(GIN);
      tek.crosshair().start();
    } else if (characters.startsWith("[")
        && !characters.endsWith("m")
        && !characters.contains("?38")) {
      if (characters.equals(TERMINFO_RESET) && chassis.line().host().isUnixLogin()) {
        leave();
      }
      ansi.accept(characters);
    } else {
      return false;
    }
    return true;
  }

  private void obey(String letter, int[] values) {
    Optional<Operations.Row<Consumer<int[]>>> row = numbered.row(letter);
    if (row.isEmpty()) {
      vocabulary.unknown();
      return;
    }
    vocabulary.foundWith(row.get().command(), values);
    row.get().operation().accept(Arrays.copyOf(values, MOST_VALUES));
  }

  private void loadCrosshair() {
    Effects.Framing framing = pages.effects().framing();
    tek.moveCrosshair((int) framing.screenX(tek.tube().x()), (int) framing.screenY(tek.tube().y()));
  }

  private void setNewLines(int effect) {
    newLines = effect <= 3 ? effect : newLines;
  }

  private void setTerminator(int index) {
    if (index < Hds200Setup.Terminator.values().length) {
      chassis.change(Hds200Setup.TERMINATOR, Hds200Setup.Terminator.values()[index]);
    }
  }

  private void setMode(int mode, boolean on) {
    switch (mode) {
      case 1 -> lettering.setScaled(!on);
      case 2 -> spaceErases = on;
      case 9 -> backspaceErases = on;
      default -> {}
    }
  }

  @Override
  public int status(boolean alpha, boolean centreMargin) {
    return (alpha ? '%' : '!') + (centreMargin ? 2 : 0);
  }

  @Override
  public String framed(String report, Settings settings) {
    return report + settings.get(Hds200Setup.TERMINATOR).codes();
  }

  @Override
  public boolean endsBypass(int code) {
    // Commands are ignored only after a report, not while the crosshair waits.
    return tek.crosshair().isActive()
        || (code > Ascii.DEL ? ESCAPED_BYPASS_ENDS : BYPASS_ENDS).indexOf(code & Ascii.DEL) >= 0;
  }

  @Override
  public void printing(int codePoint) {
    if (codePoint == ' ' && spaceErases) {
      eraseCell();
    }
  }

  @Override
  public boolean vector(int x1, int y1, int x2, int y2) {
    if (fillsBlocks) {
      figures.block(x1, y1, x2, y2);
    }
    return fillsBlocks;
  }

  @Override
  public boolean erase() {
    fillsBlocks = false;
    drawing.reset();
    return false;
  }
}
