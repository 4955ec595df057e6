package org.afterglow.connection.internal.transfer;

import java.io.ByteArrayOutputStream;
import java.io.IOException;

/** The framing that XMODEM and YMODEM share (Forsberg, XMODEM/YMODEM Protocol Reference, 1988). */
final class Blocks {
  static final byte SOH = 0x01;
  static final byte STX = 0x02;
  static final byte EOT = 0x04;
  static final byte ACK = 0x06;
  static final byte NAK = 0x15;
  static final byte CAN = 0x18;

  /** Stands for the first NAK, to ask for a CRC in place of a checksum. */
  static final byte WANT_CRC = 'C';

  static final int SHORT = 128;
  static final int LONG = 1024;
  static final int MAX_TRIES = 10;

  /** How long the far end may take to start, or to answer a block. */
  static final int PATIENCE_MILLIS = 60_000;

  private static final int SECOND_CAN_MILLIS = 1000;
  private static final int CRC_POLYNOMIAL = 0x1021;

  private Blocks() {}

  static byte[] frame(int number, byte[] data, boolean crc) {
    ByteArrayOutputStream block = new ByteArrayOutputStream();
    block.write(data.length == LONG ? STX : SOH);
    block.write(number);
    block.write(~number);
    block.writeBytes(data);
    int check = 0;
    for (byte code : data) {
      check = crc ? withCrc(check, code) : check + code;
    }
    if (crc) {
      block.write(check >> Byte.SIZE);
    }
    block.write(check);
    return block.toByteArray();
  }

  private static int withCrc(int before, byte code) {
    int crc = before ^ code << Byte.SIZE;
    for (int bit = 0; bit < Byte.SIZE; bit++) {
      crc = crc << 1 ^ ((crc & 0x8000) == 0 ? 0 : CRC_POLYNOMIAL);
    }
    return crc & 0xFFFF;
  }

  /** One CAN may be noise; two end the transfer. */
  static void checkForCancel(int code, Wire wire) throws IOException {
    if (code == CAN && wire.peek(SECOND_CAN_MILLIS) == CAN) {
      while (wire.peek(0) == CAN || wire.peek(0) == '\b') {
        wire.read(0);
      }
      throw TransferFailure.theirs("farEndCancelled");
    }
  }

  /** The backspaces take the CANs out again, if it is a command line that gets them. */
  static byte[] cancellation() {
    return new byte[] {CAN, CAN, CAN, CAN, CAN, '\b', '\b', '\b', '\b', '\b'};
  }
}
