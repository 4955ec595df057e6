package org.afterglow.emulation.internal.model.hirez;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.afterglow.emulation.LineFormat;
import org.afterglow.emulation.Port;
import org.afterglow.emulation.internal.language.dec.CharacterSet;
import org.afterglow.emulation.internal.language.dec.DecSetup;
import org.afterglow.emulation.internal.language.tek.TekSetup;
import org.afterglow.emulation.internal.machine.LineSetup;
import org.afterglow.emulation.internal.machine.SerialSetup;
import org.afterglow.emulation.setup.ControlText;
import org.afterglow.emulation.setup.Declarations;
import org.afterglow.emulation.setup.KeyTable;
import org.afterglow.emulation.setup.Setting;
import org.afterglow.emulation.setup.SettingGroup;
import org.afterglow.support.text.MessageCatalog;

/** The parameters of SETUP A to E (4.7). The printer's shape, of SETUP D, is a common setting. */
final class HirezSetup {
  /** SHIFT M. */
  enum TerminalMode {
    ANSI,
    VT52,
    SECONDARY,
    TEK
  }

  /** Appendix D. */
  enum Nation {
    US(CharacterSet.ASCII),
    GERMAN(CharacterSet.ASCII.replacing("@[\\]{|}~", "§ÄÖÜäöüß")),
    SWEDISH(CharacterSet.ASCII.replacing("@[\\]^`{|}~", "ÉÄÖÅÜéäöåü")),
    FRENCH(CharacterSet.ASCII.replacing("#@[\\]{|}~", "£à°ç§éùè¨"));

    private final CharacterSet set;

    Nation(CharacterSet set) {
      this.set = set;
    }

    CharacterSet set() {
      return set;
    }
  }

  /** What ends each transmitted line (E-3:1 and E-3:2). */
  enum LineEnd {
    NONE,
    CR,
    RS
  }

  /** What is plugged into AUX 2. */
  enum InputDevice {
    DIGITIZER,
    SUMMAMOUSE,
    LOGITECH
  }

  static final MessageCatalog TEXTS = new MessageCatalog(HirezSetup.class);
  static final int KEY_MEMORY = 560;
  static final int GAIN_UNITS = 1000;
  private static final int MAX_SIGNED = Short.MAX_VALUE;

  static final List<String> KEY_NAMES =
      Stream.of("F", "Shift+F", "Ctrl+F")
          .flatMap(prefix -> IntStream.rangeClosed(1, 10).mapToObj(number -> prefix + number))
          .toList();

  private static final Declarations A = new Declarations(TEXTS, "a");
  static final Setting<TerminalMode> MODE = A.choice("mode", TerminalMode.ANSI);
  static final Setting<Integer> LINES = A.choice("lines", List.of(24, 48), 24);
  static final Setting<Nation> NATION = A.choice("nation", Nation.US);

  private static final Declarations KEYS = new Declarations(TEXTS, "keys");
  static final Setting<Map<String, String>> USER_KEYS =
      KEYS.of(
          "userkeys", new KeyTable(KEY_NAMES, new ControlText(KEY_MEMORY), KEY_MEMORY), Map.of());
  static final Setting<Boolean> KEYS_LOCKED = KEYS.toggle("userkeys.locked", true);
  static final Setting<Boolean> WPS = KEYS.toggle("wps", false);

  private static final Declarations B = new Declarations(TEXTS, "b");
  static final Setting<Boolean> CURSOR_VISIBLE = B.toggle("cursor.visible", true);
  static final Setting<Boolean> MONITOR = B.toggle("monitor", false);
  static final Setting<Boolean> SAVER = B.toggle("saver", false);
  static final Setting<Boolean> EXITS_TO_ANSI = B.toggle("tek.toansi", true);

  private static final Declarations CPU = new Declarations(TEXTS, "cpu");
  static final Setting<Boolean> OBEYS_XOFF = CPU.toggle("xoff.obey", true);
  static final Setting<Boolean> BREAK = CPU.toggle("break", true);
  static final Setting<Boolean> SLOW_SENDING = CPU.toggle("send.slow", false);
  private static final SerialSetup CPU_LINE = line("", "CPU", BREAK.group());

  private static final Declarations AUX = new Declarations(TEXTS, "aux");
  static final Setting<Integer> GRAPHICS_PORT = AUX.choice("print.port", List.of(1, 2), 1);
  private static final SerialSetup AUX_1_LINE = line("aux1.", "AUX 1", GRAPHICS_PORT.group());
  private static final SerialSetup AUX_2_LINE = line("aux2.", "AUX 2", GRAPHICS_PORT.group());

  private static final Declarations C = new Declarations(TEXTS, "c");
  static final Setting<Boolean> TEK_MONITOR = C.toggle("tek.monitor", false);
  static final Setting<Boolean> AUTO_TEK = C.toggle("tek.entry", true);
  static final Setting<Boolean> CLEAR_ON_ENTRY = C.toggle("tek.entry.clear", false);
  static final Setting<Boolean> SPACE_CLEARS = C.toggle("tek.spaceclears", false);
  static final Setting<Boolean> APL = C.toggle("tek.apl", false);
  static final Setting<Boolean> STORAGE = C.toggle("tek.storage", true);
  static final Setting<Boolean> FRAMED_REPORTS = C.toggle("tek.stxetx", false);

  private static final Declarations FRAME = new Declarations(TEXTS, "frame");
  static final Setting<Integer> WIDTH = FRAME.range("viewport.width", 0, 1024, 1024);
  static final Setting<Integer> HEIGHT = FRAME.range("viewport.height", 0, 780, 780);
  static final Setting<Integer> LEFT = FRAME.range("viewport.x", 0, 1023, 0);
  static final Setting<Integer> BOTTOM = FRAME.range("viewport.y", 0, 780, 0);
  static final Setting<Integer> GAIN_X =
      FRAME.range("gain.x", -MAX_SIGNED, MAX_SIGNED, GAIN_UNITS / 4);
  static final Setting<Integer> GAIN_Y =
      FRAME.range("gain.y", -MAX_SIGNED, MAX_SIGNED, GAIN_UNITS / 4);
  static final Setting<Integer> ORIGIN_X = FRAME.range("origin.x", -MAX_SIGNED, MAX_SIGNED, 0);
  static final Setting<Integer> ORIGIN_Y = FRAME.range("origin.y", -MAX_SIGNED, MAX_SIGNED, 0);
  static final List<Setting<?>> FRAMING =
      List.of(WIDTH, HEIGHT, LEFT, BOTTOM, GAIN_X, GAIN_Y, ORIGIN_X, ORIGIN_Y);

  private static final Declarations D = new Declarations(TEXTS, "d");
  static final Setting<String> PRINTER =
      D.choice("print.device", List.of("la100", "mx80", "hpgl", "user"), "la100");
  static final Setting<InputDevice> INPUT_DEVICE = D.choice("inputdevice", InputDevice.DIGITIZER);

  private static final Declarations E = new Declarations(TEXTS, "e");
  static final Setting<Boolean> EDIT = E.toggle("edit", false);
  static final Setting<Boolean> EDIT_AT_ONCE = E.toggle("edit.immediate", true);
  static final Setting<Boolean> ERASE_ALL = E.toggle("edit.eraseall", true);
  static final Setting<Boolean> BOLD_PROTECTS = E.toggle("protect.bold", false);
  static final Setting<Boolean> UNDERLINE_PROTECTS = E.toggle("protect.underline", false);
  static final Setting<Boolean> BLINK_PROTECTS = E.toggle("protect.blink", false);
  static final Setting<Boolean> REVERSE_PROTECTS = E.toggle("protect.reverse", false);

  private static final Declarations SENDING = new Declarations(TEXTS, "sending");
  static final Setting<Boolean> SEND_ALL = SENDING.toggle("send.all", false);
  static final Setting<Boolean> COMPRESS = SENDING.toggle("send.compress", false);
  static final Setting<Boolean> SEND_LINE = SENDING.toggle("send.line", false);
  static final Setting<Boolean> SEND_AT_ONCE = SENDING.toggle("send.immediate", true);
  static final Setting<LineEnd> LINE_END = SENDING.choice("send.lineend", LineEnd.CR);
  static final Setting<Boolean> SEND_STX = SENDING.toggle("send.stx", false);
  static final Setting<Boolean> SEND_ETX = SENDING.toggle("send.etx", false);

  static final Map<Port, LineSetup> LINE_SETUPS =
      Map.of(Port.HOST, CPU_LINE, Port.AUX_1, AUX_1_LINE, Port.AUX_2, AUX_2_LINE);

  private HirezSetup() {}

  private static SerialSetup line(String prefix, String name, SettingGroup group) {
    return SerialSetup.declare(
        prefix,
        name,
        group,
        "50 75 110 134.5 150 300 600 1200 1800 2400 3600 4800 7200 9600 19200",
        List.of(LineFormat.Parity.NONE, LineFormat.Parity.ODD, LineFormat.Parity.EVEN),
        new LineFormat(9600, 8, LineFormat.Parity.NONE, 1, true));
  }

  static List<Setting<?>> all() {
    List<Setting<?>> all = new ArrayList<>();
    Consumer<List<Setting<?>>> page =
        settings -> settings.forEach(setting -> all.add(setting.inGroup(settings.get(0).group())));
    page.accept(List.of(MODE, DecSetup.ON_LINE, DecSetup.COLUMNS, LINES, NATION, DecSetup.TABS));
    page.accept(
        List.of(
            CURSOR_VISIBLE,
            DecSetup.AUTO_WRAP.withDefault(false),
            DecSetup.NEW_LINE,
            DecSetup.MARGIN_BELL,
            DecSetup.POUND_SIGN,
            MONITOR,
            SAVER,
            EXITS_TO_ANSI,
            DecSetup.PRINT_FORM_FEED,
            DecSetup.PRINT_FULL_SCREEN,
            DecSetup.AUTO_PRINT));
    page.accept(
        List.of(
            USER_KEYS,
            KEYS_LOCKED,
            DecSetup.AUTO_REPEAT,
            WPS,
            DecSetup.BACKSPACE.withDefault(DecSetup.Backspace.AUTO)));
    all.addAll(CPU_LINE.all());
    page.accept(List.of(OBEYS_XOFF, DecSetup.LOCAL_ECHO, BREAK, SLOW_SENDING, DecSetup.ANSWERBACK));
    all.addAll(AUX_1_LINE.all());
    all.addAll(AUX_2_LINE.all());
    all.add(GRAPHICS_PORT);
    page.accept(
        List.of(
            TEK_MONITOR,
            AUTO_TEK,
            CLEAR_ON_ENTRY,
            TekSetup.TERMINATOR,
            FRAMED_REPORTS,
            TekSetup.TWO_MARGINS,
            TekSetup.PAGE_FULL_BREAK,
            TekSetup.CR_FEEDS_LINE,
            SPACE_CLEARS,
            APL,
            STORAGE));
    all.addAll(FRAMING);
    all.addAll(List.of(PRINTER, INPUT_DEVICE));
    all.addAll(
        List.of(
            EDIT,
            EDIT_AT_ONCE,
            ERASE_ALL,
            BOLD_PROTECTS,
            UNDERLINE_PROTECTS,
            BLINK_PROTECTS,
            REVERSE_PROTECTS));
    all.addAll(List.of(SEND_ALL, COMPRESS, SEND_LINE, SEND_AT_ONCE, LINE_END, SEND_STX, SEND_ETX));
    return all;
  }
}
