package org.afterglow.emulation.internal.archive;

import java.io.BufferedOutputStream;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInput;
import java.io.DataInputStream;
import java.io.DataOutput;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.afterglow.support.files.PrivateFiles;

/**
 * Saves reading every page at the start. It is only a cache: an entry counts while its page's file
 * has the length that it gives.
 */
final class PageIndex {
  record Entry(long id, long fileBytes, Note note, Summary summary) {}

  /** Another layout of the entries takes another kind. */
  private static final int ENTRY = '1';

  private final Path file;
  private int blocks;

  PageIndex(Path folder) {
    file = folder.resolve("index");
  }

  Map<Long, Entry> read() {
    Map<Long, Entry> entries = new HashMap<>();
    try {
      Blocks.read(
          Files.readAllBytes(file),
          0,
          (kind, content) -> {
            blocks++;
            if (kind == ENTRY) {
              DataInput in = new DataInputStream(new ByteArrayInputStream(content));
              Entry entry =
                  new Entry(in.readLong(), in.readLong(), Note.read(in), Summary.read(in));
              entries.put(entry.id(), entry);
            }
          });
      return entries;
    } catch (IOException missing) {
      return Map.of();
    }
  }

  /** How many entries the file has, outdated ones too. */
  int size() {
    return blocks;
  }

  void append(List<Entry> entries) throws IOException {
    if (!entries.isEmpty()) {
      try (OutputStream out =
          new BufferedOutputStream(
              Files.newOutputStream(PrivateFiles.file(file), StandardOpenOption.APPEND))) {
        write(entries, out);
      }
      blocks += entries.size();
    }
  }

  void replace(List<Entry> entries) throws IOException {
    PrivateFiles.write(file, out -> write(entries, out));
    blocks = entries.size();
  }

  private static void write(List<Entry> entries, OutputStream file) throws IOException {
    for (Entry entry : entries) {
      ByteArrayOutputStream content = new ByteArrayOutputStream();
      DataOutput out = new DataOutputStream(content);
      out.writeLong(entry.id());
      out.writeLong(entry.fileBytes());
      entry.note().write(out);
      entry.summary().write(out);
      file.write(Blocks.of(ENTRY, content.toByteArray()));
    }
  }
}
