package org.afterglow.emulation.internal.archive;

import java.lang.ref.Reference;
import java.lang.ref.WeakReference;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.LongFunction;
import org.afterglow.emulation.plot.PlotArea;
import org.afterglow.emulation.plot.PlotImage;
import org.afterglow.emulation.plot.PlotPage;
import org.afterglow.emulation.plot.TextRun;
import org.eclipse.jdt.annotation.Nullable;

/**
 * A page of the archive. Once it is finished and written it holds no marks, and loads them when
 * they are read.
 */
public final class KeptPage implements PlotPage {
  static final int IDS_A_MILLISECOND = 1000;

  private final long id;
  private final LongFunction<PlotPage> loader;
  private volatile Note note;
  private volatile Optional<PlotPage> held;
  private volatile Reference<@Nullable PlotPage> loaded;
  private volatile Optional<Summary> summary;
  private volatile boolean finished;

  /** A page that a terminal has just begun. */
  KeptPage(long id, Note note, PlotPage drawn, LongFunction<PlotPage> loader) {
    this(id, note, Optional.of(drawn), Optional.empty(), loader);
  }

  KeptPage(PageIndex.Entry entry, LongFunction<PlotPage> loader) {
    this(entry.id(), entry.note(), Optional.empty(), Optional.of(entry.summary()), loader);
  }

  private KeptPage(
      long id,
      Note note,
      Optional<PlotPage> drawn,
      Optional<Summary> summary,
      LongFunction<PlotPage> loader) {
    this.id = id;
    this.note = note;
    this.summary = summary;
    this.loader = loader;
    held = drawn;
    loaded = new WeakReference<>(drawn.isPresent() ? drawn.get() : null);
    finished = drawn.isEmpty();
  }

  long id() {
    return id;
  }

  /** When the page was begun. */
  public Instant time() {
    return Instant.ofEpochMilli(id / IDS_A_MILLISECOND);
  }

  public Note note() {
    return note;
  }

  void setNote(Note next) {
    note = next;
  }

  /** The different texts on the page, a line each. */
  public String labels() {
    return summary().labels();
  }

  /** Only once it is released. */
  void cutLabels() {
    summary = summary.map(Summary::withFewLabels);
  }

  Summary summary() {
    Optional<PlotPage> drawn = held.map(PlotPage::frozen);
    if (drawn.isPresent()
        && summary
            .filter(
                known ->
                    known.length() == drawn.get().length()
                        && known.extent().equals(drawn.get().extent()))
            .isEmpty()) {
      synchronized (this) {
        // A summary of an earlier state must not replace the last one.
        held.ifPresent(page -> summary = Optional.of(Summary.of(page)));
      }
    }
    return summary.orElseThrow();
  }

  boolean isFinished() {
    return finished;
  }

  void finish() {
    finished = true;
  }

  boolean isHeld() {
    return held.isPresent();
  }

  /** The marks stay in memory only while something else uses them. */
  synchronized void release() {
    summary();
    held = Optional.empty();
  }

  Optional<PlotPage> inMemory() {
    PlotPage page = loaded.get();
    return page == null ? Optional.empty() : Optional.of(page);
  }

  private PlotPage content() {
    return inMemory().orElseGet(this::load);
  }

  private synchronized PlotPage load() {
    PlotPage page = inMemory().orElseGet(() -> loader.apply(id));
    loaded = new WeakReference<>(page);
    return page;
  }

  private <T> T known(Function<PlotPage, T> ofPage, Function<Summary, T> ofSummary) {
    Optional<PlotPage> drawn = held;
    return drawn.isPresent() ? ofPage.apply(drawn.get()) : ofSummary.apply(summary.orElseThrow());
  }

  @Override
  public int length() {
    return known(PlotPage::length, Summary::length);
  }

  @Override
  public boolean hasMarks() {
    return true;
  }

  @Override
  public boolean hasStoredMarks() {
    return known(PlotPage::hasStoredMarks, Summary::hasStoredMarks);
  }

  @Override
  public boolean hasWriteThrough() {
    return known(PlotPage::hasWriteThrough, Summary::hasWriteThrough);
  }

  @Override
  public PlotArea extent() {
    return known(PlotPage::extent, Summary::extent);
  }

  @Override
  public Optional<PlotArea> shape() {
    return known(PlotPage::shape, Summary::shape);
  }

  public boolean isImage() {
    return known(page -> page.image().isPresent(), Summary::isImage);
  }

  @Override
  public Optional<PlotImage> image() {
    return isImage() ? content().image() : Optional.empty();
  }

  @Override
  public Reader reader() {
    return content().reader();
  }

  @Override
  public Reader placedReader() {
    return content().placedReader();
  }

  @Override
  public PlotPage resolved() {
    return content().resolved();
  }

  @Override
  public PlotPage inkOnly() {
    return content().inkOnly();
  }

  @Override
  public Optional<PlotArea> photograph() {
    return content().photograph();
  }

  @Override
  public PlotPage frozen() {
    return finished ? this : content().frozen();
  }

  @Override
  public List<TextRun> texts(boolean withWriteThrough) {
    return content().texts(withWriteThrough);
  }
}
