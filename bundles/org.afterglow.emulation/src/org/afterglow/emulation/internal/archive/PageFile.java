package org.afterglow.emulation.internal.archive;

import java.io.BufferedOutputStream;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.regex.Pattern;
import java.util.zip.Deflater;
import java.util.zip.DeflaterOutputStream;
import java.util.zip.InflaterInputStream;
import org.afterglow.emulation.internal.display.plot.PageDecoder;
import org.afterglow.emulation.internal.display.plot.PageEncoder;
import org.afterglow.emulation.plot.PlotPage;

/** The file of one page: a heading, then blocks of marks and notes. The last note holds. */
final class PageFile {
  /** What could be read, and whether that was all. */
  record Content(PlotPage page, Note note, boolean isWhole) {}

  private static final String SUFFIX = ".page";
  private static final Pattern NAME = Pattern.compile("[1-9]\\d{0,17}\\.page");
  private static final String HEADING = "Afterglow page 1\n";
  private static final Pattern LATER_HEADING =
      Pattern.compile("Afterglow page ([2-9]|\\d\\d).*", Pattern.DOTALL);
  private static final int NOTE = 'N';
  private static final int MARKS = 'M';

  private PageFile() {}

  static Path of(Path folder, long id) {
    return folder.resolve(id + SUFFIX);
  }

  static OptionalLong idOf(Path file) {
    String name = String.valueOf(file.getFileName());
    return NAME.matcher(name).matches()
        ? OptionalLong.of(Long.parseLong(name.substring(0, name.length() - SUFFIX.length())))
        : OptionalLong.empty();
  }

  static byte[] heading() {
    return HEADING.getBytes(StandardCharsets.US_ASCII);
  }

  static byte[] block(Note note) throws IOException {
    ByteArrayOutputStream content = new ByteArrayOutputStream();
    note.write(new DataOutputStream(content));
    return Blocks.of(NOTE, content.toByteArray());
  }

  static byte[] block(PageEncoder.Piece marks) throws IOException {
    ByteArrayOutputStream content = new ByteArrayOutputStream();
    Deflater deflater = new Deflater(Deflater.BEST_SPEED);
    try (OutputStream out = new BufferedOutputStream(new DeflaterOutputStream(content, deflater))) {
      marks.writeTo(out);
    } finally {
      deflater.end();
    }
    return Blocks.of(MARKS, content.toByteArray());
  }

  /** Empty for the file of a later release, which is left alone. */
  static Optional<Content> read(Path file) throws IOException {
    byte[] bytes = Files.readAllBytes(file);
    String heading =
        new String(bytes, 0, Math.min(bytes.length, HEADING.length()), StandardCharsets.US_ASCII);
    if (LATER_HEADING.matcher(heading).matches()) {
      return Optional.empty();
    }
    PageDecoder decoder = new PageDecoder();
    Deque<Note> notes = new ArrayDeque<>(List.of(Note.UNKNOWN));
    boolean whole =
        Blocks.read(
            bytes,
            heading.equals(HEADING) ? HEADING.length() : 0,
            (kind, content) -> {
              if (kind == NOTE) {
                notes.add(Note.read(new DataInputStream(new ByteArrayInputStream(content))));
              } else if (kind == MARKS) {
                try (InputStream in = new InflaterInputStream(new ByteArrayInputStream(content))) {
                  decoder.read(in);
                }
              }
            });
    return Optional.of(new Content(decoder.page(), notes.getLast(), whole));
  }
}
