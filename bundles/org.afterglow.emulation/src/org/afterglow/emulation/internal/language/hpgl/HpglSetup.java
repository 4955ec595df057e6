package org.afterglow.emulation.internal.language.hpgl;

import java.util.ArrayList;
import java.util.List;
import org.afterglow.emulation.setup.Declarations;
import org.afterglow.emulation.setup.Setting;
import org.afterglow.emulation.setup.SettingType;
import org.afterglow.support.text.MessageCatalog;

/** What is loaded into the plotter, and how it answers. */
public final class HpglSetup {
  static final MessageCatalog TEXTS = new MessageCatalog(HpglSetup.class);

  private static final Declarations PLOTTER = new Declarations(TEXTS, "plotter");
  static final Setting<Paper> PAPER = PLOTTER.choice("hpgl.paper", Paper.A4);
  static final Setting<String> IDENTITY =
      PLOTTER.choice("hpgl.identity", List.of("7475A", "7470A", "7440A", "7550A"), "7475A");
  static final Setting<Integer> PAUSE = PLOTTER.range("hpgl.pause", 0, 600, 3);

  /** In HP-GL/2's order, and dark enough to read on white. */
  static final List<Setting<Integer>> PENS =
      pens(0x000000, 0xE00000, 0x00A000, 0xC8A000, 0x2050FF, 0xD000D0, 0x00A8B8, 0xE07000);

  private HpglSetup() {}

  private static List<Setting<Integer>> pens(int... colors) {
    Declarations carousel = new Declarations(TEXTS, "pens");
    List<Setting<Integer>> pens = new ArrayList<>();
    for (int color : colors) {
      int number = pens.size() + 1;
      pens.add(
          new Setting<>(
              "hpgl.pen" + number,
              TEXTS.get("hpgl.pen", number),
              TEXTS.get("hpgl.pen.help", number),
              carousel.group(),
              new SettingType.Color(),
              color));
    }
    return List.copyOf(pens);
  }

  public static List<Setting<?>> all() {
    List<Setting<?>> all = new ArrayList<>(List.of(PAPER, IDENTITY, PAUSE));
    all.addAll(PENS);
    return all;
  }
}
