package org.afterglow.ui.terminal.internal.trace;

import java.util.List;
import java.util.Optional;
import org.afterglow.emulation.Clock;
import org.afterglow.emulation.EmulationService;
import org.afterglow.emulation.Terminal;
import org.afterglow.emulation.TerminalListener;
import org.afterglow.emulation.trace.TraceEntry;
import org.afterglow.emulation.trace.Tracing;
import org.afterglow.ui.common.Services;

/** Feeds a log from the active terminal, or from the one that it stays with. */
final class Tap {
  private record Source(Terminal terminal, Tracing tracing) {}

  private final EmulationService emulation = Services.emulation();
  private final TraceLog log;
  private final Runnable changed;
  private final TerminalListener input;

  /** It runs as a terminal opens, and so comes before the host's first byte. */
  private final Runnable follower = this::follow;

  private volatile Optional<Source> source = Optional.empty();
  private boolean stays;

  /** {@code changed} runs on any thread. */
  Tap(TraceLog log, Runnable changed) {
    this.log = log;
    this.changed = changed;
    input =
        new TerminalListener() {
          @Override
          public void changed() {
            changed.run();
          }
        };
    emulation.addListener(follower);
    follow();
  }

  synchronized void setStays(boolean stay) {
    stays = stay;
    follow();
  }

  private synchronized void follow() {
    Optional<Terminal> traced = source.map(Source::terminal);
    boolean held = stays && traced.filter(emulation.terminals()::contains).isPresent();
    Optional<Terminal> wanted = held ? traced : emulation.active();
    if (!wanted.equals(traced)) {
      detach();
      wanted.ifPresent(this::attach);
    }
    changed.run();
  }

  private void attach(Terminal terminal) {
    log.add(
        TraceLog.note(
            TraceEntry.Kind.TEXT,
            Clock.SYSTEM.epochMillis(),
            Messages.get("switched", emulation.label(terminal).name())));
    terminal.addListener(input);
    source = Optional.of(new Source(terminal, terminal.trace(log::add)));
  }

  private void detach() {
    source.ifPresent(
        traced -> {
          traced.terminal().removeListener(input);
          traced.tracing().close();
        });
    source = Optional.empty();
  }

  Optional<String> terminalName() {
    return source.map(traced -> emulation.label(traced.terminal()).name());
  }

  List<TraceEntry> unfinished() {
    return source.map(traced -> traced.tracing().unfinished()).orElse(List.of());
  }

  synchronized void close() {
    emulation.removeListener(follower);
    detach();
  }
}
