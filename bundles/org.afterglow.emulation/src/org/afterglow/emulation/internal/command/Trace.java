package org.afterglow.emulation.internal.command;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.afterglow.emulation.Clock;
import org.afterglow.emulation.trace.Argument;
import org.afterglow.emulation.trace.CommandName;
import org.afterglow.emulation.trace.TraceEntry;

/**
 * Names what passes on a terminal's line. While someone listens, the terminal hands its parsers one
 * byte at a time and shows each to the trace first, so a parser never counts or keeps bytes for it:
 * it only tells its {@link Vocabulary} what it has just found. All calls come under the terminal's
 * lock.
 */
public final class Trace {
  /** After a longer silence, a run of text goes on in a new entry, which has its own time. */
  private static final int MAX_GAP_MILLIS = 250;

  private final Clock clock;
  private final List<Vocabulary> vocabularies = new ArrayList<>();
  private final List<Consumer<TraceEntry>> listeners = new ArrayList<>();

  /** What the byte being read has had sent. It follows the command's own entry. */
  private final List<TraceEntry> replies = new ArrayList<>();

  /** The bytes that have no name yet. */
  private Draft unnamed = new Draft();

  /** The newest entry. */
  private Draft last = new Draft();

  private boolean on;
  private boolean lastIsOpen;
  private boolean afterGap;
  private boolean onlyNewest;
  private int leftOver;
  private long lastRead;
  private long now;
  private long received;
  private long sent;

  public Trace(Clock clock) {
    this.clock = clock;
  }

  /**
   * Starts the declarations of a language. A machine does so while it is built, so that its model's
   * reference is whole.
   *
   * @param manual the one in which its commands' sections are, unless they name another
   */
  public Vocabulary vocabulary(String language, String manual) {
    Vocabulary vocabulary = new Vocabulary(this, language, manual);
    vocabularies.add(vocabulary);
    return vocabulary;
  }

  /** The languages of the present machine. */
  public List<Vocabulary> vocabularies() {
    return List.copyOf(vocabularies);
  }

  /** Comes before a new machine is built. */
  public void forgetVocabularies() {
    vocabularies.clear();
  }

  /** Whether a byte from the host is being read, and someone wants to know what it is. */
  public boolean isOn() {
    return on;
  }

  /**
   * The next report leaves out the last bytes, eight at most. This is for a command whose end shows
   * only when the next one starts.
   */
  public void leave(int count) {
    if (on) {
      leftOver = count;
    }
  }

  /** The next report is of the byte being read alone, as for a control inside a sequence. */
  public void interject() {
    if (on) {
      onlyNewest = true;
    }
  }

  /** The bytes read belong to the last entry, as the data that follow a command do. */
  public void more() {
    if (on) {
      Draft taken = take();
      lastIsOpen |= !taken.isEmpty();
      last.join(taken);
    }
  }

  /** Adds an argument to the command just reported. */
  public void argument(Argument argument) {
    if (on && lastIsOpen) {
      last.addArgument(argument);
    }
  }

  public void argument(String name, long number) {
    if (on) {
      argument(Argument.of(name, number));
    }
  }

  public void argument(String name, String text) {
    if (on) {
      argument(Argument.of(name, text.substring(0, Math.min(text.length(), TraceEntry.MAX_BYTES))));
    }
  }

  /** The model has ignored the command just reported after all. */
  public void ignored() {
    rename(TraceEntry.Kind.UNKNOWN, last.name());
  }

  void rename(TraceEntry.Kind kind, CommandName name) {
    if (on && lastIsOpen) {
      last.setName(kind, name);
    }
  }

  void name(TraceEntry.Kind kind, CommandName name, boolean inRuns) {
    Draft taken = take();
    record(taken, kind, name, inRuns);
  }

  void text(CommandName name, int codePoint) {
    name(TraceEntry.Kind.TEXT, name, true);
    if (lastIsOpen) {
      last.addText(codePoint);
    }
  }

  /** Padding is one entry, however long. */
  void unknown(CommandName name) {
    Draft taken = take();
    if (!taken.isEmpty()) {
      record(taken, TraceEntry.Kind.UNKNOWN, name, last.isRepeatedBy(taken));
    }
  }

  String lastLanguage() {
    return last.name().language();
  }

  private Draft take() {
    Draft taken = unnamed;
    if (onlyNewest) {
      taken = unnamed.takeLast(1, received, now);
    } else {
      unnamed = taken.takeLast(leftOver, received, now);
    }
    onlyNewest = false;
    leftOver = 0;
    return taken;
  }

  private void record(Draft taken, TraceEntry.Kind kind, CommandName name, boolean inRuns) {
    lastIsOpen = !taken.isEmpty();
    if (!lastIsOpen) {
      return;
    }
    if (inRuns && !afterGap && last.name().equals(name) && last.canJoin(taken)) {
      last.join(taken);
    } else {
      publishLast();
      last = taken;
      last.setName(kind, name);
    }
  }

  /** What joins the entry later makes another of the same name. */
  private void publishLast() {
    if (!last.isEmpty()) {
      TraceEntry entry = last.entry();
      last = new Draft();
      last.setName(entry.kind(), entry.name());
      publish(entry);
    }
  }

  private void publish(TraceEntry entry) {
    listeners.forEach(listener -> listener.accept(entry));
  }

  public boolean hasListeners() {
    return !listeners.isEmpty();
  }

  /** Offsets count from when the first listener came. */
  public void addListener(Consumer<TraceEntry> listener) {
    if (listeners.isEmpty()) {
      unnamed = new Draft();
      last = new Draft();
      received = 0;
      sent = 0;
    }
    listeners.add(listener);
  }

  public void removeListener(Consumer<TraceEntry> listener) {
    if (listeners.remove(listener)) {
      unfinished().forEach(listener);
    }
  }

  public List<TraceEntry> unfinished() {
    return Stream.of(last, unnamed).filter(draft -> !draft.isEmpty()).map(Draft::entry).toList();
  }

  /** Comes before a parser gets the byte. */
  public void reading(byte code) {
    long before = lastRead;
    lastRead = clock.millis();
    afterGap = lastRead - before > MAX_GAP_MILLIS;
    now = clock.epochMillis();
    unnamed.add(code & 0xFF, received++, now);
    on = true;
  }

  /** Comes after a parser has taken the byte. */
  public void read() {
    on = false;
    onlyNewest = false;
    leftOver = 0;
    if (!replies.isEmpty()) {
      publishLast();
      replies.forEach(this::publish);
      replies.clear();
    }
  }

  /**
   * Bytes go to the host.
   *
   * @param waited whether they were kept back, so that the command being read is not their cause
   */
  public void sending(byte[] bytes, boolean waited) {
    if (listeners.isEmpty() || bytes.length == 0) {
      return;
    }
    boolean isReply = on && !waited;
    TraceEntry entry =
        new TraceEntry(
            isReply ? TraceEntry.Kind.REPLY : TraceEntry.Kind.TYPED,
            clock.epochMillis(),
            sent,
            bytes.length,
            new String(
                bytes,
                0,
                Math.min(bytes.length, TraceEntry.MAX_BYTES),
                StandardCharsets.ISO_8859_1),
            new CommandName("", "", "", isReply ? "Reply" : "Typed", ""),
            List.of());
    sent += bytes.length;
    if (on) {
      replies.add(entry);
    } else {
      publishLast();
      publish(entry);
    }
  }

  /** Runs what feeds a parser bytes that have been named already, or will be with the next ones. */
  public void aside(Runnable feeding) {
    boolean wasOn = on;
    on = false;
    feeding.run();
    on = wasOn;
  }
}
