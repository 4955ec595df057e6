package org.afterglow.emulation.internal.language.tekplus;

import java.util.List;
import java.util.Optional;
import java.util.function.IntConsumer;
import java.util.function.IntPredicate;
import org.afterglow.emulation.internal.command.Command;
import org.afterglow.emulation.internal.command.Operations;
import org.afterglow.emulation.internal.command.Vocabulary;
import org.afterglow.emulation.internal.language.tek.AddressDecoder;
import org.afterglow.emulation.internal.language.tek.Plotter;
import org.afterglow.emulation.internal.language.tek.Sequences;
import org.afterglow.emulation.internal.language.tek.TekDialect;
import org.afterglow.emulation.internal.language.tek.TekMode;
import org.afterglow.emulation.internal.machine.Chassis;
import org.afterglow.emulation.plot.LineStyle;
import org.afterglow.emulation.plot.PlotArea;
import org.afterglow.emulation.plot.PlotPoint;
import org.afterglow.emulation.plot.TextSize;
import org.afterglow.support.codes.Ascii;

/**
 * IRAF's dialect, as xgterm speaks it. Where that differs from the 4014, in line styles and the
 * size of text, it counts from the first command that only xgterm has.
 */
final class Gterm implements TekDialect {
  static final String SECTION = "Xgterm";
  private static final int EM = 0x19;
  private static final int NDC_BITS = 15;

  /** For ESC a to ESC d. */
  private static final List<LineStyle> STYLES =
      List.of(LineStyle.SHORT_DASH, LineStyle.DOTTED, LineStyle.DOT_DASH, LineStyle.LONG_DASH);

  private final TekMode tek;
  private final Brush brush;
  private final Vocabulary vocabulary;
  private final GtermCommands commands;
  private final Operations<IntConsumer> sequences;
  private final StatusLine status;
  private final Command message;
  private final Command polygon;
  private final Command openStatus;
  private final Command style;
  private Optional<TextSize> sizeBefore = Optional.empty();

  /** Whether the host may be IRAF, with any of its terminals that GS switches to graphics. */
  private boolean enteredByGs;

  /** IRAF waits for a CR after a point. PGPLOT does not, and places the crosshair just before. */
  private boolean wantsReturn;

  private boolean crosshairPlaced;

  Gterm(Chassis chassis, TekMode tek, Brush brush, StatusLine status) {
    this.tek = tek;
    this.brush = brush;
    this.status = status;
    vocabulary = chassis.trace().vocabulary("Xgterm", "IRAF's dev/graphcap");
    message =
        declare(
            Command.control(EM)
                .written("GS EM text")
                .named("Message to the user interface, never run"));
    polygon = declare(Command.control(Ascii.RS).written("RS addresses").named("Filled polygon"));
    openStatus =
        declare(Command.escape("\r").written("ESC CR text").named("Write in the status line"));
    style = declare(Command.escape("a").written("ESC a to ESC d").named("Select the line style"));
    sequences = new Operations<>(vocabulary);
    commands = new GtermCommands(chassis, tek, brush, vocabulary, this::recognise);
    sequences.add(
        Command.escape("/\032").named("Read the cursor, with raster coordinates").in(SECTION),
        any -> readCursor());
    sequences.add(
        Command.escape("/c").written("ESC / index c").named("Set the colour").in(SECTION),
        commands::setColor);
    sequences.add(
        Command.escape("/w").written("ESC / width w").named("Set the line width").in(SECTION),
        width -> commands.setWidth(width + 1));
  }

  private Command declare(Command command) {
    return vocabulary.declare(command.in(SECTION));
  }

  void enteredByGs() {
    enteredByGs = true;
  }

  /** The host has opened graphics in a way that only IRAF does. */
  void openedByIraf() {
    enteredByGs = true;
    wantsReturn = true;
  }

  boolean mayBeIraf() {
    return enteredByGs || sizeBefore.isPresent();
  }

  /** IRAF lays its labels out for 80 characters a line. */
  void recognise() {
    if (sizeBefore.isEmpty()) {
      sizeBefore = Optional.of(tek.tube().size());
      tek.tube().setSize(TextSize.MEDIUM);
    }
  }

  void forget() {
    sizeBefore.ifPresent(tek.tube()::setSize);
    sizeBefore = Optional.empty();
    enteredByGs = false;
    wantsReturn = false;
  }

  /** The size that a program for the 4014 would get. */
  Optional<TextSize> sizeBefore() {
    return sizeBefore;
  }

  @Override
  public boolean watchesVectors() {
    return false;
  }

  @Override
  public boolean control(int code) {
    crosshairPlaced = false;
    if (code == EM && tek.plotter().awaitsFirstAddress()) {
      vocabulary.found(message);
      recognise();
      tek.readWith(this::isInMessage);
      return true;
    }
    if (code == Ascii.RS) {
      tek.readWith(new PolygonReader());
    }
    return code == Ascii.RS;
  }

  private boolean isInMessage(int octet) {
    boolean text = octet >= ' ' || octet >= Ascii.HT && octet <= Ascii.CR || octet == Ascii.NUL;
    if (text) {
      vocabulary.trace().more();
    }
    return text;
  }

  @Override
  public boolean escape(int code) {
    if (code == 'r' || code == 's') {
      commands.read(Character.toString(code), () -> tek.escapeOf4014(code));
    } else if (code == Ascii.SUB && wantsReturn && !crosshairPlaced) {
      tek.escapeOf4014(code);
      tek.crosshair().startForKeys(any -> "\r");
    } else if (code == Ascii.CR && mayBeIraf()) {
      vocabulary.found(openStatus);
      tek.readWith(this::startStatus);
    } else if (code >= 'a' && code <= 'd' && sizeBefore.isPresent()) {
      vocabulary.found(style);
      brush.setStyle(STYLES.get(code - 'a'));
    } else {
      return false;
    }
    return true;
  }

  /** ESC CR LF is how PLOT 10 hides a line break. */
  private boolean startStatus(int octet) {
    if (octet == Ascii.LF && sizeBefore.isEmpty()) {
      tek.accept(Ascii.ESC);
      return false;
    }
    status.open();
    if (status.take(octet)) {
      return true;
    }
    tek.breakOff();
    return false;
  }

  @Override
  public boolean sequence(String characters) {
    crosshairPlaced = characters.equals("/f");
    if (characters.equals("/n")) {
      commands.read(characters, vocabulary::unknown);
      return true;
    }
    Optional<Operations.Row<IntConsumer>> row = sequences.row(Sequences.code(characters));
    row.ifPresent(
        known -> {
          vocabulary.found(known.command());
          known.operation().accept(Sequences.numbers(characters)[0]);
        });
    return row.isPresent();
  }

  private void readCursor() {
    recognise();
    tek.crosshair().startForKeys(Gterm::rasterPosition);
  }

  /** No data follow, the raster is the window, and the point is in 32,768ths of that. */
  private static String rasterPosition(PlotPoint point) {
    return "    "
        + ndc(point.x() / PlotArea.SCREEN.width())
        + ndc(point.y() / PlotArea.SCREEN.height())
        + "\r";
  }

  private static String ndc(double part) {
    int value = (int) (part * (1 << NDC_BITS));
    return new String(
        new int[] {' ' + (value >> 10), ' ' + (value >> 5 & 0x1F), ' ' + (value & 0x1F)}, 0, 3);
  }

  @Override
  public boolean erase() {
    status.clear();
    return false;
  }

  /**
   * RS also starts the 4014's incremental mode, whose first bytes are never the high and low Y of
   * an address.
   */
  private final class PolygonReader implements IntPredicate {
    private final Corners corners = new Corners();
    private int highY;
    private boolean decided;

    @Override
    public boolean test(int octet) {
      int code = octet & 0x7F;
      if (decided) {
        return corner(code);
      }
      if (highY == 0 && code >= ' ' && code < '@') {
        highY = code;
        return true;
      }
      vocabulary.trace().leave(highY == 0 ? 1 : 2);
      if (highY == 0 || code < '`') {
        tek.controlOf4014(Ascii.RS);
        if (highY != 0) {
          vocabulary.trace().leave(1);
          tek.accept(highY);
        }
        return false;
      }
      vocabulary.found(polygon);
      decided = true;
      tek.plotter().enter(Plotter.Mode.VECTOR);
      return corner(highY) && corner(code);
    }

    private boolean corner(int code) {
      if (code < ' ' && code != Ascii.NUL) {
        brush.fill(brush.pen(), corners.take());
        return false;
      }
      vocabulary.trace().more();
      AddressDecoder address = tek.address();
      if (code != Ascii.NUL && address.accept(code)) {
        corners.add(address.x(), address.y());
        tek.tube().moveTo(address.x(), address.y());
      }
      return true;
    }
  }
}
