package org.afterglow.emulation.internal.language.tek;

import org.afterglow.emulation.internal.command.Command;
import org.afterglow.emulation.internal.command.Vocabulary;
import org.afterglow.emulation.internal.machine.Chassis;
import org.afterglow.support.codes.Ascii;

/** The 4014's modes, and what characters and controls do in each. */
public final class Plotter {
  /** How printable bytes are read. */
  public enum Mode {
    ALPHA,
    VECTOR,
    POINT,
    SPECIAL_POINT,
    INCREMENTAL
  }

  static final int FULL_BRIGHTNESS = 100;

  private static final int RUN_POINTS = 128;

  /** Special point plot's brightness in percent, by the low six bits of the intensity byte. */
  private static final int[] BRIGHTNESS = {
    0, 1, 1, 1, 1, 1, 1, 2, 2, 2, 2, 2, 3, 3, 3, 3, 4, 4, 4, 5, 5, 5, 6, 6, 7, 8, 9, 10, 11, 12, 12,
    13, 14, 16, 17, 19, 20, 22, 23, 25, 28, 31, 34, 38, 41, 44, 47, 50, 56, 62, 69, 75, 81, 88, 94,
    100, 56, 62, 69, 75, 81, 88, 94, 100
  };

  private final Chassis chassis;
  private final Tube tube;
  private final AddressDecoder address;
  private final Vocabulary vocabulary;
  private final Command move;
  private final Command line;
  private final Command point;
  private final Command steps;
  private final int[] run = new int[2 * RUN_POINTS];
  private Mode mode = Mode.ALPHA;
  private boolean penDown;
  private boolean bypass;
  private int intensity;
  private int step = 1;
  private boolean shades = true;
  private boolean returnBreaksAddress;

  Plotter(Chassis chassis, Vocabulary vocabulary, Tube tube, AddressDecoder address) {
    this.chassis = chassis;
    this.vocabulary = vocabulary;
    this.tube = tube;
    this.address = address;
    move = declare(Command.vector("address").named("Move").taking("x", "y"));
    line = declare(Command.vector("address").named("Line").taking("x", "y"));
    point = declare(Command.vector("address").named("Point").taking("x", "y"));
    steps = declare(Command.vector("letters").named("Incremental steps").inRuns());
  }

  private Command declare(Command command) {
    return vocabulary.declare(command.in("Graphics modes"));
  }

  /** Whether printable bytes are characters. */
  boolean isLettering() {
    return mode == Mode.ALPHA && !bypass;
  }

  boolean isInAddress() {
    return address.isBegun();
  }

  /** Whether nothing has come since GS. */
  public boolean awaitsFirstAddress() {
    return mode == Mode.VECTOR && !penDown && !address.isBegun();
  }

  /** For a model on which a CR ends even an address that is not complete. */
  public void setReturnBreaksAddress(boolean breaks) {
    returnBreaksAddress = breaks;
  }

  /** The intensity byte for a focused point of at least the given brightness. */
  static int intensityByte(int percent) {
    int index = 0;
    while (BRIGHTNESS[index] < percent) {
      index++;
    }
    return '@' + index;
  }

  /** For a raster, whose points are all equally bright, and whose steps are so many units. */
  public void useRaster(int unitsInStep) {
    step = unitsInStep;
    shades = false;
  }

  public Mode mode() {
    return mode;
  }

  public void enter(Mode next) {
    mode = next;
    penDown = false;
    intensity = 0;
    address.restart();
  }

  /** Ignores printable bytes until a control comes, which hides the host's echo of a report. */
  public void setBypass(boolean on) {
    bypass = on;
  }

  public boolean isBypassing() {
    return bypass;
  }

  /** ESC FF. The character size and the line style stay. */
  void page() {
    tube.erase();

    address.forgetExtra();
    bypass = false;
    enter(Mode.ALPHA);
  }

  /** Whether each address that comes is the end of a vector. */
  boolean isDrawing() {
    return mode == Mode.VECTOR && penDown && !bypass;
  }

  /** Takes a run of addresses, and gives the index reached. Most of a plot comes here. */
  int draw(byte[] bytes, int from, int to) {
    int at = address.read(bytes, from, to, run);
    followMargin();
    if (address.completed() > 0) {
      vocabulary.found(line, run[0], run[1]);
    }
    tube.drawThrough(run, address.completed());
    return at;
  }

  /** A byte from space to DEL. */
  void data(int code) {
    if (bypass) {
      vocabulary.unknown();
      return;
    }
    switch (mode) {
      case ALPHA -> letter(code);
      case INCREMENTAL -> increment(code);
      case SPECIAL_POINT -> specialPoint(code);
      case VECTOR, POINT -> addressByte(code);
    }
  }

  public void control(int code) {
    switch (code) {
      case Ascii.BEL -> bell();
      case Ascii.BS, Ascii.HT, Ascii.VT, Ascii.LF -> moveInAlpha(code);
      case Ascii.CR -> carriageReturn();
      case Ascii.FS -> enter(Mode.POINT);
      case Ascii.GS -> enter(Mode.VECTOR);
      case Ascii.RS -> enter(Mode.INCREMENTAL);
      case Ascii.US -> enter(Mode.ALPHA);
      default -> {
        return; // Padding such as NUL and SYN does not even end a bypass.
      }
    }
    bypass = false;
  }

  void letter(int codePoint) {
    if (codePoint == Ascii.DEL) {
      vocabulary.unknown();
    } else {
      vocabulary.text(codePoint);
      tube.print(codePoint);
    }
  }

  private void moveInAlpha(int code) {
    if (mode == Mode.ALPHA) {
      switch (code) {
        case Ascii.BS -> tube.backspace();
        case Ascii.HT -> tube.space();
        case Ascii.VT -> tube.lineUp();
        default -> lineFeed();
      }
    }
  }

  /** Straight after GS, BEL makes the first vector a drawn one, and is silent. */
  private void bell() {
    if (mode == Mode.VECTOR && !penDown) {
      penDown = true;
    } else {
      chassis.ringBell();
    }
  }

  private void lineFeed() {
    if (chassis.settings().get(TekSetup.LF_RETURNS)) {
      tube.carriageReturn();
    }
    tube.lineFeed();
  }

  /** Inside an address, a CR may be a line break that the host's output routine added. */
  private void carriageReturn() {
    if (returnBreaksAddress || !address.isBegun()) {
      enter(Mode.ALPHA);
      tube.carriageReturn();
      if (chassis.settings().get(TekSetup.CR_FEEDS_LINE)) {
        tube.lineFeed();
      }
    }
  }

  private void specialPoint(int code) {
    if (intensity == 0) {
      intensity = code;
    } else {
      addressByte(code);
    }
  }

  private void addressByte(int code) {
    if (!address.accept(code)) {
      return;
    }
    followMargin();
    vocabulary.found(mode != Mode.VECTOR ? point : penDown ? line : move, address.x(), address.y());
    if (mode == Mode.POINT) {
      tube.plotAt(address.x(), address.y(), FULL_BRIGHTNESS, false);
    } else if (mode == Mode.SPECIAL_POINT) {
      tube.plotAt(
          address.x(),
          address.y(),
          shades ? BRIGHTNESS[intensity & 0x3F] : FULL_BRIGHTNESS,
          shades && intensity < '@');
      intensity = 0;
    } else if (penDown) {
      tube.drawTo(address.x(), address.y());
    } else {
      tube.moveTo(address.x(), address.y());
      penDown = true;
    }
  }

  private void followMargin() {
    if (address.selectsCentreMargin()) {
      tube.useCentreMargin();
    }
  }

  /** A direction has bit 0 for east, 1 for west, 2 for north and 3 for south. */
  private void increment(int code) {
    vocabulary.found(steps);
    if (code == ' ' || code == 'P') {
      penDown = code == 'P';
    } else if ("ABDEFHIJ".indexOf(code) >= 0) {
      tube.step(
          step * ((code & 1) - (code >> 1 & 1)),
          step * ((code >> 2 & 1) - (code >> 3 & 1)),
          penDown);
    }
  }
}
