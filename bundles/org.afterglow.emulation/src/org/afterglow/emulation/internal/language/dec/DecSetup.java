package org.afterglow.emulation.internal.language.dec;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.afterglow.emulation.Host;
import org.afterglow.emulation.Modifiers;
import org.afterglow.emulation.internal.machine.Chassis;
import org.afterglow.emulation.setup.ControlText;
import org.afterglow.emulation.setup.Declarations;
import org.afterglow.emulation.setup.KeyTable;
import org.afterglow.emulation.setup.Setting;
import org.afterglow.emulation.setup.TabColumns;
import org.afterglow.support.text.MessageCatalog;

/** The settings of the DEC family, grouped like the VT100's SET-UP A and SET-UP B screens. */
public final class DecSetup {
  /** The parity that the terminal reports. */
  public enum Parity {
    NONE,
    ODD,
    EVEN
  }

  /** What the Backspace key sends. */
  public enum Backspace {
    DEL,
    BS,
    AUTO;

    /** Control selects the other code. A key that stays in the terminal moves its cursor. */
    public String code(Host host, boolean staysLocal, Modifiers modifiers) {
      boolean del = !staysLocal && (this == DEL || this == AUTO && host.isUnixLogin());
      return del != modifiers.control() ? "\177" : "\b";
    }
  }

  public static final MessageCatalog TEXTS = new MessageCatalog(DecSetup.class);
  public static final int WIDE_COLUMNS = 132;

  /** In the order of their codes in DECREPTPARM. */
  static final List<String> SPEEDS =
      List.of(
          "50", "75", "110", "134.5", "150", "200", "300", "600", "1200", "1800", "2000", "2400",
          "3600", "4800", "9600", "19200");

  private static final Declarations A = new Declarations(TEXTS, "setupA");
  public static final Setting<Integer> COLUMNS =
      A.choice(
          "columns", List.of(Chassis.STANDARD_COLUMNS, WIDE_COLUMNS), Chassis.STANDARD_COLUMNS);
  public static final Setting<Boolean> ON_LINE = A.toggle("online", true);
  public static final Setting<List<Integer>> TABS =
      A.of("tabs", new TabColumns(WIDE_COLUMNS), new TabColumns(WIDE_COLUMNS).every(8));

  private static final Declarations DISPLAY = new Declarations(TEXTS, "display");
  public static final Setting<Boolean> SMOOTH_SCROLL = DISPLAY.toggle("smoothscroll", false);
  public static final Setting<Boolean> REVERSE_SCREEN = DISPLAY.toggle("reversescreen", false);
  public static final Setting<Boolean> AUTO_WRAP = DISPLAY.toggle("autowrap", true);
  public static final Setting<Boolean> NEW_LINE = DISPLAY.toggle("newline", false);
  public static final Setting<Boolean> ANSI = DISPLAY.toggle("ansi", true);
  public static final Setting<Boolean> POUND_SIGN = DISPLAY.toggle("pound", false);

  private static final Declarations KEYS = new Declarations(TEXTS, "keyboard");
  public static final Setting<Backspace> BACKSPACE = KEYS.choice("backspace", Backspace.DEL);
  public static final Setting<Boolean> AUTO_REPEAT = KEYS.toggle("autorepeat", true);
  public static final Setting<Boolean> MARGIN_BELL = KEYS.toggle("marginbell", false);
  public static final Setting<Map<String, String>> FUNCTION_KEYS =
      KEYS.of(
          "functionkeys",
          new KeyTable(
              IntStream.rangeClosed(1, 12).mapToObj(n -> "F" + n).toList(), new ControlText(256)),
          Map.of());

  private static final Declarations LINE = new Declarations(TEXTS, "communication");
  public static final Setting<String> ANSWERBACK = LINE.of("answerback", new ControlText(20), "");
  public static final Setting<String> TRANSMIT_SPEED =
      LINE.choice("speed.transmit", SPEEDS, "9600");
  public static final Setting<String> RECEIVE_SPEED = LINE.choice("speed.receive", SPEEDS, "9600");
  public static final Setting<Integer> BITS = LINE.choice("bits", List.of(7, 8), 8);
  public static final Setting<Parity> PARITY = LINE.choice("parity", Parity.NONE);
  public static final Setting<Boolean> XON_XOFF = LINE.toggle("xonxoff", true);
  public static final Setting<Boolean> LOCAL_ECHO = LINE.toggle("localecho", false);

  private static final Declarations PRINTER = new Declarations(TEXTS, "printer");
  public static final Setting<Boolean> PRINT_FULL_SCREEN = PRINTER.toggle("print.fullscreen", true);
  public static final Setting<Boolean> PRINT_FORM_FEED = PRINTER.toggle("print.formfeed", false);
  public static final Setting<Boolean> AUTO_PRINT = PRINTER.toggle("print.auto", false);

  private DecSetup() {}
}
