package org.afterglow.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.afterglow.ui.terminal.internal.trace.TraceLog;
import org.afterglow.ui.terminal.internal.trace.TraceView;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.Text;
import org.junit.jupiter.api.Test;

/** The Trace view, on real programs. */
class TraceViewTest extends WorkbenchCase {
  private static final String COMMAND = "org.afterglow.ui.terminal.trace";

  private TraceView view;
  private Table table;
  private Composite controls;

  private void open() {
    Ui.command(COMMAND);
    view = (TraceView) Ui.page().findView(TraceView.ID);
    table =
        Ui.all(Ui.shell(), Table.class).stream()
            .filter(any -> any.getColumnCount() == 8)
            .findFirst()
            .orElseThrow();
    controls = table.getParent();
  }

  /** The last rows, without their times and offsets. */
  private String rows() {
    return IntStream.range(Math.max(0, table.getItemCount() - 100), table.getItemCount())
        .mapToObj(table::getItem)
        .map(
            item ->
                IntStream.of(1, 3, 4, 5, 6, 7)
                    .mapToObj(item::getText)
                    .collect(Collectors.joining("|")))
        .collect(Collectors.joining("\n"));
  }

  private void await(String text) {
    Ui.await(() -> text + " in\n" + rows(), () -> rows().contains(text));
  }

  private void perform(String command) {
    Ui.page().activate(view);
    Ui.command(COMMAND + command);
  }

  @Test
  void bothWaysShowFromTheFirstByteAndAPasswordDoesNot() throws Exception {
    open();
    Session session =
        runScript(
            "xterm",
            "stty -echo; printf 'Password:'; read p; printf '\\033[3;4H\\033[6n\\033[9z'; read p; printf '\\033]0;open'; read p");
    await("in|Password:|50 61 73 73 77 6f 72 64 3a|ANSI|Text|\"Password:\"");
    session.enter("s3cret");
    await(
        """
        out||||Typed (hidden)|
        in|\\e[3;4H|1b 5b 33 3b 34 48|ANSI|CUP Cursor position|row=3 column=4
        in|\\e[6n|1b 5b 36 6e|ANSI|DSR Device status report|request=6 (cursor position)
        out|\\e[3;4R|1b 5b 33 3b 34 52||Reply|
        in|\\e[9z|1b 5b 39 7a|ANSI|Unknown|""");
    assertEquals(1, rows().split("Typed", -1).length - 1, rows());
    Ui.click(controls, "Show what is typed");
    session.enter("q");
    await("out|q|71||Typed|");
    await("in|\\e]0;open|1b 5d 30 3b 6f 70 65 6e||Incomplete|");
    assertFalse(rows().contains("out|s|"), "what was hidden stays so");
    Ui.click(controls, "Show what is typed");
    Ui.await("the keys to be forgotten", () -> !rows().contains("out|q|"));
  }

  @Test
  void aPauseLosesNothingAndTheFilteredLinesAreSaved() throws Exception {
    Session session =
        runScript(
            "vt100",
            "stty -echo; echo ready; read p; printf 'one\\033[2J'; read p; printf 'two\\033[1J\\a'; read p");
    session.awaitText("ready");
    open();
    session.enter("");
    await("ED Erase in display|extent=2 (all)");
    assertFalse(rows().contains("ready"), "nothing is traced before the view opens");
    perform("Pause");
    session.enter("");
    Ui.await("the bell", () -> session.terminal().status().bells() == 1);
    Ui.all(controls, Text.class).get(0).setText("ERASE -bell");
    Ui.await(this::rows, () -> table.getItemCount() == 1);
    perform("Pause");
    Ui.await(this::rows, () -> table.getItemCount() == 2);
    Path file = folder.resolve("trace.txt");
    view.saveTo(file);
    Ui.await("the file", () -> Files.exists(file));
    assertEquals(
        List.of(
            "Time\tWay\tOffset\tBytes\tHex\tLanguage\tName\tArguments",
            "T\tin\t3\t\\e[2J\t1b 5b 32 4a\tANSI\tED Erase in display\textent=2 (all)",
            "T\tin\t10\t\\e[1J\t1b 5b 31 4a\tANSI\tED Erase in display\textent=1 (from the start)"),
        Files.readAllLines(file).stream()
            .map(line -> line.replaceFirst("^\\d\\d:\\d\\d:\\d\\d\\.\\d{3}", "T"))
            .toList());
    perform("Clear");
    Ui.await(this::rows, () -> table.getItemCount() == 0);
  }

  @Test
  void aFloodKeepsTheNewestLinesAndTheViewCanStayWithItsTerminal() throws Exception {
    open();
    Session first = runScript("xterm", "seq 10000; echo flooded; read p; echo again; read p");
    await("\"flooded\"");
    assertTrue(table.getItemCount() <= TraceLog.MAX_ENTRIES + 2, "bounded");
    assertTrue(Ui.labels(controls).contains("have been dropped"), Ui.labels(controls));
    perform("Stay");
    runScript("xterm", "echo other; read p").awaitText("other");
    first.enter("");
    await("\"again\"");
    assertFalse(rows().contains("other"));
  }
}
