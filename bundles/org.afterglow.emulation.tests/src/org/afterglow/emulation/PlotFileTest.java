package org.afterglow.emulation;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Plot files as people have them draw what a clean one does. */
class PlotFileTest {
  private static final String CLEAN =
      "\\e\\f\\e9\\G{100,100}\\n{3000,100}{3000,2003}\\n\\Ulabel\\n\\ea\\G{5,5}{900,900}\\n{40,2000}\\G l @\\U";
  private static final String MARKS =
      "100,100-3000,100; 3000,100-3000,2003; 3000,2003 MEDIUM =label; 5,5-900,900 dotted; 900,900-40,2000 dotted";

  static String draw(byte[] bytes) throws IOException {
    Terminal terminal =
        PlotFile.read(new ByteArrayInputStream(bytes), Models.plotter().factorySettings())
            .draw(done -> {});
    return String.join(" / ", terminal.plots().pages().stream().map(Marks::of).toList());
  }

  private static byte[] gzip(byte[] bytes) throws IOException {
    ByteArrayOutputStream packed = new ByteArrayOutputStream();
    try (OutputStream out = new GZIPOutputStream(packed)) {
      out.write(bytes);
    }
    return packed.toByteArray();
  }

  private static byte[] each(String text, IntFunction<String> change) {
    return text.chars()
        .mapToObj(change)
        .collect(Collectors.joining())
        .getBytes(StandardCharsets.ISO_8859_1);
  }

  /** The forms that a file in any language may have been saved in. */
  static List<Named<byte[]>> encodings(String text) throws IOException {
    byte[] clean = text.getBytes(StandardCharsets.ISO_8859_1);
    return List.of(
        Named.of("clean", clean),
        Named.of("gzip", gzip(clean)),
        Named.of(
            "even parity", each(text, c -> Character.toString(c | Integer.bitCount(c) % 2 << 7))),
        Named.of("mark parity", each(text, c -> Character.toString(c | 0x80))),
        Named.of("NUL padding", each(text, c -> (char) c + "\0")),
        Named.of("SYN padding", each(text, c -> (char) c + (c == 0x1B ? "" : "\026"))),
        Named.of("Ctrl-Z", each(text + "\032", Character::toString)),
        Named.of("byte-order mark", each("\357\273\277" + text, Character::toString)),
        Named.of(
            "UTF-16 from PowerShell",
            ((char) 0xFEFF + text.replace("\n", "\r\n") + "\r\n")
                .getBytes(StandardCharsets.UTF_16LE)),
        Named.of("big-endian UTF-16", text.getBytes(StandardCharsets.UTF_16)),
        Named.of("CR LF", text.replace("\n", "\r\n").getBytes(StandardCharsets.ISO_8859_1)));
  }

  static Stream<Named<byte[]>> variants() throws IOException {
    String text = new String(Script.bytes(CLEAN), StandardCharsets.ISO_8859_1);
    return Stream.concat(encodings(text).stream(), logs());
  }

  private static Stream<Named<byte[]>> logs() {
    return Stream.of(
        Named.of(
            "log",
            Script.bytes("Script started\\n\\e[1m❯ ✝\\e[m gnuplot\\n" + CLEAN + "$ exit\\n")),
        Named.of(
            "log of a plot that neither erases nor parks",
            Script.bytes(
                "me@lab:~$ cat plot\\n"
                    + CLEAN.replace("\\e\\f\\e9\\G", "\\G\\e9").replace("\\G l @", "")
                    + "me@lab:~$ exit\\n")),
        Named.of(
            "log from xterm",
            Script.bytes(
                "$ graph\\r\\n\\e[?38h"
                    + CLEAN.replace("\\G l @", "").replace("\\n", "\\r\\n")
                    + "\\e\\x03$ exit\\r\\n")));
  }

  @ParameterizedTest
  @MethodSource("variants")
  void drawsTheSame(byte[] file) throws IOException {
    assertEquals(MARKS, draw(file));
    assertEquals(PlotFile.Kind.PLOT, PlotFile.sniff(file));
  }

  @Test
  void aRealCarriageReturnStillEndsGraphMode() throws IOException {
    assertEquals(
        "0,200-8,200; 0,112 =Done; 0,24 =THE END",
        draw(Script.bytes("\\G{0,200}{8,200}\\r\\nDone\\G{0,112}\\r\\nTHE END")));
  }

  @Test
  void aTitleBeforeTheFirstVectorIsNoPrompt() throws IOException {
    assertEquals(
        "0,3068 =Runs with x > 5; 0,0-4,4",
        draw(Script.bytes("Runs with x > 5\\r\\n\\G{0,0}{4,4}")));
  }

  @ParameterizedTest
  @ValueSource(strings = {"\\x18", "\\e%!1", "\\e%%!1", "\\e[?38l"})
  void shellTextAfterAnyWayOutIsDropped(String exit) throws IOException {
    assertEquals("0,0-4,4", draw(Script.bytes("\\e\\f\\G{0,0}{4,4}\\U" + exit + "$ ls\\r\\n")));
  }

  @Test
  void aUtf8ByteThatLooksLikeCanStaysInItsLabel() throws IOException {
    assertEquals("0,0 =Θ = 5", draw(Script.bytes("\\e\\f\\G{0,0}\\UΘ = 5")));
  }

  @Test
  void pagesOfTextAreKept() throws IOException {
    assertEquals("0,3068 =one / 0,3068 =two", draw(Script.bytes("one\\e\\ftwo")));
  }

  @Test
  void aCutOffFileShowsWhatItHas() throws IOException {
    assertEquals("100,100-3000,100", draw(Arrays.copyOf(Script.bytes(CLEAN), 19)));
    byte[] packed = gzip(Script.bytes(CLEAN));
    assertTrue(
        draw(Arrays.copyOf(packed, packed.length - 20))
            .startsWith("100,100-3000,100; 3000,100-3000,2003"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "# sine\\nset term png\\nplot sin(x)|this is a gnuplot script, not a plot that Afterglow reads",
        "%PDF-1.4\\G{1,1}{2,2}|this is a PDF file, not a plot that Afterglow reads",
        "\\x89PNG\\G{1,1}{2,2}|this is a PNG image, not a plot that Afterglow reads",
        "just a note\\n|no Tektronix, HP-GL, ReGIS or sixel plot found in it",
        "\\e\\f\\G{1,1}\\U|no Tektronix, HP-GL, ReGIS or sixel plot found in it",
        "\\x1f\\x8b\\x08\\x00\\x00\\x00\\x00\\x00\\x00\\x00\\xff\\xff|the gzip data is damaged"
      })
  void otherFilesAreNamed(String content, String message) {
    assertEquals(
        message, assertThrows(IOException.class, () -> draw(Script.bytes(content))).getMessage());
  }
}
