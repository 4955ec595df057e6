package org.afterglow.connection.internal.transfer;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.Arrays;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import org.afterglow.emulation.Clock;
import org.afterglow.support.files.AtomicFile;

/**
 * Receives by XMODEM and YMODEM, in blocks of either length. A file appears only once it is whole.
 */
final class BlockReceiver {
  private record Block(int number, byte[] data) {
    boolean isEndOfFile() {
      return data.length == 0;
    }
  }

  private static final int REQUEST_MILLIS = 3000;
  private static final int BLOCK_MILLIS = 10_000;
  private static final int BYTE_MILLIS = 2000;
  private static final int QUIET_MILLIS = 200;

  /** After so many requests for a CRC, an XMODEM sender is taken to know only the checksum. */
  private static final int CRC_REQUESTS = 3;

  private final Wire wire;
  private final Tally tally;
  private boolean crc = true;

  BlockReceiver(Wire wire, Tally tally) {
    this.wire = wire;
    this.tally = tally;
  }

  /** XMODEM has no length, so the file keeps the padding of its last block. */
  void receiveXmodem(Path file) throws IOException {
    tally.open(file);
    AtomicFile.write(
        file,
        out -> {
          Block first = awaitSender(true);
          if (first.number() == 0 && !first.isEndOfFile()) {
            throw TransferFailure.ours("isYmodem");
          }
          tally.start(file, -1);
          receiveData(first, out, -1);
        });
    tally.finish();
    wire.post(Blocks.ACK);
  }

  void receiveYmodem(Path folder) throws IOException {
    tally.open(folder);
    Block block = awaitSender(false);
    while (true) {
      if (block.isEndOfFile()) {
        wire.write(Blocks.ACK); // The sender has missed the one before.
      } else if (block.number() != 0) {
        throw TransferFailure.ours("isXmodem");
      } else if (block.data()[0] == 0) {
        wire.post(Blocks.ACK);
        return;
      } else {
        receiveFile(FileHeader.parse(block.data()), folder);
      }
      block = ask(Blocks.WANT_CRC, Blocks.WANT_CRC);
    }
  }

  private void receiveFile(FileHeader header, Path folder) throws IOException {
    Path file = header.newFileIn(folder);
    tally.start(file, header.size());
    AtomicFile.write(
        file,
        out -> {
          Block first;
          do { // The header comes again if the sender has missed its ACK.
            wire.write(Blocks.ACK);
            first = ask(Blocks.WANT_CRC, Blocks.WANT_CRC);
          } while (first.number() == 0 && !first.isEndOfFile());
          receiveData(first, out, header.size());
        });
    if (header.modified() > 0) {
      Files.setLastModifiedTime(file, FileTime.from(header.modified(), TimeUnit.SECONDS));
    }
    tally.finish();
    wire.write(Blocks.ACK);
  }

  private void receiveData(Block first, OutputStream out, long size) throws IOException {
    long left = size < 0 ? Long.MAX_VALUE : size;
    int expected = 1;
    for (Block block = first; !block.isEndOfFile(); block = ask(Blocks.ACK, Blocks.NAK)) {
      if (block.number() == expected) {
        int count = (int) Math.min(left, block.data().length);
        out.write(block.data(), 0, count);
        tally.add(count);
        left -= count;
        expected = expected + 1 & 0xFF;
      } else if (block.number() != (expected - 1 & 0xFF)) {
        throw TransferFailure.ours("outOfOrder");
      }
    }
    if (size >= 0 && left > 0) {
      throw TransferFailure.ours("cutShort", tally.progress().file(), size - left, size);
    }
  }

  /** Shows what comes before the first block: a greeting, or why there will be none. */
  private Block awaitSender(boolean mayLackCrc) throws IOException {
    boolean heard = false;
    for (int requests = 0; requests < Blocks.PATIENCE_MILLIS / REQUEST_MILLIS; requests++) {
      crc &= heard || !mayLackCrc || requests < CRC_REQUESTS;
      wire.write(crc ? Blocks.WANT_CRC : Blocks.NAK);
      long end = Clock.SYSTEM.millis() + REQUEST_MILLIS;
      int code = wire.read(REQUEST_MILLIS);
      while (code != Wire.SILENCE && !startsBlock(code)) {
        Blocks.checkForCancel(code, wire);
        wire.show(code);
        code = Clock.SYSTEM.millis() < end ? wire.read(end - Clock.SYSTEM.millis()) : Wire.SILENCE;
      }
      heard |= code != Wire.SILENCE;
      Optional<Block> block = readBlock(code);
      if (block.isPresent()) {
        return block.get();
      }
    }
    throw TransferFailure.ours(heard ? "noGoodBlock" : "noSender");
  }

  private static boolean startsBlock(int code) {
    return code == Blocks.SOH || code == Blocks.STX || code == Blocks.EOT;
  }

  private Block ask(byte request, byte again) throws IOException {
    int code = Wire.SILENCE;
    for (int tries = 0; tries < Blocks.MAX_TRIES; tries++) {
      wire.write(tries == 0 ? request : again);
      code = wire.read(BLOCK_MILLIS);
      if (code == '\r') { // lrzsz's progress report, which it starts even on the line itself
        code = wire.read(BLOCK_MILLIS);
      }
      Blocks.checkForCancel(code, wire);
      Optional<Block> block = readBlock(code);
      if (block.isPresent()) {
        return block.get();
      }
      tally.retry();
    }
    throw code == Wire.SILENCE
        ? TransferFailure.ours("noAnswer")
        : TransferFailure.ours("tooManyErrors", Blocks.MAX_TRIES);
  }

  /** Empty if it is damaged; the sender has then fallen silent, and can be asked again. */
  private Optional<Block> readBlock(int start) throws IOException {
    Optional<Block> block = Optional.empty();
    if (start == Blocks.SOH || start == Blocks.STX) {
      block = readFrame(start);
    } else if (start == Blocks.EOT && wire.peek(QUIET_MILLIS) == Wire.SILENCE) {
      block = Optional.of(new Block(0, new byte[0])); // A damaged start would have more behind it.
    }
    if (block.isEmpty() && start != Wire.SILENCE) {
      wire.drain(QUIET_MILLIS, Blocks.PATIENCE_MILLIS);
    }
    return block;
  }

  private Optional<Block> readFrame(int start) throws IOException {
    int size = start == Blocks.STX ? Blocks.LONG : Blocks.SHORT;
    byte[] frame = new byte[3 + size + (crc ? 2 : 1)];
    frame[0] = (byte) start;
    for (int at = 1; at < frame.length; at++) {
      int code = wire.read(BYTE_MILLIS);
      if (code == Wire.SILENCE) {
        return Optional.empty();
      }
      frame[at] = (byte) code;
    }
    Block block = new Block(frame[1] & 0xFF, Arrays.copyOfRange(frame, 3, 3 + size));
    return Arrays.equals(frame, Blocks.frame(block.number(), block.data(), crc))
        ? Optional.of(block)
        : Optional.empty();
  }
}
