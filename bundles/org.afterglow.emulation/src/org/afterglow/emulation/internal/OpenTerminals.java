package org.afterglow.emulation.internal;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import org.afterglow.emulation.Clock;
import org.afterglow.emulation.EmulationService;
import org.afterglow.emulation.Terminal;
import org.afterglow.emulation.TerminalLabel;
import org.afterglow.emulation.TerminalObserver;
import org.afterglow.emulation.internal.budget.MemoryBudget;
import org.afterglow.emulation.setup.Settings;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.component.annotations.ReferenceCardinality;
import org.osgi.service.component.annotations.ReferencePolicy;

/** The emulation service. */
@Component(service = EmulationService.class)
public final class OpenTerminals implements EmulationService {
  private final MemoryBudget budget = MemoryBudget.ofHeap();
  private final List<Terminal> terminals = new CopyOnWriteArrayList<>();
  private final List<TerminalObserver> observers = new CopyOnWriteArrayList<>();
  private final Map<Terminal, TerminalLabel> labels = new ConcurrentHashMap<>();
  private final Deque<Terminal> byLastUse = new ArrayDeque<>();
  private final List<Runnable> listeners = new CopyOnWriteArrayList<>();

  @Reference(cardinality = ReferenceCardinality.MULTIPLE, policy = ReferencePolicy.DYNAMIC)
  void addObserver(TerminalObserver observer) {
    observers.add(observer);
  }

  void removeObserver(TerminalObserver observer) {
    observers.remove(observer);
  }

  @Override
  public Terminal open(String profileId, Settings settings) {
    Terminal terminal = new EmulatedTerminal(profileId, settings, Clock.SYSTEM, budget);
    labels.put(
        terminal, new TerminalLabel(UUID.randomUUID().toString(), terminal.model().label(), false));
    terminals.add(terminal);
    observers.forEach(observer -> observer.opened(terminal));
    activate(terminal);
    return terminal;
  }

  @Override
  public void close(Terminal terminal) {
    terminal.disconnect();
    observers.forEach(observer -> observer.closed(terminal));
    if (terminal instanceof EmulatedTerminal ours) {
      ours.close();
    }
    synchronized (byLastUse) {
      terminals.remove(terminal);
      labels.remove(terminal);
      byLastUse.remove(terminal);
    }
    listeners.forEach(Runnable::run);
  }

  @Override
  public List<Terminal> terminals() {
    return List.copyOf(terminals);
  }

  @Override
  public Optional<Terminal> active() {
    synchronized (byLastUse) {
      return byLastUse.stream().findFirst();
    }
  }

  @Override
  public void activate(Terminal terminal) {
    synchronized (byLastUse) {
      if (byLastUse.peekFirst() == terminal || !terminals.contains(terminal)) {
        return;
      }
      byLastUse.remove(terminal);
      byLastUse.addFirst(terminal);
    }
    listeners.forEach(Runnable::run);
  }

  @Override
  public TerminalLabel label(Terminal terminal) {
    return labels.getOrDefault(terminal, new TerminalLabel("", "", false));
  }

  @Override
  public void setLabel(Terminal terminal, TerminalLabel label) {
    if (labels.containsKey(terminal) && !label.equals(labels.replace(terminal, label))) {
      listeners.forEach(Runnable::run);
    }
  }

  @Override
  public void addListener(Runnable listener) {
    listeners.add(listener);
  }

  @Override
  public void removeListener(Runnable listener) {
    listeners.remove(listener);
  }
}
