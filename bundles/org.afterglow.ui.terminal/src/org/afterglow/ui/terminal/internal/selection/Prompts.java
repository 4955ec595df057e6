package org.afterglow.ui.terminal.internal.selection;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.afterglow.emulation.Terminal;
import org.afterglow.emulation.screen.ScreenSnapshot;
import org.afterglow.emulation.screen.ShellMark;
import org.afterglow.ui.terminal.internal.canvas.TerminalCanvas;
import org.afterglow.ui.terminal.internal.text.Paragraph;
import org.afterglow.ui.terminal.internal.text.Position;
import org.afterglow.ui.terminal.internal.text.Span;

/** Steps between the prompts that a shell has marked, and selects what a command has written. */
public final class Prompts {
  /** A prompt, the marks after it, and where the next prompt or the cursor is. */
  private record Command(Position prompt, List<ShellMark> marks, Position end) {
    Optional<Position> find(ShellMark.Kind kind) {
      return marks.stream().filter(mark -> mark.kind() == kind).findFirst().map(Prompts::placeOf);
    }
  }

  private final TerminalCanvas canvas;
  private final Terminal terminal;
  private final TextTransfers transfers;
  private final Consumer<String> tell;

  public Prompts(TerminalCanvas canvas, TextTransfers transfers, Consumer<String> tell) {
    this.canvas = canvas;
    this.transfers = transfers;
    this.tell = tell;
    terminal = canvas.terminal();
  }

  /** Selects the line of the prompt before, and brings it into view. */
  public void previous() {
    List<Command> commands = commands();
    long line = here().map(Position::line).orElseGet(() -> currentPrompt(commands));
    last(commands.stream().filter(command -> command.prompt().line() < line).toList())
        .ifPresent(this::showPrompt);
  }

  /** Beyond the last prompt, returns to the cursor. */
  public void next() {
    long line = here().map(Position::line).orElse(Long.MAX_VALUE);
    commands().stream()
        .filter(command -> command.prompt().line() > line)
        .findFirst()
        .ifPresentOrElse(this::showPrompt, canvas::showCursor);
  }

  /** That of the command which was clicked in or stepped to; else the latest. */
  public void selectOutput() {
    List<Command> commands = commands();
    Optional<Position> here = here();
    Optional<Span> output = Optional.empty();
    for (int index = commands.size() - 1; index >= 0 && output.isEmpty(); index--) {
      Command command = commands.get(index);
      boolean atLastPrompt =
          index == commands.size() - 1 && command.find(ShellMark.Kind.OUTPUT).isEmpty();
      if (here.isEmpty() || atLastPrompt) {
        output = Optional.of(outputOf(command)).filter(span -> !span.isEmpty() && !atLastPrompt);
      } else if (command.prompt().line() <= here.get().line()) {
        output = Optional.of(outputOf(command));
      }
    }
    output.ifPresent(
        span -> {
          show(span);
          transfers.offerSelection();
        });
  }

  /** The selection or the last click, if that is in view; else the top of a view scrolled back. */
  private Optional<Position> here() {
    ScreenSnapshot screen = canvas.screen();
    Span selection = canvas.selection();
    if (!selection.equals(Span.NONE) && screen.lines().contains(selection.start().line())) {
      return Optional.of(selection.start());
    }
    return Optional.of(new Position(screen.lines().first(), 0))
        .filter(top -> top.line() < screen.liveLine());
  }

  /** The prompt of a running command is one to go back to; the one being typed at is not. */
  private static long currentPrompt(List<Command> commands) {
    return last(commands)
        .filter(command -> command.find(ShellMark.Kind.OUTPUT).isEmpty())
        .map(command -> command.prompt().line())
        .orElse(Long.MAX_VALUE);
  }

  private static Optional<Command> last(List<Command> commands) {
    return commands.stream().reduce((earlier, later) -> later);
  }

  private void showPrompt(Command command) {
    show(new Span(command.prompt(), lineEnd(command.prompt()), false));
  }

  private void show(Span span) {
    canvas.select(span);
    if (!canvas.screen().lines().contains(span.start().line())) {
      canvas.scrollTo(span.start().line());
    }
  }

  private Position lineEnd(Position place) {
    return Paragraph.around(terminal, place.line()).whole().end();
  }

  /** If the shell marks only its prompts, the output is all between their lines. */
  private Span outputOf(Command command) {
    Position typed = command.find(ShellMark.Kind.COMMAND).orElse(command.prompt());
    Position start =
        command
            .find(ShellMark.Kind.OUTPUT)
            .orElseGet(() -> new Position(lineEnd(typed).line() + 1, 0));
    Position end = command.find(ShellMark.Kind.END).orElse(command.end());
    if (end.column() == 0) {
      end = new Position(end.line() - 1, Terminal.MAX_SIDE);
    }
    return new Span(start, start.compareTo(end) < 0 ? end : start, false);
  }

  private List<Command> commands() {
    List<ShellMark> marks = terminal.shellMarks();
    ScreenSnapshot screen = terminal.screen();
    List<Command> commands = new ArrayList<>();
    int start = 0;
    for (int index = 1; index <= marks.size(); index++) {
      if (index == marks.size() || marks.get(index).kind() == ShellMark.Kind.PROMPT) {
        ShellMark first = marks.get(start);
        commands.add(
            new Command(
                // The oldest command's prompt may have left the scrollback.
                first.kind() == ShellMark.Kind.PROMPT
                    ? placeOf(first)
                    : new Position(screen.oldestLine(), 0),
                marks.subList(start, index),
                index < marks.size()
                    ? placeOf(marks.get(index))
                    : new Position(screen.liveLine() + screen.cursorRow(), screen.cursorColumn())));
        start = index;
      }
    }
    if (commands.isEmpty()) {
      tell.accept(Messages.get("prompts.none"));
    }
    return commands;
  }

  private static Position placeOf(ShellMark mark) {
    return new Position(mark.line(), mark.column());
  }
}
