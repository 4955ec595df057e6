package org.afterglow.connectors.internal;

import java.io.Closeable;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.io.OutputStream;
import java.nio.charset.Charset;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import org.afterglow.connection.internal.spi.Operator;
import org.afterglow.support.files.IoErrors;
import org.eclipse.core.runtime.ILog;
import org.eclipse.tm.internal.terminal.provisional.api.ITerminalControl;
import org.eclipse.tm.internal.terminal.provisional.api.TerminalState;

/** One run of a connector: its state, its streams, and what to release when it is hung up. */
public final class Call {
  private final ITerminalControl control;
  private final Deque<Closeable> resources = new ArrayDeque<>();
  private volatile OutputStream toHost = OutputStream.nullOutputStream();
  private volatile boolean answered;
  private boolean hungUp;

  Call(ITerminalControl control) {
    this.control = control;
  }

  public Operator operator() {
    return control instanceof Operator operator ? operator : Operator.ABSENT;
  }

  public Charset charset() {
    return control.getCharset();
  }

  /** Closes the resource when the call ends, which also frees a thread that waits on it. */
  public <T extends Closeable> T keep(T resource) throws IOException {
    synchronized (this) {
      if (!hungUp) {
        resources.push(resource);
        return resource;
      }
    }
    resource.close();
    throw new InterruptedIOException();
  }

  /** Says what the connector waits for. */
  public void waiting(String message) {
    control.setMsg(message);
    control.setState(TerminalState.CONNECTING);
  }

  public void connected(OutputStream stream) {
    toHost = stream;
    answered = true;
    control.setState(TerminalState.CONNECTED);
  }

  public OutputStream toTerminal() {
    return control.getRemoteToTerminalOutputStream();
  }

  /** Shows a line on the screen that is no part of the host's output. */
  public void display(String text) {
    control.displayTextInTerminal(text);
  }

  OutputStream toHost() {
    return toHost;
  }

  boolean wasAnswered() {
    return answered;
  }

  public synchronized boolean isHungUp() {
    return hungUp;
  }

  /** Waits, and is false at once if the call is hung up. */
  synchronized boolean lastsFor(long millis) throws InterruptedException {
    if (!hungUp) {
      wait(millis);
    }
    return !hungUp;
  }

  void hangUp() {
    List<Closeable> newestFirst;
    synchronized (this) {
      hungUp = true;
      newestFirst = List.copyOf(resources);
      resources.clear();
      notifyAll();
    }
    for (Closeable resource : newestFirst) {
      try {
        resource.close();
      } catch (IOException failure) {
        ILog.of(Call.class).warn(IoErrors.cause(failure), failure);
      }
    }
  }
}
