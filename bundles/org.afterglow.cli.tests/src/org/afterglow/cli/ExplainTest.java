package org.afterglow.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** {@code afterglow explain}. */
class ExplainTest {
  @TempDir Path folder;

  private static Run explain(String input, Object... options) {
    return Run.withInput(
        input.getBytes(StandardCharsets.UTF_8),
        Stream.concat(Stream.of("explain", "-"), Stream.of(options)).toArray());
  }

  @Test
  void aLineHasTheOffsetBytesLanguageNameArgumentsAndReply() {
    assertEquals(
        """
               0  \\e[2;5H             ANSI      CUP Cursor position  row=2 column=5
               6  hi                  ANSI      Text  "hi"
               8  \\e[6n               ANSI      DSR Device status report  request=6 (cursor position)  -> \\e[2;7R
              12  \\e[L                ANSI      Unknown
        """,
        explain("\033[2;5Hhi\033[6n\033[L", "--model", "vt100").out());
  }

  @Test
  void nothingThatTheHostSentActsOnTheReadersTerminal() {
    String out = explain("\033]0;\u009b2J\u202e\007\033_\007\r\033\\").out();
    assertTrue(out.matches("[ -~\n]*"), out);
  }

  @Test
  void jsonHasAnObjectForEachLineAndAllTheBytes() {
    String input = "\033[2Jé\033[5n\033[9z";
    List<JsonObject> lines =
        explain(input, "--json")
            .out()
            .lines()
            .map(line -> JsonParser.parseString(line).getAsJsonObject())
            .toList();
    assertEquals(
        List.of("command", "text", "command", "unknown"),
        lines.stream().map(line -> line.get("kind").getAsString()).toList());
    assertEquals(
        "[{\"name\":\"extent\",\"value\":2,\"meaning\":\"all\"}]",
        lines.get(0).get("arguments").toString());
    assertEquals("\033[0n", lines.get(2).get("reply").getAsString());
    String bytes =
        lines.stream().map(line -> line.get("bytes").getAsString()).collect(Collectors.joining());
    assertEquals(
        input, new String(bytes.getBytes(StandardCharsets.ISO_8859_1), StandardCharsets.UTF_8));
  }

  @Test
  void eachFileHasAFreshTerminalAndABadOneStopsNoOther() throws IOException {
    Path first = Files.writeString(folder.resolve("first"), "\033[?2l");
    Path last = Files.writeString(folder.resolve("last"), "x");
    Run run = Run.of("explain", first, folder.resolve("missing"), last);
    assertEquals(1, run.status());
    assertTrue(run.err().matches("afterglow: .*missing: .*\\R"), run.err());
    assertTrue(
        new String(run.bytes(), StandardCharsets.UTF_8)
            .endsWith(
                "==> " + last + " <==\n       0  x                   ANSI      Text  \"x\"\n"));
    assertEquals(2, explain("", "--model", "none").status());
    assertEquals("", explain("").out());
  }
}
