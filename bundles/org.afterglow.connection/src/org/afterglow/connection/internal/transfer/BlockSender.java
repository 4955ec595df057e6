package org.afterglow.connection.internal.transfer;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.afterglow.emulation.Clock;
import org.afterglow.support.files.IoErrors;

/**
 * Sends by XMODEM and YMODEM. Only the receiver times out and asks again, so that no block is ever
 * answered twice.
 */
final class BlockSender {
  private static final byte PADDING = 0x1A;

  /** A C in a receiver's greeting is followed by more text sooner than this. */
  private static final int QUIET_MILLIS = 150;

  /** So many requests in a row are no text, however fast they come. */
  private static final int INSISTENT = 4;

  private static final int MAX_TURN_MILLIS = 32;
  private static final int CROSSING_MILLIS = 1000;
  private static final int END_MILLIS = 10_000;

  private final Wire wire;
  private final Tally tally;
  private final int earlierRequest;
  private boolean crc;

  /**
   * Receivers such as lrzsz discard their input just after they answer. A line without delay would
   * bring the next block before that, so it waits a little, and longer after each one that was
   * lost.
   */
  private int turnMillis = 2;

  /**
   * {@code earlierRequest} is the last byte before the transfer, if a receiver may have sent it.
   */
  BlockSender(Wire wire, Tally tally, int earlierRequest) {
    this.wire = wire;
    this.tally = tally;
    this.earlierRequest = earlierRequest;
  }

  static boolean isRequest(int code) {
    return code == Blocks.WANT_CRC || code == Blocks.NAK;
  }

  /** False if the receiver took all blocks, but did not answer their end. */
  boolean sendXmodem(Path file, boolean longBlocks) throws IOException {
    tally.open(file);
    try (InputStream in = IoErrors.open(file)) {
      awaitReceiver();
      tally.start(file, Files.size(file));
      return sendData(in, longBlocks);
    }
  }

  void sendYmodem(List<Path> files) throws IOException {
    for (Path file : files) {
      tally.open(file);
      IoErrors.open(file).close();
    }
    awaitReceiver();
    for (Path file : files) {
      tally.open(file);
      try (InputStream in = IoErrors.open(file)) {
        FileHeader header =
            new FileHeader(
                String.valueOf(file.getFileName()),
                Files.size(file),
                Math.max(0, Files.getLastModifiedTime(file).to(TimeUnit.SECONDS)));
        tally.start(file, header.size());
        sendBlock(0, header.data(isProgram(file)), true);
        awaitRequest();
        sendData(in, true);
      }
      awaitRequest();
    }
    sendLast(Blocks.frame(0, FileHeader.END.data(false), crc));
  }

  /** Windows calls every file executable. */
  private static boolean isProgram(Path file) {
    return file.getFileSystem().supportedFileAttributeViews().contains("posix")
        && Files.isExecutable(file);
  }

  /** Shows what comes before the first request: a greeting, or why there will be none. */
  private void awaitReceiver() throws IOException {
    long end = Clock.SYSTEM.millis() + Blocks.PATIENCE_MILLIS;
    int last = earlierRequest;
    int repeats = 0;
    while (!isRequest(last) || repeats < INSISTENT && wire.peek(QUIET_MILLIS) != Wire.SILENCE) {
      int code = readBefore(end, "noReceiver");
      repeats = code == last ? repeats + 1 : 1;
      last = code;
      wire.show(code);
    }
    crc = last == Blocks.WANT_CRC;
  }

  private void awaitRequest() throws IOException {
    long end = Clock.SYSTEM.millis() + Blocks.PATIENCE_MILLIS;
    int code = Wire.SILENCE;
    while (!isRequest(code)) {
      code = readBefore(end, "noAnswer");
    }
  }

  private int readBefore(long end, String failure) throws IOException {
    long left = end - Clock.SYSTEM.millis();
    int code = left > 0 ? wire.read(left) : Wire.SILENCE;
    if (code == Wire.SILENCE) {
      throw TransferFailure.ours(failure);
    }
    Blocks.checkForCancel(code, wire);
    return code;
  }

  /** Long blocks need the CRC. The end of a file goes in short ones, if that pads less. */
  private boolean sendData(InputStream in, boolean longBlocks) throws IOException {
    long number = 1;
    for (byte[] part = in.readNBytes(Blocks.LONG);
        part.length > 0;
        part = in.readNBytes(Blocks.LONG)) {
      boolean whole = longBlocks && crc && part.length > Blocks.LONG - Blocks.SHORT;
      int size = whole ? Blocks.LONG : Blocks.SHORT;
      for (int at = 0; at < part.length; at += size) {
        int count = Math.min(size, part.length - at);
        byte[] data = Arrays.copyOfRange(part, at, at + size);
        Arrays.fill(data, count, size, PADDING);
        sendBlock((int) number, data, number == 1);
        number++;
        tally.add(count);
      }
    }
    boolean confirmed = sendLast(Blocks.EOT);
    tally.finish();
    return confirmed;
  }

  private void sendBlock(int number, byte[] data, boolean first) throws IOException {
    for (int tries = 0; tries < Blocks.MAX_TRIES; tries++) {
      awaitTurn(first ? MAX_TURN_MILLIS : turnMillis);
      wire.write(Blocks.frame(number, data, crc));
      if (isAcknowledged(first)) {
        return;
      }
      tally.retry();
      turnMillis = Math.min(MAX_TURN_MILLIS, 4 * turnMillis);
    }
    throw TransferFailure.ours("tooManyErrors", Blocks.MAX_TRIES);
  }

  /** What comes meanwhile answers nothing that follows. */
  private void awaitTurn(int millis) throws IOException {
    for (int code = wire.read(millis); code != Wire.SILENCE; code = wire.read(0)) {
      Blocks.checkForCancel(code, wire);
    }
  }

  /** A request for the first block may have crossed it on the line; an ACK then follows. */
  private boolean isAcknowledged(boolean first) throws IOException {
    long end = Clock.SYSTEM.millis() + Blocks.PATIENCE_MILLIS;
    while (true) {
      int code = readBefore(end, "noAnswer");
      if (code == Blocks.ACK) {
        return true;
      } else if (first ? isRequest(code) && isAlone() : code == Blocks.NAK) {
        return false;
      }
    }
  }

  private boolean isAlone() throws IOException {
    long end = Clock.SYSTEM.millis() + CROSSING_MILLIS;
    while (isRequest(wire.peek(end - Clock.SYSTEM.millis()))) {
      wire.read(0);
    }
    return wire.peek(0) == Wire.SILENCE;
  }

  /**
   * A receiver's last ACK is often lost as it ends. So this repeats itself only when asked to: a
   * shell that got a second EOT would log out.
   */
  private boolean sendLast(byte... bytes) throws IOException {
    for (int tries = 0; tries < Blocks.MAX_TRIES; tries++) {
      awaitTurn(MAX_TURN_MILLIS);
      wire.write(bytes);
      int code = wire.peek(END_MILLIS);
      if (code != Blocks.ACK && code != Blocks.NAK && code != Blocks.CAN) {
        return false;
      }
      Blocks.checkForCancel(wire.read(0), wire);
      if (code == Blocks.ACK) {
        return true;
      }
    }
    throw TransferFailure.ours("tooManyErrors", Blocks.MAX_TRIES);
  }
}
