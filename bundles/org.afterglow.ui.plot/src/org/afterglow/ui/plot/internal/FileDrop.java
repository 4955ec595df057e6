package org.afterglow.ui.plot.internal;

import java.nio.file.Path;
import java.util.Arrays;
import org.afterglow.ui.common.UiThread;
import org.eclipse.swt.dnd.DND;
import org.eclipse.swt.dnd.DropTarget;
import org.eclipse.swt.dnd.FileTransfer;
import org.eclipse.swt.widgets.Control;
import org.eclipse.ui.IWorkbenchPage;

/** Opens the files that are dropped on a control. */
final class FileDrop {
  private FileDrop() {}

  static void install(Control control, IWorkbenchPage page) {
    DropTarget target = new DropTarget(control, DND.DROP_COPY | DND.DROP_DEFAULT);
    target.setTransfer(FileTransfer.getInstance());
    // Accepting a move would let the source delete the file.
    target.addListener(DND.DragEnter, event -> event.detail = DND.DROP_COPY);
    target.addListener(DND.DragOperationChanged, event -> event.detail = DND.DROP_COPY);
    target.addListener(
        DND.Drop,
        event -> {
          if (event.data instanceof String[] names) {
            UiThread.post(
                control,
                () -> OpenFileHandler.open(page, Arrays.stream(names).map(Path::of).toList()));
          }
        });
  }
}
