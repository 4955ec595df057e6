package org.afterglow.emulation.internal.file;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;

/**
 * A file that is in one of the languages. The one whose picture comes first has it, and that may be
 * a Tektronix plot.
 */
public record Recognition(FileLanguage language, byte[] file, int start) {
  /** How much of a log may come before its first picture. */
  private static final int HEAD_BYTES = 1 << 20;

  /** Enough for nearly all files, and much quicker to search. */
  private static final int SHORT_HEAD_BYTES = 4096;

  /** A Tektronix plot mostly starts at once, and then the languages are not even loaded. */
  public static Optional<Recognition> of(byte[] file, Supplier<List<FileLanguage>> languages) {
    if (ForeignFormats.isBinary(file) || ShellText.firstPlot(file, 1) == 0) {
      return Optional.empty();
    }
    byte[] bytes = Codes.withoutParity(file);
    List<FileLanguage> all = languages.get();
    return first(bytes, SHORT_HEAD_BYTES, all)
        .or(() -> first(bytes, HEAD_BYTES, all))
        .or(() -> Codes.withoutPadding(bytes).flatMap(plain -> first(plain, HEAD_BYTES, all)));
  }

  private static Optional<Recognition> first(byte[] file, int limit, List<FileLanguage> languages) {
    String head =
        new String(file, 0, ShellText.firstPlot(file, limit), StandardCharsets.ISO_8859_1);
    Optional<Recognition> first = Optional.empty();
    for (FileLanguage language : languages) {
      int start = language.start(head);
      if (start >= 0 && (first.isEmpty() || start < first.get().start)) {
        first = Optional.of(new Recognition(language, file, start));
      }
    }
    return first;
  }

  public byte[] codes() {
    return language.codes(file, start);
  }
}
