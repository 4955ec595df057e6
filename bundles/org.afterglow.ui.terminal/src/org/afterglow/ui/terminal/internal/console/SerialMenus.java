package org.afterglow.ui.terminal.internal.console;

import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.Function;
import org.afterglow.connection.SerialControl;
import org.afterglow.connection.SerialControl.Signal;
import org.afterglow.emulation.LineFormat;
import org.afterglow.emulation.Terminal;
import org.afterglow.emulation.setup.ConnectionSettings;
import org.afterglow.emulation.setup.Setting;
import org.afterglow.emulation.setup.SettingType;
import org.afterglow.support.address.InvalidAddressException;
import org.afterglow.support.address.Parameter;
import org.afterglow.support.address.Scheme;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.action.IMenuManager;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.jface.action.Separator;
import org.eclipse.jface.dialogs.InputDialog;
import org.eclipse.jface.window.Window;
import org.eclipse.swt.widgets.Shell;

/** The choices for an open serial port. They are those of its address, and take effect at once. */
record SerialMenus(SerialControl port, Terminal terminal, Shell shell) {
  private enum Flow {
    NONE,
    XONXOFF,
    RTSCTS
  }

  private static Parameter parameter(String name) {
    return Scheme.SERIAL.parameters().stream()
        .filter(parameter -> parameter.name().equals(name))
        .findFirst()
        .orElseThrow();
  }

  private static List<Integer> numbers(String name) {
    return parameter(name).choices().stream().map(Integer::valueOf).toList();
  }

  private static String label(String topic, Enum<?> value) {
    return Messages.get(topic + "." + value.name().toLowerCase(Locale.ROOT));
  }

  String speedLabel() {
    return Messages.get("speed", port.format().baud());
  }

  String framingLabel() {
    LineFormat format = port.format();
    return format.dataBits() + format.parity().name().substring(0, 1) + format.stopBits();
  }

  String flowLabel() {
    return label("flow", flow());
  }

  private Flow flow() {
    return port.usesRtsCts() ? Flow.RTSCTS : port.format().xonXoff() ? Flow.XONXOFF : Flow.NONE;
  }

  private void change(LineFormat format) {
    port.configure(format, port.usesRtsCts());
  }

  void fillSpeeds(IMenuManager menu) {
    choices(
        menu,
        numbers("baud"),
        port.format().baud(),
        String::valueOf,
        baud -> change(port.format().withBaud(baud)));
    menu.add(item(Messages.get("speed.other"), IAction.AS_PUSH_BUTTON, false, this::askForSpeed));
  }

  private void askForSpeed() {
    InputDialog dialog =
        new InputDialog(
            shell,
            Messages.get("speed.title"),
            Messages.get("speed.question"),
            String.valueOf(port.format().baud()),
            text -> isSpeed(text) ? null : Messages.get("speed.invalid"));
    if (dialog.open() == Window.OK) {
      change(port.format().withBaud(Integer.parseInt(dialog.getValue().strip())));
    }
  }

  private static boolean isSpeed(String text) {
    try {
      return !parameter("baud").check(text.strip()).isEmpty();
    } catch (InvalidAddressException invalid) {
      return false;
    }
  }

  void fillFraming(IMenuManager menu) {
    LineFormat now = port.format();
    choices(
        menu,
        numbers("bits"),
        now.dataBits(),
        bits -> Messages.get("dataBits", bits),
        bits -> change(port.format().withDataBits(bits)));
    choices(
        menu,
        List.of(LineFormat.Parity.values()),
        now.parity(),
        parity -> label("parity", parity),
        parity -> change(port.format().withParity(parity)));
    choices(
        menu,
        numbers("stop"),
        now.stopBits(),
        bits -> Messages.get("stopBits." + bits),
        bits -> change(port.format().withStopBits(bits)));
  }

  void fillFlow(IMenuManager menu) {
    choices(
        menu,
        List.of(Flow.values()),
        flow(),
        flow -> label("flow", flow),
        flow ->
            port.configure(port.format().withXonXoff(flow == Flow.XONXOFF), flow == Flow.RTSCTS));
  }

  void fillLineEnds(IMenuManager menu) {
    setting(menu, ConnectionSettings.LINE_RECEIVE);
    setting(menu, ConnectionSettings.LINE_SEND);
  }

  private <T> void setting(IMenuManager menu, Setting<T> setting) {
    if (setting.type() instanceof SettingType.Choice<T> choice) {
      menu.add(new Separator());
      for (SettingType.Option<T> option : choice.options()) {
        menu.add(
            item(
                setting.label() + " " + option.label(),
                IAction.AS_RADIO_BUTTON,
                Objects.equals(option.value(), terminal.settings().get(setting)),
                () -> OwnSettings.change(terminal, setting, option.value())));
      }
    }
  }

  /** Whether the user, and not the port, drives it. */
  boolean canSet(Signal output) {
    return output == Signal.DTR || !port.usesRtsCts();
  }

  /** All of the strip, for the keyboard. */
  void fillAll(IMenuManager menu) {
    submenu(menu, speedLabel(), this::fillSpeeds);
    submenu(menu, framingLabel(), this::fillFraming);
    submenu(menu, flowLabel(), this::fillFlow);
    submenu(menu, Messages.get("lineEnds"), this::fillLineEnds);
    for (Signal output : List.of(Signal.DTR, Signal.RTS)) {
      boolean on = port.signals().contains(output);
      IAction item = item(output.name(), IAction.AS_CHECK_BOX, on, () -> port.set(output, !on));
      item.setEnabled(canSet(output));
      menu.add(item);
    }
  }

  private static void submenu(IMenuManager menu, String label, Consumer<IMenuManager> filler) {
    MenuManager submenu = new MenuManager(label);
    filler.accept(submenu);
    menu.add(submenu);
  }

  private static <T> void choices(
      IMenuManager menu, List<T> values, T now, Function<T, String> labels, Consumer<T> chosen) {
    menu.add(new Separator());
    for (T value : values) {
      menu.add(
          item(
              labels.apply(value),
              IAction.AS_RADIO_BUTTON,
              Objects.equals(value, now),
              () -> chosen.accept(value)));
    }
  }

  private static IAction item(String label, int style, boolean checked, Runnable chosen) {
    Action action =
        new Action(label, style) {
          @Override
          public void run() {
            if (style != AS_RADIO_BUTTON || isChecked()) { // The one that is left runs too.
              chosen.run();
            }
          }
        };
    if (checked) {
      action.setChecked(true);
    }
    return action;
  }
}
