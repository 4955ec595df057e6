package org.afterglow.ui.plot.internal.history;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.afterglow.emulation.internal.archive.KeptPage;
import org.afterglow.ui.plot.internal.keep.Captions;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.swt.SWT;
import org.eclipse.swt.accessibility.AccessibleListener;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Event;

/** The mouse and the keys in the gallery, which choose pages as in a file manager. */
final class Chooser {
  private final Gallery gallery;
  private final Runnable changed;
  private Optional<KeptPage> anchor = Optional.empty();
  private Optional<KeptPage> focus = Optional.empty();

  /** {@code keys} are run by their key codes, and that of Return by a double click too. */
  Chooser(Gallery gallery, Runnable changed, Map<Integer, Runnable> keys) {
    this.gallery = gallery;
    this.changed = changed;
    Canvas canvas = gallery.control();
    canvas.addListener(SWT.MouseDown, this::click);
    canvas.addListener(
        SWT.MouseDoubleClick,
        event -> {
          if (event.button == 1 && event.stateMask == 0 && gallery.indexAt(event.x, event.y) >= 0) {
            keys.get((int) SWT.CR).run();
          }
        });
    canvas.addListener(
        SWT.KeyDown, event -> keys.getOrDefault(event.keyCode, () -> move(event)).run());
    canvas.addListener(
        SWT.Traverse,
        event ->
            event.doit =
                event.detail == SWT.TRAVERSE_TAB_NEXT || event.detail == SWT.TRAVERSE_TAB_PREVIOUS);
    canvas.addListener(
        SWT.MouseMove,
        event -> {
          int index = gallery.indexAt(event.x, event.y);
          String tip = index < 0 ? "" : describe(pages().get(index));
          if (!tip.equals(canvas.getToolTipText())) {
            canvas.setToolTipText(tip);
          }
        });
    canvas.addListener(
        SWT.MenuDetect, event -> canvas.setToolTipText("")); // It would cover the menu.
    canvas
        .getAccessible()
        .addAccessibleListener(
            AccessibleListener.getNameAdapter(
                event ->
                    event.result =
                        focus.map(Chooser::describe).orElse(Messages.get("accessible.name"))));
  }

  /** Its name and time, and the first labels that are more than a number. */
  private static String describe(KeptPage page) {
    return LegacyActionTools.escapeMnemonics(
        Stream.concat(
                Stream.of(Captions.full(page)),
                page.labels().lines().filter(label -> !label.matches("[-+\\d.eE ]*")).limit(6))
            .collect(Collectors.joining("\n")));
  }

  private List<KeptPage> pages() {
    return gallery.shelves().pages();
  }

  private void click(Event event) {
    gallery.control().setFocus();
    int index = gallery.indexAt(event.x, event.y);
    if (index < 0) {
      gallery.selected().clear();
      changed.run();
    } else if (event.button == 1 || !gallery.selected().contains(pages().get(index))) {
      choose(index, event.stateMask);
    }
  }

  private void move(Event event) {
    if (event.keyCode == 'a' && event.stateMask == SWT.MOD1) {
      gallery.selected().addAll(pages());
      changed.run();
      return;
    }
    int from = focus.map(pages()::indexOf).orElse(-1);
    int to = pages().isEmpty() ? -1 : target(event.keyCode, Math.max(0, from));
    if (to >= 0) {
      choose(from < 0 && event.keyCode != SWT.END ? 0 : to, event.stateMask & SWT.SHIFT);
    }
  }

  private int target(int key, int from) {
    int screenful =
        Math.max(
            1, gallery.control().getClientArea().height / gallery.shelves().bounds(from).height);
    return switch (key) {
      case SWT.ARROW_LEFT -> Math.max(0, from - 1);
      case SWT.ARROW_RIGHT -> Math.min(pages().size() - 1, from + 1);
      case SWT.ARROW_UP -> rowsOn(from, -1);
      case SWT.ARROW_DOWN -> rowsOn(from, 1);
      case SWT.PAGE_UP -> rowsOn(from, -screenful);
      case SWT.PAGE_DOWN -> rowsOn(from, screenful);
      case SWT.HOME -> 0;
      case SWT.END -> pages().size() - 1;
      default -> -1;
    };
  }

  private int rowsOn(int from, int rows) {
    int index = from;
    for (int row = 0; row < Math.abs(rows); row++) {
      index = gallery.shelves().nextRow(index, Integer.signum(rows));
    }
    return index;
  }

  /** Shift extends the choice, and Ctrl adds a page or takes it out. */
  void choose(int index, int modifiers) {
    Set<KeptPage> selected = gallery.selected();
    KeptPage page = pages().get(index);
    int start = (modifiers & SWT.SHIFT) == 0 ? -1 : anchor.map(pages()::indexOf).orElse(-1);
    if ((modifiers & SWT.MOD1) == 0) {
      selected.clear();
    }
    if (start >= 0) {
      selected.addAll(pages().subList(Math.min(start, index), Math.max(start, index) + 1));
    } else {
      anchor = Optional.of(page);
      if (!selected.remove(page)) {
        selected.add(page);
      }
    }
    focus = Optional.of(page);
    gallery.reveal(index);
    changed.run();
  }
}
