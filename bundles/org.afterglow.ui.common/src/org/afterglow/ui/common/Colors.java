package org.afterglow.ui.common;

import org.afterglow.emulation.screen.Palette;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.RGB;
import org.eclipse.swt.widgets.Control;

/** Between 0xRRGGBB and SWT's colours, and the colours of the IDE's theme. */
public final class Colors {
  private static final int TEXT_ON_DARK = 0xDDDDDD;

  private Colors() {}

  public static Color of(int rgb) {
    return new Color(rgb >> 16 & 0xFF, rgb >> 8 & 0xFF, rgb & 0xFF);
  }

  public static int rgb(RGB color) {
    return color.red << 16 | color.green << 8 | color.blue;
  }

  /** A dark theme may style only the widgets and not the system colours, so a widget is asked. */
  public static int ideBackground(Control styled) {
    int widget = rgb(styled.getBackground().getRGB());
    return Palette.isDark(widget)
        ? widget
        : rgb(styled.getDisplay().getSystemColor(SWT.COLOR_LIST_BACKGROUND).getRGB());
  }

  public static int ideText(Control styled) {
    int system = rgb(styled.getDisplay().getSystemColor(SWT.COLOR_LIST_FOREGROUND).getRGB());
    boolean darkBackground = Palette.isDark(ideBackground(styled));
    return Palette.isDark(system) != darkBackground ? system : darkBackground ? TEXT_ON_DARK : 0;
  }
}
