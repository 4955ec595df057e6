package org.afterglow.emulation.internal.file;

import java.io.ByteArrayInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.zip.Deflater;
import java.util.zip.GZIPInputStream;
import java.util.zip.ZipException;
import org.afterglow.emulation.internal.messages.Messages;

/** Reads a plot file into memory, undoing gzip, a byte-order mark and UTF-16. */
public final class PlotBytes {
  private static final int MAX_MIB = 256;
  private static final int GZIP_MAGIC = 0x1F8B;
  private static final int UTF_16_BIG = 0xFEFF;
  private static final int UTF_16_LITTLE = 0xFFFE;
  private static final int UTF_8_START = 0xEFBB;
  private static final int BUFFER_BYTES = 1 << 16;

  private PlotBytes() {}

  public static byte[] read(InputStream in) throws IOException {
    byte[] bytes = bounded(in);
    if (firstTwo(bytes) == GZIP_MAGIC && bytes.length > 2 && bytes[2] == Deflater.DEFLATED) {
      try (InputStream inflated =
          new GZIPInputStream(new ByteArrayInputStream(bytes), BUFFER_BYTES)) {
        bytes = bounded(inflated);
      } catch (ZipException | EOFException damaged) {
        throw new IOException(Messages.get("file.gzip"), damaged);
      }
    }
    return switch (firstTwo(bytes)) {
      case UTF_16_BIG, UTF_16_LITTLE ->
          new String(bytes, 0, bytes.length & ~1, StandardCharsets.UTF_16)
              .getBytes(StandardCharsets.ISO_8859_1);
      case UTF_8_START ->
          bytes.length > 2 && bytes[2] == (byte) 0xBF
              ? Arrays.copyOfRange(bytes, 3, bytes.length)
              : bytes;
      default -> bytes;
    };
  }

  private static int firstTwo(byte[] bytes) {
    return bytes.length < 2 ? 0 : (bytes[0] & 0xFF) << 8 | bytes[1] & 0xFF;
  }

  /** The limit is lower in a small heap, which also has to hold copies and the pages. */
  private static byte[] bounded(InputStream in) throws IOException {
    long limitMib = Math.min(MAX_MIB, Runtime.getRuntime().maxMemory() / 8 >> 20);
    int limit = (int) limitMib << 20;
    byte[] bytes = new byte[Math.min(limit, likelySize(in))];
    int size = 0;
    try {
      for (int next = in.read(); next >= 0; next = in.read()) {
        if (size == limit) {
          throw new IOException(Messages.get("file.tooLarge", limitMib));
        }
        if (size == bytes.length) {
          bytes = Arrays.copyOf(bytes, Math.min(limit, 2 * size + BUFFER_BYTES));
        }
        bytes[size++] = (byte) next;
        size += Math.max(0, in.read(bytes, size, Math.min(BUFFER_BYTES, bytes.length - size)));
      }
    } catch (EOFException cutOff) {
      return Arrays.copyOf(bytes, size); // A gzip file that was cut off still shows what it has.
    }
    return size == bytes.length ? bytes : Arrays.copyOf(bytes, size);
  }

  /** A regular file knows its size, which saves copying. */
  private static int likelySize(InputStream in) {
    try {
      return in.available();
    } catch (IOException pipe) {
      return 0;
    }
  }
}
