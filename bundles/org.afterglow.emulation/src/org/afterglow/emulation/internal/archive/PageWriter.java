package org.afterglow.emulation.internal.archive;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Optional;
import org.afterglow.emulation.internal.display.plot.PageEncoder;
import org.afterglow.support.files.PrivateFiles;

/** Appends to a page's file what the page and its note have gained. */
final class PageWriter {
  private final KeptPage page;
  private final Path file;
  private Optional<PageEncoder> encoder = Optional.empty();
  private Optional<Note> written;
  private boolean hasAllMarks;
  private long bytes;

  /** For a new page. */
  PageWriter(KeptPage page, Path file) {
    this.page = page;
    this.file = file;
    written = Optional.empty();
  }

  /** For a page that an earlier run wrote. */
  PageWriter(KeptPage page, Path file, long bytes) {
    this(page, file);
    this.bytes = bytes;
    written = Optional.of(page.note());
    hasAllMarks = true;
  }

  KeptPage page() {
    return page;
  }

  Path file() {
    return file;
  }

  long bytes() {
    return bytes;
  }

  boolean hasAllMarks() {
    return hasAllMarks;
  }

  boolean isDone() {
    return hasAllMarks && written.equals(Optional.of(page.note()));
  }

  /** Whether the marks have left memory without ever reaching the disk. */
  boolean isLost() {
    return !hasAllMarks && page.inMemory().isEmpty();
  }

  PageIndex.Entry entry() {
    return new PageIndex.Entry(page.id(), bytes, written.orElseThrow(), page.summary());
  }

  void write() throws IOException {
    boolean finished = page.isFinished();
    boolean begins = !hasAllMarks && encoder.isEmpty();
    if (begins) {
      encoder = page.inMemory().map(PageEncoder::new);
      written = Optional.empty();
    }
    try {
      append(begins);
    } catch (IOException failure) {
      encoder = Optional.empty(); // Its place is past what failed, so the next try starts afresh.
      throw failure;
    }
    if (finished && encoder.isPresent()) {
      encoder = Optional.empty();
      hasAllMarks = true;
      page.release();
    }
  }

  private void append(boolean begins) throws IOException {
    Note note = page.note();
    Optional<PageEncoder.Piece> piece = nextPiece();
    if (piece.isEmpty() && written.equals(Optional.of(note))) {
      return;
    }
    StandardOpenOption mode =
        begins ? StandardOpenOption.TRUNCATE_EXISTING : StandardOpenOption.APPEND;
    try (OutputStream out =
        new BufferedOutputStream(Files.newOutputStream(PrivateFiles.file(file), mode))) {
      if (begins) {
        out.write(PageFile.heading());
      }
      if (!written.equals(Optional.of(note))) {
        out.write(PageFile.block(note));
      }
      for (; piece.isPresent(); piece = nextPiece()) {
        out.write(PageFile.block(piece.get()));
      }
    }
    written = Optional.of(note);
    bytes = Files.size(file);
  }

  private Optional<PageEncoder.Piece> nextPiece() {
    return encoder.flatMap(PageEncoder::next);
  }
}
