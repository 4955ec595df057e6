package org.afterglow.hardcopy;

import java.io.IOException;
import java.io.OutputStream;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.afterglow.emulation.PlotFile;
import org.afterglow.emulation.setup.HardcopySettings;
import org.afterglow.emulation.setup.PrinterSettings;
import org.afterglow.emulation.setup.Setting;
import org.afterglow.hardcopy.internal.DotMatrix;
import org.afterglow.hardcopy.internal.EpsWriter;
import org.afterglow.hardcopy.internal.HpglWriter;
import org.afterglow.hardcopy.internal.JpegWriter;
import org.afterglow.hardcopy.internal.Messages;
import org.afterglow.hardcopy.internal.PdfWriter;
import org.afterglow.hardcopy.internal.PngWriter;
import org.afterglow.hardcopy.internal.SixelWriter;
import org.afterglow.hardcopy.internal.SvgWriter;
import org.afterglow.hardcopy.internal.ThinkJetWriter;
import org.afterglow.hardcopy.internal.render.Drawing;

/** The formats that a plot can be written in. */
public enum Format {
  SVG,
  PDF,
  EPS,
  PNG,
  JPEG,
  TEK,
  HPGL,
  SIXEL,
  LA100,
  LA50,
  MX80,
  FX80,
  CITOH,
  ANADEX,
  OKIDATA,
  THINKJET,
  TALLY,
  DS180,
  ANADEX9501,
  USER;

  private static final Map<String, Format> OTHER_EXTENSIONS =
      Map.of("4014", TEK, "hpg", HPGL, "hgl", HPGL, "six", SIXEL);

  /** The name in {@code --format}. */
  public String id() {
    return name().toLowerCase(Locale.ROOT);
  }

  public String label() {
    return Messages.get("format." + id());
  }

  /** Whether this is a dot-matrix printer's language, which has no extension of its own. */
  public boolean isPrinter() {
    return compareTo(LA100) >= 0;
  }

  public String extension() {
    return isPrinter() ? "prn" : this == JPEG ? "jpg" : id();
  }

  /** Whether one file holds several pages. */
  public boolean isMultiPage() {
    return this == PDF;
  }

  /** The settings that have an effect on this format. */
  public List<Setting<?>> settings() {
    return switch (this) {
      case SVG, PNG, JPEG, SIXEL ->
          List.of(
              HardcopySettings.COLORS,
              HardcopySettings.LINE_WIDTH,
              HardcopySettings.WIDTH,
              HardcopySettings.OWN_SIZE);
      case PDF, EPS ->
          List.of(
              HardcopySettings.COLORS,
              HardcopySettings.LINE_WIDTH,
              HardcopySettings.PAPER,
              HardcopySettings.ORIENTATION);
      case TEK -> List.of();
      case HPGL -> List.of(HardcopySettings.COLORS);
      default -> List.of(HardcopySettings.LINE_WIDTH, PrinterSettings.GAIN);
    };
  }

  public static Optional<Format> byId(String id) {
    return Arrays.stream(values())
        .filter(
            format ->
                format.id().equalsIgnoreCase(id) || format == JPEG && id.equalsIgnoreCase("jpg"))
        .findFirst();
  }

  /** The format that a file name's extension stands for. */
  public static Optional<Format> byFileName(String name) {
    int dot = name.lastIndexOf('.');
    String extension = dot < 0 ? "" : name.substring(dot + 1).toLowerCase(Locale.ROOT);
    return OTHER_EXTENSIONS.containsKey(extension)
        ? Optional.of(OTHER_EXTENSIONS.get(extension))
        : byId(extension).filter(format -> !format.isPrinter());
  }

  /** Only a multi-page format may be given more than one drawing. */
  void write(List<Drawing> drawings, OutputStream out) throws IOException {
    Drawing drawing = drawings.get(0);
    switch (this) {
      case SVG -> SvgWriter.write(drawing, out);
      case PDF -> PdfWriter.write(drawings, out);
      case EPS -> EpsWriter.write(drawing, out);
      case PNG -> PngWriter.write(drawing, out);
      case JPEG -> JpegWriter.write(drawing, out);
      case TEK -> PlotFile.write(drawing.page(), out);
      case HPGL -> HpglWriter.write(drawing.inkOnly(), out);
      case SIXEL -> SixelWriter.write(drawing, out);
      case LA100 -> DotMatrix.LA100.adjusted(drawing.settings()).write(drawing, out);
      case LA50 -> DotMatrix.LA50.write(drawing, out);
      case MX80 -> DotMatrix.MX80.adjusted(drawing.settings()).write(drawing, out);
      case FX80 -> DotMatrix.FX80.write(drawing, out);
      case CITOH -> DotMatrix.C_ITOH.write(drawing, out);
      case ANADEX -> DotMatrix.ANADEX.write(drawing, out);
      case OKIDATA -> DotMatrix.OKIDATA.write(drawing, out);
      case THINKJET -> ThinkJetWriter.write(drawing, out);
      case TALLY -> DotMatrix.TALLY.write(drawing, out);
      case DS180 -> DotMatrix.DS180.write(drawing, out);
      case ANADEX9501 -> DotMatrix.ANADEX_9501.write(drawing, out);
      case USER -> DotMatrix.userDefined(drawing.settings()).write(drawing, out);
    }
  }
}
