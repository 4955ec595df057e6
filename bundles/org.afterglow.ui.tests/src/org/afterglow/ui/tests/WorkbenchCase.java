package org.afterglow.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.afterglow.emulation.Models;
import org.afterglow.emulation.setup.Profile;
import org.afterglow.emulation.setup.Settings;
import org.afterglow.ui.common.Services;
import org.afterglow.ui.common.UiThread;
import org.afterglow.ui.terminal.TerminalViews;
import org.eclipse.core.runtime.ILogListener;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Platform;
import org.eclipse.core.runtime.preferences.InstanceScope;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Listener;
import org.eclipse.swt.widgets.Shell;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;

/**
 * A test in the real workbench. It starts with factory preferences and no parts, and must leave a
 * clean log.
 */
abstract class WorkbenchCase {
  private final List<IStatus> logged = new CopyOnWriteArrayList<>();
  private final ILogListener log = (status, plugin) -> logged.add(status);

  /** Most tests close terminals in which a program still runs. */
  private final Listener agreeToClose =
      event -> {
        if (this.agreesToClose
            && event.widget instanceof Shell dialog
            && dialog.getText().equals("Close Terminal")) {
          UiThread.post(dialog, () -> Ui.click(dialog, "Close"));
        }
      };

  boolean agreesToClose = true;

  @TempDir Path folder;

  @BeforeEach
  final void startClean() throws IOException {
    Display.getCurrent().addFilter(SWT.Show, agreeToClose);
    closeAll();
    InstanceScope.INSTANCE.getNode("org.afterglow.ui.plot").putBoolean("welcomed", true);
    Ui.shell().setBounds(0, 0, 1500, 800);
    Platform.addLogListener(log);
  }

  /** Tries to close the terminal, and cancels the question. */
  final void assertClosingAsks(Session session, String cause) {
    agreesToClose = false;
    Ui.inDialog(
        () -> Ui.page().hideView(session.view()),
        dialog -> {
          assertTrue(Ui.labels(dialog).contains(cause), Ui.labels(dialog));
          Ui.click(dialog, "Cancel");
        });
    agreesToClose = true;
    assertFalse(session.canvas().isDisposed());
  }

  @AfterEach
  final void endClean() throws IOException {
    agreesToClose = true;
    closeAll();
    Display.getCurrent().removeFilter(SWT.Show, agreeToClose);
    Platform.removeLogListener(log);
    assertEquals(List.of(), takeErrors());
  }

  /** The errors logged so far, for a test that causes them on purpose. */
  final List<IStatus> takeErrors() {
    List<IStatus> errors = logged.stream().filter(status -> status.matches(IStatus.ERROR)).toList();
    logged.removeAll(errors);
    return errors;
  }

  private static void closeAll() throws IOException {
    Arrays.stream(Ui.shell().getShells()).filter(Shell::isVisible).forEach(Shell::close);
    Ui.page().closeAllEditors(false);
    Arrays.stream(Ui.page().getViewReferences()).forEach(Ui.page()::hideView);
    Services.profiles().saveAll(List.of(), "");
    Ui.pump(50);
  }

  /** Runs a program in a new terminal view, in the test's folder. */
  final Session run(String model, List<String> assignments, String... command) throws Exception {
    Profile profile = Services.profiles().defaultProfile();
    Settings settings = profile.settings(Models.require(model)).withAll(assignments);
    return new Session(
        TerminalViews.open(Ui.page(), profile, settings, List.of(command), folder.toString()));
  }

  final Session runScript(String model, String script) throws Exception {
    return run(model, List.of(), "sh", "-c", script);
  }

  /** An interactive shell that is ready at its prompt. */
  final Session shell(String model, String... assignments) throws Exception {
    Session session =
        run(model, List.of(assignments), "env", "PS1=ready> ", "HISTFILE=", "bash", "--norc");
    session.awaitText("ready>");
    return session;
  }

  /** Runs another program to its end, and gives its output. */
  final String outside(String commandLine) throws Exception {
    Path output = Files.createTempFile(folder, "output", ".txt");
    Process process =
        new ProcessBuilder("sh", "-c", commandLine)
            .directory(folder.toFile())
            .redirectErrorStream(true)
            .redirectOutput(output.toFile())
            .start();
    Ui.await(commandLine, () -> !process.isAlive());
    assertEquals(0, process.exitValue(), Files.readString(output));
    return Files.readString(output);
  }
}
