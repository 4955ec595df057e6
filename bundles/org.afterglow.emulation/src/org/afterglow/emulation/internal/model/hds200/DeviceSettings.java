package org.afterglow.emulation.internal.model.hds200;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.afterglow.emulation.internal.language.hds.AttributeList;
import org.afterglow.emulation.internal.language.hds.Configuration;
import org.afterglow.emulation.internal.language.hds.Device;
import org.afterglow.emulation.internal.language.hds.HdsSetup;
import org.afterglow.emulation.internal.language.hds.Station;
import org.afterglow.emulation.internal.language.hds.Switch;
import org.afterglow.emulation.setup.Declarations;
import org.afterglow.emulation.setup.Setting;
import org.afterglow.emulation.setup.Settings;

/**
 * What the Setup Lines show of the devices' own state: a character set, and each line's handshakes.
 */
final class DeviceSettings {
  private static final List<String> SET_NAMES =
      List.of("ascii", "graphics", "scientific", "international", "ram");
  private static final Setting<String> CHARACTER_SET =
      new Declarations(Hds200Setup.TEXTS, HdsSetup.generalGroup())
          .choice("charset", SET_NAMES, "ascii");

  private record Handshake(int line, Switch mode, Setting<Boolean> setting) {}

  private static final List<Handshake> HANDSHAKES = handshakes();

  private DeviceSettings() {}

  private static List<Handshake> handshakes() {
    Declarations group = new Declarations(Hds200Setup.TEXTS, "handshakes");
    List<Handshake> all = new ArrayList<>();
    for (int line = 1; line < Device.COUNT; line++) {
      String prefix = line == 1 ? "" : "line" + line + ".";
      all.add(new Handshake(line, Switch.OBEYS_XOFF, group.toggle(prefix + "xoff.obey", true)));
      all.add(new Handshake(line, Switch.NEEDS_CTS, group.toggle(prefix + "cts", false)));
    }
    return all;
  }

  /** A model's other settings, followed by these. */
  static List<Setting<?>> after(List<Setting<?>> others) {
    List<Setting<?>> all = new ArrayList<>(others);
    all.add(CHARACTER_SET);
    HANDSHAKES.forEach(handshake -> all.add(handshake.setting()));
    return all;
  }

  private static AttributeList hostList(Station station) {
    return station.configuration().list(station.configuration().device(1).list());
  }

  /** A configuration that the host has stored has all this already. */
  static void start(Station station) {
    boolean stored = station.chassis().memory().contents(Configuration.class).isPresent();
    configure(station, setting -> !stored);
  }

  static void configure(Station station, Predicate<Setting<?>> changed) {
    Settings settings = station.chassis().settings();
    Configuration configuration = station.configuration();
    if (changed.test(CHARACTER_SET)) {
      hostList(station)
          .designate(0, Hds200Sets.ALL.get(SET_NAMES.indexOf(settings.get(CHARACTER_SET))));
    }
    for (Handshake each : HANDSHAKES) {
      if (changed.test(each.setting())) {
        configuration.record(
            each.mode(), configuration.device(each.line()), settings.get(each.setting()));
      }
    }
  }

  static Settings withHostChanges(Station station, Settings settings) {
    Configuration configuration = station.configuration();
    int set = Hds200Sets.ALL.indexOf(hostList(station).set(0));
    Settings result = set < 0 ? settings : settings.with(CHARACTER_SET, SET_NAMES.get(set));
    for (Handshake each : HANDSHAKES) {
      result =
          result.with(
              each.setting(), configuration.is(each.mode(), configuration.device(each.line())));
    }
    return result;
  }
}
