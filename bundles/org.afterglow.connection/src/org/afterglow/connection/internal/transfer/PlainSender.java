package org.afterglow.connection.internal.transfer;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.atomic.AtomicBoolean;
import org.afterglow.emulation.Terminal;
import org.afterglow.emulation.setup.ConnectionSettings;
import org.afterglow.support.files.IoErrors;
import org.afterglow.support.text.TextDecoder;

/** Sends a file with no protocol. What the far end says meanwhile goes to the terminal. */
record PlainSender(Wire wire, Tally tally) {
  private static final int MAX_TEXT_MIB = 32;

  /** Small, so that the progress moves on a slow line. */
  private static final int PIECE = 128;

  void sendBinary(Path file) throws IOException {
    tally.start(file, -1);
    try (InputStream in = IoErrors.open(file)) {
      tally.start(file, Files.size(file));
      send(in);
    }
  }

  void sendText(Path file, Terminal terminal) throws IOException {
    tally.start(file, -1);
    byte[] text = typed(read(file), terminal);
    tally.start(file, text.length);
    send(new ByteArrayInputStream(text));
  }

  private static byte[] read(Path file) throws IOException {
    try (InputStream in = IoErrors.open(file)) {
      byte[] bytes = in.readNBytes(MAX_TEXT_MIB << 20);
      if (in.read() >= 0) {
        throw TransferFailure.theirs("tooLongForText", file, MAX_TEXT_MIB);
      }
      return bytes;
    }
  }

  /**
   * The text without what its editor added: a byte-order mark, DOS's end-of-file mark and its own
   * line ends. An old host gets the bytes of an 8-bit file as they are, and all else is UTF-8.
   */
  private static byte[] typed(byte[] saved, Terminal terminal) {
    AtomicBoolean eightBit = new AtomicBoolean();
    Charset charset = TextDecoder.charsetOf(saved, () -> eightBit.set(true));
    boolean asSaved = eightBit.get() && !terminal.model().charset().equals(StandardCharsets.UTF_8);
    return new String(saved, asSaved ? StandardCharsets.ISO_8859_1 : charset)
        .replaceAll("^\uFEFF+|\\x1A++\\z", "")
        .replaceAll("\r{0,2}\n|\r", terminal.settings().get(ConnectionSettings.LINE_SEND).codes())
        .getBytes(asSaved ? StandardCharsets.ISO_8859_1 : StandardCharsets.UTF_8);
  }

  private void send(InputStream in) throws IOException {
    for (byte[] piece = in.readNBytes(PIECE); piece.length > 0; piece = in.readNBytes(PIECE)) {
      wire.write(piece);
      tally.add(piece.length);
    }
    tally.finish();
  }
}
