package org.afterglow.ui.common.fields;

import java.util.Arrays;
import java.util.SortedSet;
import java.util.TreeSet;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Font;
import org.eclipse.swt.graphics.FontData;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.widgets.Control;

/** The installed font families whose characters are all as wide. */
final class FixedWidthFonts {
  /** Measuring every family takes time, so it is done once. */
  private static final SortedSet<String> NAMES = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);

  private FixedWidthFonts() {}

  static SortedSet<String> names(Control control) {
    if (NAMES.isEmpty()) {
      GC gc = new GC(control);
      Arrays.stream(control.getDisplay().getFontList(null, true))
          .map(FontData::getName)
          .distinct()
          .filter(name -> isFixed(gc, name))
          .forEach(NAMES::add);
      gc.dispose();
    }
    return NAMES;
  }

  private static boolean isFixed(GC gc, String name) {
    Font font = new Font(gc.getDevice(), name, 12, SWT.NORMAL);
    gc.setFont(font);
    boolean fixed = gc.stringExtent("iiii").x == gc.stringExtent("WWWW").x;
    gc.setFont(null);
    font.dispose();
    return fixed;
  }
}
