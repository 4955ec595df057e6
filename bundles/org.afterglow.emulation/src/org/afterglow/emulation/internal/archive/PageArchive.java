package org.afterglow.emulation.internal.archive;

import java.io.IOException;
import java.nio.file.DirectoryIteratorException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import org.afterglow.emulation.internal.display.plot.DisplayList;
import org.afterglow.emulation.plot.PlotImage;
import org.afterglow.emulation.plot.PlotPage;
import org.afterglow.support.files.PrivateFiles;

/**
 * The pages of all terminals, a file each in one folder. Any thread may use it. Only {@link #open},
 * {@link #flush} and {@link #close} touch the disk, and reading the marks of a stored page.
 */
public final class PageArchive {
  /** Hears from the archive, on any thread. */
  public interface Listener {
    /** The list of pages or a note is different, and may need a {@link #flush}. */
    void changed();

    /** The limit has taken pages. */
    void dropped();

    /** The labels have filled their memory, so a search sees only the start of a new page's. */
    void labelsCut();

    /** A page's file is not whole, or cannot be read. */
    void damaged(Path file);
  }

  public static final int MAX_PAGES = 100_000;

  /** A file takes whole blocks of the disk. */
  private static final int BLOCK_BYTES = 4096;

  /** More finished pages than this, or their entries, would take over a second to write. */
  private static final int MAX_WAITING_PAGES = 200;

  private static final int MAX_WAITING_ENTRIES = 2_000_000;

  private final Path folder;
  private final Listener listener;
  private final PageIndex index;

  /** Taken before the archive's own monitor, never after it. */
  private final Object disk = new Object();

  private final NavigableMap<Long, PageWriter> writers = new TreeMap<>();
  private final Set<PageWriter> unwritten = new LinkedHashSet<>();
  private Optional<List<KeptPage>> shown = Optional.empty();
  private long lastId;
  private long usedBytes;
  private int waitingPages;
  private long waitingEntries;
  private volatile long limitBytes = Long.MAX_VALUE;
  private long labelCharacters;
  private volatile long labelLimit = Long.MAX_VALUE;
  private volatile boolean opened;

  public PageArchive(Path folder, Listener listener) {
    this.folder = folder;
    this.listener = listener;
    index = new PageIndex(folder);
  }

  public Path folder() {
    return folder;
  }

  /** It holds from the next {@link #flush}. */
  public void setLimit(long bytes) {
    limitBytes = bytes;
  }

  /** The labels of all pages stay in memory, for the search. */
  public void setLabelLimit(long characters) {
    labelLimit = characters;
  }

  public boolean isOpen() {
    return opened;
  }

  /** Lists what earlier runs stored. Pages may be added and flushed before and meanwhile. */
  public void open() throws IOException {
    Map<Long, PageIndex.Entry> cached;
    synchronized (disk) {
      cached = index.read();
    }
    List<PageIndex.Entry> found = new ArrayList<>();
    try (DirectoryStream<Path> files = Files.newDirectoryStream(PrivateFiles.folder(folder))) {
      for (Path file : files) {
        OptionalLong id = PageFile.idOf(file);
        if (id.isPresent() && !has(id.getAsLong())) {
          entryOf(file, id.getAsLong(), cached).ifPresent(found::add);
        }
      }
    } catch (DirectoryIteratorException failure) {
      throw failure.getCause();
    } finally {
      adopt(found);
    }
    synchronized (disk) {
      // A deleted page's labels must not live on in the index.
      if (index.size() != found.size()
          || !found.stream().allMatch(entry -> entry == cached.get(entry.id()))) {
        index.replace(entries());
      }
    }
  }

  private synchronized boolean has(long id) {
    return writers.containsKey(id);
  }

  private Optional<PageIndex.Entry> entryOf(Path file, long id, Map<Long, PageIndex.Entry> cached) {
    try {
      long bytes = Files.size(file);
      Optional<PageIndex.Entry> entry =
          Optional.ofNullable(cached.get(id)).filter(known -> known.fileBytes() == bytes);
      if (entry.isEmpty()) {
        Optional<PageFile.Content> content = read(file);
        if (content.isPresent() && !content.get().page().hasMarks()) {
          Files.move(
              file, file.resolveSibling(id + ".damaged"), StandardCopyOption.REPLACE_EXISTING);
          return Optional.empty();
        }
        entry =
            content.map(
                read -> new PageIndex.Entry(id, bytes, read.note(), Summary.of(read.page())));
      }
      if (entry.isPresent() && entry.get().note().isDeleted()) {
        Files.delete(file);
        return Optional.empty();
      }
      return entry;
    } catch (IOException unreadable) {
      listener.damaged(file);
      return Optional.empty();
    }
  }

  private void adopt(List<PageIndex.Entry> found) {
    synchronized (this) {
      for (PageIndex.Entry entry : found) {
        writers.put(
            entry.id(),
            new PageWriter(
                new KeptPage(entry, this::load),
                PageFile.of(folder, entry.id()),
                entry.fileBytes()));
        usedBytes += onDisk(entry.fileBytes());
        labelCharacters += entry.summary().labels().length();
      }
      shown = Optional.empty();
      opened = true;
    }
    listener.changed();
  }

  private Optional<PageFile.Content> read(Path file) throws IOException {
    Optional<PageFile.Content> content = PageFile.read(file);
    if (content.isPresent() && !content.get().isWhole()) {
      listener.damaged(file);
    }
    return content;
  }

  private PlotPage load(long id) {
    Path file = PageFile.of(folder, id);
    try {
      return read(file).map(PageFile.Content::page).orElseGet(DisplayList::new);
    } catch (IOException unreadable) {
      if (has(id)) {
        listener.damaged(file);
      }
      return new DisplayList();
    }
  }

  /** The pages that are not deleted, oldest first. It is the same list until something changes. */
  public synchronized List<KeptPage> pages() {
    if (shown.isEmpty()) {
      shown =
          Optional.of(
              writers.values().stream()
                  .map(PageWriter::page)
                  .filter(page -> !page.note().isDeleted())
                  .toList());
    }
    return shown.get();
  }

  public synchronized long usedBytes() {
    return usedBytes;
  }

  /** Adds a page that may still grow. {@code millis} counts from 1970. */
  public KeptPage add(PlotPage drawn, Note note, long millis) {
    KeptPage page;
    synchronized (this) {
      lastId = Math.max(lastId + 1, millis * KeptPage.IDS_A_MILLISECOND);
      while (writers.containsKey(lastId)) {
        lastId++;
      }
      page = new KeptPage(lastId, note, drawn, this::load);
      PageWriter writer = new PageWriter(page, PageFile.of(folder, lastId));
      writers.put(lastId, writer);
      unwritten.add(writer);
      shown = Optional.empty();
    }
    listener.changed();
    return page;
  }

  /** The page will grow no more. */
  public void finish(KeptPage page) {
    synchronized (this) {
      if (page.isFinished()) {
        return;
      }
      page.finish();
      waitingPages++;
      waitingEntries += page.length() + page.image().map(PlotImage::bytes).orElse(0L) / Long.BYTES;
    }
    listener.changed();
  }

  /** Whether pages come faster than they are flushed, so that their source should wait. */
  public synchronized boolean isBehind() {
    return waitingPages > MAX_WAITING_PAGES || waitingEntries > MAX_WAITING_ENTRIES;
  }

  public void annotate(KeptPage page, UnaryOperator<Note> change) {
    synchronized (this) {
      Note next = change.apply(page.note());
      if (next.equals(page.note()) || !writers.containsKey(page.id())) {
        return;
      }
      page.setNote(next);
      unwritten.add(writers.get(page.id()));
      shown = Optional.empty();
    }
    listener.changed();
  }

  /** Writes what is new, and keeps to the limit. What fails is tried again the next time. */
  public void flush() throws IOException {
    synchronized (disk) {
      List<PageWriter> work;
      synchronized (this) {
        work = List.copyOf(unwritten);
        waitingPages = 0;
        waitingEntries = 0;
      }
      List<PageIndex.Entry> done = new ArrayList<>();
      try {
        for (PageWriter writer : work) {
          write(writer, done);
        }
      } catch (IOException failure) {
        letGo(work);
        throw failure;
      } finally {
        keepLimit();
      }
      index.append(done);
      if (opened && index.size() > 2 * count() + MAX_WAITING_PAGES) {
        index.replace(entries());
      }
    }
  }

  private void write(PageWriter writer, List<PageIndex.Entry> done) throws IOException {
    if (writer.isLost()) {
      remove(writer);
      return;
    }
    long before = onDisk(writer.bytes());
    boolean hadAllMarks = writer.hasAllMarks();
    writer.write();
    if (writer.hasAllMarks() && !hadAllMarks && countLabels(writer.page())) {
      listener.labelsCut();
    }
    synchronized (this) {
      usedBytes += onDisk(writer.bytes()) - before;
      if (writer.isDone()) {
        unwritten.remove(writer);
        done.add(writer.entry());
      }
    }
  }

  /** Gives whether they had to be cut. */
  private synchronized boolean countLabels(KeptPage page) {
    int whole = page.labels().length();
    if (labelCharacters + whole > labelLimit) {
      page.cutLabels();
    }
    labelCharacters += page.labels().length();
    return page.labels().length() < whole;
  }

  /** While the disk takes nothing, only their terminals' memory keeps the older pages. */
  private void letGo(List<PageWriter> work) throws IOException {
    for (PageWriter writer : work.subList(0, Math.max(0, work.size() - MAX_WAITING_PAGES))) {
      if (writer.isLost()) {
        remove(writer);
      } else if (writer.page().isFinished() && writer.page().isHeld()) {
        writer.page().release();
      }
    }
  }

  private void keepLimit() throws IOException {
    if (!opened || !isOverLimit()) {
      return;
    }
    List<PageWriter> candidates;
    synchronized (this) {
      candidates = new ArrayList<>(writers.headMap(writers.lastKey()).values());
    }
    candidates.sort(Comparator.comparing(writer -> !writer.page().note().isDeleted()));
    boolean dropped = false;
    for (PageWriter writer : candidates) {
      Note note = writer.page().note();
      boolean isSafe = !note.isDeleted() && (note.isPinned() || !note.name().isEmpty());
      if (!isSafe && writer.hasAllMarks() && isOverLimit()) {
        remove(writer);
        dropped |= !note.isDeleted();
      }
    }
    if (dropped) {
      listener.dropped();
    }
  }

  private synchronized boolean isOverLimit() {
    return usedBytes > limitBytes || writers.size() > MAX_PAGES;
  }

  private synchronized int count() {
    return writers.size();
  }

  private void remove(PageWriter writer) throws IOException {
    synchronized (this) {
      writers.remove(writer.page().id());
      unwritten.remove(writer);
      usedBytes -= onDisk(writer.bytes());
      labelCharacters -= writer.hasAllMarks() ? writer.page().labels().length() : 0;
      shown = Optional.empty();
    }
    listener.changed();
    Files.deleteIfExists(writer.file());
  }

  private synchronized List<PageIndex.Entry> entries() {
    return writers.values().stream()
        .filter(PageWriter::hasAllMarks)
        .map(PageWriter::entry)
        .toList();
  }

  private static long onDisk(long bytes) {
    return (bytes + BLOCK_BYTES - 1) / BLOCK_BYTES * BLOCK_BYTES;
  }

  /** Writes all that is left, and removes the deleted pages for good. */
  public void close() throws IOException {
    synchronized (disk) {
      List<PageWriter> all;
      synchronized (this) {
        all = List.copyOf(writers.values());
      }
      all.forEach(writer -> writer.page().finish());
      flush();
      List<PageWriter> deleted =
          all.stream().filter(writer -> writer.page().note().isDeleted()).toList();
      for (PageWriter writer : deleted) {
        remove(writer);
      }
      if (opened && !deleted.isEmpty()) {
        index.replace(entries());
      }
    }
  }
}
