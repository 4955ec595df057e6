package org.afterglow.emulation.internal;

import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.afterglow.emulation.Notice;
import org.afterglow.emulation.TerminalListener;
import org.afterglow.emulation.setup.Setting;
import org.afterglow.emulation.setup.Settings;

/** Passes a terminal's events to all of its listeners. */
final class Broadcast implements TerminalListener {
  private final List<TerminalListener> listeners = new CopyOnWriteArrayList<>();

  void add(TerminalListener listener) {
    listeners.add(listener);
  }

  void remove(TerminalListener listener) {
    listeners.remove(listener);
  }

  @Override
  public void changed() {
    listeners.forEach(TerminalListener::changed);
  }

  @Override
  public void notice(Notice notice) {
    listeners.forEach(listener -> listener.notice(notice));
  }

  @Override
  public void copyRequested(String text) {
    listeners.forEach(listener -> listener.copyRequested(text));
  }

  @Override
  public void saved(Settings values, List<Setting<?>> settings) {
    listeners.forEach(listener -> listener.saved(values, settings));
  }
}
