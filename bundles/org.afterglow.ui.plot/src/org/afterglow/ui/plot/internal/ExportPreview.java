package org.afterglow.ui.plot.internal;

import java.util.function.Consumer;
import org.afterglow.emulation.plot.PlotArea;
import org.afterglow.emulation.plot.PlotPage;
import org.afterglow.emulation.setup.HardcopySettings;
import org.afterglow.emulation.setup.Settings;
import org.afterglow.hardcopy.Format;
import org.afterglow.hardcopy.internal.render.Inks;
import org.afterglow.ui.common.Colors;
import org.afterglow.ui.common.plot.LivePicture;
import org.afterglow.ui.common.plot.Scene;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;

/** Shows a page in the colours and the proportions in which it will be exported. */
final class ExportPreview {
  private static final int INSET = 8;
  private static final double PAPER_MARGIN = 0.035;

  private final Canvas canvas;
  private final LivePicture picture;
  private Consumer<GC> painter = gc -> {};

  ExportPreview(Composite parent) {
    canvas = new Canvas(parent, SWT.DOUBLE_BUFFERED | SWT.NO_FOCUS);
    GridDataFactory.fillDefaults().grab(true, true).hint(360, 280).applyTo(canvas);
    picture = new LivePicture(canvas);
    canvas.addListener(SWT.Paint, event -> painter.accept(event.gc));
    canvas.addListener(SWT.Dispose, event -> picture.dispose());
  }

  void show(PlotPage page, PlotArea part, Format format, Settings settings) {
    Inks chosen = Inks.forHardcopy(settings, page, part);
    Inks inks =
        format.settings().contains(HardcopySettings.COLORS)
            ? chosen
            : Inks.onPaper(!format.isPrinter(), chosen.lineWidth());
    HardcopySettings.Paper paper = settings.get(HardcopySettings.PAPER);
    boolean landscape =
        settings.get(HardcopySettings.ORIENTATION) == HardcopySettings.Orientation.LANDSCAPE;
    double paperShape =
        landscape ? paper.longSide() / paper.shortSide() : paper.shortSide() / paper.longSide();
    boolean onSheet = format == Format.PDF;
    painter =
        gc -> {
          Rectangle sheet =
              fit(
                  canvas.getClientArea(),
                  INSET,
                  onSheet ? paperShape : part.width() / part.height());
          Rectangle drawing =
              fit(
                  sheet,
                  onSheet ? (int) (PAPER_MARGIN * Math.max(sheet.width, sheet.height)) : 0,
                  part.width() / part.height());
          gc.setBackground(canvas.getDisplay().getSystemColor(SWT.COLOR_DARK_GRAY));
          gc.fillRectangle(sheet.x - 1, sheet.y - 1, sheet.width + 3, sheet.height + 3);
          gc.setBackground(Colors.of(0xFFFFFF));
          gc.fillRectangle(sheet);
          picture.want(
              Scene.fitted(
                  page,
                  part,
                  new Point(drawing.width, drawing.height),
                  inks,
                  Scene.zoomOf(canvas)));
          picture.paintAt(gc, drawing.x, drawing.y);
        };
    canvas.redraw();
  }

  /** The largest rectangle of a shape (width over height) in the middle of another. */
  private static Rectangle fit(Rectangle outer, int inset, double shape) {
    int width =
        (int) Math.max(1, Math.min(outer.width - 2 * inset, (outer.height - 2 * inset) * shape));
    int height = (int) Math.max(1, width / shape);
    return new Rectangle(
        outer.x + (outer.width - width) / 2, outer.y + (outer.height - height) / 2, width, height);
  }
}
