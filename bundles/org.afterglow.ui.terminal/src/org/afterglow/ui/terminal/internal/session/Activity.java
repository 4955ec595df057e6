package org.afterglow.ui.terminal.internal.session;

import java.io.File;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.afterglow.connection.Connection;
import org.afterglow.emulation.HostPath;
import org.afterglow.emulation.Terminal;
import org.afterglow.emulation.setup.ConnectionSettings;
import org.afterglow.ui.common.Chore;
import org.afterglow.ui.terminal.internal.connect.MainLine;
import org.afterglow.ui.terminal.internal.links.LocalFiles;

/** Follows what a terminal is doing, for its tab and for the question before it is closed. */
public final class Activity {
  private static final int LOOK_MILLIS = 200;

  /** A program may start or end a little after the last output. */
  private static final int LOOK_AGAIN_MILLIS = 1000;

  private final Terminal terminal;
  private final MainLine line;
  private final Supplier<List<String>> otherWork;
  private final Runnable changed;
  private final Chore lookAgain = new Chore("Afterglow activity", LOOK_AGAIN_MILLIS, this::look);
  private final Chore look =
      new Chore(
          "Afterglow activity",
          LOOK_MILLIS,
          () -> {
            look();
            lookAgain.request();
          });
  private volatile Optional<Connection> connection = Optional.empty();
  private volatile Optional<Foreground> foreground = Optional.empty();
  private volatile String folder = "";
  private volatile String shellsTitle = "";
  private String seenFolder = "";
  private Optional<HostPath> toldFolder = Optional.empty();

  /** {@code changed} runs on any thread. */
  public Activity(
      Terminal terminal, MainLine line, Supplier<List<String>> otherWork, Runnable changed) {
    this.terminal = terminal;
    this.line = line;
    this.otherWork = otherWork;
    this.changed = changed;
  }

  /** Looks soon, since output has come. Any thread may call it. */
  public void stir() {
    look.request();
  }

  /** Call it once a frame. */
  public void update() {
    if (!connection.equals(line.connection())) {
      connection = line.connection();
      stir();
    }
  }

  public void stop() {
    look.stop();
    lookAgain.stop();
  }

  /** Looks at once. */
  public void look() {
    String title = terminal.status().title();
    Optional<Foreground> found = connection.flatMap(Connection::process).flatMap(Foreground::of);
    followFolder(found.map(Foreground::folder).orElse(""));
    if (found.filter(Foreground::isShell).isPresent()) {
      shellsTitle = title;
    }
    if (!found.equals(foreground)) {
      foreground = found;
      changed.run();
    }
  }

  /**
   * The system knows the folder of any shell, but only on Linux; a shell that tells it by OSC 7
   * also knows the links in its path. Whichever has changed last holds.
   */
  private synchronized void followFolder(String ofProcess) {
    if (!ofProcess.isEmpty() && !ofProcess.equals(seenFolder)) {
      seenFolder = ofProcess;
      folder = ofProcess;
    }
    Optional<HostPath> told = terminal.folder();
    if (!told.equals(toldFolder) && line.startFolder().isPresent()) {
      toldFolder = told;
      told.flatMap(LocalFiles::of)
          .filter(File::isDirectory)
          .ifPresent(here -> folder = here.getPath());
      changed.run();
    }
  }

  /** Where the names in a local program's output start from; empty for any other host. */
  public Optional<String> localFolder() {
    return line.startFolder().map(start -> folder.isEmpty() ? start : folder);
  }

  /** Where the local shell is, or last was; empty if that is not known. */
  public String folder() {
    return folder;
  }

  /** The host's title, unless that is a shell's and another program runs. */
  public String title() {
    String title = terminal.status().title();
    return title.isEmpty() || program().isPresent() && title.equals(shellsTitle)
        ? withFolder(foreground.map(Foreground::program).orElseGet(line::name))
        : title;
  }

  /** A name that does not change with each command. */
  public String origin() {
    return withFolder(line.name());
  }

  private String withFolder(String name) {
    String shown =
        folder.equals(System.getProperty("user.home"))
            ? "~"
            : folder.replaceFirst(".*[/\\\\](?=.)", "");
    return (shown.isEmpty() ? name : Messages.get("title", name, shown)).replaceAll("\\p{Cc}", "?");
  }

  private Optional<String> program() {
    return foreground.filter(found -> !found.isShell() && !line.isOver()).map(Foreground::program);
  }

  /** What closing would cut off, if the user wants to be asked. */
  public List<String> unfinished() {
    List<String> work = new ArrayList<>();
    program().ifPresent(name -> work.add(Messages.get("busy.program", name)));
    if (line.isRecording()) {
      work.add(Messages.get("busy.recording"));
    }
    work.addAll(otherWork.get());
    return work.isEmpty() || terminal.settings().get(ConnectionSettings.CONFIRM_CLOSE)
        ? work
        : List.of();
  }
}
