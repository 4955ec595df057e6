package org.afterglow.ui.setup.internal;

import java.util.Map;
import java.util.function.Supplier;
import org.afterglow.emulation.screen.Palette;
import org.afterglow.emulation.screen.Style;
import org.afterglow.emulation.setup.Appearance;
import org.afterglow.emulation.setup.Settings;
import org.afterglow.ui.common.Colors;
import org.afterglow.ui.common.Fonts;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Font;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;

/** A few lines in the chosen font and colours. */
final class TextSample {
  private static final int HEIGHT = 70;
  private static final int INSET = 8;

  private final Canvas canvas;
  private final Supplier<Settings> settings;

  TextSample(Composite parent, Supplier<Settings> settings) {
    this.settings = settings;
    canvas = new Canvas(parent, SWT.BORDER | SWT.NO_FOCUS | SWT.DOUBLE_BUFFERED);
    GridDataFactory.fillDefaults().grab(true, false).hint(SWT.DEFAULT, HEIGHT).applyTo(canvas);
    canvas.addListener(SWT.Paint, event -> paint(event.gc));
  }

  void redraw() {
    canvas.redraw();
  }

  private void paint(GC gc) {
    Settings values = settings.get();
    Palette palette =
        new Palette(
            values,
            Colors.ideText(canvas.getParent()),
            Colors.ideBackground(canvas.getParent()),
            Map.of());
    Font font =
        new Font(
            gc.getDevice(), Fonts.family(values), values.get(Appearance.FONT_SIZE), SWT.NORMAL);
    gc.setFont(font);
    gc.setBackground(Colors.of(palette.color(Palette.BACKGROUND)));
    gc.fillRectangle(canvas.getClientArea());
    gc.setForeground(Colors.of(palette.ink(Style.PLAIN, false)));
    gc.drawString(Messages.get("sample.line"), INSET, INSET, true);
    int x = INSET;
    int index = 1;
    for (String word : Messages.get("sample.colors").split("(?<= )")) {
      gc.setForeground(
          Colors.of(palette.ink(Style.withForeground(Style.PLAIN, Style.indexed(index++)), false)));
      gc.drawString(word, x, INSET + gc.getFontMetrics().getHeight(), true);
      x += gc.stringExtent(word).x;
    }
    gc.setFont(null);
    font.dispose();
  }
}
