package org.afterglow.emulation.internal.model.xterm;

import static org.afterglow.emulation.internal.command.Command.osc;

import java.nio.charset.StandardCharsets;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.afterglow.emulation.HostPath;
import org.afterglow.emulation.internal.display.screen.Hyperlinks;
import org.afterglow.emulation.internal.display.screen.Screen;
import org.afterglow.emulation.internal.display.screen.ShellMarks;
import org.afterglow.emulation.internal.language.dec.DecCore;
import org.afterglow.emulation.screen.ShellMark;
import org.afterglow.support.codes.Ascii;

/** What shells and tools tell about their output: its links, its folder and its prompts. */
final class ShellCommands {
  private static final int MAX_URI = 4096;
  private static final Map<String, ShellMark.Kind> MARKS =
      Map.of(
          "A", ShellMark.Kind.PROMPT,
          "B", ShellMark.Kind.COMMAND,
          "C", ShellMark.Kind.OUTPUT,
          "D", ShellMark.Kind.END);

  private final DecCore core;
  private final Screen screen;

  private ShellCommands(DecCore core) {
    this.core = core;
    screen = core.chassis().screen();
  }

  static void install(DecCore core) {
    ShellCommands shell = new ShellCommands(core);
    core.commands()
        .addString(
            osc(7).named("Tell the current folder").in("VTE", "OSC 7").taking("uri"),
            shell::setFolder);
    core.commands()
        .addString(
            osc(8).named("Start or end a link").in("VTE", "OSC 8").taking("options and uri"),
            shell::startLink);
    core.commands()
        .addString(
            osc(133).named("Mark a prompt or its output").in("FinalTerm", "OSC 133").taking("mark"),
            shell::mark);
  }

  private void setFolder(String uri) {
    if (uri.length() <= MAX_URI) {
      HostPath.ofUri(uri).ifPresent(core.chassis().line()::setFolder);
    }
  }

  /** An empty URI ends the link, and so does one that is missing or too long. */
  private void startLink(String argument) {
    String[] parts = argument.split(";", 2);
    setLink(
        Optional.of(parts.length == 2 ? printable(parts[1]) : "")
            .filter(uri -> !uri.isEmpty() && uri.length() <= MAX_URI)
            .map(screen.links()::to));
  }

  private void setLink(Optional<Hyperlinks.Link> link) {
    core.writer().setExtras(core.writer().extras().withLink(link));
  }

  /** Escapes all but ASCII, so that a target cannot hide behind letters that look like others. */
  private static String printable(String uri) {
    StringBuilder escaped = new StringBuilder();
    for (byte code : uri.getBytes(StandardCharsets.UTF_8)) {
      if (code > ' ' && code < Ascii.DEL) {
        escaped.append((char) code);
      } else {
        escaped.append('%').append(HexFormat.of().withUpperCase().toHexDigits(code));
      }
    }
    return escaped.toString();
  }

  /** A continuation prompt, or one at the right, starts no command. */
  private void mark(String argument) {
    List<String> parts = List.of(argument.split(";", -1));
    String letter = parts.get(0);
    boolean secondary = parts.stream().anyMatch(option -> option.matches("k=[scr]"));
    if (MARKS.containsKey(letter) && !secondary) {
      ShellMarks.put(screen, MARKS.get(letter));
      if (MARKS.get(letter) == ShellMark.Kind.PROMPT) {
        setLink(Optional.empty()); // The program before may have been stopped inside a link.
      }
    }
  }
}
