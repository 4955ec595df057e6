package org.afterglow.connectors.internal;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.Socket;
import java.util.Arrays;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import org.apache.commons.net.telnet.EchoOptionHandler;
import org.apache.commons.net.telnet.InvalidTelnetOptionException;
import org.apache.commons.net.telnet.SimpleOptionHandler;
import org.apache.commons.net.telnet.SuppressGAOptionHandler;
import org.apache.commons.net.telnet.TelnetClient;
import org.apache.commons.net.telnet.TelnetCommand;
import org.apache.commons.net.telnet.TelnetOption;
import org.apache.commons.net.telnet.TerminalTypeOptionHandler;
import org.eclipse.jdt.annotation.NonNullByDefault;

/**
 * Commons Net's client, which negotiates the options and decodes the host's stream, fitted to a
 * terminal. It runs without its reader thread, which drops what it has queued when a host resets
 * the connection.
 */
final class TelnetLine extends TelnetClient {
  private static final int CHUNK_BYTES = 16 * 1024;

  private final OutputStream toTerminal;
  private final ByteArrayOutputStream decoded = new ByteArrayOutputStream();
  private final Object writing = new Object();
  private volatile int[] sizeReport = {};

  /** With {@code binary} empty, binary mode is agreed to but not asked for. */
  TelnetLine(OutputStream toTerminal, String term, Optional<Boolean> binary) throws IOException {
    super(term);
    this.toTerminal = toTerminal;
    setReaderThread(false);
    boolean ask = binary.orElse(false);
    boolean agree = binary.orElse(true);
    try {
      addOptionHandler(new TerminalTypeOptionHandler(term, true, false, true, false));
      addOptionHandler(new EchoOptionHandler(false, true, false, true));
      addOptionHandler(new SuppressGAOptionHandler(false, true, true, true));
      addOptionHandler(new SimpleOptionHandler(TelnetOption.BINARY, ask, ask, agree, agree));
      // The library's own handler has a fixed size, and escapes a side of 255 twice.
      addOptionHandler(
          new SimpleOptionHandler(TelnetOption.WINDOW_SIZE, true, false, true, false) {
            @Override
            public int[] startSubnegotiationLocal() {
              return sizeReport;
            }
          });
    } catch (InvalidTelnetOptionException repeated) {
      throw new IllegalStateException(repeated);
    }
  }

  /** A socket that passes on all that is decoded before it waits for more. */
  Socket newSocket() {
    return new Socket() {
      @Override
      public InputStream getInputStream() throws IOException {
        return new TelnetInput(super.getInputStream(), TelnetLine.this::deliver);
      }
    };
  }

  void negotiateOn(Socket connected) throws IOException {
    _socket_ = connected;
    _connectAction_();
  }

  /** Reads a byte at a time, as a longer read may wait while it holds some. */
  void relay() throws IOException {
    InputStream fromHost = getInputStream();
    try {
      for (int code = fromHost.read(); code >= 0; code = fromHost.read()) {
        decoded.write(code);
        if (decoded.size() >= CHUNK_BYTES) {
          deliver();
        }
      }
    } finally {
      deliver();
    }
  }

  private void deliver() throws IOException {
    if (decoded.size() > 0) {
      decoded.writeTo(toTerminal);
      decoded.reset();
    }
  }

  boolean hostEchoes() {
    return getRemoteOptionState(TelnetOption.ECHO);
  }

  void resize(int columns, int rows) throws IOException {
    int[] report = {TelnetOption.WINDOW_SIZE, columns >> 8, columns & 0xFF, rows >> 8, rows & 0xFF};
    boolean changed = !Arrays.equals(report, sizeReport);
    sizeReport = report;
    if (changed && getLocalOptionState(TelnetOption.WINDOW_SIZE)) {
      ByteArrayOutputStream command = command(TelnetCommand.SB);
      Arrays.stream(report).forEach(code -> escape(code, command));
      command(TelnetCommand.SE).writeTo(command);
      send(command);
    }
  }

  void sendBreak() throws IOException {
    send(command(TelnetCommand.BREAK));
  }

  /**
   * The library's stream is for lines of text: it sends a line feed with the key after Return. Here
   * a NUL follows each CR (RFC 854), since a server drops the LF of a plain CR LF, which would
   * damage data. Only while that is the chosen line end does it go as it is.
   */
  OutputStream toHost(BooleanSupplier sendsCrLf) {
    return new OutputStream() {
      private boolean awaitsLineFeed;

      @Override
      public void write(int code) throws IOException {
        write(new byte[] {(byte) code}, 0, 1);
      }

      @Override
      @NonNullByDefault({})
      public void write(byte[] bytes, int offset, int length) throws IOException {
        boolean binary = getLocalOptionState(TelnetOption.BINARY);
        ByteArrayOutputStream encoded = new ByteArrayOutputStream();
        for (int i = offset; i < offset + length; i++) {
          if (awaitsLineFeed && bytes[i] != '\n') {
            encoded.write(0);
          }
          escape(bytes[i] & 0xFF, encoded);
          boolean isReturn = bytes[i] == '\r' && !binary;
          awaitsLineFeed = isReturn && sendsCrLf.getAsBoolean();
          if (isReturn && !awaitsLineFeed) {
            encoded.write(0);
          }
        }
        send(encoded);
      }
    };
  }

  private static ByteArrayOutputStream command(int code) {
    ByteArrayOutputStream command = new ByteArrayOutputStream();
    command.write(TelnetCommand.IAC);
    command.write(code);
    return command;
  }

  private static void escape(int code, ByteArrayOutputStream out) {
    out.write(code);
    if (code == TelnetCommand.IAC) {
      out.write(code);
    }
  }

  /**
   * The library writes under the lock that reading needs, so a long paste into a host that echoes
   * would stall.
   */
  private void send(ByteArrayOutputStream bytes) throws IOException {
    synchronized (writing) {
      bytes.writeTo(_socket_.getOutputStream());
    }
  }
}
