package org.afterglow.cli;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.afterglow.emulation.Models;
import org.afterglow.emulation.TerminalModel;

/**
 * Does a little of all that the command line often does. The start scripts run it once, and have
 * Java archive the classes that it loaded, which makes every later start quicker.
 */
public final class Rehearsal {
  private static final String PLOT = "\033\f\035 ` @8k?_\033a0`0@\034 ` @\037label\r\n";
  private static final String HPGL = "IN;SP2;PA0,0;PD9,9;LBlabel\003CI5;PU;SP0;";
  private static final String TEXT = "\033[2J\033[1;1H\033[1mtext\033[m\033[K\r\n\033[?7h";
  private static final String SIXEL = "\033Pq\"1;1;9;12#1;2;0;0;0!9~-~\033\\";

  private Rehearsal() {}

  /** The argument is a folder to work in. */
  public static void main(String[] arguments) throws IOException {
    Path folder = Path.of(arguments[0]);
    String plot = Files.writeString(folder.resolve("plot.tek"), PLOT).toString();
    String text = Files.writeString(folder.resolve("text"), TEXT).toString();
    // The second SVG replaces a file.
    for (String format : List.of("svg", "svg", "png", "pdf", "eps")) {
      run("convert", plot, "-o", folder.resolve("plot." + format).toString(), "--width", "64");
    }
    String sheet = Files.writeString(folder.resolve("sheet"), HPGL).toString();
    run("convert", sheet, "-o", folder.resolve("sheet.png").toString(), "--width", "64");
    String sixel = Files.writeString(folder.resolve("image.six"), SIXEL).toString();
    run("convert", sixel, "-o", folder.resolve("image.png").toString());
    run("replay", text);
    for (TerminalModel model : Models.all()) {
      run("replay", text, plot, "--json", "--model", model.id());
    }
    run("settings");
  }

  private static void run(String... arguments) throws IOException {
    Console console = new Console(System.in, OutputStream.nullOutputStream(), System.err, false);
    if (Main.run(console, arguments) != 0) {
      throw new IOException(String.join(" ", arguments));
    }
  }
}
