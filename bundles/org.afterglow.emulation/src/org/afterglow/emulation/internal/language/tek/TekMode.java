package org.afterglow.emulation.internal.language.tek;

import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import org.afterglow.emulation.Key;
import org.afterglow.emulation.Modifiers;
import org.afterglow.emulation.MouseInput;
import org.afterglow.emulation.TerminalStatus;
import org.afterglow.emulation.internal.command.Vocabulary;
import org.afterglow.emulation.internal.display.plot.Effects;
import org.afterglow.emulation.internal.machine.Chassis;
import org.afterglow.emulation.internal.machine.ForwardingKeyboard;
import org.afterglow.emulation.internal.machine.Interpreter;
import org.afterglow.emulation.internal.machine.Keyboard;
import org.afterglow.emulation.plot.PlotArea;
import org.afterglow.emulation.plot.PlotPoint;
import org.afterglow.emulation.plot.StrokeFont;
import org.afterglow.emulation.setup.Setting;
import org.afterglow.emulation.setup.Settings;
import org.afterglow.support.codes.Ascii;

/** A whole 4014 but for its keyboard, to stand alone or to be another model's graphics mode. */
public final class TekMode {
  /** How the host asked for the text screen. */
  public enum Exit {
    /** ESC ETX, ESC 2, CSI ? 38 l, or ESC % ! 1. */
    SEQUENCE,
    /** A bare CAN, as on terminals that return to graphics on GS. */
    CANCEL,
    /** On a Unix login: gnuplot's tek40xx has parked the beam, and will never ask. */
    PARKED
  }

  /** The source of the commands that no manual of ours has. */
  public static final String PRACTICE = "Programs' drivers";

  private final Chassis chassis;
  private final AddressDecoder address = new AddressDecoder();
  private final Tube tube;
  private final Plotter plotter;
  private final GraphicInput crosshair;
  private final TekCommands commands;
  private final TekParser parser;

  public TekMode(Chassis chassis, Consumer<Exit> exit, TekDialect dialect) {
    this.chassis = chassis;
    Vocabulary vocabulary = chassis.trace().vocabulary("Tek 4014", "Tektronix 4014");
    tube = new Tube(chassis, dialect);
    plotter = new Plotter(chassis, vocabulary, tube, address);
    crosshair = new GraphicInput(chassis, tube, plotter, dialect);
    commands = new TekCommands(chassis, vocabulary, tube, plotter, crosshair, exit, dialect);
    parser = new TekParser(chassis, vocabulary, plotter, address, commands);
  }

  public Interpreter interpreter() {
    return parser;
  }

  public Tube tube() {
    return tube;
  }

  public Plotter plotter() {
    return plotter;
  }

  public GraphicInput crosshair() {
    return crosshair;
  }

  /** Acts on one 7-bit character. */
  public void accept(int code) {
    parser.accept(code);
  }

  /** Gives the following characters to a reader, for as long as it answers true. */
  public void divert(IntPredicate reader) {
    parser.divert(reader);
  }

  /**
   * Offers the following bytes, with their bit 7, to a reader. The first that it declines is read
   * as usual. The reader names its bytes to the trace.
   */
  public void readWith(IntPredicate reader) {
    parser.readWith(reader);
  }

  public boolean isInSequence() {
    return parser.isInSequence();
  }

  /** Forgets a sequence that is not complete. */
  public void breakOff() {
    parser.breakOff();
  }

  /** For a dialect that took ESC and this code, and then found that the command was not its own. */
  public void escapeOf4014(int code) {
    commands.escape(code);
  }

  public void controlOf4014(int code) {
    commands.ownControl(code);
  }

  /** The bytes that the next address may leave out. */
  public AddressDecoder address() {
    return address;
  }

  /** Labels are UTF-8 from the start, unless the stream turns out to have parity. */
  public void expectUtf8() {
    parser.expectUtf8();
  }

  /** ESC FF, and the PAGE key. */
  public void page() {
    commands.page();
  }

  /** GS. */
  public void enterVectorMode() {
    plotter.control(Ascii.GS);
  }

  /** Takes the crosshair away, and frees a full page, when the terminal returns to text. */
  public void suspend() {
    crosshair.cancel();
    plotter.setBypass(false);
    freeFullPage();
  }

  public Optional<PlotPoint> crosshairPoint() {
    return Optional.of(new PlotPoint(crosshair.x(), crosshair.y()))
        .filter(any -> crosshair.isActive());
  }

  public void moveCrosshair(int x, int y) {
    crosshair.moveTo(x, y);
  }

  /** Where the next character goes, for a model that is in graphics mode. */
  public Optional<PlotArea> alphaCursor() {
    if (plotter.mode() != Plotter.Mode.ALPHA || crosshair.isActive()) {
      return Optional.empty();
    }
    Effects.Framing framing = chassis.plots().effects().framing();
    double ascent = StrokeFont.ascent(tube.size()) * tube.cell().height() / tube.size().height();
    return Optional.of(
        new PlotArea(
            framing.screenX(tube.x()),
            framing.screenY(tube.y()),
            Math.abs(tube.cell().width() * framing.gainX()),
            Math.abs(ascent * framing.gainY())));
  }

  public void configure(Predicate<Setting<?>> changed) {
    parser.setDelIsData(chassis.settings().get(TekSetup.DEL_IS_LOW_Y));
    if (changed.test(TekSetup.TEXT_SIZE)) {
      tube.setSize(chassis.settings().get(TekSetup.TEXT_SIZE));
    }
  }

  public Settings withHostChanges(Settings settings) {
    return settings.with(TekSetup.TEXT_SIZE, tube.size());
  }

  public void describe(Set<TerminalStatus.Flag> flags) {
    flags.add(TerminalStatus.Flag.HAS_GRAPHICS);
    if (chassis.input() == parser) {
      flags.add(TerminalStatus.Flag.GRAPHICS);
    }
    if (crosshair.isActive()) {
      flags.add(TerminalStatus.Flag.CROSSHAIR);
    }
    if (tube.isPageFull()) {
      flags.remove(TerminalStatus.Flag.HELD);
      flags.add(TerminalStatus.Flag.PAGE_FULL);
    }
  }

  /**
   * Puts the 4014's own uses of keys in front of a keyboard: PAGE, picking a point, a full page.
   *
   * @param buttonCodes what the left, middle and right mouse button send when they pick a point
   */
  public Keyboard around(Keyboard keyboard, String buttonCodes) {
    return new ForwardingKeyboard(keyboard) {
      @Override
      public void type(int codePoint, Modifiers modifiers) {
        if (!picks(Keyboard.code(codePoint, modifiers))) {
          keyboard.type(codePoint, modifiers);
        }
      }

      @Override
      public void press(Key key, Modifiers modifiers) {
        if (key == Key.PAGE) {
          page();
        } else if (!picks(TekKeyboard.code(key))) {
          keyboard.press(key, modifiers);
        }
      }

      @Override
      public void mouse(MouseInput input) {
        int button = input.button().ordinal();
        boolean pressed =
            input.action() == MouseInput.Action.PRESS
                && crosshair.takesButtons()
                && button < buttonCodes.length();
        if (!pressed || !picks(buttonCodes.charAt(button))) {
          keyboard.mouse(input);
        }
      }
    };
  }

  /**
   * True if the key was used to pick a point. Codes up to 255 can, as xterm's mouse buttons need.
   */
  private boolean picks(int code) {
    freeFullPage();
    if (!crosshair.isActive() || code < 0 || code > 0xFF) {
      return false;
    }
    crosshair.pick(Character.toString(code));
    return true;
  }

  private void freeFullPage() {
    if (tube.isPageFull()) {
      tube.erase();
    }
  }
}
