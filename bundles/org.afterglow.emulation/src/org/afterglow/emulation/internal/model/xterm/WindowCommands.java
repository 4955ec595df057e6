package org.afterglow.emulation.internal.model.xterm;

import static org.afterglow.emulation.internal.command.Command.csi;
import static org.afterglow.emulation.internal.command.Command.osc;
import static org.afterglow.emulation.internal.model.xterm.Ctlseqs.MANUAL;
import static org.afterglow.emulation.internal.model.xterm.Ctlseqs.SEQUENCES;
import static org.afterglow.emulation.internal.model.xterm.Ctlseqs.SYSTEM_COMMANDS;

import java.nio.charset.StandardCharsets;
import java.util.ArrayDeque;
import java.util.Base64;
import java.util.Deque;
import java.util.HexFormat;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.afterglow.emulation.internal.language.dec.DecCore;
import org.afterglow.emulation.internal.machine.Chassis;
import org.afterglow.emulation.internal.machine.Panel;
import org.afterglow.emulation.internal.syntax.CommandTable;
import org.afterglow.emulation.screen.CellSize;
import org.afterglow.emulation.screen.Palette;
import org.afterglow.emulation.setup.ConnectionSettings;
import org.afterglow.emulation.setup.SettingType;
import org.afterglow.support.codes.Ascii;

/** Titles, colours, the clipboard and the size report. A host cannot move or resize the view. */
final class WindowCommands {
  private static final int MAX_STACKED_TITLES = 10;
  private static final int FIRST_DYNAMIC_COLOR = 10;
  private static final Pattern RGB =
      Pattern.compile("rgb:(\\p{XDigit}{1,4})/(\\p{XDigit}{1,4})/(\\p{XDigit}{1,4})");
  private static final Pattern HASH =
      Pattern.compile("#(\\p{XDigit}{2})(\\p{XDigit}{2})(\\p{XDigit}{2})");

  private final DecCore core;
  private final Chassis chassis;
  private final Panel panel;
  private final Deque<String> titles = new ArrayDeque<>();

  private WindowCommands(DecCore core) {
    this.core = core;
    chassis = core.chassis();
    panel = chassis.panel();
  }

  static void install(DecCore core) {
    WindowCommands window = new WindowCommands(core);
    CommandTable table = core.commands();
    table.addString(
        osc(0).named("Set icon name and title").in(MANUAL, SYSTEM_COMMANDS).taking("title"),
        window.panel::setTitle);
    table.addString(
        osc(2).named("Set title").in(MANUAL, SYSTEM_COMMANDS).taking("title"),
        window.panel::setTitle);
    table.addString(
        osc(4).named("Set or report palette colours").in(MANUAL, SYSTEM_COMMANDS).taking("pairs"),
        window::setIndexedColors);
    table.addString(
        osc(104).named("Reset palette colours").in(MANUAL, SYSTEM_COMMANDS).taking("indexes"),
        window::resetIndexedColors);
    table.addString(
        osc(52).named("Set the clipboard").in(MANUAL, SYSTEM_COMMANDS).taking("data"),
        window::setClipboard);
    window.dynamicColor(Palette.TEXT, "Set or report the text colour", "Reset the text colour");
    window.dynamicColor(
        Palette.BACKGROUND, "Set or report the background colour", "Reset the background colour");
    window.dynamicColor(
        Palette.CURSOR, "Set or report the cursor colour", "Reset the cursor colour");
    table.add(
        csi("t")
            .named("XTWINOPS", "Window operation")
            .in(MANUAL, SEQUENCES)
            .choosing(
                "operation",
                "14 report the size in pixels",
                "16 report a cell's size in pixels",
                "18 report the size in characters",
                "21 report the title",
                "22 push the title",
                "23 pop the title"),
        p -> window.operate(p.get(0)));
  }

  private void dynamicColor(int index, String set, String reset) {
    int number = FIRST_DYNAMIC_COLOR + index - Palette.TEXT;
    core.commands()
        .addString(
            osc(number).named(set).in(MANUAL, SYSTEM_COMMANDS).taking("colour"),
            spec -> setOrReportColor(index, Integer.toString(number), spec));
    core.commands()
        .addString(
            osc(100 + number).named(reset).in(MANUAL, SYSTEM_COMMANDS),
            ignored -> panel.colors().remove(index));
  }

  private void operate(int operation) {
    switch (operation) {
      case 14 -> reportPixels(4, chassis.screen().rows(), chassis.screen().columns());
      case 16 -> reportPixels(6, 1, 1);
      case 18 ->
          core.reply(
              Ascii.CSI + "8;" + chassis.screen().rows() + ";" + chassis.screen().columns() + "t");
      case 21 -> reportTitle();
      case 22 -> pushTitle();
      case 23 -> panel.setTitle(titles.isEmpty() ? panel.title() : titles.pop());
      default -> {}
    }
  }

  private void reportPixels(int kind, int rows, int columns) {
    CellSize cell = chassis.screen().images().cell();
    core.reply(Ascii.CSI + kind + ";" + rows * cell.height() + ";" + columns * cell.width() + "t");
  }

  private void reportTitle() {
    if (chassis.permits(ConnectionSettings.READ_BACK, XtermSetup.TEXTS.get("refused.title"))) {
      core.reply("\033]l" + panel.title() + "\033\\");
    }
  }

  private void pushTitle() {
    if (titles.size() == MAX_STACKED_TITLES) {
      titles.removeLast();
    }
    titles.push(panel.title());
  }

  /** A request to read the clipboard is not Base64, so it is ignored with all else that is not. */
  private void setClipboard(String argument) {
    String encoded = argument.substring(argument.indexOf(';') + 1);
    boolean valid = encoded.matches("[A-Za-z0-9+/]+={0,2}") && encoded.length() % 4 == 0;
    if (valid && chassis.permits(XtermSetup.CLIPBOARD, XtermSetup.TEXTS.get("refused.clipboard"))) {
      chassis
          .events()
          .copyRequested(new String(Base64.getDecoder().decode(encoded), StandardCharsets.UTF_8));
    }
  }

  private void setIndexedColors(String pairs) {
    String[] parts = pairs.split(";");
    for (int i = 0; i + 1 < parts.length; i += 2) {
      String spec = parts[i + 1];
      paletteIndex(parts[i]).ifPresent(index -> setOrReportColor(index, "4;" + index, spec));
    }
  }

  private void resetIndexedColors(String list) {
    if (list.isEmpty()) {
      panel.colors().keySet().removeIf(index -> index < Palette.TEXT);
    }
    for (String number : list.split(";")) {
      paletteIndex(number).ifPresent(panel.colors()::remove);
    }
  }

  private static Optional<Integer> paletteIndex(String number) {
    return new SettingType.Range(0, Palette.TEXT - 1, "").parse(number);
  }

  private void setOrReportColor(int index, String name, String spec) {
    if (spec.equals("?")) {
      String hex = HexFormat.of().toHexDigits(chassis.palette().color(index));
      core.reply(
          "\033]" + name + ";" + hex.replaceAll("..(..)(..)(..)", "rgb:$1$1/$2$2/$3$3") + "\033\\");
      return;
    }
    Matcher channels = (spec.startsWith("#") ? HASH : RGB).matcher(spec);
    if (channels.matches()) {
      int rgb = 0;
      for (int group = 1; group <= 3; group++) {
        String digits = channels.group(group);
        rgb =
            rgb << 8
                | Math.round(
                    Integer.parseInt(digits, 16) * 255f / ((1 << 4 * digits.length()) - 1));
      }
      panel.colors().put(index, rgb);
    }
  }
}
