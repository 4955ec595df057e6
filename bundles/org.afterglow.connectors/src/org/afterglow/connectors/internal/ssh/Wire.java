package org.afterglow.connectors.internal.ssh;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.InetSocketAddress;
import java.net.SocketAddress;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Executor;
import java.util.concurrent.FutureTask;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;
import org.apache.sshd.common.future.CloseFuture;
import org.apache.sshd.common.future.DefaultCloseFuture;
import org.apache.sshd.common.io.AbstractIoWriteFuture;
import org.apache.sshd.common.io.IoHandler;
import org.apache.sshd.common.io.IoService;
import org.apache.sshd.common.io.IoSession;
import org.apache.sshd.common.io.IoWriteFuture;
import org.apache.sshd.common.util.buffer.Buffer;
import org.apache.sshd.common.util.buffer.ByteArrayBuffer;
import org.apache.sshd.common.util.closeable.AbstractCloseable;
import org.eclipse.core.runtime.ISafeRunnable;
import org.eclipse.core.runtime.SafeRunner;
import org.eclipse.jdt.annotation.NonNullByDefault;

/**
 * Carries a session over any pair of streams: a socket's, or a channel through a jump host. The
 * library's own transport takes only sockets, so a jump would need a listener that other users of
 * this machine could reach.
 */
@NonNullByDefault({})
final class Wire extends AbstractCloseable implements IoSession {
  /** The streams to a server, and what closes them. */
  record Ends(InputStream in, OutputStream out, Closeable closer) {}

  private static final int CHUNK_BYTES = 1 << 16;
  private static final AtomicLong IDS = new AtomicLong();

  private final long id = IDS.incrementAndGet();
  private final Map<Object, Object> attributes = new ConcurrentHashMap<>();
  private final Ends ends;
  private final SocketAddress server;
  private final IoHandler handler;

  /** The reader must never wait for a write. This thread ends when it is idle. */
  private final Executor writer =
      new ThreadPoolExecutor(
          0, 1, 1, TimeUnit.SECONDS, new LinkedBlockingQueue<>(), task -> daemon(task, "writer"));

  Wire(Ends ends, SocketAddress server, IoHandler handler) {
    this.ends = ends;
    this.server = server;
    this.handler = handler;
  }

  private static Thread daemon(Runnable task, String job) {
    Thread thread = new Thread(task, "Afterglow ssh wire " + job);
    thread.setDaemon(true);
    return thread;
  }

  /** Has the handler make its session. Nothing is read yet. */
  void begin() {
    attempt(() -> handler.sessionCreated(this));
  }

  void startReading() {
    daemon(() -> attempt(this::read), "reader").start();
  }

  private void read() throws Exception {
    byte[] chunk = new byte[CHUNK_BYTES];
    for (int count = ends.in().read(chunk); count >= 0; count = ends.in().read(chunk)) {
      handler.messageReceived(this, new ByteArrayBuffer(chunk, 0, count));
    }
    close(true);
  }

  /** Any failure ends the wire, and goes to the session to be explained, not to the log. */
  private void attempt(ISafeRunnable step) {
    FutureTask<Void> task =
        new FutureTask<>(
            () -> {
              step.run();
              return null;
            });
    task.run();
    try {
      task.get();
    } catch (ExecutionException | InterruptedException failure) {
      if (isOpen()) {
        SafeRunner.run(() -> handler.exceptionCaught(this, failure.getCause()));
        close(true);
      }
    }
  }

  @Override
  public IoWriteFuture writeBuffer(Buffer packet) {
    AbstractIoWriteFuture written = new AbstractIoWriteFuture(server, null) {};
    writer.execute(
        () -> {
          try {
            ends.out().write(packet.array(), packet.rpos(), packet.available());
            ends.out().flush();
            written.setValue(Boolean.TRUE);
          } catch (IOException gone) {
            written.setValue(gone); // The reader finds the end, after the host's last words.
          }
        });
    return written;
  }

  @Override
  protected CloseFuture doCloseGracefully() {
    CloseFuture flushed = new DefaultCloseFuture(server, null);
    writer.execute(flushed::setClosed);
    return flushed;
  }

  @Override
  protected void doCloseImmediately() {
    attempt(ends.closer()::close);
    super.doCloseImmediately();
    attempt(() -> handler.sessionClosed(this));
  }

  @Override
  public long getId() {
    return id;
  }

  @Override
  public SocketAddress getRemoteAddress() {
    return server;
  }

  @Override
  public SocketAddress getLocalAddress() {
    return new InetSocketAddress(0);
  }

  @Override
  public Object getAttribute(Object key) {
    return attributes.get(key);
  }

  @Override
  public Object setAttribute(Object key, Object value) {
    return attributes.put(key, value);
  }

  @Override
  public Object setAttributeIfAbsent(Object key, Object value) {
    return attributes.putIfAbsent(key, value);
  }

  @Override
  public Object removeAttribute(Object key) {
    return attributes.remove(key);
  }

  // The library needs the rest only for a server, or for forwarded ports.

  @Override
  public SocketAddress getAcceptanceAddress() {
    return null;
  }

  @Override
  public IoService getService() {
    return null;
  }

  @Override
  public void shutdownOutputStream() {}

  @Override
  public void suspendRead() {}

  @Override
  public void resumeRead() {}
}
