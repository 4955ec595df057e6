package org.afterglow.ui.terminal.internal.trace;

import java.time.Instant;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.afterglow.emulation.trace.TraceEntry;
import org.afterglow.emulation.trace.TraceText;

/** The columns of a trace. An entry without bytes is a note, which has only a time and a name. */
enum TraceColumn {
  TIME(13),
  WAY(4),
  OFFSET(8),
  BYTES(22),
  HEX(24),
  LANGUAGE(10),
  NAME(34),
  ARGUMENTS(60);

  private static final DateTimeFormatter CLOCK =
      DateTimeFormatter.ofPattern("HH:mm:ss.SSS", Locale.ROOT).withZone(ZoneId.systemDefault());

  private final int characters;

  TraceColumn(int characters) {
    this.characters = characters;
  }

  int widthInCharacters() {
    return characters;
  }

  String label() {
    return Messages.get("column." + name().toLowerCase(Locale.ROOT));
  }

  String of(TraceEntry entry, int mostBytes) {
    boolean isNote = entry.length() == 0;
    return switch (this) {
      case TIME -> CLOCK.format(Instant.ofEpochMilli(entry.millis()));
      case WAY ->
          entry.kind().isSent() ? Messages.get("way.out") : isNote ? "" : Messages.get("way.in");
      // That of a reply would tell the length of a password before it.
      case OFFSET -> isNote || entry.kind().isSent() ? "" : Long.toString(entry.offset());
      case BYTES -> TraceText.bytes(entry, mostBytes);
      case HEX -> TraceText.hex(entry, mostBytes);
      case LANGUAGE -> entry.name().language();
      case NAME -> TraceText.title(entry);
      case ARGUMENTS -> TraceText.arguments(entry);
    };
  }

  static String heading() {
    return Stream.of(values()).map(TraceColumn::label).collect(Collectors.joining("\t"));
  }

  /** All the columns, with all the bytes, between tabs. */
  static String line(TraceEntry entry) {
    return Stream.of(values())
        .map(column -> column.of(entry, TraceEntry.MAX_BYTES))
        .collect(Collectors.joining("\t"));
  }
}
