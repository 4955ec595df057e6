package org.afterglow.ui.plot.internal;

import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.afterglow.hardcopy.Export;
import org.afterglow.hardcopy.Format;

/** The names of exported files. */
final class ExportNames {
  private ExportNames() {}

  /** A name without an extension that no earlier export in the folder has, in whatever format. */
  static String free(File folder, String wanted) {
    Set<String> taken =
        Stream.ofNullable(folder.list())
            .flatMap(Stream::of)
            .filter(file -> file.endsWith(".prn") || Format.byFileName(file).isPresent())
            .filter(file -> !file.startsWith(wanted + ".") || !isPlotFile(file))
            .map(Export::baseName)
            .collect(Collectors.toSet());
    String name = wanted;
    for (int number = 2; taken.contains(name) || taken.contains(name + "-1"); number++) {
      name = wanted + "-" + number;
    }
    return name;
  }

  /** An editor's own file has the wanted name, which is still the best for a picture of it. */
  private static boolean isPlotFile(String file) {
    return Format.byFileName(file)
        .filter(Set.of(Format.TEK, Format.HPGL, Format.SIXEL)::contains)
        .isPresent();
  }

  /** The file for a typed name. One that promises another kind of content is refused. */
  static Path completed(Path typed, Format format) throws IOException {
    String name = String.valueOf(typed.getFileName());
    String extension = name.replaceFirst("^[^.]*$|^.*\\.", "").toLowerCase(Locale.ROOT);
    boolean forDevice = format.isPrinter() || format == Format.TEK || format == Format.HPGL;
    if (Format.byFileName(name).equals(Optional.of(format))
        || forDevice && extension.matches("prn|plt")) {
      return typed;
    } else if (extension.matches("[a-z]{2,4}")) {
      throw new IOException(Messages.get("export.extension", extension, format.extension()));
    }
    return typed.resolveSibling(name.replaceFirst("\\.$", "") + "." + format.extension());
  }
}
