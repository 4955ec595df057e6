package org.afterglow.emulation.internal.command;

import java.util.ArrayList;
import java.util.List;
import org.afterglow.emulation.trace.Argument;
import org.afterglow.emulation.trace.CommandName;
import org.afterglow.emulation.trace.TraceEntry;

/** An entry of a trace that more bytes may join. */
final class Draft {
  private static final int MAX_ARGUMENTS = 64;

  private final StringBuilder bytes = new StringBuilder();
  private final StringBuilder text = new StringBuilder();
  private final List<Argument> arguments = new ArrayList<>();
  private TraceEntry.Kind kind = TraceEntry.Kind.INCOMPLETE;
  private CommandName name = new CommandName("", "", "", "Incomplete", "");
  private long millis;
  private long offset;
  private long length;

  /** The last eight bytes, which a long entry would otherwise not have. */
  private long newest;

  void add(int code, long at, long now) {
    if (length++ == 0) {
      offset = at;
      millis = now;
    }
    newest = newest << Byte.SIZE | code;
    if (bytes.length() < TraceEntry.MAX_BYTES) {
      bytes.append((char) code);
    }
  }

  /** Takes up to eight bytes off the end, where {@code end} is the offset after them. */
  Draft takeLast(int count, long end, long now) {
    Draft last = new Draft();
    for (int left = (int) Math.min(count, length); left > 0; left--) {
      last.add((int) (newest >>> Byte.SIZE * (left - 1)) & 0xFF, end - left, now);
    }
    length -= last.length;
    newest >>>= Byte.SIZE * last.length;
    bytes.setLength((int) Math.min(bytes.length(), length));
    return last;
  }

  void join(Draft next) {
    if (length == 0) {
      offset = next.offset;
      millis = next.millis;
    }
    length += next.length;
    bytes.append(next.bytes, 0, Math.min(next.bytes.length(), room()));
  }

  private int room() {
    return TraceEntry.MAX_BYTES - bytes.length();
  }

  /** Whether the next bytes follow these directly, and all of them fit. */
  boolean canJoin(Draft next) {
    return length > 0 && offset + length == next.offset && next.length <= room();
  }

  /** Whether the next is one byte, and this has nothing else. */
  boolean isRepeatedBy(Draft next) {
    return next.length == 1
        && bytes.length() > 0
        && bytes.charAt(0) == next.bytes.charAt(0)
        && (bytes.length() == 1 || bytes.charAt(1) == bytes.charAt(0));
  }

  void setName(TraceEntry.Kind newKind, CommandName newName) {
    kind = newKind;
    name = newName;
  }

  void addArgument(Argument argument) {
    if (arguments.size() < MAX_ARGUMENTS) {
      arguments.add(argument);
    }
  }

  void addText(int codePoint) {
    text.appendCodePoint(codePoint);
  }

  boolean isEmpty() {
    return length == 0;
  }

  CommandName name() {
    return name;
  }

  TraceEntry entry() {
    List<Argument> all =
        text.isEmpty() ? List.copyOf(arguments) : List.of(Argument.of("text", text.toString()));
    return new TraceEntry(kind, millis, offset, length, bytes.toString(), name, all);
  }
}
