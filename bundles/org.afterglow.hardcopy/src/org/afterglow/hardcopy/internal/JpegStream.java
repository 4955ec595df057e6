package org.afterglow.hardcopy.internal;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HexFormat;
import java.util.stream.IntStream;

/**
 * Baseline JPEG (ITU-T T.81) in a JFIF file, eight rows at a time. The JDK's encoder needs AWT and
 * the whole image at once. A plot is thin lines, so the colour has full resolution, and fine detail
 * is quantised no more coarsely than the rest.
 */
final class JpegStream {
  private static final int SIDE = 8;
  private static final int SAMPLES = SIDE * SIDE;
  private static final int QUANTUM = 6;
  private static final int END_OF_BLOCK = 0x00;
  private static final int SIXTEEN_ZEROS = 0xF0;

  /** JFIF's luminance and two colour differences, from red, green and blue. */
  private static final float[][] WEIGHTS = {
    {0.299f, 0.587f, 0.114f}, {-0.168736f, -0.331264f, 0.5f}, {0.5f, -0.418688f, -0.081312f}
  };

  private static final float[] COSINES = cosines();

  /** The places in a block, along one diagonal after the other and to and fro. */
  private static final int[] ZIGZAG =
      IntStream.range(0, SAMPLES)
          .boxed()
          .sorted(
              Comparator.<Integer>comparingInt(at -> at / SIDE + at % SIDE)
                  .thenComparingInt(at -> (at / SIDE + at % SIDE) % 2 == 0 ? -at : at))
          .mapToInt(Integer::intValue)
          .toArray();

  private static final Code FIRSTS =
      new Code(IntStream.rangeClosed(0, 11).toArray(), 1, 0, 0, 5, 4, 2);

  /** A run of zeros and a size. Short runs and small sizes come most often. */
  private static final Code OTHERS =
      new Code(
          IntStream.range(0, 256)
              .filter(symbol -> symbol % 16 <= 10)
              .filter(
                  symbol -> symbol % 16 > 0 || symbol == END_OF_BLOCK || symbol == SIXTEEN_ZEROS)
              .boxed()
              .sorted(Comparator.comparingInt(symbol -> (symbol / 16 + 1) * (symbol % 16 + 2)))
              .mapToInt(Integer::intValue)
              .toArray(),
          0,
          1,
          2,
          3,
          4,
          6,
          6,
          6,
          6,
          0,
          0,
          0,
          0,
          0,
          0,
          128);

  /** A Huffman code, from its symbols in order and the number of words of each length. */
  private static final class Code {
    private final int[] words = new int[256];
    private final int[] lengths = new int[256];
    private final byte[] table;

    Code(int[] symbols, int... counts) {
      table = new byte[16 + symbols.length];
      int word = 0;
      int next = 0;
      for (int length = 1; length <= counts.length; length++, word *= 2) {
        table[length - 1] = (byte) counts[length - 1];
        for (int i = 0; i < counts[length - 1]; i++, next++) {
          table[16 + next] = (byte) symbols[next];
          words[symbols[next]] = word++;
          lengths[symbols[next]] = length;
        }
      }
    }
  }

  private final OutputStream out;
  private final int width;
  private final byte[][] rows;
  private final ByteArrayOutputStream coded = new ByteArrayOutputStream();
  private final float[] block = new float[SAMPLES];
  private final float[] turned = new float[SAMPLES];
  private final int[] lastFirsts = new int[WEIGHTS.length];
  private int rowCount;
  private long bits;
  private int bitCount;

  JpegStream(OutputStream out, int width, int height) throws IOException {
    this.out = out;
    this.width = width;
    rows = new byte[SIDE][3 * width];
    HexFormat hex = HexFormat.of();
    byte[] quanta = new byte[SAMPLES];
    Arrays.fill(quanta, (byte) QUANTUM);
    quanta[0] = 1; // So that the paper keeps its very colour.
    out.write(hex.parseHex("ffd8"));
    segment(0xE0, "4a46494600" + "0101" + "0000010001" + "0000"); // JFIF 1.1, square pixels
    segment(0xDB, "00" + hex.formatHex(quanta));
    String size = hex.toHexDigits((short) height) + hex.toHexDigits((short) width);
    segment(0xC0, "08" + size + "03" + "011100" + "021100" + "031100");
    segment(0xC4, "00" + hex.formatHex(FIRSTS.table) + "10" + hex.formatHex(OTHERS.table));
    segment(0xDA, "03" + "010002000300" + "003f00");
  }

  private static float[] cosines() {
    float[] table = new float[SAMPLES];
    for (int at = 0; at < SAMPLES; at++) {
      double wave = Math.cos((2 * (at % SIDE) + 1) * (at / SIDE) * Math.PI / (2 * SIDE));
      table[at] = (float) (wave * Math.sqrt((at < SIDE ? 1.0 : 2.0) / SIDE));
    }
    return table;
  }

  private void segment(int marker, String digits) throws IOException {
    int length = 2 + digits.length() / 2;
    out.write(new byte[] {(byte) 0xFF, (byte) marker, (byte) (length >> 8), (byte) length});
    out.write(HexFormat.of().parseHex(digits));
  }

  /** Takes the next row from the top, as red, green and blue bytes. */
  void row(byte[] rgb) throws IOException {
    System.arraycopy(rgb, 0, rows[rowCount++], 0, 3 * width);
    if (rowCount == SIDE) {
      encodeRows();
    }
  }

  void finish() throws IOException {
    if (rowCount > 0) {
      encodeRows();
    }
    put(0x7F, 7);
    coded.writeTo(out);
    out.write(HexFormat.of().parseHex("ffd9"));
  }

  private void encodeRows() throws IOException {
    for (int left = 0; left < width; left += SIDE) {
      for (int component = 0; component < WEIGHTS.length; component++) {
        if (sample(left, component)) {
          block[0] *= SIDE;
          Arrays.fill(block, 1, SAMPLES, 0);
        } else {
          transform(block, turned);
          transform(turned, block);
        }
        encodeBlock(component);
      }
    }
    rowCount = 0;
    coded.writeTo(out);
    coded.reset();
  }

  /** Beyond the image, its edge repeats. True if the block is all one colour, as most are. */
  private boolean sample(int left, int component) {
    float[] weights = WEIGHTS[component];
    boolean flat = true;
    for (int at = 0; at < SAMPLES; at++) {
      byte[] row = rows[Math.min(at / SIDE, rowCount - 1)];
      int x = 3 * Math.min(left + at % SIDE, width - 1);
      block[at] =
          weights[0] * (row[x] & 0xFF)
              + weights[1] * (row[x + 1] & 0xFF)
              + weights[2] * (row[x + 2] & 0xFF)
              - (component == 0 ? 128 : 0);
      flat &= block[at] == block[0];
    }
    return flat;
  }

  /** The cosine transform of each row, written as a column; twice makes the whole transform. */
  private static void transform(float[] from, float[] to) {
    for (int at = 0; at < SAMPLES; at++) {
      float sum = 0;
      for (int i = 0; i < SIDE; i++) {
        sum += from[at % SIDE * SIDE + i] * COSINES[at / SIDE * SIDE + i];
      }
      to[at] = sum;
    }
  }

  private void encodeBlock(int component) {
    int first = Math.round(block[0]);
    putValue(FIRSTS, 0, first - lastFirsts[component]);
    lastFirsts[component] = first;
    int zeros = 0;
    for (int i = 1; i < SAMPLES; i++) {
      int value = Math.round(block[ZIGZAG[i]] / QUANTUM);
      if (value == 0) {
        zeros++;
        continue;
      }
      for (; zeros > 15; zeros -= 16) {
        putValue(OTHERS, 15, 0);
      }
      putValue(OTHERS, zeros, value);
      zeros = 0;
    }
    if (zeros > 0) {
      putValue(OTHERS, 0, 0);
    }
  }

  private void putValue(Code code, int zeros, int value) {
    int size = Integer.SIZE - Integer.numberOfLeadingZeros(Math.abs(value));
    put(code.words[16 * zeros + size], code.lengths[16 * zeros + size]);
    put((value < 0 ? value - 1 : value) & (1 << size) - 1, size);
  }

  /** A zero follows each byte that would read as a marker. */
  private void put(int word, int length) {
    bits = bits << length | word;
    for (bitCount += length; bitCount >= Byte.SIZE; bitCount -= Byte.SIZE) {
      int next = (int) (bits >> bitCount - Byte.SIZE) & 0xFF;
      coded.write(next);
      if (next == 0xFF) {
        coded.write(0);
      }
    }
  }
}
