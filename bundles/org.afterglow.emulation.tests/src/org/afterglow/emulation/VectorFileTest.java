package org.afterglow.emulation;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** HP-GL and ReGIS files are known by their content, however they were saved. */
class VectorFileTest {
  private static final String HPGL = "IN;SP1;\nPA10,10;PD20,10;\nSI.2,.3;LB-\003PU;SP0;";
  private static final String REGIS = "\033P1pS(E)\nP[1,1]\nV[2]\n\033\\";

  static List<Arguments> variants() throws IOException {
    List<Arguments> all = new ArrayList<>();
    forms(HPGL).forEach(form -> all.add(Arguments.of(form, "10,10-20,10; 30,70-90,70")));
    forms(REGIS).forEach(form -> all.add(Arguments.of(form, "24,7656-40,7656")));
    return all;
  }

  private static List<Named<byte[]>> forms(String text) throws IOException {
    List<Named<byte[]>> forms = new ArrayList<>(PlotFileTest.encodings(text));
    String prompt = "\033[?2004h\033]0;me@lab\007me@lab:~$ ";
    forms.add(
        Named.of(
            "log",
            latin1(
                "Script started on 2024-06-24\n"
                    + prompt
                    + "cat plot\r\n\033[?2004l\r"
                    + text
                    + prompt
                    + "echo sp2 pd 5 5\r\n\nScript done on 2024-06-24\n")));
    forms.add(Named.of("short prompt", latin1("$ cat plot\n" + text + "$ echo sp2 pd 5 5\n")));
    forms.add(Named.of("title", latin1("Trace of 24 June\n" + text)));
    return forms;
  }

  private static byte[] latin1(String text) {
    return text.getBytes(StandardCharsets.ISO_8859_1);
  }

  @ParameterizedTest
  @MethodSource("variants")
  void drawsTheSame(byte[] file, String marks) throws IOException {
    assertEquals(marks, PlotFileTest.draw(file));
    assertEquals(PlotFile.Kind.PLOT, PlotFile.sniff(file));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '\0',
      value = {
        "in;pd1,2;|0,0-1,2",
        "PU 0 0\\nPD 1 2\\nPU\\n|0,0-1,2",
        "\\e.(;\\e.I81;;17:IN;PD1,2;|0,0-1,2",
        "\\e%-12345X@PJL JOB\\r\\n@PJL ENTER LANGUAGE=HPGL2\\r\\nBPINPD1,2;|0,0-1,2",
        "\\eE\\e&l1O\\e%0BPD1,2;\\e%0A\\eE|0,0-1,2",
        "$ cat a\\nIN;PD1,2;$ cat b\\nIN;PD3,4;|0,0-1,2 / 0,0-3,4",
        ";\"bare\"\\nP[1,1] V[2]|24,7656-40,7656",
        "\\x90pV[1]\\x9c|8,7672-24,7672",
        "IN;PD1,2|0,0-1,2",
        "IN;SI.2,.3;DT#;LO3;LB-|10,-60-70,-60",
        "\\ePpV[1][2|8,7672-24,7672",
        "\\ePpF(V[1][,1]|fill 8,7672 24,7672 24,7656 8,7672; 8,7672-24,7672; 24,7672-24,7656; 24,7656-8,7672"
      })
  void otherStartsAndEarlyEnds(String file, String marks) throws IOException {
    assertEquals(marks, PlotFileTest.draw(Script.bytes(file)));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "in 2020, costs rose\nIN 1999 CONGRESS MET\n",
        "f(x) = 1\nplot f(x)\n",
        "# HP\nset term hpgl\nprint 'IN;SP1;'\n"
      })
  void textIsNeither(String text) {
    assertEquals(PlotFile.Kind.TEXT, PlotFile.sniff(latin1(text)));
  }

  @Test
  void aTektronixPlotThatComesFirstKeepsItsFile() throws IOException {
    assertEquals("0,0-4,4", PlotFileTest.draw(Script.bytes("\\G{0,0}{4,4}\\e\\x03\\nIN;PD1,2;")));
  }

  @Test
  void settingsReachTheModelOfTheirLanguageAndItCanBeChosen() throws Exception {
    assertEquals("0,0-1,2 #123456", draw("IN;PD1,2;", Models.plotter(), "hpgl.pen1=#123456"));
    assertEquals("0,0-1,2", draw("PD1,2", Models.require("hp7475"), "hpgl.paper=a3"));
  }

  private static String draw(String file, TerminalModel model, String assignment) throws Exception {
    PlotSetup setup = PlotSetup.of(model, List.of(assignment), TerminalModel::factorySettings);
    PlotFile plot = PlotFile.read(new ByteArrayInputStream(latin1(file)), setup);
    return Marks.of(plot.draw(done -> {}).plots().current());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "IN;PD99999999999,5;|beyond the limit of 2097152",
        "IN;PM0;PD{1000001*1,2,};PM2;|limit of 1000000 points",
        "\\ePp@:AV0@B@;@:B@A@;@A|macrograph A calls itself",
        "\\ePp@:A{99*P0}@;@:B{99*@A}@;@:C{99*@B}@;@:D{99*@C}@;@D|limit of 2000000 characters",
        "\\ePp@:A{100001*0}@;|limit of 100000 characters",
        "\\ePpF(V{1000001*0})|limit of 1000000 points"
      })
  void aLimitIsNamed(String file, String words) {
    String message =
        assertThrows(IOException.class, () -> PlotFileTest.draw(Script.bytes(file))).getMessage();
    assertTrue(message.contains(words), message);
  }
}
