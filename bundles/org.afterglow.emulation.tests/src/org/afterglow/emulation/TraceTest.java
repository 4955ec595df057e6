package org.afterglow.emulation;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.afterglow.emulation.setup.InvalidSettingException;
import org.afterglow.emulation.trace.TraceEntry;
import org.afterglow.emulation.trace.TraceText;
import org.afterglow.emulation.trace.Tracing;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** What a trace makes of a host's bytes, and of the terminal's. */
class TraceTest {
  private static final int SEEDS = Integer.getInteger("afterglow.seeds", 75) / 3;

  private final List<TraceEntry> entries = new ArrayList<>();

  static List<TerminalModel> models() {
    return Models.all();
  }

  private static void feed(Terminal terminal, byte[] bytes) {
    terminal.receive(bytes, 0, bytes.length);
  }

  private Terminal traced(String model, String input) throws InvalidSettingException {
    Terminal terminal = Models.offline(Models.require(model).factorySettings());
    try (Tracing tracing = terminal.trace(entries::add)) {
      feed(terminal, Script.bytes(input));
    }
    return terminal;
  }

  private String lines() {
    return entries.stream()
        .map(
            entry ->
                String.join(
                        " ",
                        Long.toString(entry.offset()),
                        entry.name().language(),
                        TraceText.title(entry),
                        TraceText.arguments(entry))
                    .strip()
                    .replace("  ", " "))
        .collect(Collectors.joining(" / "));
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " => ",
      quoteCharacter = '\0',
      textBlock =
          """
      vt100 => ab\\e[;5Hc => 0 ANSI Text "ab" / 2 ANSI CUP Cursor position row=1 column=5 / 7 ANSI Text "c"
      vt100 => \\e[L\\x00\\x00\\e[1\\e[9J => 0 ANSI Unknown / 3 ANSI Unknown / 5 ANSI Unknown / 8 ANSI Unknown: ED Erase in display extent=9 (unknown)
      vt100 => \\e[1\\n;2H => 3 ANSI LF Line feed / 0 ANSI CUP Cursor position row=1 column=2
      vt100 => \\e[?2l\\eY!#\\e<\\e[1\\x18\\e[ => 0 ANSI DECRST Reset private mode mode=2 (DECANM, ANSI and not VT52) / 5 VT52 Direct cursor address row=2 column=4 / 9 VT52 Enter ANSI mode / 11 ANSI Cancel the sequence / 15 Incomplete
      vt100 => \\e]0;x\\e\\\\\\ePabc\\e\\\\z => 0 ANSI Unknown / 7 ANSI Unknown / 14 ANSI Text "z"
      vt102 => \\e[5iab\\e[4ic => 0 ANSI MC Media copy action=5 (printer controller on) / 10 ANSI Text "c"
      xterm => é\\xe2\\x80\\xae\\xffx => 0 ANSI Text "é\\u{202e}�x"
      unistar100 => \\e[x\\x05\\e[?90h\\e[ => 0 ANSI Unknown / 3 ANSI Unknown / 4 ANSI SM Set private mode mode=90 (monitor) / 10 Monitor Text "\\e["
      hds200 => \\e[8;1u/ab/\\e(0\\r => 0 ANSI Program user defined key key=8 action=1 / 10 ANSI SCS Define G0 character set set="0" / 13 ANSI CR Carriage return
      hds200 => \\eQ\\e[\\eR\\e[?2l\\eA => 0 ANSI Transparent mode on / 2 ANSI Text "[" / 4 ANSI Transparent mode off / 6 ANSI RM Reset mode mode=2 (ANSI and not VT52) / 11 VT52 Cursor up
      hds200 => \\G\\e/1;2;3;4x => 0 ANSI GS Enter vector mode / 1 HDS graphics Draw rectangle x=1 y=2 width=3 height=4
      hirez100xl => \\e1\\eOV{1,2}{30,40} => 0 ANSI Enter 4014 mode / 2 HiREZ graphics Viewport left=1 bottom=2 width=30 height=40
      concept108 => \\ea!!\\eU\\ea!#\\e H/x/\\b => 0 MULT CODE Unknown: Write address refused="user mode" / 2 MULT CODE Text "!!" / 4 MULT CODE Programmer mode / 6 MULT CODE Write address line=1 column=3 / 10 MULT CODE Program answerback message / 16 MULT CODE BS Backspace
      """)
  void namesWhatTheModelMadeOfTheBytes(String model, String input, String expected)
      throws InvalidSettingException {
    traced(model, input);
    assertEquals(expected, lines());
  }

  @Test
  void aLongCommandKeepsItsLengthAndItsFirstBytes() throws InvalidSettingException {
    traced("vt100", "\\e_{10000*x}\\e\\\\{5000*y}");
    assertEquals(List.of(10_004L, 4096L, 904L), entries.stream().map(TraceEntry::length).toList());
    assertEquals(TraceEntry.MAX_BYTES, entries.get(0).bytes().length());
  }

  /** Keys that waited for an XON leave while a command is read, yet are no reply to it. */
  @Test
  void onlyAnAnswerToACommandIsAReply() throws InvalidSettingException {
    Terminal terminal = Models.offline(Models.require("vt100").factorySettings());
    try (Tracing tracing = terminal.trace(entries::add)) {
      terminal.type('a', Modifiers.NONE);
      feed(terminal, Script.bytes("\\e[5n\\x13"));
      terminal.paste("b");
      feed(terminal, Script.bytes("\\x11"));
    }
    assertEquals(
        List.of("TYPED a", "REPLY \033[0n", "TYPED b"),
        entries.stream()
            .filter(entry -> entry.kind().isSent())
            .map(entry -> entry.kind() + " " + entry.bytes())
            .toList());
  }

  @Test
  void aSilenceEndsARunAndAClosedTraceHearsNoMore() {
    ManualClock clock = new ManualClock();
    Terminal terminal = Models.create(Models.everyday().factorySettings(), clock);
    try (Tracing tracing = terminal.trace(entries::add)) {
      feed(terminal, Script.bytes("a"));
      feed(terminal, Script.bytes("b"));
      assertEquals("ab", tracing.unfinished().get(0).bytes());
      clock.advance(1000);
      feed(terminal, Script.bytes("c"));
    }
    feed(terminal, Script.bytes("\\r\\nd"));
    assertEquals("0 ANSI Text \"ab\" / 2 ANSI Text \"c\"", lines());
  }

  @ParameterizedTest
  @MethodSource("models")
  void anyInputIsTracedByteForByteAndActsAsItDoesUntraced(TerminalModel model) {
    for (int seed = 0; seed < SEEDS; seed++) {
      byte[] input = Babble.of(seed, false);
      Terminal plain = Models.offline(model.factorySettings());
      Terminal traced = Models.offline(model.factorySettings());
      entries.clear();
      feed(plain, input);
      try (Tracing tracing = traced.trace(entries::add)) {
        feed(traced, input);
      }
      assertEquals(outcome(plain), outcome(traced), "seed " + seed);
      entries.removeIf(entry -> entry.kind().isSent());
      assertEquals(
          input.length, entries.stream().mapToLong(TraceEntry::length).sum(), "seed " + seed);
      assertArrayEquals(
          entries.stream().mapToInt(entry -> input[(int) entry.offset()] & 0xFF).toArray(),
          entries.stream().mapToInt(entry -> entry.bytes().charAt(0)).toArray(),
          "seed " + seed);
    }
  }

  private static List<Object> outcome(Terminal terminal) {
    return List.of(
        terminal.screen().rows(), terminal.status(), Marks.of(terminal.plots().current()));
  }
}
