package org.afterglow.ui.terminal.internal.session;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.afterglow.connection.Connection;
import org.afterglow.emulation.Terminal;
import org.afterglow.emulation.setup.ConnectionSettings;
import org.afterglow.ui.common.Chore;
import org.afterglow.ui.terminal.internal.connect.MainLine;

/** Follows what a terminal is doing, for its tab and for the question before it is closed. */
public final class Activity {
  private static final int LOOK_MILLIS = 200;

  /** A program may start or end a little after the last output. */
  private static final int LOOK_AGAIN_MILLIS = 1000;

  private final Terminal terminal;
  private final MainLine line;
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

  /** {@code changed} runs on any thread. */
  public Activity(Terminal terminal, MainLine line, Runnable changed) {
    this.terminal = terminal;
    this.line = line;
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
    found
        .map(Foreground::folder)
        .filter(known -> !known.isEmpty())
        .ifPresent(known -> folder = known);
    if (found.filter(Foreground::isShell).isPresent()) {
      shellsTitle = title;
    }
    if (!found.equals(foreground)) {
      foreground = found;
      changed.run();
    }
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
    return work.isEmpty() || terminal.settings().get(ConnectionSettings.CONFIRM_CLOSE)
        ? work
        : List.of();
  }
}
