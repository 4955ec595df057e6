package org.afterglow.emulation.internal.language.hpgl;

import java.util.Optional;
import java.util.function.Consumer;
import org.afterglow.emulation.internal.command.Command;
import org.afterglow.emulation.internal.command.Operations;
import org.afterglow.emulation.internal.command.Vocabulary;
import org.afterglow.support.codes.Ascii;

/**
 * Reads what is not HP-GL: the plotter's {@code ESC .} device controls, and the PCL around a plot
 * for a printer. Of PCL only what places a plot is obeyed.
 */
final class Escapes {
  private static final int UNKNOWN_CONTROL = 11;
  private static final int BAD_BYTE = 12;
  private static final int MAX_VALUE = 1 << 24;
  private static final int CASE_BIT = 0x20;

  /** The device controls whose numbers follow their letter, up to a colon. */
  private static final String WITH_NUMBERS = "@HIMNPQST";

  private enum State {
    NONE,
    ESCAPE,
    DEVICE_LETTER,
    DEVICE_NUMBERS,
    PCL_GROUP,
    PCL_VALUE,
    PCL_DATA,
    /** A terminal's control sequence, in a log. */
    CSI
  }

  private final Plotter plotter;
  private final Vocabulary vocabulary;
  private final Operations<Consumer<Numbers>> table;
  private final Runnable breakOff;
  private final PrinterText printerText;
  private final Command formFeed;
  private final Command handshake;
  private final Numbers numbers = new Numbers();
  private State state = State.NONE;
  private String prefix = "";
  private int value;
  private boolean negative;
  private boolean inFraction;
  private boolean inPcl;

  Escapes(Plotter plotter, Vocabulary vocabulary, Runnable breakOff) {
    this.plotter = plotter;
    this.vocabulary = vocabulary;
    this.breakOff = breakOff;
    printerText = new PrinterText(plotter);
    table = new Operations<>(vocabulary);
    handshake =
        vocabulary.declare(
            Command.control(Ascii.ENQ).named("ENQ", "Handshake").in("Device control"));
    formFeed = vocabulary.declare(Command.control(Ascii.FF).named("FF", "Eject page").in("PCL"));
    declareDeviceControls(plotter.handshake());
    declarePcl();
  }

  private void declareDeviceControls(Handshake line) {
    Reports reports = plotter.reports();
    device("B", "Output buffer space", none -> reports.whole(Handshake.BUFFER_BYTES));
    device("L", "Output buffer size", none -> reports.whole(Handshake.BUFFER_BYTES));
    // The buffer is empty, and the paper is loaded.
    device("O", "Output extended status", none -> reports.whole(8));
    device("E", "Output extended error", none -> line.reportError());
    device("A", "Output identification", none -> plotter.identify());
    device("H", "Set handshake mode 1", given -> line.setEnquiry(given, true));
    device("I", "Set handshake mode 2", given -> line.setEnquiry(given, false));
    device("M", "Set output mode", line::setOutputMode);
    device("N", "Set extended output and handshake mode", line::setImmediateResponse);
    device("J", "Abort device control", none -> line.abort());
    device("K", "Abort graphics", none -> breakOff.run());
    device("R", "Reset handshake", none -> line.reset());
    // A plotter that has the line to itself is always on.
    device("@", "Set plotter configuration", given -> {});
    device("(", "Plotter on", none -> {});
    device("Y", "Plotter on", none -> {});
    device(")", "Plotter off", none -> {});
    device("Z", "Plotter off", none -> {});
  }

  private void device(String letter, String name, Consumer<Numbers> operation) {
    table.add(Command.escape("." + letter).named(name).in("Device control"), operation);
  }

  private void declarePcl() {
    pcl("E", "Reset printer", none -> endJob());
    pcl("%X", "Leave the printer's language", none -> endJob());
    pcl("%B", "Enter HP-GL/2", this::enterHpgl);
    pcl("%A", "Enter PCL", this::enterPcl);
    pcl("&lO", "Page orientation", given -> plotter.setLandscape(given.whole(0, 0) % 2 == 1));
    pcl("&aP", "Print direction", printerText::setDirection);
    pcl("*vT", "Select pattern", printerText::setPattern);
    pcl("&lH", "Eject page", given -> plotter.advancePage());
  }

  private void pcl(String code, String name, Consumer<Numbers> operation) {
    Command command = Command.escape(code).named(name).in("PCL");
    int last = code.length() - 1;
    if (last > 0) {
      command.written("ESC " + code.substring(0, last) + " value " + code.substring(last));
    }
    table.add(command, operation);
  }

  /** Whether the next byte is for {@link #read}. */
  boolean isActive() {
    return state != State.NONE || inPcl;
  }

  boolean offerToHandshake(int code) {
    boolean taken = plotter.handshake().takes(code);
    if (taken) {
      vocabulary.trace().interject();
      vocabulary.found(handshake);
    }
    return taken;
  }

  void read(int code) {
    int plain = code & 0x7F;
    if (state == State.PCL_DATA) {
      vocabulary.trace().more();
      state = --value > 0 ? state : State.NONE;
    } else if (state == State.NONE && inPcl && code != Ascii.ESC) {
      text(code);
    } else if (plain == Ascii.ESC) {
      vocabulary.begin();
      numbers.clear();
      startValue();
      state = State.ESCAPE;
    } else if (plain != Ascii.NUL) {
      switch (state) {
        case ESCAPE -> escape(plain);
        case DEVICE_LETTER -> deviceLetter(plain);
        case DEVICE_NUMBERS -> deviceNumbers(plain);
        case PCL_GROUP -> pclGroup(plain);
        case PCL_VALUE -> pclValue(plain);
        default -> state = plain >= '@' ? State.NONE : state;
      }
    }
  }

  private void escape(int code) {
    prefix = Character.toString(code);
    if (code == '.') {
      state = State.DEVICE_LETTER;
    } else if (code == '[') {
      state = State.CSI;
    } else if (code > ' ' && code < '0') {
      state = State.PCL_GROUP;
    } else {
      state = State.NONE;
      run(prefix);
    }
  }

  private void deviceLetter(int code) {
    prefix += (char) code;
    state = WITH_NUMBERS.indexOf(code) >= 0 ? State.DEVICE_NUMBERS : State.NONE;
    if (state == State.NONE && !run(prefix)) {
      plotter.handshake().fail(UNKNOWN_CONTROL);
    }
  }

  private void deviceNumbers(int code) {
    if (isDigit(code) || code == ' ') {
      return;
    }
    numbers.add(value);
    startValue();
    if (code != ';') {
      state = State.NONE;
      run(prefix);
      if (code != ':') {
        plotter.handshake().fail(BAD_BYTE);
      }
    }
  }

  private void pclGroup(int code) {
    state = State.PCL_VALUE;
    if (code >= '`') {
      prefix += (char) code;
    } else {
      pclValue(code);
    }
  }

  /** A small letter ends a command, and starts another of its group. */
  private void pclValue(int code) {
    if (isDigit(code) || code == '-' || code == '+' || code == '.') {
      negative |= code == '-';
      inFraction |= code == '.';
      return;
    }
    String command = prefix + (char) (code & ~CASE_BIT);
    numbers.clear();
    numbers.add(negative ? -value : value);
    state = code >= '`' ? State.PCL_VALUE : State.NONE;
    run(command);
    if (value > 0 && (code == 'W' || command.equals("*bV") || command.equals("&pX"))) {
      state = State.PCL_DATA;
    } else {
      startValue();
    }
  }

  private boolean isDigit(int code) {
    boolean digit = code >= '0' && code <= '9';
    if (digit && !inFraction) {
      value = Math.min(value * 10 + code - '0', MAX_VALUE);
    }
    return digit;
  }

  private void startValue() {
    value = 0;
    negative = false;
    inFraction = false;
  }

  private boolean run(String code) {
    Optional<Consumer<Numbers>> operation = table.find(code);
    if (operation.isPresent()) {
      for (double number : numbers.from(0)) {
        vocabulary.trace().argument("value", (long) number);
      }
      operation.get().accept(numbers);
    }
    return operation.isPresent();
  }

  private void text(int code) {
    if (code == Ascii.FF) {
      vocabulary.found(formFeed);
      plotter.advancePage();
    } else {
      vocabulary.text(code);
      printerText.print(code);
    }
  }

  private void enterPcl(Numbers given) {
    breakOff.run();
    inPcl = true;
    if (given.get(0) == 1) {
      printerText.enter();
    }
  }

  /** With -1 the plot stands alone; otherwise it is a part of the printer's page. */
  private void enterHpgl(Numbers given) {
    printerText.leave();
    inPcl = false;
    plotter.enterHpgl2(given.get(0) >= 0);
  }

  /** Files for plotters go on in HP-GL without saying so. */
  private void endJob() {
    breakOff.run();
    printerText.leave();
    inPcl = false;
    plotter.endJob();
  }
}
