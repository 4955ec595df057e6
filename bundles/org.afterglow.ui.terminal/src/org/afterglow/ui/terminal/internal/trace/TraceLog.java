package org.afterglow.ui.terminal.internal.trace;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Locale;
import org.afterglow.emulation.trace.Argument;
import org.afterglow.emulation.trace.CommandName;
import org.afterglow.emulation.trace.TraceEntry;

/**
 * The newest entries of a trace, and which of them the filter lets through. The terminal's thread
 * adds them, and so pays for the filter; any thread may read.
 */
public final class TraceLog {
  public static final int MAX_ENTRIES = 20_000;
  private static final int MAX_CHARACTERS = 8 << 20;

  private final Deque<TraceEntry> entries = new ArrayDeque<>();
  private final Deque<TraceEntry> matching = new ArrayDeque<>();
  private List<String> words = List.of();
  private boolean showsTyped;
  private long characters;
  private long dropped;

  /** A line of the view's own. */
  static TraceEntry note(TraceEntry.Kind kind, long millis, String text) {
    return new TraceEntry(kind, millis, 0, 0, "", new CommandName("", "", "", text, ""), List.of());
  }

  /** Hidden keys in a row are one note, so that not even their number shows. */
  synchronized void add(TraceEntry entry) {
    if (entry.kind() != TraceEntry.Kind.TYPED || showsTyped) {
      keep(entry);
    } else if (entries.isEmpty()
        || entries.getLast().kind() != TraceEntry.Kind.TYPED
        || entries.getLast().length() > 0) {
      keep(note(entry.kind(), entry.millis(), Messages.get("hidden")));
    }
  }

  private void keep(TraceEntry entry) {
    entries.add(entry);
    characters += size(entry);
    if (matches(entry)) {
      matching.add(entry);
    }
    while (entries.size() > MAX_ENTRIES || characters > MAX_CHARACTERS) {
      TraceEntry oldest = entries.remove();
      characters -= size(oldest);
      dropped++;
      if (matching.peek() == oldest) {
        matching.remove();
      }
    }
  }

  private static int size(TraceEntry entry) {
    int size = entry.bytes().length();
    for (Argument argument : entry.arguments()) {
      size += argument.name().length() + argument.value().length() + argument.meaning().length();
    }
    return size;
  }

  /** Whether its line has each word of the filter, and none that follows a minus. */
  synchronized boolean matches(TraceEntry entry) {
    if (words.isEmpty()) {
      return true;
    }
    String line = TraceColumn.line(entry).toLowerCase(Locale.ROOT);
    return words.stream()
        .allMatch(
            word ->
                word.length() > 1 && word.startsWith("-")
                    ? !line.contains(word.substring(1))
                    : line.contains(word));
  }

  synchronized void setFilter(String text) {
    words =
        text.isBlank() ? List.of() : List.of(text.strip().toLowerCase(Locale.ROOT).split("\\s+"));
    addAgain();
  }

  /** Turning it off also forgets what was typed before. */
  synchronized void setShowsTyped(boolean shows) {
    showsTyped = shows;
    addAgain();
  }

  private void addAgain() {
    List<TraceEntry> all = List.copyOf(entries);
    long droppedBefore = dropped;
    clear();
    dropped = droppedBefore;
    all.forEach(this::add);
  }

  synchronized void clear() {
    entries.clear();
    matching.clear();
    characters = 0;
    dropped = 0;
  }

  /** A log that has the same entries and filter, and gets no more. */
  synchronized TraceLog copy() {
    TraceLog copy = new TraceLog();
    copy.entries.addAll(entries);
    copy.matching.addAll(matching);
    copy.words = words;
    copy.showsTyped = showsTyped;
    copy.characters = characters;
    copy.dropped = dropped;
    return copy;
  }

  synchronized List<TraceEntry> matching() {
    return new ArrayList<>(matching);
  }

  synchronized long dropped() {
    return dropped;
  }
}
