package org.afterglow.connectors.internal;

import java.io.File;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Optional;

/** The strings of a compiled terminfo entry; see term(5). */
final class CompiledEntry {
  private static final int MAX_BYTES = 32_768;
  private static final int HEADER_BYTES = 12;
  private static final int SHORT_NUMBERS = 0x11A;
  private static final int LONG_NUMBERS = 0x21E;

  // Places among the strings.
  private static final int CLEAR = 5;
  private static final int HOME = 12;
  private static final int HOME_KEY = 76;

  private final ByteBuffer bytes;
  private final int offsets;
  private final int count;

  private CompiledEntry(ByteBuffer bytes) {
    this.bytes = bytes;
    int booleansEnd = HEADER_BYTES + header(1) + header(2);
    offsets =
        booleansEnd
            + booleansEnd % 2
            + header(3) * (header(0) == LONG_NUMBERS ? Integer.BYTES : Short.BYTES);
    count = header(4);
  }

  /** Nothing for a file that cannot be read as one; the program then has its own say about it. */
  static Optional<CompiledEntry> read(File file) {
    try (InputStream in = new FileInputStream(file)) {
      return Optional.of(ByteBuffer.wrap(in.readNBytes(MAX_BYTES)).order(ByteOrder.LITTLE_ENDIAN))
          .filter(bytes -> bytes.limit() >= HEADER_BYTES)
          .map(CompiledEntry::new)
          .filter(CompiledEntry::isWhole);
    } catch (IOException unreadable) {
      return Optional.empty();
    }
  }

  private int header(int index) {
    return Short.toUnsignedInt(bytes.getShort(index * Short.BYTES));
  }

  private boolean isWhole() {
    return (header(0) == SHORT_NUMBERS || header(0) == LONG_NUMBERS)
        && place(count) + header(5) <= bytes.limit();
  }

  private int place(int index) {
    return offsets + index * Short.BYTES;
  }

  /** Empty if the entry lacks it. */
  private String string(int index) {
    int offset = index < count ? bytes.getShort(place(index)) : -1;
    StringBuilder text = new StringBuilder();
    for (int at = place(count) + offset;
        offset >= 0 && at < bytes.limit() && bytes.get(at) != 0;
        at++) {
      text.append((char) bytes.get(at));
    }
    return text.toString();
  }

  /**
   * The entry with {@code home}, if it lacks that but clears the screen by first sending what the
   * Home key does. Without it, top cannot return to its first line.
   */
  Optional<byte[]> withHome() {
    if (!string(HOME).isEmpty()
        || string(HOME_KEY).isEmpty()
        || !string(CLEAR).startsWith(string(HOME_KEY))) {
      return Optional.empty();
    }
    byte[] mended = bytes.array().clone();
    System.arraycopy(mended, place(HOME_KEY), mended, place(HOME), Short.BYTES);
    return Optional.of(mended);
  }
}
