package org.afterglow.ui.common.plot;

import java.util.Optional;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.widgets.Control;

/** The marks of a page on a control: those that stay, and the write-through ones that fade. */
public final class PageLayer {
  private final Control control;
  private final Runnable requestFrame;
  private final LivePicture picture;
  private Optional<Scene> scene = Optional.empty();
  private Optional<WriteThrough> writeThrough = Optional.empty();

  /** A transparent layer has no paper, so that text shows through it. */
  public PageLayer(Control control, boolean transparent, Runnable requestFrame) {
    this.control = control;
    this.requestFrame = requestFrame;
    picture = new LivePicture(control, transparent);
    control.addListener(SWT.Dispose, event -> picture.dispose());
  }

  public Optional<Scene> scene() {
    return scene;
  }

  /** Write-through marks flash only on a page that is being drawn. */
  public void show(Scene next, boolean beingDrawn) {
    if (!scene.equals(Optional.of(next))) {
      scene = Optional.of(next);
      control.redraw();
      requestFrame.run(); // A fitted viewport depends on the page.
    }
    picture.want(next);
    writeThrough =
        beingDrawn
            ? writeThrough
                .filter(old -> old.isFor(next.page()))
                .or(() -> Optional.of(new WriteThrough(next.page())))
            : Optional.empty();
    if (writeThrough.isPresent() && writeThrough.get().advance()) {
      control.redraw();
      requestFrame.run();
    }
  }

  public void hide() {
    if (scene.isPresent()) {
      scene = Optional.empty();
      writeThrough = Optional.empty();
      picture.dispose();
      control.redraw();
    }
  }

  public void paint(GC gc) {
    scene.ifPresent(
        shown -> {
          picture.paint(gc, shown.viewport());
          writeThrough.ifPresent(marks -> marks.paint(gc, shown));
        });
  }
}
