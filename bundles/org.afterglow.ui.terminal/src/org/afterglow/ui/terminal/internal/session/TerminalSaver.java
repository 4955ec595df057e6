package org.afterglow.ui.terminal.internal.session;

import java.io.IOException;
import java.util.Arrays;
import java.util.OptionalInt;
import java.util.Properties;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.afterglow.emulation.Clock;
import org.afterglow.emulation.Terminal;
import org.afterglow.emulation.setup.ConnectionSettings;
import org.afterglow.emulation.setup.ProfileStore;
import org.afterglow.support.files.IoErrors;
import org.afterglow.ui.common.Chore;
import org.afterglow.ui.common.Services;
import org.eclipse.core.runtime.ILog;

/** Keeps a terminal's files up to date in the background, so that even a kill loses little. */
public final class TerminalSaver {
  private static final int DELAY_MILLIS = 700;

  /** While text floods in, the pause between saves is this many times as long as a save. */
  private static final int REST_FACTOR = 30;

  private static final int MAX_DELAY_MILLIS = 5000;

  private final TerminalFiles files;
  private final Terminal terminal;
  private final Supplier<SavedTerminal> state;
  private final Consumer<String> problems;
  private final ProfileStore profiles = Services.profiles();
  private final Chore chore = new Chore("Afterglow terminal state", DELAY_MILLIS, this::save);
  private Properties written = new Properties();
  private OptionalInt writtenText = OptionalInt.empty();
  private volatile boolean hasTextToRestore;
  private boolean failing;
  private boolean ended;

  /** {@code state} and {@code problems} are called on any thread. */
  public TerminalSaver(
      TerminalFiles files,
      Terminal terminal,
      Supplier<SavedTerminal> state,
      Consumer<String> problems) {
    this.files = files;
    this.terminal = terminal;
    this.state = state;
    this.problems = problems;
  }

  /** Until {@link #restoreText} has run, the stored text is left as it is. */
  public void expectText() {
    hasTextToRestore = true;
  }

  /** Call it off the UI thread. */
  public synchronized void restoreText() {
    try {
      SgrText.restore(files.readText(), terminal);
    } catch (IOException unreadable) {
      problems.accept(Messages.get("cannotRestore", IoErrors.cause(unreadable)));
    }
    hasTextToRestore = false;
  }

  /** Any thread may call it. */
  public void changed() {
    chore.request();
  }

  private synchronized void save() {
    if (ended) {
      return;
    }
    long start = Clock.SYSTEM.millis();
    try {
      Properties fields = state.get().toProperties(profiles);
      if (!fields.equals(written)) {
        files.write(fields);
        written = fields;
      }
      if (!hasTextToRestore) {
        saveText();
      }
      failing = false;
    } catch (IOException failure) {
      if (!failing) {
        problems.accept(
            Messages.get("cannotSave", TerminalFiles.folder(), IoErrors.cause(failure)));
      }
      failing = true;
    }
    long rest = REST_FACTOR * (Clock.SYSTEM.millis() - start);
    chore.setDelay(Math.max(DELAY_MILLIS, Math.min(rest, MAX_DELAY_MILLIS)));
  }

  private void saveText() throws IOException {
    byte[] text =
        SgrText.write(
            terminal.text().newest(terminal.settings().get(ConnectionSettings.RESTORED_LINES)));
    OptionalInt hash = OptionalInt.of(Arrays.hashCode(text));
    if (!hash.equals(writtenText)) {
      files.writeText(text);
      writtenText = hash;
    }
  }

  /** Saves a last time if the terminal is to come back, and otherwise removes its files. */
  public synchronized void end(boolean comesBack) {
    chore.stop();
    if (comesBack) {
      save();
    } else {
      try {
        files.delete();
      } catch (IOException failure) {
        ILog.of(TerminalSaver.class).warn(IoErrors.cause(failure), failure);
      }
    }
    ended = true;
  }
}
