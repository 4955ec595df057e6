package org.afterglow.emulation.internal.archive;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.zip.CRC32;

/**
 * A file as blocks that are only ever appended. Each has a marker and a checksum, so a reader
 * passes over one that is damaged or cut off, and finds the next.
 */
final class Blocks {
  /** Takes the content of a whole block. */
  @FunctionalInterface
  interface Visitor {
    void block(int kind, byte[] content) throws IOException;
  }

  private static final int MARKER = 0x89414742;

  /** The marker, the checksum, the length and the kind. */
  private static final int HEAD_BYTES = 13;

  private static final int CHECKED_FROM = 8;

  private Blocks() {}

  static byte[] of(int kind, byte[] content) {
    ByteBuffer block = ByteBuffer.allocate(HEAD_BYTES + content.length);
    block.putInt(MARKER).putInt(0).putInt(content.length).put((byte) kind).put(content);
    return block.putInt(Integer.BYTES, checksum(block.array(), 0, content.length)).array();
  }

  /** Gives whether all was whole. A block that the visitor refuses counts as damaged. */
  static boolean read(byte[] file, int from, Visitor visitor) {
    ByteBuffer bytes = ByteBuffer.wrap(file);
    boolean whole = true;
    int at = from;
    while (at + HEAD_BYTES <= file.length) {
      int length = bytes.getInt(at + CHECKED_FROM);
      int start = at + HEAD_BYTES;
      if (bytes.getInt(at) == MARKER
          && length >= 0
          && length <= file.length - start
          && bytes.getInt(at + Integer.BYTES) == checksum(file, at, length)) {
        whole &= offer(visitor, file[start - 1], Arrays.copyOfRange(file, start, start + length));
        at = start + length;
      } else {
        whole = false;
        at++;
      }
    }
    return whole && at == file.length;
  }

  private static boolean offer(Visitor visitor, int kind, byte[] content) {
    try {
      visitor.block(kind, content);
      return true;
    } catch (IOException refused) {
      return false;
    }
  }

  private static int checksum(byte[] bytes, int block, int length) {
    CRC32 sum = new CRC32();
    sum.update(bytes, block + CHECKED_FROM, HEAD_BYTES - CHECKED_FROM + length);
    return (int) sum.getValue();
  }
}
