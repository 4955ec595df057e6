package org.afterglow.connectors.internal;

import com.fazecast.jSerialComm.SerialPort;
import com.fazecast.jSerialComm.SerialPortInvalidPortException;
import java.io.Closeable;
import java.io.File;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.afterglow.connection.SerialControl.Signal;
import org.afterglow.emulation.LineFormat;
import org.afterglow.support.files.UserPaths;
import org.afterglow.support.platform.OperatingSystem;

/** One open serial port. */
final class SerialDevice implements Closeable {
  /** The port is held by someone else, who may be about to let go. */
  static final class BusyException extends IOException {
    private static final long serialVersionUID = 1L;

    BusyException() {
      super(Messages.get("serial.busy"));
    }
  }

  private static final boolean WINDOWS = OperatingSystem.CURRENT.isWindows();
  private static final int READ_MILLIS = 100;

  // The numbers are errno on Unix, and GetLastError on Windows.
  private static final int NOT_FOUND = 2;
  private static final Set<Integer> BUSY_ERRORS = WINDOWS ? Set.of(5, 32) : Set.of(11, 16, 35);
  private static final Map<Integer, String> ERRORS =
      WINDOWS
          ? Map.of(NOT_FOUND, "serial.missing", 3, "serial.missing")
          : Map.of(
              NOT_FOUND,
              "serial.missing",
              6,
              "serial.missing",
              19,
              "serial.missing",
              13,
              "serial.denied",
              25,
              "serial.notPort");

  private final SerialPort port;

  private SerialDevice(SerialPort port) {
    this.port = port;
  }

  static List<String> list() {
    try {
      SerialLibrary.load();
    } catch (IOException unusable) {
      return List.of(); // Connecting says why.
    }
    return Arrays.stream(SerialPort.getCommPorts())
        .map(port -> WINDOWS ? port.getSystemPortName() : port.getSystemPortPath())
        .sorted()
        .toList();
  }

  /** Opens it with eight bits and no parity, which every driver takes. */
  static SerialDevice open(String name, int baud, Set<Signal> lowered) throws IOException {
    SerialLibrary.load();
    SerialPort port = find(name);
    SerialDevice device = new SerialDevice(port);
    port.setComPortTimeouts(
        SerialPort.TIMEOUT_READ_SEMI_BLOCKING | SerialPort.TIMEOUT_WRITE_BLOCKING, READ_MILLIS, 0);
    port.setBaudRate(baud);
    lowered.forEach(output -> device.set(output, false));
    if (!port.openPort()) {
      int error = port.getLastErrorCode();
      // The library reports a port that this program already has open as missing.
      boolean ours = error == NOT_FOUND && new File(port.getSystemPortPath()).exists();
      throw ours || BUSY_ERRORS.contains(error)
          ? new BusyException()
          : new IOException(Messages.get(ERRORS.getOrDefault(error, "serial.error"), error));
    }
    return device;
  }

  private static SerialPort find(String name) throws IOException {
    String descriptor = name;
    if (!WINDOWS) {
      // Given a path that does not exist, the library would open a device of that name in /dev.
      File file = UserPaths.resolve(name.contains("/") ? "" : "/dev", name);
      if (file.isFile() || file.isDirectory() || !file.exists()) {
        throw new IOException(Messages.get(file.exists() ? "serial.notPort" : "serial.missing"));
      }
      descriptor = file.getPath();
    }
    try {
      return SerialPort.getCommPort(descriptor);
    } catch (SerialPortInvalidPortException gone) {
      throw new IOException(Messages.get("serial.missing"));
    }
  }

  /** False if the driver refused a part. A port has one kind of flow control, and RTS/CTS wins. */
  boolean configure(LineFormat format, boolean rtsCts) {
    int flow = SerialPort.FLOW_CONTROL_DISABLED;
    if (rtsCts) {
      flow = SerialPort.FLOW_CONTROL_RTS_ENABLED | SerialPort.FLOW_CONTROL_CTS_ENABLED;
    } else if (format.xonXoff()) {
      flow =
          SerialPort.FLOW_CONTROL_XONXOFF_IN_ENABLED | SerialPort.FLOW_CONTROL_XONXOFF_OUT_ENABLED;
    }
    int parity =
        switch (format.parity()) {
          case NONE -> SerialPort.NO_PARITY;
          case ODD -> SerialPort.ODD_PARITY;
          case EVEN -> SerialPort.EVEN_PARITY;
          case MARK -> SerialPort.MARK_PARITY;
          case SPACE -> SerialPort.SPACE_PARITY;
        };
    port.setFlowControl(flow);
    return port.setComPortParameters(
        format.baud(),
        format.dataBits(),
        format.stopBits() == 2 ? SerialPort.TWO_STOP_BITS : SerialPort.ONE_STOP_BIT,
        parity);
  }

  /** Waits a moment for bytes, and gives their number; negative once the port is gone. */
  int read(byte[] bytes) {
    int count = port.readBytes(bytes, bytes.length);
    // An unplugged port reads as empty, like a silent one.
    return count == 0 && port.bytesAvailable() < 0 ? -1 : count;
  }

  /** False if the port has no such line. */
  boolean set(Signal output, boolean on) {
    if (output == Signal.DTR) {
      return on ? port.setDTR() : port.clearDTR();
    }
    return on ? port.setRTS() : port.clearRTS();
  }

  Set<Signal> signals() {
    return Arrays.stream(Signal.values())
        .filter(this::isOn)
        .collect(Collectors.toUnmodifiableSet());
  }

  private boolean isOn(Signal signal) {
    return switch (signal) {
      case DTR -> port.getDTR();
      case RTS -> port.getRTS();
      case CTS -> port.getCTS();
      case DSR -> port.getDSR();
      case DCD -> port.getDCD();
      case RI -> port.getRI();
    };
  }

  OutputStream output() {
    return port.getOutputStream();
  }

  void sendBreak(long millis, boolean dropDtr) throws InterruptedException {
    try {
      if (dropDtr) {
        port.clearDTR();
      }
      port.setBreak();
      Thread.sleep(millis);
    } finally {
      port.clearBreak();
      if (dropDtr) {
        port.setDTR();
      }
    }
  }

  @Override
  public void close() {
    port.closePort();
  }
}
