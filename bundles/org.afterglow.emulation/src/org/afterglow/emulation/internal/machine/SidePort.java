package org.afterglow.emulation.internal.machine;

import java.io.ByteArrayOutputStream;
import java.nio.charset.StandardCharsets;
import java.util.Optional;
import org.afterglow.emulation.Host;
import org.afterglow.support.codes.Ascii;

/** A port other than the main line. Until something is attached, its output goes to the spool. */
public final class SidePort {
  /** With this much waiting for an XON, the host has to wait too. */
  private static final int MAX_WAITING = 1 << 20;

  private final PrinterSpool spool;
  private final ByteArrayOutputStream pending = new ByteArrayOutputStream();
  private Optional<Host> device = Optional.empty();
  private boolean stopped;

  SidePort(PrinterSpool spool) {
    this.spool = spool;
  }

  public Optional<Host> device() {
    return device;
  }

  public void attach(Optional<Host> newDevice) {
    abort();
    device = newDevice;
  }

  /** The device has sent XOFF, or XON. */
  public void setStopped(boolean xoff) {
    flush();
    stopped = xoff && device.isPresent();
  }

  public boolean isStopped() {
    return stopped;
  }

  /** Heeds a byte from the device, if it is XON or XOFF. */
  public void pace(int code) {
    int control = code & Ascii.DEL;
    if (control == Ascii.XON || control == Ascii.XOFF) {
      setStopped(control == Ascii.XOFF);
    }
  }

  /** The answer to a request for the printer's status. The spool is always ready. */
  public String status() {
    return Ascii.CSI + (stopped ? "?11n" : "?10n");
  }

  boolean isBackedUp() {
    return stopped && pending.size() > MAX_WAITING;
  }

  /** Stops waiting for an XON. What has waited goes to the spool. */
  void abort() {
    flush();
    for (byte code : pending.toByteArray()) {
      spool.print(code);
    }
    pending.reset();
    stopped = false;
  }

  /** False while all that is printed is lost, so that it need not be made. */
  public boolean isTaking() {
    return device.isPresent() || !spool.isFull();
  }

  public void print(int code) {
    if (device.isPresent()) {
      pending.write(code);
    } else {
      spool.print(code);
    }
  }

  public void print(String text) {
    print(text.getBytes(StandardCharsets.UTF_8));
  }

  public void print(byte[] bytes) {
    for (byte code : bytes) {
      print(code);
    }
  }

  void flush() {
    if (pending.size() > 0 && !stopped) {
      device.orElseThrow().send(pending.toByteArray());
      pending.reset();
    }
  }
}
