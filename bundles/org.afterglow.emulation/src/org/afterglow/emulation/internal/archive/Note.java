package org.afterglow.emulation.internal.archive;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;

/**
 * What is known of a page beside its marks.
 *
 * @param name the user's; empty if there is none
 * @param isCopy whether the host made it with ESC ETB
 * @param isDeleted a deleted page can be brought back until the archive is closed
 */
public record Note(
    String terminalId,
    String terminalName,
    String name,
    boolean isCopy,
    boolean isPinned,
    boolean isDeleted) {
  private static final int MAX_NAME = 200;

  /** That of a page whose own is damaged. */
  static final Note UNKNOWN = of("", "", false);

  public Note {
    terminalName = terminalName.substring(0, Math.min(terminalName.length(), MAX_NAME));
    name = name.substring(0, Math.min(name.length(), MAX_NAME));
  }

  public static Note of(String terminalId, String terminalName, boolean isCopy) {
    return new Note(terminalId, terminalName, "", isCopy, false, false);
  }

  public Note named(String next) {
    return new Note(terminalId, terminalName, next, isCopy, isPinned, isDeleted);
  }

  public Note pinned(boolean next) {
    return new Note(terminalId, terminalName, name, isCopy, next, isDeleted);
  }

  public Note deleted(boolean next) {
    return new Note(terminalId, terminalName, name, isCopy, isPinned, next);
  }

  Note inTerminal(String nextName) {
    return new Note(terminalId, nextName, name, isCopy, isPinned, isDeleted);
  }

  void write(DataOutput out) throws IOException {
    out.writeUTF(terminalId);
    out.writeUTF(terminalName);
    out.writeUTF(name);
    out.writeBoolean(isCopy);
    out.writeBoolean(isPinned);
    out.writeBoolean(isDeleted);
  }

  static Note read(DataInput in) throws IOException {
    return new Note(
        in.readUTF(),
        in.readUTF(),
        in.readUTF(),
        in.readBoolean(),
        in.readBoolean(),
        in.readBoolean());
  }
}
