package org.afterglow.emulation.internal.model.hds200.setup;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.afterglow.emulation.internal.language.hds.HdsSetup;
import org.afterglow.emulation.internal.setupmode.Desk;
import org.afterglow.emulation.internal.setupmode.Field;
import org.afterglow.emulation.internal.setupmode.Keyed;
import org.afterglow.emulation.internal.setupmode.Selector;
import org.afterglow.emulation.setup.Settings;

/** The fields of the two General Setup Lines and of the Communications Setup Line. */
final class Fields {
  private static final Field PORT = Field.of(Selector.unconnected("line", 3), "Line ", "1|2|3");
  private static final String SETS = "ascii graphics scientific international ram";
  private static final String SET_LEGENDS = "ASCII|Graphics|Scientific|Internatl|RAM";
  private static final List<String> PARITIES = List.of("none", "even", "odd", "mark", "space");

  private Fields() {}

  private static Field assigning(String label, String words, String... positions) {
    return Field.of(Selector.assigning(List.of(positions)), label, words);
  }

  /** Video and Cursor keep their labels: the screen itself shows what they are set to. */
  static List<Field> firstGeneral(Settings settings) {
    return List.of(
        Field.of("columns", "80 132", "", "80|132"),
        pages(
            Math.max(
                HdsSetup.displayPages(settings),
                Integer.parseInt(Keyed.text(settings, "window.pages")))),
        characterSet(settings.declares("overstrike")),
        Field.of("reversescreen", "off on", "Video", "|"),
        Field.of("cursor.type", "0 1 2 3 4 5 6", "Cursor", "||||||"),
        Field.of("keyclick", "on on off on", "Click:", "Norm|Loud|Off|Soft"),
        assigning(
            "Bell:",
            "Norml|Loud|Video|Off|Soft",
            "rings=on bell.video=off",
            "rings=on bell.video=off",
            "rings=on bell.video=on",
            "rings=off bell.video=off",
            "rings=on bell.video=off"),
        Field.of("scrolling", "jump smooth slow", "Scroll:", "Jump|Smooth|Slow"));
  }

  private static Field pages(int most) {
    List<String> counts = IntStream.rangeClosed(1, most).mapToObj(String::valueOf).toList();
    return new Field(
        Selector.of("window.pages", counts),
        1,
        counts.stream().map(count -> "Pgs Used:" + count + " pg").toList());
  }

  private static Field characterSet(boolean hasApl) {
    if (!hasApl) {
      return Field.of("charset", SETS, "", SET_LEGENDS);
    }
    Stream<String> others = Stream.of(SETS.split(" ")).map(set -> "overstrike=off charset=" + set);
    return Field.of(
        Selector.assigning(
            Stream.concat(Stream.of("overstrike=on charset=ascii"), others).toList()),
        "",
        "APL|" + SET_LEGENDS);
  }

  static List<Field> secondGeneral() {
    return List.of(
        assigning("Wrap:", "off|on", "autowrap=off cursorwrap=off", "autowrap=on cursorwrap=on"),
        Field.of("cursorpad.sends", "on off", "Cursor Pad:", "Send|Local"),
        Field.of("newline", "off on", "New Line:", "off|on"),
        assigning(
            "Mode:",
            "ANSI 7-bit|ANSI 8-bit|VT52",
            "vt52=off eightbit=off",
            "vt52=off eightbit=on",
            "vt52=on eightbit=off"),
        Field.of(
            "print.device",
            "la50 fx80 citoh anadex okidata thinkjet",
            "Printer:",
            "DEC LA50|Epson|C. Itoh|Anadex|Okidata|Thinkjet"));
  }

  /** Those of the line that the first field names. */
  static List<Field> communications(Desk desk) {
    String prefix = List.of("", "line2.", "line3.").get(desk.value(PORT));
    List<Field> all = new ArrayList<>();
    all.add(PORT);
    all.add(
        assigning(
            "",
            "Full|Local|Block|Half",
            "local=off block=off fullduplex=on",
            "local=on",
            "local=off block=on",
            "local=off block=off fullduplex=off"));
    all.addAll(speeds(prefix + "speed", desk.settings()));
    all.add(framing(prefix));
    all.add(Field.of(prefix + "stopbits", "1 2", "Stops:", "1|2"));
    all.add(flowControl(prefix));
    all.add(Field.of(prefix + "cts", "off on", "CTS:", "N/A|Need"));
    return all;
  }

  /** Transmitting and receiving. A port has one speed, which is the receiving one. */
  private static List<Field> speeds(String key, Settings settings) {
    List<String> speeds = Field.choosing(settings, key).legends();
    List<String> positions = new ArrayList<>(speeds);
    speeds.forEach(speed -> positions.addAll(Collections.nCopies(speeds.size(), speed)));
    Selector both = Selector.of(key, positions);
    return List.of(
        new Field(both, 1, speeds),
        new Field(
            both,
            speeds.size(),
            Stream.concat(Stream.of("Tran"), speeds.stream())
                .map(speed -> "(Recv=" + speed + ")")
                .toList()));
  }

  private static Field framing(String prefix) {
    List<String> positions = new ArrayList<>();
    for (int bits : List.of(7, 8)) {
      PARITIES.forEach(
          parity -> positions.add(prefix + "bits=" + bits + " " + prefix + "parity=" + parity));
    }
    return Field.of(
        Selector.assigning(positions),
        "Data/Parity:",
        "7/None|7/Even|7/Odd|7/Mark|7/Spac|8/None|8/Even|8/Odd|8/Mark|8/Spac");
  }

  private static Field flowControl(String prefix) {
    String sends = prefix + "xonxoff=";
    String obeys = " " + prefix + "xoff.obey=";
    return assigning(
        "XOFF:",
        "Send|Recv|None|Snd/Rcv",
        sends + "on" + obeys + "off",
        sends + "off" + obeys + "on",
        sends + "off" + obeys + "off",
        sends + "on" + obeys + "on");
  }
}
