package org.afterglow.emulation;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleConsumer;
import org.afterglow.emulation.internal.file.FileLanguage;
import org.afterglow.emulation.internal.file.ForeignFormats;
import org.afterglow.emulation.internal.file.LineBreaks;
import org.afterglow.emulation.internal.file.PlotBytes;
import org.afterglow.emulation.internal.file.Recognition;
import org.afterglow.emulation.internal.file.ShellText;
import org.afterglow.emulation.internal.messages.Messages;
import org.afterglow.emulation.plot.PlotPage;
import org.afterglow.emulation.setup.Settings;

/** A plot file in any language, however it was saved, and the pages that it draws. */
public final class PlotFile {
  /** What a file holds. */
  public enum Kind {
    PLOT,
    /** Another graphics format, or damaged data. */
    FOREIGN,
    /** Plain text, such as a gnuplot script. */
    TEXT
  }

  private static final int STEP_BYTES = 1 << 20;

  private final Settings settings;
  private final byte[] codes;

  private PlotFile(Settings settings, byte[] codes) {
    this.settings = settings;
    this.codes = codes;
  }

  /**
   * Reads a file for a terminal with the given settings, undoing compression and re-encoding. A
   * file in another language than Tektronix codes gets the model that draws that.
   *
   * @throws IOException also if the file is of another format or too large; the message says so
   */
  public static PlotFile read(InputStream in, Settings settings) throws IOException {
    return read(in, PlotSetup.of(settings));
  }

  /** The same, with settings for each model that the file may need. */
  public static PlotFile read(InputStream in, PlotSetup setup) throws IOException {
    byte[] codes = PlotBytes.read(in);
    Optional<Recognition> known = Recognition.of(codes, Models.PROVIDER::fileLanguages);
    if (known.isPresent()) {
      FileLanguage language = known.get().language();
      return new PlotFile(
          language.forFile(setup.settingsOf(language.modelId())), known.get().codes());
    }
    Optional<String> foreign = ForeignFormats.name(codes);
    if (foreign.isPresent()) {
      throw new IOException(Messages.get("file.foreign", foreign.get()));
    }
    Settings settings = setup.settings();
    // A model with a text screen sorts shell text from plots by itself.
    boolean drawsAllText = Models.offline(settings).status().is(TerminalStatus.Flag.GRAPHICS);
    if (drawsAllText && !setup.isForTektronix()) {
      return new PlotFile(settings, codes);
    }
    return new PlotFile(
        settings, LineBreaks.repair(drawsAllText ? ShellText.remove(codes) : codes));
  }

  /** What the start of a file looks like, compressed or not. */
  public static Kind sniff(byte[] head) {
    try {
      byte[] codes = PlotBytes.read(new ByteArrayInputStream(head));
      if (Recognition.of(codes, Models.PROVIDER::fileLanguages).isPresent()) {
        return Kind.PLOT;
      }
      if (ForeignFormats.isForeignData(codes)) {
        return Kind.FOREIGN;
      }
      return ShellText.remove(codes).length > 0 ? Kind.PLOT : Kind.TEXT;
    } catch (IOException damaged) {
      return Kind.FOREIGN;
    }
  }

  /** Writes a page as codes that draw the same marks again. */
  public static void write(PlotPage page, OutputStream out) throws IOException {
    Models.PROVIDER.encode(page, out);
  }

  /** The codes as a host would send them. */
  public byte[] codes() {
    return codes.clone();
  }

  /**
   * Draws the file on a new terminal.
   *
   * @param progress gets the part done, from 0 to 1, and may throw to cancel
   * @throws IOException if the file draws nothing, or more than a terminal keeps
   */
  public Terminal draw(DoubleConsumer progress) throws IOException {
    Terminal terminal = Models.offline(settings);
    List<Notice> limits = new ArrayList<>();
    terminal.addListener(
        new TerminalListener() {
          @Override
          public void notice(Notice notice) {
            limits.add(notice);
          }
        });
    for (int at = 0; at < codes.length; at += STEP_BYTES) {
      progress.accept((double) at / codes.length);
      terminal.receive(codes, at, Math.min(STEP_BYTES, codes.length - at));
      if (at + STEP_BYTES >= codes.length) {
        terminal.disconnect(); // That ends a picture that was cut off.
      }
      if (!limits.isEmpty()) {
        throw new IOException(limits.get(0).text());
      }
    }
    if (terminal.plots().pages().isEmpty()) {
      throw new IOException(Messages.get("file.noPlot"));
    }
    return terminal;
  }
}
