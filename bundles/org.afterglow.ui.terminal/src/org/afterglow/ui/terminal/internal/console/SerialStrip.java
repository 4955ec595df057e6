package org.afterglow.ui.terminal.internal.console;

import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Function;
import org.afterglow.connection.SerialControl.Signal;
import org.afterglow.ui.common.Widgets;
import org.eclipse.jface.action.IMenuManager;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.ToolBar;
import org.eclipse.swt.widgets.ToolItem;

/** The line under the screen while a serial port is open: its format and its modem lines. */
final class SerialStrip {
  private final Composite strip;
  private final ToolBar tools;
  private final Control screen;
  private final MenuManager popup = new MenuManager();
  private final Map<ToolItem, Function<SerialMenus, String>> labels = new LinkedHashMap<>();
  private final Map<Signal, ToolItem> outputs = new EnumMap<>(Signal.class);
  private final Map<Signal, Label> inputs = new EnumMap<>(Signal.class);
  private Optional<SerialMenus> menus = Optional.empty();

  /** The screen gets the focus back after each choice. */
  SerialStrip(Composite parent, Control screen) {
    this.screen = screen;
    strip = new Composite(parent, SWT.NONE);
    GridLayoutFactory.fillDefaults()
        .numColumns(Signal.values().length)
        .extendedMargins(0, 6, 0, 0)
        .spacing(10, 0)
        .applyTo(strip);
    GridDataFactory.fillDefaults().grab(true, false).applyTo(strip);
    tools = new ToolBar(strip, SWT.FLAT | SWT.RIGHT);
    dropDown("speed.tip", SerialMenus::speedLabel, SerialMenus::fillSpeeds);
    dropDown("framing.tip", SerialMenus::framingLabel, SerialMenus::fillFraming);
    dropDown("flow.tip", SerialMenus::flowLabel, SerialMenus::fillFlow);
    dropDown("lineEnds.tip", any -> Messages.get("lineEnds"), SerialMenus::fillLineEnds);
    for (Signal signal : Signal.values()) {
      String tip = Messages.get("signal." + signal.name());
      if (signal.isOutput()) {
        outputs.put(signal, toggle(signal, tip));
      } else {
        inputs.put(signal, Widgets.label(strip, ""));
        inputs.get(signal).setToolTipText(tip);
      }
    }
    strip.addListener(SWT.Dispose, event -> popup.dispose());
    Widgets.setShown(strip, false);
  }

  private void dropDown(
      String tip, Function<SerialMenus, String> label, BiConsumer<SerialMenus, IMenuManager> fill) {
    ToolItem item = new ToolItem(tools, SWT.PUSH);
    item.setToolTipText(Messages.get(tip));
    labels.put(item, label);
    item.addListener(
        SWT.Selection,
        event -> {
          popup.removeAll();
          menus.ifPresent(choices -> fill.accept(choices, popup));
          Menu menu = popup.createContextMenu(tools);
          popup.updateAll(true);
          tools.setMenu(menu);
          Rectangle bounds = item.getBounds();
          menu.setLocation(tools.toDisplay(bounds.x, bounds.y + bounds.height));
          screen.setFocus();
          menu.setVisible(true);
        });
  }

  private ToolItem toggle(Signal output, String tip) {
    ToolItem item = new ToolItem(tools, SWT.PUSH);
    item.setToolTipText(tip);
    item.addListener(
        SWT.Selection,
        event -> {
          menus
              .map(SerialMenus::port)
              .ifPresent(port -> port.set(output, !port.signals().contains(output)));
          screen.setFocus();
        });
    return item;
  }

  void update(Optional<SerialMenus> open) {
    menus = open;
    Widgets.setShown(strip, open.isPresent());
    open.ifPresent(this::show);
  }

  private void show(SerialMenus open) {
    labels.forEach((item, label) -> setText(item, label.apply(open) + " ▾"));
    Set<Signal> on = open.port().signals();
    outputs.forEach(
        (signal, item) -> {
          setText(item, lamp(signal, on));
          item.setEnabled(open.canSet(signal));
        });
    inputs.forEach((signal, label) -> Widgets.setPlainText(label, lamp(signal, on)));
  }

  private static String lamp(Signal signal, Set<Signal> on) {
    return (on.contains(signal) ? "● " : "○ ") + signal;
  }

  private void setText(ToolItem item, String text) {
    String padded = " " + text + " "; // GTK leaves no room between items that are only text.
    if (!item.getText().equals(padded)) {
      item.setText(padded);
      tools.requestLayout();
    }
  }
}
