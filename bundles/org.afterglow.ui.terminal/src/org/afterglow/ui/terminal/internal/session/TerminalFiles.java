package org.afterglow.ui.terminal.internal.session;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Properties;
import org.afterglow.support.files.PrivateFiles;
import org.afterglow.ui.common.Services;
import org.eclipse.core.runtime.ILog;
import org.eclipse.core.runtime.Platform;
import org.osgi.framework.FrameworkUtil;

/**
 * The two files in the workspace of each terminal that is open, or was when the workbench ended.
 */
public final class TerminalFiles {
  private static final String STATE = ".terminal";
  private static final String TEXT = ".text";

  private final Path state;
  private final Path text;

  public TerminalFiles(String terminalId) {
    state = folder().resolve(terminalId + STATE);
    text = folder().resolve(terminalId + TEXT);
  }

  public static Path folder() {
    return Platform.getStateLocation(FrameworkUtil.getBundle(TerminalFiles.class))
        .toPath()
        .resolve("terminals");
  }

  public static List<String> ids() {
    String[] names = folder().toFile().list();
    return Arrays.stream(names == null ? new String[0] : names)
        .filter(name -> name.endsWith(STATE))
        .map(name -> name.substring(0, name.length() - STATE.length()))
        .sorted()
        .toList();
  }

  /** Empty if there is none. A damaged file gives what can be read. */
  public Optional<SavedTerminal> read() {
    Properties fields = new Properties();
    if (Files.exists(state)) {
      try (InputStream in = Files.newInputStream(state)) {
        fields.load(in);
      } catch (IOException | IllegalArgumentException damaged) {
        ILog.of(TerminalFiles.class).warn(state.toString(), damaged);
      }
    }
    return SavedTerminal.of(fields, Services.profiles());
  }

  void write(Properties fields) throws IOException {
    PrivateFiles.write(state, out -> fields.store(out, null));
  }

  byte[] readText() throws IOException {
    return Files.exists(text) ? Files.readAllBytes(text) : new byte[0];
  }

  void writeText(byte[] transcript) throws IOException {
    if (transcript.length == 0) {
      Files.deleteIfExists(text);
    } else {
      PrivateFiles.write(text, out -> out.write(transcript));
    }
  }

  void delete() throws IOException {
    Files.deleteIfExists(text);
    Files.deleteIfExists(state);
  }
}
