package org.afterglow.ui.terminal.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.afterglow.emulation.TerminalModel;
import org.afterglow.emulation.TerminalStatus;
import org.afterglow.emulation.screen.Palette;
import org.afterglow.emulation.screen.ScreenSnapshot;
import org.afterglow.ui.common.Colors;
import org.afterglow.ui.common.Widgets;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.accessibility.AccessibleListener;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;

/** The line under the screen: model, connection, size, conditions and the keyboard's LEDs. */
final class StatusStrip {
  private static final List<Integer> KEYBOARD_LEDS = List.of(1, 2, 3, 4);

  /** Those after the fourth are D4 to D0, on a front panel. */
  private static final List<Integer> ALL_LEDS = List.of(1, 2, 3, 4, 7, 8, 9, 10, 11);

  private static final int LED_SIZE = 9;
  private static final int LED_PITCH = 34;
  private static final int LIT = 0xFF3B30;
  private static final List<TerminalStatus.Flag> SHOWN =
      List.of(
          TerminalStatus.Flag.GRAPHICS,
          TerminalStatus.Flag.CROSSHAIR,
          TerminalStatus.Flag.DRAWING,
          TerminalStatus.Flag.BLOCK_MODE,
          TerminalStatus.Flag.INSERTING,
          TerminalStatus.Flag.CAPS_LOCK,
          TerminalStatus.Flag.SENDING,
          TerminalStatus.Flag.HELD,
          TerminalStatus.Flag.PAGE_FULL,
          TerminalStatus.Flag.LOCAL,
          TerminalStatus.Flag.KEYBOARD_LOCKED,
          TerminalStatus.Flag.PRINTED);

  private final Label text;
  private final Canvas leds;
  private List<Integer> fitted = KEYBOARD_LEDS;
  private List<Integer> lit = List.of();

  StatusStrip(Composite parent) {
    Composite strip = new Composite(parent, SWT.NONE);
    GridLayoutFactory.fillDefaults().numColumns(2).margins(6, 2).applyTo(strip);
    GridDataFactory.fillDefaults().grab(true, false).applyTo(strip);
    text = Widgets.label(strip, " ");
    GridDataFactory.fillDefaults().grab(true, false).hint(1, SWT.DEFAULT).applyTo(text);
    leds = new Canvas(strip, SWT.NO_FOCUS | SWT.DOUBLE_BUFFERED);
    GridDataFactory.fillDefaults().hint(fitted.size() * LED_PITCH, 1).applyTo(leds);
    leds.addListener(SWT.Paint, event -> paint(event.gc));
    leds.getAccessible()
        .addAccessibleListener(
            AccessibleListener.getNameAdapter(
                event -> event.result = Messages.get("status.leds", lit)));
  }

  void update(
      TerminalModel model, String connection, ScreenSnapshot screen, TerminalStatus status) {
    List<String> parts = new ArrayList<>(List.of(model.label(), connection));
    if (status.is(TerminalStatus.Flag.HAS_TEXT)) {
      parts.add(screen.columns() + "×" + screen.rows().size());
    }
    SHOWN.stream()
        .filter(status::is)
        .forEach(flag -> parts.add(Messages.get("status." + flag.name().toLowerCase(Locale.ROOT))));
    boolean inSetup = status.is(TerminalStatus.Flag.SETUP);
    if (inSetup) {
      boolean local = status.is(TerminalStatus.Flag.LOCAL);
      parts.clear();
      parts.add(Messages.get(local ? "status.setupLocal" : "status.setup"));
      parts.add(model.setupHint());
    }
    Widgets.setPlainText(text, String.join("  ·  ", parts));
    if (inSetup != (text.getToolTipText() != null)) {
      text.setToolTipText(inSetup ? model.setupHint() : null); // A narrow view cuts it short.
    }
    Widgets.setShown(leds, status.is(TerminalStatus.Flag.HAS_LEDS) && !inSetup);
    List<Integer> numbers =
        status.is(TerminalStatus.Flag.HAS_PANEL_LEDS) ? ALL_LEDS : KEYBOARD_LEDS;
    if (!numbers.equals(fitted) && leds.getLayoutData() instanceof GridData place) {
      fitted = numbers;
      place.widthHint = fitted.size() * LED_PITCH;
      leds.requestLayout();
    }
    if (!lit.equals(status.leds())) {
      lit = status.leds();
      leds.redraw();
    }
  }

  private void paint(GC gc) {
    gc.setAntialias(SWT.ON);
    gc.setForeground(text.getForeground());
    int height = leds.getClientArea().height;
    int unlit = Palette.mix(Colors.rgb(leds.getBackground().getRGB()), 0x805050, 0.45);
    for (int number : fitted) {
      int x = fitted.indexOf(number) * LED_PITCH;
      gc.setBackground(Colors.of(lit.contains(number) ? LIT : unlit));
      gc.fillOval(x, (height - LED_SIZE) / 2, LED_SIZE, LED_SIZE);
      gc.drawString(
          KEYBOARD_LEDS.contains(number)
              ? "L" + number
              : "D" + (ALL_LEDS.size() - 1 - ALL_LEDS.indexOf(number)),
          x + LED_SIZE + 3,
          (height - gc.getFontMetrics().getHeight()) / 2,
          true);
    }
  }
}
