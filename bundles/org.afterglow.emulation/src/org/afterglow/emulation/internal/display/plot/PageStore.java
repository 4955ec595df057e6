package org.afterglow.emulation.internal.display.plot;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;
import org.afterglow.emulation.Clock;
import org.afterglow.emulation.Notice;
import org.afterglow.emulation.TerminalListener;
import org.afterglow.emulation.internal.budget.Account;
import org.afterglow.emulation.internal.budget.Claim;
import org.afterglow.emulation.internal.budget.Store;
import org.afterglow.emulation.internal.messages.Messages;
import org.afterglow.emulation.plot.LineStyle;
import org.afterglow.emulation.plot.Pen;
import org.afterglow.emulation.plot.PlotArea;
import org.afterglow.emulation.plot.PlotHistory;
import org.afterglow.emulation.plot.PlotPage;
import org.afterglow.emulation.plot.TextSize;

/**
 * Draws on the current page, and keeps the earlier ones within a budget of memory. One thread at a
 * time may draw; any may read.
 */
public final class PageStore implements PlotHistory, Store {
  private static final int MIB_SHIFT = 20;
  private static final long LARGEST_DOTS = 16 << MIB_SHIFT;
  private static final int TRIANGLE = 6;

  private final Clock clock;
  private final TerminalListener events;
  private final Account account;

  /** In order of age, with the bytes that each is charged. */
  private final Map<PlotPage, Long> earlier = new LinkedHashMap<>();

  private final Set<PlotPage> pinned = new HashSet<>();
  private final Set<PlotPage> copies = new HashSet<>();
  private final Set<PlotPage> alsoElsewhere = new HashSet<>();
  private final List<Consumer<PlotPage>> finishedListeners = new CopyOnWriteArrayList<>();
  private volatile DisplayList current = new DisplayList();
  private Effects effects = Effects.NONE;
  private Optional<PlotPage> frame = Optional.empty();
  private long earlierBytes;
  private long budgetBytes = Long.MAX_VALUE;
  private long bytesChecked;
  private int lengthAtCopy;
  private boolean full;
  private boolean toldOfDroppedPages;
  private volatile boolean keptElsewhere;

  public PageStore(Clock clock, TerminalListener events, Account account) {
    this.account = account;
    this.clock = clock;
    this.events = events;
  }

  public void setBudget(int mebibytes) {
    long bytes = (long) mebibytes << MIB_SHIFT;
    if (bytes != budgetBytes) {
      budgetBytes = bytes;
      toldOfDroppedPages = false;
      keepBudget();
    }
  }

  public Effects effects() {
    return effects;
  }

  /** Sets how the marks that follow are written. */
  public void use(Effects next) {
    effects = next;
  }

  /** The next vector starts a path. That matters only where dots are counted. */
  public void lift(Pen pen) {
    boolean counts = pen.style() != LineStyle.SOLID || effects.writing() == Effects.Writing.INVERT;
    DisplayList page = withRoom(false);
    if (effects != Effects.NONE && counts && prepare(page, pen)) {
      page.addLift();
    }
  }

  /** Draws lines through points, given as x and y in turn. */
  public void path(Pen pen, int[] points) {
    lift(pen);
    segments(pen, points, points.length);
  }

  /** Goes on with a path, through the points before {@code end}. */
  public void segments(Pen pen, int[] points, int end) {
    int at = 2;
    for (DisplayList page = withRoom(false);
        at < end && prepare(page, pen);
        page = withRoom(false)) {
      at = page.addSegments(points, at, end);
    }
  }

  /** Fills a polygon with effects of its own. There is nothing to erase on a blank page. */
  public void fill(int[] corners, Effects with) {
    Effects usual = effects;
    effects = with;
    DisplayList page = withRoom(true);
    if ((page.hasMarks() || with.writing() != Effects.Writing.ERASE) && prepare(page, Pen.NORMAL)) {
      page.addFill(corners);
    }
    effects = usual;
  }

  /** Fills the polygon whose corners come before {@code end}, as {@code MarkVisitor} has them. */
  public void polygon(Pen pen, int[] points, int end) {
    DisplayList page = current;
    if (end >= TRIANGLE && (page.hasMarks() || !pen.erases()) && prepare(page, pen)) {
      page.addPolygon(points, end);
    }
  }

  /** A character that vectors draw, kept only so that it can be searched for. */
  public void caption(int x, int y, int codePoint, TextSize size, boolean startsRun) {
    DisplayList page = withRoom(false);
    if (prepare(page, page.pen())) {
      page.addCaption(x, y, codePoint, size, startsRun);
    }
  }

  /** The advance, height and direction of the captions that follow on a page with a shape. */
  public void captionCell(int advance, int height, int degrees) {
    DisplayList page = withRoom(false);
    if (prepare(page, page.pen())) {
      page.useCell(advance, height, degrees);
    }
  }

  /** Gives the current page a shape and units of its own. Tektronix marks keep their page. */
  public void reshape(PlotArea area) {
    if (current.shape().isEmpty()) {
      newPage();
    }
    current.reshape(area);
  }

  /** Makes sure that the current page is a 4014's screen. */
  public void leaveShape() {
    if (current.shape().isPresent()) {
      newPage();
    }
  }

  /** Whether the current page takes no more marks. */
  public boolean isFull() {
    return full;
  }

  public void segment(Pen pen, int x1, int y1, int x2, int y2) {
    DisplayList page = withRoom(false);
    if (prepare(page, pen)) {
      page.addSegment(x1, y1, x2, y2);
    }
  }

  public void dot(Pen pen, int x, int y, int percent) {
    DisplayList page = withRoom(false);
    if (prepare(page, pen)) {
      page.addDot(x, y, percent);
    }
  }

  public void character(Pen pen, int x, int y, int codePoint, TextSize size, boolean startsRun) {
    DisplayList page = withRoom(false);
    if (prepare(page, pen)) {
      page.addCharacter(x, y, codePoint, size, startsRun);
    }
  }

  /** Erases the tube. The page stays in the history if it has marks. */
  public synchronized void newPage() {
    if (current.hasMarks()) {
      finish(current, current.bytes());
    }
    if (current.length() > 0 || current.shape().isPresent()) {
      blank(new DisplayList());
      keepBudget();
    }
  }

  /** Keeps the page as it is now. Asking again before it has changed makes no further copy. */
  public synchronized void copyCurrent() {
    if (current.hasMarks() && current.length() != lengthAtCopy) {
      lengthAtCopy = current.length();
      PlotPage copy = current.frozen();
      copies.add(copy);
      finish(copy, DisplayList.CHUNK_BYTES);
      keepBudget();
    }
  }

  /**
   * Adds a page that is complete, after the one on the tube. A frame of an animation takes the
   * place of the frame before it, and only the last counts as finished.
   */
  public synchronized void addImage(ImagePage page, boolean isFrame) {
    newPage();
    long bytes = page.image().orElseThrow().bytes() + DisplayList.CHUNK_BYTES;
    if (isFrame) {
      frame.filter(earlierFrame -> !pinned.contains(earlierFrame)).ifPresent(this::forget);
      endAnimation();
      frame = Optional.of(page);
      earlier.put(page, bytes);
      earlierBytes += bytes;
    } else {
      finish(page, bytes);
    }
    keepBudget();
  }

  /** No further frame will replace the last one. */
  public synchronized void endAnimation() {
    Optional<PlotPage> last = frame.filter(earlier::containsKey);
    frame = Optional.empty();
    last.ifPresent(this::announce);
  }

  private void announce(PlotPage finished) {
    finishedListeners.forEach(listener -> listener.accept(finished));
    if (keptElsewhere) {
      alsoElsewhere.add(finished);
    }
  }

  private void finish(PlotPage page, long bytes) {
    endAnimation();
    earlier.put(page, bytes);
    earlierBytes += bytes;
    announce(page);
  }

  private void blank(DisplayList next) {
    current = next;
    lengthAtCopy = 0;
    bytesChecked = 0;
    full = false;
    account.set(Claim.PAGE, 0);
  }

  @Override
  public PlotPage current() {
    return current;
  }

  @Override
  public synchronized List<PlotPage> pages() {
    return pagesAndCopies().stream().filter(page -> !copies.contains(page)).toList();
  }

  @Override
  public synchronized List<PlotPage> pagesAndCopies() {
    List<PlotPage> pages = new ArrayList<>(earlier.keySet());
    if (current.hasMarks()) {
      pages.add(current);
    }
    return pages;
  }

  @Override
  public synchronized boolean isCopy(PlotPage page) {
    return copies.contains(page);
  }

  @Override
  public synchronized boolean isPinned(PlotPage page) {
    return pinned.contains(page);
  }

  @Override
  public void setPinned(PlotPage page, boolean pin) {
    synchronized (this) {
      if (!pin) {
        pinned.remove(page);
      } else if (page == current || earlier.containsKey(page)) {
        pinned.add(page);
      }
    }
    events.changed();
  }

  @Override
  public Runnable remove(PlotPage page) {
    Runnable undo;
    synchronized (this) {
      int index = pagesAndCopies().indexOf(page);
      long bytes = page == current ? current.bytes() : earlier.getOrDefault(page, 0L);
      boolean wasPinned = isPinned(page);
      boolean wasCopy = isCopy(page);
      undo = index < 0 ? () -> {} : () -> putBack(page, index, bytes, wasPinned, wasCopy);
      if (page == current) {
        blank(new DisplayList());
      }
      forget(page);
    }
    events.changed();
    return undo;
  }

  private void putBack(PlotPage page, int index, long bytes, boolean pin, boolean isCopy) {
    synchronized (this) {
      List<PlotPage> later = earlier.keySet().stream().skip(index).toList();
      earlier.put(page, bytes);
      earlierBytes += bytes;
      later.forEach(next -> earlier.put(next, earlier.remove(next)));
      if (isCopy) {
        copies.add(page);
      }
    }
    setPinned(page, pin);
  }

  @Override
  public void setKeptElsewhere(boolean isKept) {
    keptElsewhere = isKept;
  }

  private void forget(PlotPage page) {
    earlierBytes -= earlier.getOrDefault(page, 0L);
    earlier.remove(page);
    pinned.remove(page);
    copies.remove(page);
    alsoElsewhere.remove(page);
    frame = frame.filter(latest -> latest != page);
  }

  @Override
  public void addFinishedListener(Consumer<PlotPage> listener) {
    finishedListeners.add(listener);
  }

  @Override
  public void removeFinishedListener(Consumer<PlotPage> listener) {
    finishedListeners.remove(listener);
  }

  /** The current page. A raster terminal draws on a fixed plane, so it always has room. */
  private DisplayList withRoom(boolean fills) {
    DisplayList page = current;
    boolean withDots = fills || effects.writing() != Effects.Writing.DRAW;
    if (effects == Effects.NONE || !page.isFull(withDots) && !outgrowsMemory(page.bytes())) {
      return page;
    }
    DisplayList dots = Condenser.dotsOf(page);
    synchronized (this) {
      if (pinned.remove(page)) {
        pinned.add(dots);
      }
      blank(page == current ? dots : current);
      return current;
    }
  }

  private boolean outgrowsMemory(long bytes) {
    return bytes != bytesChecked && bytes > LARGEST_DOTS && !account.request(Claim.PAGE, bytes);
  }

  private boolean prepare(DisplayList page, Pen pen) {
    if (!full && (page.isFull(false) || page.bytes() != bytesChecked)) {
      full = !mayGrow(page);
    }
    if (full) {
      return false;
    }
    page.useEffects(effects);
    page.usePen(pen);
    if (pen.beam() == Pen.Beam.WRITE_THROUGH) {
      page.useTime(clock.millis());
    }
    return true;
  }

  private boolean mayGrow(DisplayList page) {
    bytesChecked = page.bytes();
    if (page.isFull(false)) {
      events.notice(new Notice(Messages.get("limit.marks", PlotPage.MAX_MARKS)));
      return false;
    } else if (!account.request(Claim.PAGE, bytesChecked)) {
      account.set(Claim.PAGE, bytesChecked);
      account.tell("budget.page");
      return false;
    }
    keepBudget();
    return true;
  }

  private synchronized void keepBudget() {
    if (dropDownTo(budgetBytes - current.bytes()) && !toldOfDroppedPages) {
      toldOfDroppedPages = true;
      events.notice(new Notice(Messages.get("limit.history", budgetBytes >> MIB_SHIFT)));
    }
  }

  /** Gives whether a page has gone that is kept nowhere else. */
  private boolean dropDownTo(long bytes) {
    boolean lost = false;
    while (earlierBytes > bytes) {
      Optional<PlotPage> oldest = earlier.keySet().stream().filter(this::mayGo).findFirst();
      if (oldest.isEmpty()) {
        break;
      }
      lost |= !alsoElsewhere.contains(oldest.get());
      forget(oldest.get());
    }
    return lost;
  }

  private boolean mayGo(PlotPage page) {
    return !pinned.contains(page) && !frame.equals(Optional.of(page));
  }

  private long heldBytes() {
    long bytes = frame.filter(page -> !pinned.contains(page)).map(earlier::get).orElse(0L);
    for (PlotPage page : pinned) {
      bytes += earlier.getOrDefault(page, 0L);
    }
    return bytes;
  }

  /**
   * Those of the earlier pages that may go. The others are a claim, which this brings up to date.
   */
  @Override
  public synchronized long bytes() {
    long held = heldBytes();
    account.set(Claim.HELD_PAGES, held);
    return earlierBytes - held;
  }

  @Override
  public synchronized void tidy() {
    alsoElsewhere.stream().filter(this::mayGo).toList().forEach(this::forget);
  }

  @Override
  public synchronized boolean shrinkTo(long bytes) {
    return dropDownTo(bytes + heldBytes());
  }
}
