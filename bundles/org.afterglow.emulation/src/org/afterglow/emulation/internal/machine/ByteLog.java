package org.afterglow.emulation.internal.machine;

import java.util.ArrayList;
import java.util.List;

/** Bytes in blocks, so that many of them need neither one large array nor a copy to grow. */
final class ByteLog {
  static final int BLOCK = 4096;

  private final List<byte[]> blocks = new ArrayList<>();
  private int size;

  int size() {
    return size;
  }

  void add(int code) {
    if (size % BLOCK == 0) {
      blocks.add(new byte[BLOCK]);
    }
    blocks.get(size / BLOCK)[size++ % BLOCK] = (byte) code;
  }

  void add(byte[] bytes, int from, int to) {
    for (int at = from; at < to; at++) {
      add(bytes[at]);
    }
  }

  void truncate(int length) {
    size = Math.min(size, length);
    blocks.subList((size + BLOCK - 1) / BLOCK, blocks.size()).clear();
  }

  byte[] toArray() {
    byte[] all = new byte[size];
    for (int at = 0; at < size; at += BLOCK) {
      System.arraycopy(blocks.get(at / BLOCK), 0, all, at, Math.min(BLOCK, size - at));
    }
    return all;
  }
}
