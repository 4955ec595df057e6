package org.afterglow.emulation.internal.machine;

import java.util.List;
import org.afterglow.emulation.LineFormat;
import org.afterglow.emulation.setup.Declarations;
import org.afterglow.emulation.setup.Setting;
import org.afterglow.emulation.setup.SettingGroup;
import org.afterglow.emulation.setup.Settings;
import org.afterglow.support.text.MessageCatalog;

/** The five settings of a port that has a full choice of framing, declared under one prefix. */
public record SerialSetup(
    Setting<String> speed,
    Setting<Integer> bits,
    Setting<LineFormat.Parity> parity,
    Setting<Integer> stopBits,
    Setting<Boolean> xonXoff)
    implements LineSetup {
  private static final MessageCatalog TEXTS = new MessageCatalog(SerialSetup.class);

  /**
   * @param prefix starts each key, such as {@code aux1.}; empty for the main line
   * @param name starts each label
   * @param speeds separated by spaces
   */
  public static SerialSetup declare(
      String prefix,
      String name,
      SettingGroup group,
      String speeds,
      List<LineFormat.Parity> parities,
      LineFormat factory) {
    Declarations declarations = new Declarations(TEXTS, group);
    return new SerialSetup(
        named(
            prefix,
            name,
            declarations.choice(
                "speed", List.of(speeds.split(" ")), String.valueOf(factory.baud()))),
        named(prefix, name, declarations.choice("bits", List.of(7, 8), factory.dataBits())),
        named(prefix, name, declarations.among("parity", parities, factory.parity())),
        named(prefix, name, declarations.choice("stopbits", List.of(1, 2), factory.stopBits())),
        named(prefix, name, declarations.toggle("xonxoff", factory.xonXoff())));
  }

  private static <T> Setting<T> named(String prefix, String name, Setting<T> plain) {
    return new Setting<>(
        prefix + plain.key(),
        name + " " + plain.label(),
        plain.help(),
        plain.group(),
        plain.type(),
        plain.defaultValue());
  }

  public List<Setting<?>> all() {
    return List.of(speed, bits, parity, stopBits, xonXoff);
  }

  @Override
  public LineFormat read(Settings settings) {
    return new LineFormat(
        LineSetup.baud(settings.get(speed)),
        settings.get(bits),
        settings.get(parity),
        settings.get(stopBits),
        settings.get(xonXoff));
  }

  @Override
  public Settings write(Settings settings, LineFormat format) {
    Settings next = LineSetup.withSpeed(settings, speed, format.baud());
    next = LineSetup.withText(next, bits, String.valueOf(format.dataBits()));
    next = LineSetup.withText(next, parity, format.parity().name());
    next = LineSetup.withText(next, stopBits, String.valueOf(format.stopBits()));
    return next.with(xonXoff, format.xonXoff());
  }
}
