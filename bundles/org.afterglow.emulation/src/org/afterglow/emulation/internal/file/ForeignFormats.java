package org.afterglow.emulation.internal.file;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.afterglow.emulation.internal.messages.Messages;
import org.afterglow.support.codes.Ascii;

/** Recognises the files that are mistaken for Tektronix plots, by how they start. */
public final class ForeignFormats {
  private record Signature(String key, String start) {}

  private static final String SCRIPT = "gnuplot";
  private static final int HEAD_BYTES = 1024;

  /** Their content may hold any byte, so only the first few can tell. */
  private static final List<Signature> BINARY =
      List.of(
          new Signature("pdf", "%PDF-"),
          new Signature("postscript", "%!"),
          new Signature("png", "\211PNG"),
          new Signature("jpeg", "\377\330\377"),
          new Signature("gif", "GIF8"),
          new Signature("zip", "PK\003\004"),
          new Signature("bzip2", "BZh"),
          new Signature("xz", "\3757zXZ"),
          new Signature("tecplot", "#!TDV"),
          new Signature("program", "\177ELF"));

  private ForeignFormats() {}

  public static Optional<String> name(byte[] bytes) {
    return key(bytes).map(key -> Messages.get("format." + key));
  }

  /** Whether the file is of a foreign format other than a script, which is plain text. */
  public static boolean isForeignData(byte[] bytes) {
    return key(bytes).filter(key -> !key.equals(SCRIPT)).isPresent();
  }

  static boolean isBinary(byte[] bytes) {
    return binaryKey(head(bytes)).isPresent();
  }

  private static String head(byte[] bytes) {
    return new String(bytes, 0, Math.min(bytes.length, HEAD_BYTES), StandardCharsets.ISO_8859_1);
  }

  private static Optional<String> binaryKey(String head) {
    for (Signature signature : BINARY) {
      if (head.startsWith(signature.start())) {
        return Optional.of(signature.key());
      }
    }
    return Optional.empty();
  }

  private static Optional<String> key(byte[] bytes) {
    String head = head(bytes);
    if (binaryKey(head).isPresent()) {
      return binaryKey(head);
    }
    if (head.chars().anyMatch(c -> (c & 0x7F) == Ascii.GS || (c & 0x7F) == Ascii.FS)
        || head.contains("\033\f")) {
      return Optional.empty();
    }
    return Stream.of(
            new Signature("svg", "(?s)\\s*<(\\?xml.*<)?svg"),
            new Signature(SCRIPT, "(?:\\s|#.*)*+(?:set|reset|s?plot)\\b"))
        .filter(signature -> Pattern.compile(signature.start()).matcher(head).lookingAt())
        .findFirst()
        .map(Signature::key);
  }
}
