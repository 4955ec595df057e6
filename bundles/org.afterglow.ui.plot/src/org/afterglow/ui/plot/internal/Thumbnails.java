package org.afterglow.ui.plot.internal;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import org.afterglow.emulation.plot.PlotPage;
import org.afterglow.hardcopy.internal.render.Inks;
import org.afterglow.ui.common.Colors;
import org.afterglow.ui.common.Widgets;
import org.afterglow.ui.common.plot.LivePicture;
import org.afterglow.ui.common.plot.Scene;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.ScrollBar;

/** A strip of small pictures of the pages. Only those in view have an image. */
final class Thumbnails {
  private static final Point SIZE = new Point(84, 64);
  private static final int GAP = 6;
  private static final int PITCH = SIZE.x + GAP;

  /** In a lower panel the room is better spent on the plot. */
  private static final int MIN_PANEL_HEIGHT = 380;

  private final Canvas strip;
  private final ScrollBar bar;
  private final LivePicture.Desk desk = new LivePicture.Desk();
  private final Map<PlotPage, LivePicture> pictures = new HashMap<>();
  private List<PlotPage> pages = List.of();
  private List<String> captions = List.of();
  private Function<PlotPage, String> badges = page -> "";
  private int selected = -1;
  private Inks inks = Inks.tube(1);

  Thumbnails(Composite parent, Consumer<PlotPage> chosen) {
    strip = new Canvas(parent, SWT.H_SCROLL | SWT.DOUBLE_BUFFERED | SWT.NO_FOCUS);

    bar = strip.getHorizontalBar();
    GridDataFactory.fillDefaults().grab(true, false).hint(1, SIZE.y + 2 * GAP).applyTo(strip);
    Widgets.setShown(strip, false);
    strip.addListener(SWT.Paint, event -> paint(event.gc));
    strip.addListener(SWT.Resize, event -> reveal());
    strip.addListener(SWT.Dispose, event -> pictures.values().forEach(LivePicture::dispose));
    strip.addListener(
        SWT.MouseVerticalWheel,
        event -> {
          bar.setSelection(bar.getSelection() - event.count * PITCH / 3);
          strip.redraw();
        });
    strip.addListener(
        SWT.MouseDown,
        event -> {
          int index = (event.x + bar.getSelection()) / PITCH;
          if (index < pages.size()) {
            chosen.accept(pages.get(index));
          }
        });
    bar.addListener(SWT.Selection, event -> strip.redraw());
  }

  void update(Pager pager, Inks newInks) {
    List<String> newCaptions = pictures.keySet().stream().map(pager::badge).toList();
    boolean moved =
        pager.index() != selected || pager.pages() != pages && !pager.pages().equals(pages);
    if (moved || !newInks.equals(inks) || !newCaptions.equals(captions)) {
      strip.redraw();
    }
    pages = pager.pages();
    captions = newCaptions;
    badges = pager::badge;
    selected = pager.index();
    inks = newInks;
    Widgets.setShown(strip, pages.size() > 1 && strip.getParent().getSize().y >= MIN_PANEL_HEIGHT);
    if (moved) {
      reveal();
    }
    pictures.forEach((page, picture) -> picture.want(scene(page)));
  }

  private Scene scene(PlotPage page) {
    return Scene.fitted(page, page.extent(), SIZE, inks, Scene.zoomOf(strip));
  }

  private void reveal() {
    int width = Math.max(1, strip.getClientArea().width);
    int left = (selected < 0 ? pages.size() - 1 : selected) * PITCH;
    int offset = Math.max(Math.min(bar.getSelection(), left), left + PITCH + GAP - width);
    bar.setValues(Math.max(0, offset), 0, pages.size() * PITCH + GAP, width, PITCH, width);
  }

  private void paint(GC gc) {
    int first = Math.min(pages.size(), bar.getSelection() / PITCH);
    int end = Math.min(pages.size(), first + strip.getClientArea().width / PITCH + 2);
    Set<PlotPage> gone = new HashSet<>(pictures.keySet());
    pages.subList(first, end).forEach(gone::remove);
    gone.forEach(page -> pictures.remove(page).dispose());
    for (int index = first; index < end; index++) {
      Rectangle box = new Rectangle(GAP + index * PITCH - bar.getSelection(), GAP, SIZE.x, SIZE.y);
      gc.setBackground(
          strip
              .getDisplay()
              .getSystemColor(
                  index == selected ? SWT.COLOR_LIST_SELECTION : SWT.COLOR_WIDGET_NORMAL_SHADOW));
      int rim = index == selected ? 3 : 1;
      gc.fillRectangle(box.x - rim, box.y - rim, box.width + 2 * rim, box.height + 2 * rim);
      gc.setBackground(Colors.of(inks.paper()));
      gc.fillRectangle(box);
      LivePicture picture =
          pictures.computeIfAbsent(pages.get(index), page -> new LivePicture(strip, desk));
      picture.want(scene(pages.get(index)));
      picture.paintAt(gc, box.x, box.y);
      gc.setForeground(Colors.of(inks.ink()));
      gc.setClipping(box);
      gc.drawString(
          index + 1 + badges.apply(pages.get(index)),
          box.x + 2,
          box.y + box.height - gc.getFontMetrics().getHeight());
      gc.setClipping(strip.getClientArea());
    }
  }
}
