package org.afterglow.hardcopy.internal;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.zip.CRC32;
import java.util.zip.Deflater;
import java.util.zip.DeflaterOutputStream;
import org.afterglow.hardcopy.internal.render.Drawing;

/** A true-colour PNG, written row by row. ImageIO would need AWT, and the whole image in memory. */
public final class PngWriter {
  private static final byte[] SIGNATURE = {(byte) 0x89, 'P', 'N', 'G', '\r', '\n', 0x1A, '\n'};
  private static final int CHUNK_BYTES = 1 << 16;
  private static final int COMPRESSION = 3;

  private PngWriter() {}

  public static void write(Drawing drawing, OutputStream out) throws IOException {
    out.write(SIGNATURE);
    // 8 bits a sample, true colour, no interlace.
    chunk(
        out,
        "IHDR",
        ByteBuffer.allocate(13)
            .putInt(drawing.imageWidth())
            .putInt(drawing.imageHeight())
            .put((byte) 8)
            .put((byte) 2)
            .array());
    ByteArrayOutputStream pending = new ByteArrayOutputStream();
    Deflater deflater = new Deflater(COMPRESSION);
    try (OutputStream deflated = new DeflaterOutputStream(pending, deflater, CHUNK_BYTES)) {
      byte[] row = new byte[1 + 3 * drawing.imageWidth()];
      int paper = drawing.inks().paper();
      Bands.render(
          drawing,
          (raster, y) -> {
            raster.row(y, paper, row, 1);
            deflated.write(row);
            if (pending.size() >= CHUNK_BYTES) {
              chunk(out, "IDAT", pending.toByteArray());
              pending.reset();
            }
          });
    } finally {
      deflater.end();
    }
    chunk(out, "IDAT", pending.toByteArray());
    chunk(out, "IEND", new byte[0]);
  }

  private static void chunk(OutputStream out, String type, byte[] data) throws IOException {
    ByteBuffer chunk =
        ByteBuffer.allocate(12 + data.length)
            .putInt(data.length)
            .put(type.getBytes(StandardCharsets.US_ASCII))
            .put(data);
    CRC32 checksum = new CRC32();
    checksum.update(chunk.array(), 4, 4 + data.length);
    out.write(chunk.putInt((int) checksum.getValue()).array());
  }
}
