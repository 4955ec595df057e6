package org.afterglow.ui.terminal.internal.links;

import java.util.stream.Stream;
import org.eclipse.core.filesystem.EFS;
import org.eclipse.core.filesystem.IFileStore;
import org.eclipse.core.runtime.Adapters;
import org.eclipse.core.runtime.Platform;
import org.eclipse.jface.text.BadLocationException;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.IRegion;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.ide.IDE;
import org.eclipse.ui.texteditor.ITextEditor;

/** The editors of the IDE, if Afterglow runs in one. */
final class Editors {
  private Editors() {}

  static boolean exist() {
    return Stream.of("org.eclipse.ui.ide", "org.eclipse.ui.editors")
        .allMatch(bundle -> Platform.getBundle(bundle) != null);
  }

  /** Apart, because the stand-alone application has none of these classes, and must not load it. */
  static final class Ide {
    private Ide() {}

    /** Never in a program of the system's, which might run the file. */
    static void open(IWorkbenchPage page, SourcePlace place) throws PartInitException {
      IFileStore store = EFS.getLocalFileSystem().fromLocalFile(place.file());
      IEditorPart part = IDE.openInternalEditorOnFileStore(page, store);
      ITextEditor editor = Adapters.adapt(part, ITextEditor.class);
      if (editor != null && place.line() > 0) {
        IDocument text = editor.getDocumentProvider().getDocument(editor.getEditorInput());
        if (text != null) {
          editor.selectAndReveal(offsetOf(place, text), 0);
        }
      }
    }

    private static int offsetOf(SourcePlace place, IDocument text) {
      try {
        IRegion line = text.getLineInformation(place.line() - 1);
        return line.getOffset() + Math.max(0, Math.min(place.column() - 1, line.getLength()));
      } catch (BadLocationException shorterNow) {
        return text.getLength();
      }
    }
  }
}
