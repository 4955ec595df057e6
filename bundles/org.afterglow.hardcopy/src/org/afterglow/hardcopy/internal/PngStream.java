package org.afterglow.hardcopy.internal;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.zip.CRC32;
import java.util.zip.Deflater;
import java.util.zip.DeflaterOutputStream;

/** A PNG's framing, row by row. ImageIO would need AWT, and the whole image in memory. */
final class PngStream implements AutoCloseable {
  // The colour types.
  static final int RGB = 2;
  static final int INDEXED = 3;
  static final int RGB_AND_ALPHA = 6;

  private static final byte[] SIGNATURE = {(byte) 0x89, 'P', 'N', 'G', '\r', '\n', 0x1A, '\n'};
  private static final int CHUNK_BYTES = 1 << 16;
  private static final int COMPRESSION = 3;

  private final OutputStream out;
  private final ByteArrayOutputStream pending = new ByteArrayOutputStream();
  private final Deflater deflater;
  private final DeflaterOutputStream deflated;

  PngStream(OutputStream out, int width, int height, int colorType) throws IOException {
    this.out = out;
    out.write(SIGNATURE);
    // 8 bits a sample, and no interlace.
    ByteBuffer header = ByteBuffer.allocate(13).putInt(width).putInt(height);
    chunk("IHDR", header.put((byte) 8).put((byte) colorType).array());
    deflater = new Deflater(COMPRESSION);
    deflated = new DeflaterOutputStream(pending, deflater, CHUNK_BYTES);
  }

  void chunk(String type, byte[] data) throws IOException {
    ByteBuffer chunk =
        ByteBuffer.allocate(12 + data.length)
            .putInt(data.length)
            .put(type.getBytes(StandardCharsets.US_ASCII))
            .put(data);
    CRC32 checksum = new CRC32();
    checksum.update(chunk.array(), 4, 4 + data.length);
    out.write(chunk.putInt((int) checksum.getValue()).array());
  }

  /** The samples follow a first byte of 0. */
  void row(byte[] row) throws IOException {
    deflated.write(row);
    if (pending.size() >= CHUNK_BYTES) {
      chunk("IDAT", pending.toByteArray());
      pending.reset();
    }
  }

  void finish() throws IOException {
    deflated.finish();
    chunk("IDAT", pending.toByteArray());
    chunk("IEND", new byte[0]);
  }

  @Override
  public void close() {
    deflater.end();
  }
}
