package org.afterglow.emulation.internal.model.hds200;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.afterglow.emulation.Port;
import org.afterglow.emulation.internal.display.plot.Effects;
import org.afterglow.emulation.internal.display.plot.PageStore;
import org.afterglow.emulation.internal.display.plot.Pens;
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
import org.afterglow.emulation.plot.LineStyle;
import org.afterglow.emulation.plot.Pen;
import org.afterglow.emulation.plot.PlotArea;
import org.afterglow.emulation.screen.Video;
import org.afterglow.emulation.setup.Settings;
import org.afterglow.support.codes.Ascii;

/** The HDS200G's graphics mode: a 4014 on a raster of 720 by 350 dots, with commands of its own. */
final class Hds200Graphics implements TekDialect {
  private static final String BYPASS_ENDS = "\007\n\r\017\035\037";
  private static final String ESCAPED_BYPASS_ENDS = "\005\f\027\032";
  private static final Pattern NUMBERED = Pattern.compile("/([\\d;]*)(.)");
  private static final int MOST_VALUES = 6;
  private static final int MAX_LOAD = 256;

  /** Tek units in a tekpoint. */
  private static final int POINT = 4;

  private static final List<Effects.Writing> DATA_LEVELS =
      List.of(
          Effects.Writing.DRAW,
          Effects.Writing.ERASE,
          Effects.Writing.INVERT,
          Effects.Writing.REPLACE);

  /** The controls that, after ESC, select the first three. */
  private static final String DATA_LEVEL_CONTROLS = "\001\020\025";

  private final Station station;
  private final Chassis chassis;
  private final PageStore pages;
  private final TekMode tek;
  private final Figures figures;
  private final Letterer lettering;
  private final GraphicsMemory memory;
  private final Consumer<String> ansi;
  private final int[] userLines = {-1, -1, -1};
  private char lineType = '`';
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
    memory = new GraphicsMemory(pages);
    tek.tube().home();
  }

  /** The ways in, and blanking. ESC FF is one too, since plots for a 4014 start with it. */
  void install(CommandTable table, Language language) {
    table.csi("+z", p -> enterMode(p.get(0)));
    table.csi("+|", p -> blank(p.get(0)));
    table.escapedControl(
        Ascii.FF,
        () -> {
          enterMode(1);
          return true;
        });
    table.escape("\"0", () -> language.divert(last -> false));
    table.escape(
        "\"4",
        () ->
            language.divert(
                last -> {
                  enter();
                  tek.crosshair().start();
                  return false;
                }));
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
      leave();
    } else {
      tek.accept(code & Ascii.DEL);
    }
  }

  String statusLine(String printer) {
    List<String> modes = List.of("Alpha", "Vector", "Point", "Special", "Increment");
    String mode = tek.crosshair().isActive() ? "GIN" : modes.get(tek.plotter().mode().ordinal());
    return String.join(
        " ",
        "Graphics:",
        active ? mode : "Inactive",
        printer,
        String.valueOf(lineType),
        String.valueOf(figures.pattern()));
  }

  @Override
  public boolean control(int code) {
    Tube tube = tek.tube();
    boolean alpha = tek.plotter().mode() == Plotter.Mode.ALPHA;
    if (code == Ascii.SI) {
      tek.plotter().setBypass(false);
    } else if (code == Ascii.EM) {
      pages.newPage();
    } else if (code == Ascii.BS && alpha && backspaceErases) {
      tube.backspace();
      eraseCell();
      return true;
    } else if (code == Ascii.CR && newLines % 2 == 1
        || code == Ascii.LF && alpha && newLines >= 2) {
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
    switch (code) {
      case Ascii.STX, Ascii.ETX -> fillsBlocks = code == Ascii.STX;
      case Ascii.DC2, Ascii.DC4 -> visible = code == Ascii.DC4;
      case Ascii.EM -> pages.newPage();
      case Ascii.ETB -> print();
      case 'X' -> memory.writeAll(Effects.Writing.DRAW);
      case 'Y' -> memory.writeAll(Effects.Writing.INVERT);
      case '#', '$' -> readSection(code == '$');
      default -> {
        int level = DATA_LEVEL_CONTROLS.indexOf(code);
        return setDataLevel(level)
            || selectLine(code)
            || figures.selectPattern(code)
            || lettering.select(code);
      }
    }
    return true;
  }

  private boolean setDataLevel(int level) {
    boolean known = level >= 0 && level < DATA_LEVELS.size();
    if (known) {
      pages.use(pages.effects().with(DATA_LEVELS.get(level)));
    }
    return known;
  }

  /** A raster has no defocused or write-through lines, so three rows of letters mean the same. */
  private boolean selectLine(int code) {
    if (code < '`' || code > 'z') {
      return false;
    }
    lineType = (char) code;
    int row = code % Byte.SIZE < LineStyle.USER.ordinal() ? code % Byte.SIZE : 0;
    if (code >= 'x') {
      pages.use(pages.effects().withUserDots(userLines[code - 'x']));
    }
    tek.tube()
        .setPen(
            Pens.of(
                code >= 'x' ? LineStyle.USER : LineStyle.values()[row],
                Pen.Beam.FOCUSED,
                tek.tube().pen().color()));
    return true;
  }

  private void readSection(boolean loads) {
    StringBuilder text = new StringBuilder();
    tek.divert(
        code -> {
          text.append((char) code);
          if (text.length() < 2
              || loads && code != ';' && text.length() < MAX_LOAD
              || loads && text.length() == 2) {
            return true;
          }
          GraphicsMemory.section(text.toString())
              .ifPresent(
                  section -> {
                    if (loads) {
                      memory.load(section, text.substring(2));
                    } else {
                      station.hub().transmit(memory.dump(section));
                    }
                  });
          if (loads) {
            tek.divert(this::skipReturn);
          }
          return false;
        });
  }

  private boolean skipReturn(int code) {
    if (code != Ascii.CR) {
      tek.accept(code);
    }
    return false;
  }

  @Override
  public boolean sequence(String characters) {
    Matcher numbered = NUMBERED.matcher(characters);
    if (numbered.matches()) {
      int[] values =
          Arrays.stream(numbered.group(1).split(";"))
              .mapToInt(
                  number ->
                      new BigInteger("0" + number)
                          .min(BigInteger.valueOf(Parameters.MAX_VALUE))
                          .intValue())
              .toArray();
      obey(numbered.group(2).charAt(0), Arrays.copyOf(values, MOST_VALUES));
    } else if (characters.equals("\"0g")) {
      leave();
    } else if (characters.equals("\"4g")) {
      tek.crosshair().start();
    } else if (characters.startsWith("[")
        && !characters.endsWith("m")
        && !characters.contains("?38")) {
      ansi.accept(characters);
    } else {
      return false;
    }
    return true;
  }

  private void obey(char command, int[] values) {
    switch (command) {
      case 'x', 'y' -> figures.rectangle(values, lettering.quarterTurns(), command == 'y');
      case 'A', 'B' -> figures.arc(values, command == 'B');
      case 'a', 'b', 'c' -> {
        userLines[command - 'a'] = values[0] << Short.SIZE | values[0];
        selectLine(lineType);
      }
      case 'd' -> setDataLevel(values[0]);
      case 'e' -> lettering.rotate(values[0]);
      case 'f' -> {
        Effects.Framing framing = pages.effects().framing();
        tek.moveCrosshair(
            (int) framing.screenX(tek.tube().x()), (int) framing.screenY(tek.tube().y()));
      }
      case 'h', 'l' -> setMode(values[0], command == 'h');
      case 's' -> newLines = values[0] <= 3 ? values[0] : newLines;
      case 't' -> {
        if (values[0] < Hds200Setup.Terminator.values().length) {
          chassis.change(Hds200Setup.TERMINATOR, Hds200Setup.Terminator.values()[values[0]]);
        }
      }
      default -> {}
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
    return (code > Ascii.DEL ? ESCAPED_BYPASS_ENDS : BYPASS_ENDS).indexOf(code & Ascii.DEL) >= 0;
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
    setDataLevel(0);
    selectLine('`');
    return false;
  }
}
