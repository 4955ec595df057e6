package org.afterglow.emulation.internal.machine;

import java.io.ByteArrayOutputStream;
import java.nio.charset.StandardCharsets;
import java.util.Optional;
import org.afterglow.emulation.Host;

/** A port other than the main line. Until something is attached, its output goes to the spool. */
public final class SidePort {
  private final PrinterSpool spool;
  private final ByteArrayOutputStream pending = new ByteArrayOutputStream();
  private Optional<Host> device = Optional.empty();

  SidePort(PrinterSpool spool) {
    this.spool = spool;
  }

  public Optional<Host> device() {
    return device;
  }

  public void attach(Optional<Host> newDevice) {
    flush();
    device = newDevice;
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
    if (pending.size() > 0) {
      device.orElseThrow().send(pending.toByteArray());
      pending.reset();
    }
  }
}
