package org.afterglow.emulation.internal.model.unistar;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.afterglow.emulation.internal.language.dec.CharacterSet;
import org.afterglow.emulation.screen.Glyph;
import org.afterglow.support.codes.Ascii;

/** Reads the image of the alternate character ROM, a 2716 with 16 bytes for each character. */
final class CharacterRom {
  private static final int BYTES = 2048;
  private static final int BYTES_FOR_CHARACTER = 16;
  private static final int SCAN_LINES = 13;

  /** Intel HEX with one byte a record, and room to spare. */
  private static final int LARGEST_FILE = 32 * BYTES;

  private CharacterRom() {}

  /** As in the standard ROM, the special graphics lie where the control codes would (3.4.32). */
  static Map<Integer, Glyph> read(Path file) throws IOException {
    byte[] image = image(file);
    Map<Integer, Glyph> glyphs = new HashMap<>();
    for (int code = 1; code < Ascii.DEL; code++) {
      int start = code * BYTES_FOR_CHARACTER;
      glyphs.put(
          code < ' ' ? CharacterSet.SPECIAL_GRAPHICS.map('_' + code) : code,
          new Glyph(
              Byte.SIZE,
              IntStream.range(start, start + SCAN_LINES)
                  .mapToObj(at -> image[at] & 0xFF)
                  .toList()));
    }
    return glyphs;
  }

  private static byte[] image(Path file) throws IOException {
    byte[] bytes;
    try (InputStream in = Files.newInputStream(file)) {
      bytes = in.readNBytes(LARGEST_FILE);
    }
    if (bytes.length == BYTES) {
      return bytes;
    }
    // Dropping what is not ASCII takes care of byte order marks and of UTF-16.
    String text = new String(bytes, StandardCharsets.ISO_8859_1).replaceAll("[^\\n\\r!-~]", "");
    if (text.stripLeading().startsWith(":")) {
      return fromHex(text.lines().toList());
    }
    throw new IOException(UnistarSetup.TEXTS.get("rom.size", Files.size(file)));
  }

  private static byte[] fromHex(List<String> lines) throws IOException {
    byte[] image = new byte[BYTES];
    for (int i = 0; i < lines.size(); i++) {
      if (!lines.get(i).isEmpty() && !load(lines.get(i), image)) {
        throw new IOException(UnistarSetup.TEXTS.get("rom.hex", i + 1));
      }
    }
    return image;
  }

  /** A record is a count, an address, a type, the data and a checksum. Only type 0 has dots. */
  private static boolean load(String line, byte[] image) {
    if (line.length() % 2 == 0 || !line.matches(":\\p{XDigit}{10,}")) {
      return false;
    }
    byte[] fields = HexFormat.of().parseHex(line.substring(1));
    int count = fields[0] & 0xFF;
    int address = (fields[1] & 0xFF) << 8 | fields[2] & 0xFF;
    int sum = IntStream.range(0, fields.length).map(at -> fields[at]).sum();
    if (count != fields.length - 5
        || (byte) sum != 0
        || fields[3] == 0 && address + count > BYTES) {
      return false;
    }
    if (fields[3] == 0) {
      System.arraycopy(fields, 4, image, address, count);
    }
    return true;
  }
}
