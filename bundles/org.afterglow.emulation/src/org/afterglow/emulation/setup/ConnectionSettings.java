package org.afterglow.emulation.setup;

import java.util.List;
import java.util.stream.Stream;

/** What a terminal is connected to, and how far that host is trusted. */
public final class ConnectionSettings {
  /** What ends a line that is sent. */
  public enum LineEnd {
    CR("\r"),
    LF("\n"),
    CRLF("\r\n");

    private final String codes;

    LineEnd(String codes) {
      this.codes = codes;
    }

    public String codes() {
      return codes;
    }
  }

  /** What the host ends its lines with. */
  public enum IncomingLineEnd {
    /** Each of the two does only what the model's manual says. */
    CRLF,
    LF,
    CR,
    ANY
  }

  private static final Declarations REMOTE = new Declarations(SetupTexts.CATALOG, "connection");
  public static final Setting<String> ADDRESS = REMOTE.of("connection", CheckedLine.ADDRESS, "");

  public static final Setting<Boolean> SUIT_UNIX = REMOTE.toggle("unix.adjust", true);

  private static final Declarations LOCAL = new Declarations(SetupTexts.CATALOG, "local");
  public static final Setting<String> COMMAND =
      LOCAL.of("local.command", new SettingType.Line(SettingType.Meaning.COMMAND), "");
  public static final Setting<String> FOLDER =
      LOCAL.of("local.folder", new SettingType.Line(SettingType.Meaning.FOLDER), "");
  public static final Setting<String> ENVIRONMENT =
      LOCAL.of("local.environment", CheckedLine.ENVIRONMENT, "");

  private static final Declarations LINE = new Declarations(SetupTexts.CATALOG, "console");
  public static final Setting<IncomingLineEnd> LINE_RECEIVE =
      LINE.choice("line.receive", IncomingLineEnd.CRLF);
  public static final Setting<LineEnd> LINE_SEND = LINE.choice("line.send", LineEnd.CR);
  public static final Setting<Integer> CHARACTER_DELAY = LINE.range("delay.character", 0, 1000, 0);
  public static final Setting<Integer> LINE_DELAY = LINE.range("delay.line", 0, 10_000, 0);
  public static final Setting<Boolean> LINE_TIMES = LINE.toggle("line.times", false);

  private static final Declarations SAFETY = new Declarations(SetupTexts.CATALOG, "safety");
  public static final Setting<Boolean> READ_BACK = SAFETY.toggle("host.readback", false);
  public static final Setting<Boolean> CONFIRM_PASTE = SAFETY.toggle("paste.confirm", true);
  public static final Setting<Boolean> CONFIRM_CLOSE = SAFETY.toggle("close.confirm", true);
  public static final Setting<Integer> RESTORED_LINES =
      SAFETY.range("restore.lines", 0, 100_000, 10_000);

  public static final List<Setting<?>> ALL =
      Stream.<Setting<?>>concat(
              Stream.of(
                  ADDRESS,
                  SUIT_UNIX,
                  COMMAND,
                  FOLDER,
                  ENVIRONMENT,
                  LINE_RECEIVE,
                  LINE_SEND,
                  CHARACTER_DELAY,
                  LINE_DELAY,
                  LINE_TIMES,
                  READ_BACK,
                  CONFIRM_PASTE,
                  CONFIRM_CLOSE,
                  RESTORED_LINES),
              PortSettings.ALL.stream())
          .toList();

  private ConnectionSettings() {}
}
