package org.afterglow.emulation.internal.language.regis;

import java.io.ByteArrayOutputStream;
import java.nio.charset.StandardCharsets;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.afterglow.emulation.internal.file.FileLanguage;

/** A file of ReGIS: in device control strings, or bare, for a program to wrap in one. */
public record RegisFile(String modelId) implements FileLanguage {
  private static final Pattern STRING = Pattern.compile("(?:\\eP|(?<![\\x80-\\xff])\\x90)[0-3]?p");
  private static final String COMMAND =
      "(?:[PVC]\\s*+\\[[-+\\d,. ]*+]|(?:S\\(\\s*+[ACEIM]|W\\(\\s*+[FIMNPRSV]|F\\(\\s*+[CV]|[PVC]\\([BSW])[(\\[\\d) ,])";

  /** Comments, a command, and soon another. */
  private static final Pattern BARE =
      Pattern.compile(
          "(?is)(?:[;\\s]++|\"[^\"]*+\"|'[^']*+'|@:[A-Z]|@\\.){0,999}+"
              + COMMAND
              + ".{0,999}?"
              + COMMAND);

  @Override
  public int start(String head) {
    Matcher string = STRING.matcher(head);
    return BARE.matcher(head).lookingAt() ? 0 : string.find() ? string.start() : -1;
  }

  @Override
  public byte[] codes(byte[] file, int start) {
    if (start > 0 || file[0] < 0 || file[0] == '\033') {
      return file;
    }
    ByteArrayOutputStream wrapped = new ByteArrayOutputStream();
    wrapped.writeBytes("\033P1p".getBytes(StandardCharsets.US_ASCII));
    wrapped.writeBytes(file);
    wrapped.writeBytes("\033\\".getBytes(StandardCharsets.US_ASCII));
    return wrapped.toByteArray();
  }
}
