package org.afterglow.emulation.internal.machine;

import java.io.ByteArrayOutputStream;
import java.nio.charset.StandardCharsets;
import org.afterglow.emulation.Host;

/** The way out to the host, with the terminal's side of XON/XOFF, local mode and local echo. */
public final class HostLine {
  /** The most bytes that wait for an XON. At this point the keyboard is locked. */
  private static final int MAX_WAITING = 4096;

  private static final Host NOBODY = bytes -> {};

  private final ByteArrayOutputStream waiting = new ByteArrayOutputStream();
  private final ByteArrayOutputStream loopback = new ByteArrayOutputStream();
  private Host host = NOBODY;
  private boolean stopped;
  private boolean local;
  private boolean echo;

  public Host host() {
    return host;
  }

  public void connect(Host newHost) {
    host = newHost;
  }

  public void disconnect() {
    host = NOBODY;
    waiting.reset();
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
      host.send(waiting.toByteArray());
      waiting.reset();
    }
  }

  /** Sends a report. */
  public void reply(String text) {
    if (!local) {
      send(text.getBytes(StandardCharsets.UTF_8));
    }
  }

  /** Sends keyboard codes, which the terminal also gets itself in local mode or with local echo. */
  public void transmit(String text) {
    transmit(text.getBytes(StandardCharsets.UTF_8));
  }

  public void transmit(byte[] bytes) {
    if (local || echo) {
      loopback.writeBytes(bytes);
    }
    if (!local) {
      send(bytes);
    }
  }

  /** Sends bytes that are neither echoed nor kept back by an XOFF. */
  public void sendAtOnce(byte... bytes) {
    if (!local) {
      host.send(bytes);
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

  private void send(byte[] bytes) {
    if (!stopped && bytes.length > 0) {
      host.send(bytes);
    } else if (waiting.size() + bytes.length <= MAX_WAITING) {
      waiting.writeBytes(bytes);
    }
  }
}
