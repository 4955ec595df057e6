package org.afterglow.emulation.internal;

import java.util.List;
import org.afterglow.emulation.Models;
import org.afterglow.emulation.internal.file.FileLanguage;
import org.afterglow.emulation.internal.language.sixel.SixelFile;

/** The languages that a plot file may be in, besides Tektronix codes. A new one is listed here. */
public final class FileLanguages {
  private FileLanguages() {}

  public static List<FileLanguage> all() {
    return List.of(new SixelFile(Models.everyday().id()));
  }
}
