package org.afterglow.emulation.internal.model.hirez;

import static org.afterglow.emulation.internal.model.hirez.HirezCommands.MANUAL;

import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.afterglow.emulation.Port;
import org.afterglow.emulation.internal.command.CodeTable;
import org.afterglow.emulation.internal.command.Command;
import org.afterglow.emulation.internal.command.Operations;
import org.afterglow.emulation.internal.command.Vocabulary;
import org.afterglow.emulation.internal.display.plot.Effects;
import org.afterglow.emulation.internal.display.plot.PageStore;
import org.afterglow.emulation.internal.display.plot.Pens;
import org.afterglow.emulation.internal.display.plot.Shapes;
import org.afterglow.emulation.internal.language.tek.TekDialect;
import org.afterglow.emulation.internal.language.tek.TekMode;
import org.afterglow.emulation.internal.language.tek.Tube;
import org.afterglow.emulation.internal.machine.Chassis;
import org.afterglow.emulation.plot.LineStyle;
import org.afterglow.emulation.plot.Pen;
import org.afterglow.emulation.plot.StrokeFont;
import org.afterglow.emulation.setup.Setting;
import org.afterglow.emulation.setup.Settings;
import org.afterglow.support.codes.Ascii;

/** What the HiREZ adds to the 4014 (chapter 9), and its uses for the stored vectors. */
final class HirezGraphics implements TekDialect {
  private static final String BYPASS_ENDS = "\007\n\r\034\035\036\037";
  private static final int PATTERN_CHARACTERS = 8;
  private static final int FULL_TURN = 360;

  private final Chassis chassis;
  private final PageStore pages;
  private final TekMode tek;
  private final Framer framer;
  private final VectorMemory memory;
  private final PanZoom zoom = new PanZoom();
  private final Digitizer digitizer;
  private final Vocabulary vocabulary;
  private final CodeTable escapes;
  private final Operations<Runnable> sequences;
  private final Operations<Consumer<NativeCommand.Values>> natives;

  HirezGraphics(Chassis chassis, Runnable exit, Consumer<String> say) {
    this.chassis = chassis;
    pages = chassis.plots();
    pages.use(Effects.on(Effects.NONE.grid()));
    tek = new TekMode(chassis, any -> exit.run(), this);
    framer = new Framer(chassis);
    digitizer = new Digitizer(chassis, tek, zoom);
    memory =
        new VectorMemory(
            () -> {
              chassis.ringBell();
              say.accept(HirezSetup.TEXTS.get("memoryFull"));
            });
    vocabulary = chassis.trace().vocabulary("HiREZ graphics", MANUAL);
    escapes = new CodeTable(vocabulary);
    sequences = new Operations<>(vocabulary);
    natives = new Operations<>(vocabulary);
    addEscapes();
    addNativeCommands();
  }

  private void addEscapes() {
    escapes.add(
        Command.escape("L").named("Define the user line type").in("9.9.12").taking("pattern"),
        this::readUserLine);
    escapes.add(
        Command.escape("x").named("Select the user line type").in("9.9.9"), this::selectUserLine);
    escapes.addEach(
        Command.escape("h")
            .named("Defocused line type, drawn focused")
            .in("9.11.3")
            .written("ESC h to ESC o"),
        "hijklmno",
        this::selectFocused);
    escapes.add(Command.escape("\027").named("Print graphics").in("9.9.6"), this::print);
    sequences.add(
        Command.escape("[A").named("Digitizer point mode").in("13.1.3"),
        () -> digitizer.use(Digitizer.Use.POINTS));
    sequences.add(
        Command.escape("[C").named("Digitizer drawing mode").in("13.1.2"),
        () -> digitizer.use(Digitizer.Use.DRAWING));
    sequences.add(
        Command.escape("[E").named("Digitizer off").in("13.1.3"),
        () -> digitizer.use(Digitizer.Use.NONE));
    sequences.add(
        Command.escape("[>n").named("Report the digitizer's position").in("13.1.3"),
        digitizer::report);
    sequences.add(
        Command.escape("[U").named("Upload vectors, one for each ENQ").in("13.1.4"),
        this::startUpload);
  }

  private void addNativeCommands() {
    natives.add(
        Command.escape("OD")
            .named("Dynamic memory save")
            .in("9.9.12")
            .taking("on")
            .written("ESC O D address address"),
        values -> chassis.change(HirezSetup.STORAGE, values.x1() != 0));
    natives.add(
        Command.escape("OV")
            .named("Viewport")
            .in("9.9.12")
            .taking("left", "bottom", "width", "height")
            .written("ESC O V address address"),
        framer::obey);
    natives.add(
        Command.escape("OO")
            .named("Origins")
            .in("9.9.12")
            .taking("x", "y", "negative x", "negative y")
            .written("ESC O O address address"),
        framer::obey);
    natives.add(
        Command.escape("OR")
            .named("Relative origins")
            .in("9.9.12")
            .taking("x", "y", "negative x", "negative y")
            .written("ESC O R address address"),
        framer::obey);
    natives.add(
        Command.escape("OX")
            .named("X gain")
            .in("9.9.12")
            .taking("numerator", "denominator", "negative")
            .written("ESC O X address address"),
        framer::obey);
    natives.add(
        Command.escape("OY")
            .named("Y gain")
            .in("9.9.12")
            .taking("numerator", "denominator", "negative")
            .written("ESC O Y address address"),
        framer::obey);
    natives.add(
        Command.escape("OC")
            .named("Circle or arc")
            .in("9.9.12")
            .taking("radius", "step", "start", "end")
            .written("ESC O C address address"),
        this::drawArc);
    natives.add(
        Command.escape("OW")
            .named("Write mode")
            .in("9.9.12")
            .taking("mode")
            .written("ESC O W address address"),
        values -> setWriteMode(values.x1()));
  }

  TekMode tek() {
    return tek;
  }

  PanZoom zoom() {
    return zoom;
  }

  Digitizer digitizer() {
    return digitizer;
  }

  boolean isStoring() {
    return chassis.settings().get(HirezSetup.STORAGE);
  }

  void configure(Predicate<Setting<?>> changed) {
    tek.configure(changed);
    framer.configure(changed);
    if (changed.test(HirezSetup.APL)) {
      tek.tube().setApl(chassis.settings().get(HirezSetup.APL));
    }
  }

  /** Prints what the screen shows, so a zoom enlarges the copy (12.3). */
  void print() {
    if (isStoring()) {
      Settings settings = chassis.settings();
      chassis.printGraphics(
          zoom.shown(),
          settings.get(HirezSetup.PRINTER),
          settings.get(HirezSetup.GRAPHICS_PORT) == 1 ? Port.AUX_1 : Port.AUX_2);
    }
  }

  @Override
  public boolean escape(int code) {
    if (code != 'O') {
      return escapes.run(code);
    }
    vocabulary.unknown(); // Until its letter and its addresses have come.
    tek.divert(new NativeCommand(tek, this::obey));
    return true;
  }

  private void selectUserLine() {
    tek.tube().setPen(Pens.of(LineStyle.USER, Pen.Beam.FOCUSED, tek.tube().pen().color()));
  }

  /** A raster cannot defocus. */
  private void selectFocused(int code) {
    tek.accept(Ascii.ESC);
    tek.accept(code - ('h' - '`'));
  }

  private void readUserLine() {
    StringBuilder nibbles = new StringBuilder();
    tek.divert(
        code -> {
          nibbles.append(Character.forDigit(code & 0xF, 16));
          if (nibbles.length() == PATTERN_CHARACTERS) {
            pages.use(pages.effects().withUserDots(HexFormat.fromHexDigits(nibbles)));
          }
          return nibbles.length() < PATTERN_CHARACTERS;
        });
  }

  private void obey(NativeCommand.Values command) {
    Operations.Row<Consumer<NativeCommand.Values>> row =
        natives.row("O" + command.letter()).orElseThrow();
    int[] values = {command.x1(), command.y1(), command.x2(), command.y2()};
    vocabulary.became(row.command(), Arrays.copyOf(values, row.command().argumentNames().size()));
    row.operation().accept(command);
  }

  private void setWriteMode(int mode) {
    List<Effects.Writing> modes =
        List.of(Effects.Writing.DRAW, Effects.Writing.INVERT, Effects.Writing.ERASE);
    if (mode < modes.size()) {
      pages.use(pages.effects().with(modes.get(mode)));
    }
  }

  /** The beam is the centre, and stays there. Equal angles make a whole circle. */
  private void drawArc(NativeCommand.Values arc) {
    if (arc.y1() < 4 || arc.y1() > FULL_TURN / 2 || arc.x2() > FULL_TURN || arc.y2() > FULL_TURN) {
      return;
    }
    int sweep = Math.floorMod(arc.y2() - arc.x2() - 1, FULL_TURN) + 1;
    int[] points = Shapes.arc(tek.tube().x(), tek.tube().y(), arc.x1(), arc.x2(), sweep, arc.y1());
    pages.path(tek.tube().pen(), points);
    for (int i = 2; i < points.length; i += 2) {
      vector(points[i - 2], points[i - 1], points[i], points[i + 1]);
    }
  }

  @Override
  public boolean sequence(String characters) {
    boolean known = sequences.row(characters).isPresent();
    if (known) {
      sequences.find(characters).orElseThrow().run();
    }
    return known;
  }

  private void startUpload() {
    memory.rewind();
    tek.divert(this::upload);
  }

  /** The host chose the end points, and so the characters that come back. */
  private boolean upload(int code) {
    if (code != Ascii.ENQ || !chassis.permitsReadBack()) {
      return false;
    }
    Optional<String> next = memory.next();
    chassis.line().reply(next.orElse("E\r"));
    return next.isPresent();
  }

  @Override
  public String framed(String report, Settings settings) {
    String ended = TekDialect.super.framed(report, settings);
    return settings.get(HirezSetup.FRAMED_REPORTS) ? "\002" + ended + "\003" : ended;
  }

  @Override
  public boolean endsBypass(int code) {
    return code > Ascii.DEL || BYPASS_ENDS.indexOf(code) >= 0;
  }

  @Override
  public void printing(int codePoint) {
    Tube tube = tek.tube();
    if (codePoint == ' ' && chassis.settings().get(HirezSetup.SPACE_CLEARS)) {
      pages.fill(
          Shapes.cell(tube.x(), tube.y(), tube.cell()),
          pages.effects().with(Effects.Writing.ERASE));
    } else if (stores()) {
      StrokeFont.draw(
          codePoint,
          tube.x(),
          tube.y(),
          tube.size(),
          (x1, y1, x2, y2) -> memory.add(LineStyle.SOLID, (int) x1, (int) y1, (int) x2, (int) y2));
    }
  }

  @Override
  public boolean vector(int x1, int y1, int x2, int y2) {
    if (stores()) {
      memory.add(tek.tube().pen().style(), x1, y1, x2, y2);
    }
    return false;
  }

  private boolean stores() {
    return tek.tube().pen().beam() != Pen.Beam.WRITE_THROUGH && isStoring();
  }

  @Override
  public boolean erase() {
    memory.clear();
    zoom.showAll();
    return framer.eraseViewport();
  }
}
