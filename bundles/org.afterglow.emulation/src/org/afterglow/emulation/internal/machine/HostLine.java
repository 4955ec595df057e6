package org.afterglow.emulation.internal.machine;

import java.io.ByteArrayOutputStream;
import java.nio.charset.StandardCharsets;
import java.util.Optional;
import org.afterglow.emulation.Host;
import org.afterglow.emulation.HostPath;
import org.afterglow.emulation.internal.command.Trace;
import org.afterglow.emulation.setup.ConnectionSettings.LineEnd;
import org.afterglow.support.codes.Ascii;

/** The way out to the host, with the terminal's side of XON/XOFF, local mode and local echo. */
public final class HostLine {
  /** The most bytes that wait for an XON. At this point the keyboard is locked. */
  private static final int MAX_WAITING = 4096;

  private static final Host NOBODY = bytes -> {};

  private final ByteArrayOutputStream waiting = new ByteArrayOutputStream();
  private final ByteArrayOutputStream loopback = new ByteArrayOutputStream();
  private final ReportGuard guard = new ReportGuard();
  private final Pacer pacer;
  private final Trace trace;
  private Host host = NOBODY;
  private int millisForCharacter;
  private boolean stopped;
  private boolean local;
  private boolean echo;
  private LineEnd lineEnd = LineEnd.CR;
  private Optional<HostPath> folder = Optional.empty();

  HostLine(Chassis.Timer timer, Trace trace) {
    this.trace = trace;
    pacer = new Pacer(timer, this::release);
  }

  ReportGuard guard() {
    return guard;
  }

  /** Limits the rate of all that is sent to a live host; 0 for no limit. */
  public void setPace(int millis) {
    millisForCharacter = millis;
  }

  /** Lets time pass before what is sent next. */
  public void pause(int millis) {
    if (host.isLive()) {
      pacer.send(new byte[0], millis);
    }
  }

  /** Whether bytes are still waiting for their turn. */
  public boolean isSending() {
    return pacer.isBusy();
  }

  public void abortSending() {
    pacer.abort();
  }

  public Host host() {
    return host;
  }

  public boolean isConnected() {
    return host != NOBODY;
  }

  public void connect(Host newHost) {
    if (newHost != host) {
      folder = Optional.empty();
    }
    host = newHost;
  }

  /** Where the host says that it is. That outlasts a reset and the host, but not the next host. */
  public Optional<HostPath> folder() {
    return folder;
  }

  public void setFolder(HostPath next) {
    folder = Optional.of(next);
  }

  void setLineEnd(LineEnd next) {
    lineEnd = next;
  }

  public void disconnect() {
    host = NOBODY;
    waiting.reset();
    pacer.abort();
    stopped = false;
  }

  public boolean isLocal() {
    return local;
  }

  public void setLocal(boolean offLine) {
    local = offLine;
  }

  public void setEcho(boolean on) {
    echo = on;
  }

  /** Whether the host has sent XOFF, and no XON since. */
  public boolean isStopped() {
    return stopped;
  }

  public void setStopped(boolean xoff) {
    stopped = xoff;
    if (!stopped && waiting.size() > 0) {
      deliver(waiting.toByteArray(), true);
      waiting.reset();
    }
  }

  /** Sends a report. */
  public void reply(String text) {
    reply(text.getBytes(StandardCharsets.UTF_8));
  }

  public void reply(byte[] bytes) {
    if (!local) {
      send(bytes);
    }
  }

  /** Sends keyboard codes, which the terminal also gets itself in local mode or with local echo. */
  public void transmit(String text) {
    transmit(text.getBytes(StandardCharsets.UTF_8));
  }

  public void transmit(byte[] bytes) {
    if (local || echo) {
      loopback.writeBytes(withLineEnd(bytes, LineEnd.CRLF));
    }
    if (!local) {
      if (bytes.length > 0 && bytes[bytes.length - 1] == Ascii.CR) {
        guard.clear();
      }
      send(withLineEnd(bytes, lineEnd));
    }
  }

  /** With CR chosen, Return stays as the model sends it, which may be CR LF. */
  private byte[] withLineEnd(byte[] codes, LineEnd wanted) {
    return lineEnd == LineEnd.CR
        ? codes
        : new String(codes, StandardCharsets.ISO_8859_1)
            .replaceAll("\r\n?", wanted.codes())
            .getBytes(StandardCharsets.ISO_8859_1);
  }

  /** Sends bytes that are neither echoed nor kept back by an XOFF. */
  public void sendAtOnce(byte... bytes) {
    if (!local) {
      deliver(bytes, false);
    }
  }

  public void sendBreak(boolean disconnect) {
    if (!local) {
      host.sendBreak(disconnect);
    }
  }

  /** Removes and gives the codes that the terminal has to show itself. */
  public byte[] takeLoopback() {
    byte[] bytes = loopback.toByteArray();
    loopback.reset();
    return bytes;
  }

  /** Sends bytes that the terminal does not get itself. */
  public void send(byte[] bytes) {
    if (millisForCharacter == 0 || !host.isLive()) {
      pacer.send(bytes, 0);
      return;
    }
    for (byte code : bytes) {
      pacer.send(new byte[] {code}, millisForCharacter);
    }
  }

  private void release(byte[] bytes) {
    if (!stopped && bytes.length > 0) {
      deliver(bytes, pacer.isOverdue());
    } else if (waiting.size() + bytes.length <= MAX_WAITING) {
      waiting.writeBytes(bytes);
    }
  }

  private void deliver(byte[] bytes, boolean waited) {
    trace.sending(bytes, waited);
    host.send(bytes);
  }
}
