package org.afterglow.emulation.internal.model.xterm;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.afterglow.emulation.Key;
import org.afterglow.emulation.Modifiers;
import org.afterglow.emulation.internal.command.Command;
import org.afterglow.emulation.internal.command.Vocabulary;
import org.afterglow.emulation.internal.file.LineBreaks;
import org.afterglow.emulation.internal.language.dec.DecCore;
import org.afterglow.emulation.internal.language.dec.Mode;
import org.afterglow.emulation.internal.language.tek.TekDialect;
import org.afterglow.emulation.internal.language.tek.TekMode;
import org.afterglow.emulation.internal.language.tekplus.TekPlus;
import org.afterglow.emulation.internal.machine.Chassis;
import org.afterglow.emulation.internal.machine.ForwardingKeyboard;
import org.afterglow.emulation.internal.machine.Keyboard;
import org.afterglow.emulation.internal.syntax.CommandTable;
import org.afterglow.support.codes.Ascii;

/** Sends the host's output to the text or to the plot, by all the ways that programs switch. */
final class GraphicsSwitch implements TekDialect {
  /** How graphics were entered, which decides what leaves them. */
  private enum Entry {
    /** By a sequence that has no other meaning. */
    ON_PURPOSE,
    /** The same, by the 4105's code. That terminal keeps its pens while it shows text. */
    BY_CODE,
    BY_ERASE,
    BY_GS,
    BY_OPERATOR
  }

  private static final String SECTION = "Ways into and out of graphics";
  private static final String IRAF_OPENS = "\037";

  /** What programs send after the GS that starts their plot. Any other GS may be noise. */
  private static final List<String> AFTER_GS =
      List.of(
          IRAF_OPENS,
          "\031",
          "\033\f",
          "\033M",
          "\033T",
          "\033/",
          "\033r",
          "\033s",
          "\033\"",
          "\033\001",
          "\033\020");

  /** Several of PGPLOT's drivers send the beam home even while they are outside graphics. */
  private static final List<String> HOMES = List.of("7\177 @\037", "7\177 @\003\030\037");

  private static final List<String> AFTER_GS_IN_TEXT =
      Stream.concat(AFTER_GS.stream(), HOMES.stream()).toList();

  /** PGPLOT's /TK4100 sends its colours in text mode, after its erase has left graphics. */
  private static final List<String> COLORS_4105 = List.of("\033ML", "\033MP", "\033TG");

  /** Only a program that wants the text screen sets these. */
  private static final Pattern TEXT_MODES =
      Pattern.compile("\\[\\?(?!(\\d*;)*0*38\\D)[\\d;]*[hl]|\\[!p");

  private static final String KERMIT_ENTRY = "[?38;h";
  private static final String KERMIT_STATUS = "[24;1f";

  private final Chassis chassis;
  private final DecCore core;
  private final TekPlus plus;
  private final TekMode tek;
  private final Threshold threshold;
  private final PromptWatcher prompts;
  private final Vocabulary vocabulary;
  private final Command forText;
  private final Command fullReset;
  private final Command kermitStatus;
  private final Command kermitExit;
  private final Command textSize;
  private final Command homeInText;
  private final boolean anyGsEnters;
  private Entry entry = Entry.ON_PURPOSE;
  private Entry nextEntry = Entry.ON_PURPOSE;

  /** A host that leaves graphics with CAN comes back with GS. */
  private boolean resumesOnGs;

  private boolean afterEscC;
  private boolean kermit;
  private boolean kermitMoved;
  private boolean drawingStrayPlot;

  GraphicsSwitch(Chassis chassis, DecCore core, boolean anyGsEnters) {
    this.chassis = chassis;
    this.core = core;
    this.anyGsEnters = anyGsEnters;
    plus = new TekPlus(chassis, this::leave, this);
    tek = plus.mode();
    tek.plotter().setReturnBreaksAddress(true);
    threshold = new Threshold(chassis);
    prompts = new PromptWatcher(chassis, tek.tube(), this::returnToPrompt);
    vocabulary = chassis.trace().vocabulary("Tek and text", TekMode.PRACTICE);
    forText =
        declare(
            Command.csi("?h")
                .written("ESC ], CSI ! p, or another private mode")
                .named("Leave graphics, and act on the text"));
    fullReset =
        declare(
            Command.csi("!p")
                .written("ESC c ... CSI ! p")
                .named("Reset, as the program reset does"));
    kermitStatus =
        declare(
            Command.csi("f")
                .written("CSI 24;1 f CSI 2 K text")
                .named("Write in Kermit's status line"));
    kermitExit = declare(Command.escape("\030").named("Leave Kermit's graphics"));
    textSize = declare(Command.escape("2").named("Passed over, since IRAF means a size of text"));
    homeInText =
        declare(
            Command.control(Ascii.GS)
                .written("GS 7 DEL SP @ US")
                .named("Passed over, since the beam only goes home"));
    installEntries(core.commands());
    chassis.strayPlot().drawWith(this::drawStrayPlot);
  }

  private Command declare(Command command) {
    return vocabulary.declare(command.in(SECTION));
  }

  private static Command entry(Command command) {
    return command.in(TekMode.PRACTICE, SECTION);
  }

  private void installEntries(CommandTable table) {
    core.modes().offer(Mode.GRAPHICS);
    core.modes().onChange(Mode.GRAPHICS, this::switched);
    table.addEscapedControl(
        entry(Command.escape("\f").named("Enter Tektronix mode and erase the page")),
        this::enterByErase);
    table.addEscapedControl(entry(Command.escape("\003").named("Stay in text mode")), () -> true);
    // gnuplot doubles the percent sign.
    for (String code : List.of("%!0", "%%!0")) {
      table.add(entry(Command.escape(code).named("Select code: Tektronix")), this::enter4105);
    }
    table.add(
        entry(Command.control(Ascii.GS).named("GS", "Enter graphics, if a plot follows")),
        this::lookPastGs);
    table.add(
        entry(Command.escape("T").written("ESC T G").named("Enter graphics for a colour map")),
        () -> lookForColors("\033T"));
  }

  TekPlus plus() {
    return plus;
  }

  /** A key ends the output that may be a stray plot. */
  Keyboard around(Keyboard keyboard) {
    return new ForwardingKeyboard(keyboard) {
      @Override
      public void type(int codePoint, Modifiers modifiers) {
        chassis.strayPlot().end();
        super.type(codePoint, modifiers);
      }

      @Override
      public void press(Key key, Modifiers modifiers) {
        chassis.strayPlot().end();
        super.press(key, modifiers);
      }
    };
  }

  boolean isInGraphics() {
    return chassis.input() == tek.interpreter();
  }

  private boolean entersByItself() {
    return chassis.settings().get(XtermSetup.AUTO_GRAPHICS);
  }

  private void switched(boolean graphics) {
    if (graphics) {
      boolean goesOn = nextEntry == Entry.BY_CODE && entry == Entry.BY_CODE;
      entry = nextEntry;
      tek.expectUtf8();
      if (entry != Entry.BY_GS && entry != Entry.BY_OPERATOR && !goesOn) {
        plus.startAfresh();
      }
      if (kermit && entry == Entry.ON_PURPOSE) {
        plus.openedByIraf();
      }
    }
    nextEntry = Entry.ON_PURPOSE;
    resumesOnGs = false;
    afterEscC = false;
    prompts.lineEnded();
    chassis.route(graphics ? tek.interpreter() : core.textInput());
  }

  private void enter(Entry how) {
    nextEntry = how;
    core.modes().set(Mode.GRAPHICS, true);
  }

  private void toText() {
    tek.suspend();
    core.modes().set(Mode.GRAPHICS, false);
  }

  /** The Graphics Mode button. */
  void switchByOperator(boolean graphics) {
    tek.breakOff();
    if (graphics) {
      enter(Entry.BY_OPERATOR);
    } else {
      toText();
    }
  }

  private boolean enterByErase() {
    if (entersByItself()) {
      enter(Entry.BY_ERASE);
      tek.page();
    }
    return entersByItself();
  }

  private void enter4105() {
    enter(Entry.BY_CODE);
    plus.select4105();
  }

  private void lookPastGs() {
    boolean mayBeNoise = !resumesOnGs && !(anyGsEnters && entersByItself());
    if (mayBeNoise) {
      chassis.strayPlot().mayStart();
    }
    if (resumesOnGs || entersByItself()) {
      threshold.await(
          "", mayBeNoise ? AFTER_GS_IN_TEXT : AFTER_GS, this::afterSign, this::afterOtherGs);
    }
  }

  private boolean afterSign(String sign) {
    boolean enters = !HOMES.contains(sign);
    if (enters) {
      enterByGs(sign);
    } else {
      vocabulary.found(homeInText);
      chassis.strayPlot().end();
      chassis.route(core.textInput());
    }
    return enters;
  }

  private void afterOtherGs() {
    if (resumesOnGs || anyGsEnters) {
      enterByGs("");
    } else {
      chassis.route(core.textInput());
    }
  }

  private void enterByGs(String sign) {
    enter(Entry.BY_GS);
    plus.enteredByGs();
    if (sign.equals(IRAF_OPENS)) {
      plus.openedByIraf();
    }
    tek.enterVectorMode();
  }

  private void lookForColors(String start) {
    threshold.await(
        start,
        COLORS_4105,
        any -> {
          enter(Entry.BY_GS);
          return true;
        },
        () -> chassis.route(core.textInput()));
  }

  private void leave(TekMode.Exit exit) {
    if (drawingStrayPlot || exit == TekMode.Exit.PARKED && entry != Entry.BY_ERASE) {
      return;
    }
    kermit = false;
    toText();
    resumesOnGs = exit != TekMode.Exit.SEQUENCE;
    if (exit == TekMode.Exit.CANCEL) {
      lookForColors("");
    }
  }

  @Override
  public boolean leavesWhenParked() {
    return true;
  }

  private void returnToPrompt(String prompt) {
    toText();
    resumesOnGs = true;
    Threshold.feed(chassis, prompt);
  }

  private void passToText(String codes) {
    vocabulary.found(forText);
    toText();
    if (!drawingStrayPlot) {
      Threshold.feed(chassis, codes);
    }
  }

  @Override
  public boolean control(int code) {
    afterEscC = false;
    prompts.lineEnded();
    return false;
  }

  @Override
  public void printing(int code) {
    afterEscC = false;
    if (entry != Entry.BY_OPERATOR) {
      prompts.printing(code);
    }
  }

  @Override
  public boolean escape(int code) {
    boolean mayBeReset = afterEscC;
    afterEscC = code == 'c' || afterEscC && (code == ']' || code == '[');
    if (code == ']' && !mayBeReset && entry != Entry.BY_OPERATOR) {
      passToText("\033]");
    } else if (code == '2' && (entry == Entry.ON_PURPOSE || plus.mayBeIraf())) {
      vocabulary.found(textSize);
    } else if (code == Ascii.CAN && kermit) {
      vocabulary.found(kermitExit);
      toText();
    } else {
      return false;
    }
    return true;
  }

  @Override
  public boolean sequence(String characters) {
    boolean moved = kermitMoved;
    kermitMoved = characters.equals(KERMIT_STATUS);
    if (characters.equals("[!p") && afterEscC && !drawingStrayPlot) {
      vocabulary.found(fullReset);
      chassis.requestReset();
    } else if (kermitMoved) {
      vocabulary.found(kermitStatus);
      noteKermit();
    } else if (moved && characters.equals("[2K")) {
      vocabulary.trace().more();
      plus.openStatusLine();
    } else if (isForText(characters)) {
      passToText("\033" + characters);
    } else {
      noteEntry(characters);
      return false;
    }
    return true;
  }

  /** The operator who chose graphics keeps them, whatever the shell's prompt sets. */
  private boolean isForText(String characters) {
    return (characters.startsWith("[?") || characters.startsWith("[!"))
        && (entry != Entry.BY_OPERATOR || !characters.startsWith("[?2004"))
        && TEXT_MODES.matcher(characters).matches();
  }

  private void noteEntry(String characters) {
    if (characters.equals(KERMIT_ENTRY)) {
      noteKermit();
    } else if (characters.equals("[?38h")) {
      kermit = false;
      entry = Entry.ON_PURPOSE;
    } else if (characters.endsWith("%!0")) {
      entry = Entry.BY_CODE;
      plus.select4105();
    }
  }

  private void noteKermit() {
    kermit = true;
    plus.openedByIraf();
  }

  @Override
  public boolean watchesVectors() {
    return false;
  }

  /** Draws what was shown as text, up to the shell's prompt. */
  private void drawStrayPlot(byte[] received) {
    byte[] codes = LineBreaks.repair(received);
    drawingStrayPlot = true;
    tek.breakOff();
    enter(Entry.BY_ERASE);
    tek.page();
    for (int at = 0; at < codes.length && isInGraphics(); ) {
      at = chassis.process(codes, at, codes.length);
    }
    prompts.takePrompt();
    drawingStrayPlot = false;
    switchByOperator(false);
  }
}
