package org.afterglow.cli;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import org.afterglow.support.platform.ConsoleCodes;
import org.junit.jupiter.api.Test;

/** What a VT52 or a Concept gets from Windows' pseudo-console. */
class ConsoleCodesTest {
  /** As src/host/VtIo.cpp of microsoft/terminal sends it. */
  private static final String GREETING = "\033[1t\033[c\033[?1004h\033[?9001h";

  /** Checks it for every size of chunk. */
  private static void check(String output, String shown, String answered) throws IOException {
    byte[] bytes = output.getBytes(ISO_8859_1);
    for (int chunk = 1; chunk <= Math.min(bytes.length, 80); chunk++) {
      ByteArrayOutputStream terminal = new ByteArrayOutputStream();
      ByteArrayOutputStream console = new ByteArrayOutputStream();
      try (OutputStream filter = new ConsoleCodes(terminal, console)) {
        for (int at = 0; at < bytes.length; at += chunk) {
          filter.write(bytes, at, Math.min(chunk, bytes.length - at));
        }
      }
      assertEquals(shown, terminal.toString(ISO_8859_1));
      assertEquals(answered, console.toString(ISO_8859_1));
    }
  }

  @Test
  void theGreetingIsAnsweredAndNotShown() throws IOException {
    check(
        GREETING + "\033]0;C:\\caf\303\251\033\\C:\\>\033[?1004l\033[?9001l",
        "C:\\>",
        "\033[?1;0c");
  }

  /** As Wine's console sends it, which repaints as that of an older Windows does. */
  @Test
  void theOlderGreetingIsNotShown() throws IOException {
    check("\033[2J\033[m\033[H\033]0;cmd.exe\007\033[?25lC:\\>\033[?25h\033[H", "C:\\>\033[H", "");
  }

  @Test
  void aProgramsOwnCodesPass() throws IOException {
    String codes = "\033[c\033\014\035 `7\177 @\037\033Y!!\033\033[2J\377\033]0;a\r\n\033[?10";
    check(GREETING + codes, codes, "\033[?1;0c");
  }

  @Test
  void whatFollowsAResetOrAStrayEscapeIsHiddenToo() throws IOException {
    check("\033c\033[?1004h\033[?9001h\033\033]0;title\007x", "\033c\033x", "");
  }

  @Test
  void aTitleWithoutEndIsNotHeldForGood() throws IOException {
    ByteArrayOutputStream terminal = new ByteArrayOutputStream();
    String endless = "\033]0;" + "x".repeat(5000);
    try (OutputStream filter = new ConsoleCodes(terminal, OutputStream.nullOutputStream())) {
      filter.write(endless.getBytes(ISO_8859_1));
      assertEquals(endless, terminal.toString(ISO_8859_1));
    }
  }
}
