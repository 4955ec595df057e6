package org.afterglow.emulation.setup;

import java.util.List;

/** How the plot view looks, and what it keeps. */
public final class PlotSettings {
  /** The colours of the plot view. */
  public enum Look {
    TUBE,
    PAPER,
    IDE
  }

  private static final Declarations VIEW = new Declarations(SetupTexts.CATALOG, "plotView");
  public static final Setting<Look> LOOK = VIEW.choice("plot.colors", Look.TUBE);
  public static final Setting<Integer> LINE_WIDTH = VIEW.range("plot.linewidth", 1, 24, 4);
  public static final Setting<Boolean> RAISE = VIEW.toggle("plot.raise", true);

  private static final Declarations PAGES = new Declarations(SetupTexts.CATALOG, "plotPages");
  public static final Setting<Boolean> KEEP = PAGES.toggle("plot.keep", true);
  public static final Setting<Integer> DISK_MIB = PAGES.range("plot.disk", 1, 1_048_576, 2048);
  public static final Setting<Integer> HISTORY_MIB = PAGES.range("plot.history", 1, 4096, 256);

  public static final Setting<String> SAVE_FOLDER =
      PAGES.of("plot.savefolder", new SettingType.Line(SettingType.Meaning.FOLDER), "");
  public static final Setting<String> SAVE_FORMAT =
      PAGES.choice("plot.saveformat", List.of("svg", "pdf", "eps", "png", "tek"), "svg");

  public static final List<Setting<?>> ALL =
      List.of(LOOK, LINE_WIDTH, RAISE, KEEP, DISK_MIB, HISTORY_MIB, SAVE_FOLDER, SAVE_FORMAT);

  private PlotSettings() {}
}
