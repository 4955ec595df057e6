package org.afterglow.ui.common;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.afterglow.support.files.AtomicFile;
import org.afterglow.support.files.IoErrors;
import org.afterglow.support.text.MessageCatalog;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.jobs.IJobFunction;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.swt.widgets.Shell;

/** The system's file dialogs, and saving in the background. */
public final class FileChooser {
  private static final MessageCatalog TEXTS = new MessageCatalog(FileChooser.class);

  private FileChooser() {}

  /** Asks for a file to write; the dialog itself asks before one is replaced. */
  public static Optional<Path> toSave(Shell shell, String title, String suggestedName) {
    FileDialog dialog = new FileDialog(shell, SWT.SAVE);
    dialog.setText(title);
    dialog.setFileName(suggestedName);
    dialog.setOverwrite(true);
    return dialog.openDialog().map(Path::of);
  }

  public static List<Path> toOpen(Shell shell, String title, String patterns) {
    FileDialog dialog = new FileDialog(shell, SWT.OPEN | SWT.MULTI);
    dialog.setText(title);
    dialog.setFilterExtensions(new String[] {patterns, "*"});
    return dialog.open() == null
        ? List.of()
        : Arrays.stream(dialog.getFileNames())
            .map(name -> Path.of(dialog.getFilterPath()).resolve(name))
            .toList();
  }

  /** Writes a file whole or not at all. The workbench shows a failure. */
  public static void saveInBackground(Path file, AtomicFile.Content content) {
    Job.create(
            TEXTS.get("saving", file),
            (IJobFunction)
                monitor -> {
                  try {
                    AtomicFile.write(file, content);
                    return Status.OK_STATUS;
                  } catch (IOException failure) {
                    return Status.error(cannotWrite(file, failure));
                  }
                })
        .schedule();
  }

  public static String cannotWrite(Path file, IOException failure) {
    return TEXTS.get("cannotWrite", file, IoErrors.cause(failure));
  }
}
