package org.afterglow.emulation.internal.language.tek;

import java.util.List;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.afterglow.emulation.internal.display.plot.Pens;
import org.afterglow.emulation.internal.machine.Chassis;
import org.afterglow.emulation.plot.LineStyle;
import org.afterglow.emulation.plot.Pen;
import org.afterglow.emulation.plot.TextSize;
import org.afterglow.support.codes.Ascii;

/** What the 4014's escape sequences do, and the few foreign ones that it heeds. */
final class TekCommands {
  private static final Pattern LEAVE = Pattern.compile("\\[\\?(\\d*;)*0*38(;\\d*)*l|%+![1-3]");
  private static final Pattern RENDITION = Pattern.compile("\\[[\\d;]*m");
  private static final int BRIGHT = 8;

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

  private final Chassis chassis;
  private final Tube tube;
  private final Plotter plotter;
  private final GraphicInput crosshair;
  private final Consumer<TekMode.Exit> exit;
  private final TekDialect dialect;
  private boolean bright;

  TekCommands(
      Chassis chassis,
      Tube tube,
      Plotter plotter,
      GraphicInput crosshair,
      Consumer<TekMode.Exit> exit,
      TekDialect dialect) {
    this.dialect = dialect;
    this.chassis = chassis;
    this.tube = tube;
    this.plotter = plotter;
    this.crosshair = crosshair;
    this.exit = exit;
  }

  void control(int code) {
    if (plotter.isBypassing() && !dialect.endsBypass(code) || dialect.control(code)) {
      return;
    }
    if (code == Ascii.CAN) {
      exit.accept(TekMode.Exit.CANCEL);
    } else {
      plotter.control(code);
    }
  }

  /** True if the model has a use of its own for the character after ESC. */
  boolean dialectEscape(int code) {
    if (plotter.isBypassing() && !dialect.endsBypass(Ascii.ESC << Byte.SIZE | code)) {
      return true;
    }
    plotter.setBypass(false);
    return dialect.escape(code);
  }

  void escape(int code) {
    switch (code) {
      case Ascii.FF -> page();
      case Ascii.ENQ -> crosshair.enquire();
      case Ascii.SUB -> crosshair.start();
      case Ascii.CAN -> plotter.setBypass(true);
      case Ascii.ETB -> chassis.plots().copyCurrent();
      case Ascii.FS -> plotter.enter(Plotter.Mode.SPECIAL_POINT);
      case Ascii.SO, Ascii.SI -> tube.setApl(code == Ascii.SO);
      case Ascii.BEL, Ascii.BS, Ascii.HT, Ascii.VT, Ascii.GS, Ascii.RS, Ascii.US ->
          plotter.control(code);
      case Ascii.ETX, '2' -> exit.accept(TekMode.Exit.SEQUENCE);
      case '8', '9', ':', ';' -> tube.setSize(TextSize.values()[code - '8']);
      case '?' -> plotter.data(Ascii.DEL);
      default -> selectLine(code);
    }
  }

  void page() {
    crosshair.cancel();
    plotter.page();
  }

  /** Three rows of eight: focused, defocused and write-through. */
  private void selectLine(int code) {
    if (code >= '`' && code <= 'w') {
      tube.setPen(Pens.of(STYLES.get(code & 7), BEAMS.get(code - '`' >> 3), tube.pen().color()));
    }
  }

  /** A sequence of another terminal, without its ESC. */
  void foreign(String sequence) {
    if (dialect.sequence(sequence)) {
      return;
    }
    if (LEAVE.matcher(sequence).matches()) {
      exit.accept(TekMode.Exit.SEQUENCE);
    } else if (RENDITION.matcher(sequence).matches()) {
      selectColor(sequence.substring(1, sequence.length() - 1).split(";", -1));
    }
  }

  /** MS-Kermit's colours: SGR 30 to 37, brighter after 1. A background colour is passed over. */
  private void selectColor(String[] parameters) {
    int color = tube.pen().color();
    for (String parameter : parameters) {
      int number = parameter.length() > 3 ? -1 : Integer.parseInt("0" + parameter);
      if (number == 38 || number == 48) {
        break; // The numbers of an extended colour follow.
      }
      if (number == 0 || number == 39) {
        color = Pen.DEFAULT_COLOR;
      } else if (number >= 30 && number <= 37) {
        color = number - 30;
      }
      bright = number == 1 || bright && number != 0;
    }
    int shade = color == Pen.DEFAULT_COLOR ? color : color % BRIGHT + (bright ? BRIGHT : 0);
    tube.setPen(Pens.of(tube.pen().style(), tube.pen().beam(), shade));
  }
}
