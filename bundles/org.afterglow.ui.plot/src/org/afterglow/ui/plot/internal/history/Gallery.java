package org.afterglow.ui.plot.internal.history;

import java.time.LocalDate;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.IntStream;
import org.afterglow.emulation.internal.archive.KeptPage;
import org.afterglow.hardcopy.internal.render.Inks;
import org.afterglow.ui.common.Colors;
import org.afterglow.ui.plot.internal.keep.Captions;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.ScrollBar;

/** Shows any number of pages as a scrolling grid, and paints only those in view. */
final class Gallery {
  private static final Point PICTURE = new Point(168, 128);
  private static final int GAP = 7;
  private static final int RIM = 3;
  private static final int WHEEL_PIXELS = 30;

  private final Canvas canvas;
  private final ScrollBar bar;
  private final Miniatures miniatures;
  private final Set<KeptPage> selected = new LinkedHashSet<>();
  private final int lineHeight;
  private List<KeptPage> source = List.of();
  private Shelves shelves;
  private Inks inks = Inks.tube(1);
  private String hint = "";

  Gallery(Composite parent) {
    canvas = new Canvas(parent, SWT.V_SCROLL | SWT.DOUBLE_BUFFERED);
    canvas.setScrollbarsMode(SWT.NONE);
    GridDataFactory.fillDefaults().grab(true, true).applyTo(canvas);
    bar = canvas.getVerticalBar();
    miniatures = new Miniatures(canvas, PICTURE);
    GC gc = new GC(canvas);
    lineHeight = gc.getFontMetrics().getHeight();
    gc.dispose();
    shelves = arranged();
    canvas.addListener(SWT.Paint, event -> paint(event.gc));
    canvas.addListener(SWT.Resize, event -> arrange());
    canvas.addListener(
        SWT.MouseVerticalWheel,
        event -> {
          event.doit = false;
          scrollTo(bar.getSelection() - event.count * WHEEL_PIXELS);
        });
    bar.addListener(SWT.Selection, event -> canvas.redraw());
  }

  Canvas control() {
    return canvas;
  }

  Shelves shelves() {
    return shelves;
  }

  /** In the order in which they were chosen. Redraw the control after a change. */
  Set<KeptPage> selected() {
    return selected;
  }

  /** The pages come oldest first. The hint shows if there are none. */
  void show(List<KeptPage> pages, Inks newInks, String newHint) {
    inks = newInks;
    hint = newHint;
    if (pages != source) {
      source = pages;
      selected.retainAll(selected.isEmpty() ? Set.of() : new HashSet<>(pages));
      arrange();
    }
    canvas.redraw();
  }

  private Shelves arranged() {
    Point cell = new Point(PICTURE.x + 2 * GAP, PICTURE.y + 2 * GAP + lineHeight);
    return new Shelves(source, canvas.getClientArea().width, cell, lineHeight + 2 * GAP);
  }

  /** Unless the newest pages are in view, those that are keep their place. */
  private void arrange() {
    int top = bar.getSelection();
    OptionalInt first = top == 0 ? OptionalInt.empty() : inView().findFirst();
    Shelves before = shelves;
    shelves = arranged();
    int moved =
        first.isEmpty() ? -1 : shelves.pages().indexOf(before.pages().get(first.getAsInt()));
    scrollTo(moved < 0 ? top : top + shelves.bounds(moved).y - before.bounds(first.getAsInt()).y);
  }

  void scrollTo(int top) {
    int height = Math.max(1, canvas.getClientArea().height);
    int total = Math.max(height, shelves.height());
    bar.setValues(
        Math.max(0, Math.min(top, total - height)), 0, total, height, WHEEL_PIXELS, height);
    canvas.redraw();
  }

  void reveal(int index) {
    Rectangle cell = shelves.bounds(index);
    int lowest = cell.y + cell.height - canvas.getClientArea().height;
    scrollTo(Math.max(lowest, Math.min(bar.getSelection(), cell.y - lineHeight - 2 * GAP)));
  }

  /** -1 if no page is at the point of the control. */
  int indexAt(int x, int y) {
    return shelves.indexAt(x, y + bar.getSelection());
  }

  private IntStream inView() {
    int top = bar.getSelection();
    int bottom = top + canvas.getClientArea().height;
    return shelves.between(top, bottom).stream()
        .flatMapToInt(shelf -> shelves.between(shelf, top, bottom));
  }

  private void paint(GC gc) {
    Rectangle area = canvas.getClientArea();
    int top = bar.getSelection();
    Color text = Colors.of(Colors.ideText(canvas.getParent()));
    gc.setBackground(Colors.of(Colors.ideBackground(canvas.getParent())));
    gc.fillRectangle(area);
    gc.setForeground(text);
    if (source.isEmpty()) {
      Point extent = gc.textExtent(hint);
      gc.drawText(hint, Math.max(0, area.width - extent.x) / 2, (area.height - extent.y) / 2, true);
    }
    inView().forEach(index -> paintPage(gc, index, top, text));
    gc.setBackground(Colors.of(Colors.ideBackground(canvas.getParent())));
    gc.setForeground(text);
    gc.setFont(JFaceResources.getFontRegistry().getBold(JFaceResources.DIALOG_FONT));
    for (Shelves.Shelf shelf : shelves.between(top, top + area.height)) {
      // The first heading stays in sight while its pages scroll under it.
      int y = Math.max(0, shelf.top() - top);
      gc.fillRectangle(0, y, area.width, lineHeight + 2 * GAP);
      gc.drawString(heading(shelf), GAP, y + GAP, true);
    }
    miniatures.want(inView().mapToObj(shelves.pages()::get).toList(), inks);
  }

  private static String heading(Shelves.Shelf shelf) {
    long age = LocalDate.now().toEpochDay() - shelf.day().toEpochDay();
    String day = age == 0 || age == 1 ? Messages.get("day." + age) : Captions.day(shelf.day());
    String terminal =
        shelf.terminal().isEmpty() ? Messages.get("unknownTerminal") : shelf.terminal();
    return Messages.get("heading", day, terminal);
  }

  private void paintPage(GC gc, int index, int top, Color text) {
    KeptPage page = shelves.pages().get(index);
    Rectangle cell = shelves.bounds(index);
    int x = cell.x + GAP;
    int y = cell.y - top + GAP;
    gc.setForeground(text);
    if (selected.contains(page)) {
      gc.setBackground(canvas.getDisplay().getSystemColor(SWT.COLOR_LIST_SELECTION));
      gc.setForeground(canvas.getDisplay().getSystemColor(SWT.COLOR_LIST_SELECTION_TEXT));
      gc.fillRectangle(x - RIM, y - RIM, PICTURE.x + 2 * RIM, PICTURE.y + lineHeight + 3 * RIM);
    } else {
      gc.setBackground(canvas.getDisplay().getSystemColor(SWT.COLOR_WIDGET_NORMAL_SHADOW));
      gc.fillRectangle(x - 1, y - 1, PICTURE.x + 2, PICTURE.y + 2);
    }
    gc.setBackground(Colors.of(inks.paper()));
    gc.fillRectangle(x, y, PICTURE.x, PICTURE.y);
    miniatures.of(page).ifPresent(image -> gc.drawImage(image, x, y));
    String caption = Captions.brief(page);
    caption = page.note().isCopy() ? Messages.get("copy", caption) : caption;
    caption = page.note().isPinned() ? Messages.get("pinned", caption) : caption;
    gc.drawString(fitted(gc, caption), x, y + PICTURE.y + RIM, true);
  }

  private static String fitted(GC gc, String caption) {
    String shown = caption;
    for (int length = caption.codePointCount(0, caption.length());
        length > 1 && gc.stringExtent(shown).x > PICTURE.x;
        length -= 1 + length / 20) {
      shown = caption.substring(0, caption.offsetByCodePoints(0, length - 1)) + "…";
    }
    return shown;
  }
}
