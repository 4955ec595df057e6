package org.afterglow.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonParser;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.afterglow.emulation.Models;
import org.afterglow.emulation.PlotFile;
import org.afterglow.emulation.Terminal;
import org.afterglow.emulation.TerminalModel;
import org.afterglow.emulation.plot.PlotPage;
import org.afterglow.emulation.screen.ScreenSnapshot;
import org.afterglow.emulation.setup.Settings;
import org.afterglow.hardcopy.Export;
import org.afterglow.hardcopy.Format;
import org.afterglow.hardcopy.TextExport;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CommandLineTest {
  private static final String PLOT = "\033\f\035 ` @8k?_";

  @TempDir Path folder;

  @BeforeEach
  void files() throws IOException {
    Files.writeString(folder.resolve("one.tek"), PLOT);
    Files.writeString(folder.resolve("two.tek"), PLOT + PLOT);
    Files.writeString(folder.resolve("note.txt"), "no plot here\n");
    Files.createDirectory(folder.resolve("taken-2.svg"));
  }

  private Run run(String line) {
    return Run.of((Object[]) line.replace("@", folder + "/").split(" "));
  }

  private List<String> names(Path in) throws IOException {
    try (Stream<Path> files = Files.list(in)) {
      return files.map(file -> file.getFileName().toString()).sorted().toList();
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "convert @none.tek -o @out.svg|1|@none.tek: no such file or folder",
        "convert @taken-2.svg -o @out.svg|1|@taken-2.svg: is a folder, not a file",
        "convert @note.txt -o @out.svg|1|@note.txt: no Tektronix, HP-GL, ReGIS or sixel plot found in it",
        "convert @one.tek -o @none/out.svg|1|@none/out.svg: cannot write: no such file or folder",
        "convert @one.tek -o @note.txt/out.svg|1|@note.txt/out.svg: cannot write: Not a directory",
        "convert @one.tek -o /dev/full --format svg|1|/dev/full: cannot write: No space left on device",
        "convert @two.tek -o @taken.svg|1|@taken.svg: cannot write: @taken-2.svg is a folder, not a file",
        "convert @one.tek -o @one.tek|1|@one.tek: not written, since it is an input",
        "convert @two.tek -o @out.svg --page 3|1|@two.tek: there is no page 3; the last is page 2",
        "convert @two.tek -o -|1|@two.tek: has 2 pages, and standard output takes one",
        "convert @one.tek -o @out.prn --format user --set printer.countdigits=2|1|@out.prn: cannot write: a line has 652 graphics bytes",
        "convert @one.tek -o @out.doc|2|@out.doc: unknown format for this extension",
        "convert @one.tek -o @out.svg --format doc|2|unknown format \"doc\"; the formats are svg, pdf,",
        "convert @one.tek -o @out.svg --model vt999|2|unknown model \"vt999\"; the models are xterm, xgterm, vt100,",
        "convert @one.tek -o @out.png --width 99999999999|2|--width must be a whole number from 16 to 16384",
        "convert @one.tek -o @out.pdf --paper b5|2|--paper must be one of a4,",
        "convert @one.tek -o @out.svg --page 0|2|--page counts from 1",
        "convert @one.tek @two.tek -o @out.svg|2|@out.svg: with several files, -o names a folder",
        "convert @one.tek|2|Missing required option",
        "open --connect vax|2|--connect: an address starts with ssh://",
        "open --connect serial:COM3?baud=fast|2|--connect: baud must be a whole number",
        "open --connect replay:@none.raw|1|@none.raw: no such file or folder",
        "open --connect ssh://vax -- top|2|give either --connect or a command",
        "replay @none.raw|1|@none.raw: no such file or folder",
        "replay @one.tek --size 80x0|2|--size must be COLUMNSxROWS, each from 1 to 1000",
        "replay @one.tek --set autowrap=maybe|2|autowrap must be on or off",
        "replay @one.tek --set anserback=x|2|model xterm has no setting \"anserback\"; the nearest is \"answerback\"",
        "open @note.txt --workspace @ws|1|@note.txt: no Tektronix, HP-GL, ReGIS or sixel plot found in it",
        "open --set tabs=200 --workspace @ws|2|tabs must be columns from 1 to 132",
        "settings --model x|2|unknown model \"x\"",
        "settings xterm|2|Unmatched argument",
        "replay|2|Missing required parameter",
        "replay @one.tek --size|2|Missing argument for option: size",
        "replay @one.tek --siz 9x9|2|Unrecognized option: --siz",
        "replay @one.tek --size 9x9 --size 8x8|2|--size may be given only once",
        "replay @one.tek --size 99999x99999|2|--size must be",
        "frobnicate|2|Unmatched argument",
        "plot.tek|2|Unmatched argument \"plot.tek\": begin with open, convert, replay, explain or settings"
      })
  void badInputGetsOneLineAndLeavesNoFile(String line, int status, String message)
      throws IOException {
    List<String> before = names(folder);
    Run run = run(line);
    assertTrue(run.err().startsWith("afterglow: " + message.replace("@", folder + "/")), run.err());
    assertEquals(1, run.err().lines().count());
    assertEquals(status, run.status());
    assertEquals(before, names(folder));
    assertEquals(PLOT, Files.readString(folder.resolve("one.tek")));
  }

  @Test
  void pagesAreNumberedAndSeveralFilesGoToAFolder() throws IOException {
    Run run = run("convert @one.tek @note.txt @two.tek -o @out --format png --width 64");
    assertEquals(1, run.status());
    assertEquals(List.of("one.png", "two-1.png", "two-2.png"), names(folder.resolve("out")));
  }

  @Test
  void dashIsStandardInputAndOutput() {
    assertTrue(
        Run.withInput(PLOT.getBytes(StandardCharsets.US_ASCII), "convert", "-", "-o", "-")
            .out()
            .contains("d=\"M0 3120l4092 -3116\""));
  }

  @Test
  void aCancelledExportLeavesTheEarlierFile() throws IOException {
    Path target = Files.writeString(folder.resolve("kept.pdf"), "earlier");
    List<String> before = names(folder);
    Settings settings = Models.plotter().factorySettings();
    List<PlotPage> pages =
        PlotFile.read(new ByteArrayInputStream(PLOT.getBytes(StandardCharsets.US_ASCII)), settings)
            .draw(done -> {})
            .plots()
            .pages();
    assertThrows(
        CancellationException.class,
        () ->
            new Export(pages, Format.PDF, settings)
                .save(
                    target,
                    done -> {
                      throw new CancellationException();
                    }));
    assertEquals("earlier", Files.readString(target));
    assertEquals(before, names(folder));
  }

  @Test
  void replayPrintsTheScreen() {
    assertEquals(
        "ab\ncd\n\n",
        Run.withInput("abcd".getBytes(StandardCharsets.US_ASCII), "replay", "-", "--size", "2x3")
            .out());
  }

  @Test
  void theReportHasEveryKeyOfItsFormat() {
    String input =
        "\033[1;4m\"\033[m漢\033[8mh\033[m\r\n\033#6w\005\007\033[3q\033[5i\377\033[4i\033[?38h\033a\035 ` @ a A\034 b B\037hi";
    String expected =
        """
        {"size": [2, 6], "lines": ["\\"漢", "w"], "cursor": [2, 2],
         "attributes": {"1,1": ["bold", "underline"], "1,4": ["hidden"]}, "lineSizes": {"2": "double-width"},
         "sent": "me", "printed": "\\u00c3\\u00bf", "bells": 1, "images": [], "leds": [3],
         "pages": [{"segments": [[0, 0, 4, 4, "dotted"]], "dots": [[8, 8]], "texts": [{"x": 8, "y": 8, "text": "hi"}],
                    "colors": [], "fills": [], "images": []}]}
        """;
    String report =
        Run.withInput(
                input.getBytes(StandardCharsets.UTF_8),
                "replay",
                "-",
                "--json",
                "--size",
                "6x2",
                "--set",
                "answerback=me")
            .out();
    assertEquals(1, report.lines().count());
    assertEquals(JsonParser.parseString(expected), JsonParser.parseString(report));
  }

  @Test
  void everyLineThatSettingsListsCanBeGivenToSet() {
    for (TerminalModel model : Models.all()) {
      List<String> assignments =
          Run.of("settings", "--model", model.id())
              .out()
              .lines()
              .filter(line -> line.matches("[a-z].*"))
              .toList();
      assertEquals(model.factorySettings().declarations().size(), assignments.size());
      Stream<String> options =
          assignments.stream().flatMap(assignment -> Stream.of("--set", assignment));
      assertEquals(
          Run.of("replay", "-", "--model", model.id()).out(),
          Run.of(Stream.concat(Stream.of("replay", "-", "--model", model.id()), options).toArray())
              .out());
    }
  }

  @Test
  void aScreenSavedAsHtmlKeepsMarkupAsText() throws Exception {
    Terminal terminal = Models.offline(Models.everyday().factorySettings());
    terminal.resize(8, 4);
    byte[] bytes = "<b>&amp;\033[1;31m</pre>\033[m\r\nend".getBytes(StandardCharsets.US_ASCII);
    terminal.receive(bytes, 0, bytes.length);
    ScreenSnapshot screen = terminal.screen();
    assertEquals("<b>&amp;</pre>\nend\n", TextExport.plain(screen.rows()));
    Files.writeString(
        folder.resolve("screen.html"),
        TextExport.html(screen.rows(), screen.palette(), "</title>"));
    assertEquals(
        "</title>|<b>&amp;</pre>\nend\n|</pre>",
        Shell.in(
                folder,
                "xmllint --html --xpath 'concat(//title, \"|\", //pre, \"|\", //span[contains(@style, \"bold\")])' screen.html")
            .strip());
  }

  @Test
  void aSizeThatAModelCannotTakeIsReported() {
    Run run = Run.of("replay", "-", "--model", "hds200", "--size", "100x30");
    assertEquals(0, run.status());
    assertTrue(run.err().contains("--size is ignored") && run.err().contains("80x24"), run.err());
  }

  @Test
  void theHelpOfEachVerbNamesAllItsOptions() {
    Map.of(
            "open",
            OpenCommand.SYNTAX,
            "convert",
            ConvertCommand.SYNTAX,
            "replay",
            ReplayCommand.SYNTAX,
            "explain",
            ExplainCommand.SYNTAX,
            "settings",
            SettingsCommand.SYNTAX)
        .forEach(
            (verb, syntax) -> {
              assertTrue(Run.of("--help").out().contains("\n  " + verb + " "));
              assertEquals(
                  Set.copyOf(syntax.optionNames()),
                  Pattern.compile("--(\\w+)")
                      .matcher(Run.of(verb, "-h").out())
                      .results()
                      .map(match -> match.group(1))
                      .collect(Collectors.toSet()));
            });
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "-o@out.svg @one.tek",
        "-o=@out.svg -- @one.tek",
        "@one.tek --output=@out.svg --set=hardcopy.width=99 --set hardcopy.colors=tube"
      })
  void optionsHaveTheUsualSpellings(String arguments) {
    assertEquals("", run("convert " + arguments).out());
    assertTrue(Files.exists(folder.resolve("out.svg")));
  }

  @Test
  void aFlagMayBeWrittenWithItsValue() {
    assertEquals(Run.of("replay", "-", "--json").out(), Run.of("replay", "-", "--json=true").out());
    assertEquals(Run.of("replay", "-").out(), Run.of("replay", "-", "--json=false").out());
  }
}
