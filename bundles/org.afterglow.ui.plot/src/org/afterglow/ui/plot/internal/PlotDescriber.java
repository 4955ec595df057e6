package org.afterglow.ui.plot.internal;

import java.io.IOException;
import java.io.InputStream;
import org.afterglow.emulation.PlotFile;
import org.eclipse.core.runtime.QualifiedName;
import org.eclipse.core.runtime.content.IContentDescriber;
import org.eclipse.core.runtime.content.IContentDescription;
import org.eclipse.jdt.annotation.NonNullByDefault;

/** Leaves {@code .plt} files that are gnuplot scripts to the text editor. */
@NonNullByDefault({})
public final class PlotDescriber implements IContentDescriber {
  private static final int HEAD_BYTES = 16 * 1024;

  @Override
  public int describe(InputStream contents, IContentDescription description) throws IOException {
    byte[] head = contents.readNBytes(HEAD_BYTES);
    return switch (PlotFile.sniff(head)) {
      case PLOT -> VALID;
      case FOREIGN -> INDETERMINATE; // The editor says what it is.
      case TEXT -> head.length == 0 ? INDETERMINATE : INVALID;
    };
  }

  @Override
  public QualifiedName[] getSupportedOptions() {
    return new QualifiedName[0];
  }
}
