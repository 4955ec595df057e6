package org.afterglow.emulation;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.afterglow.emulation.plot.PlotPage;
import org.afterglow.emulation.setup.HardcopySettings;
import org.afterglow.emulation.setup.InvalidSettingException;
import org.afterglow.emulation.setup.Setting;
import org.afterglow.emulation.setup.Settings;
import org.afterglow.hardcopy.Export;
import org.afterglow.hardcopy.Format;

/** What Jazzer calls. It shares the tests' package, for their {@link Ordeal} and their seeds. */
public final class FuzzTarget {
  private static final List<Format> FORMATS =
      List.of(Format.SVG, Format.PNG, Format.EPS, Format.HPGL, Format.TEK, Format.SIXEL);
  private static final int SEEDS = 100;

  private static String target = "";

  private FuzzTarget() {}

  public static void fuzzerInitialize(String[] arguments) throws IOException {
    target = arguments[0];
    for (int seed = 0; seed < SEEDS; seed++) {
      byte[] input =
          switch (target) {
            case "sixel" -> SixelBabble.of(seed);
            case "regis" -> VectorBabble.regis(seed);
            case "hp7475" -> VectorBabble.hpgl(seed);
            default -> Babble.of(seed, true);
          };
      Files.write(Path.of("corpus", "seed-" + seed), Arrays.copyOf(input, 200));
    }
  }

  public static void fuzzerTestOneInput(byte[] input) throws IOException, InvalidSettingException {
    switch (target) {
      case "file" -> export(pagesOf(input), input);
      case "sixel", "regis" ->
          export(Ordeal.check(Models.everyday(), input).plots().pages(), input);
      case "settings" -> assign(input);
      default -> export(Ordeal.check(Models.require(target), input).plots().pages(), input);
    }
  }

  private static List<PlotPage> pagesOf(byte[] file) {
    PlotFile.sniff(file);
    try {
      return PlotFile.read(new ByteArrayInputStream(file), Models.plotter().factorySettings())
          .draw(done -> {})
          .plots()
          .pages();
    } catch (IOException refused) {
      return List.of();
    }
  }

  /** An export is slow beside parsing, so only some inputs get one. */
  private static void export(List<PlotPage> pages, byte[] input) throws IOException {
    int choice = input.length % (4 * FORMATS.size());
    if (!pages.isEmpty() && choice < FORMATS.size()) {
      Settings settings = Models.plotter().factorySettings().with(HardcopySettings.WIDTH, 64);
      new Export(pages, FORMATS.get(choice), settings)
          .write(pages.size() - 1, OutputStream.nullOutputStream(), done -> {});
    }
  }

  /** Two bytes pick a setting, and the rest is its text. What is accepted must survive a save. */
  private static void assign(byte[] input) {
    if (input.length >= 2) {
      List<TerminalModel> models = Models.all();
      Settings factory = models.get((input[0] & 0xFF) % models.size()).factorySettings();
      List<Setting<?>> all = factory.declarations();
      String text = new String(input, 2, input.length - 2, StandardCharsets.UTF_8);
      assign(factory, all.get((input[1] & 0xFF) % all.size()), text);
    }
  }

  private static <T> void assign(Settings factory, Setting<T> setting, String text) {
    setting
        .type()
        .parse(text)
        .ifPresent(
            value -> {
              if (!setting.type().parse(setting.type().format(value)).orElseThrow().equals(value)) {
                throw new AssertionError(setting.key() + " changes when it is saved: " + text);
              }
              Models.offline(factory.with(setting, value)).screen();
            });
  }
}
