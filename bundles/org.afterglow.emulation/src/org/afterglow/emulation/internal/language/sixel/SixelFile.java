package org.afterglow.emulation.internal.language.sixel;

import java.util.Arrays;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.afterglow.emulation.internal.file.FileLanguage;
import org.afterglow.emulation.setup.Settings;
import org.afterglow.support.codes.Ascii;

/** A file of sixel pictures, or a log that has some. Each is a page. */
public final class SixelFile implements FileLanguage {
  /** The 8-bit introducer also occurs within UTF-8 text, so the picture's start must follow it. */
  private static final Pattern START =
      Pattern.compile(
          "\033P[\\d;\\s]{0,40}q|(?<![\200-\301\303-\377])\220[\\d;]{0,40}q\\s{0,9}[\"#!?-~]");

  private final String modelId;

  public SixelFile(String modelId) {
    this.modelId = modelId;
  }

  @Override
  public String modelId() {
    return modelId;
  }

  @Override
  public int start(String head) {
    // A search for one character is far quicker than the pattern, and most other files end here.
    if (!head.contains("\033P") && head.indexOf('\220') < 0) {
      return -1;
    }
    Matcher start = START.matcher(head);
    return start.find() ? start.start() : -1;
  }

  @Override
  public byte[] codes(byte[] file, int start) {
    byte[] codes = Arrays.copyOfRange(file, start, file.length + 1);
    codes[codes.length - 1] = Ascii.CAN;
    return codes;
  }

  /** A file has no pauses to tell an animation by, and no terminal behind its pictures. */
  @Override
  public Settings forFile(Settings settings) {
    return settings
        .with(SixelSetup.HISTORY, SixelSetup.History.ALL)
        .with(SixelSetup.BACKGROUND, SixelSetup.Background.BLACK);
  }
}
