package org.afterglow.rcp.internal;

import java.util.Arrays;
import java.util.List;
import org.afterglow.ui.common.UiThread;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.e4.ui.model.application.ui.basic.MPart;
import org.eclipse.e4.ui.model.application.ui.basic.MWindow;
import org.eclipse.e4.ui.workbench.modeling.EModelService;
import org.eclipse.e4.ui.workbench.modeling.EPartService;
import org.eclipse.ui.IWorkbenchWindow;

/**
 * Has the layout saved soon after each change, so that a kill does not lose it. The workbench has
 * no call for that, and by itself waits for minutes.
 */
final class LayoutSaver {
  /** The names of the job that copies the layout, and of the one that writes the copy. */
  private static final String AUTO_SAVE_JOBS = "Workbench Auto-Save";

  private static final int DELAY_MILLIS = 400;

  private final IWorkbenchWindow window;
  private boolean isDue;

  LayoutSaver(IWorkbenchWindow window) {
    this.window = window;
  }

  void request() {
    if (!isDue) {
      isDue = true;
      UiThread.after(DELAY_MILLIS, window.getShell(), this::save);
    }
  }

  private void save() {
    isDue = false;
    if (window.getWorkbench().isClosing()) {
      return;
    }
    List<Job> jobs =
        Arrays.stream(Job.getJobManager().find(null))
            .filter(job -> job.getName().startsWith(AUTO_SAVE_JOBS))
            .toList();
    if (jobs.stream().allMatch(job -> job.getState() == Job.SLEEPING)) {
      markActivePart();
      jobs.forEach(Job::wakeUp);
    } else {
      request(); // A save that has begun would make the workbench skip this one.
    }
  }

  /** The workbench notes who has the focus only when it closes. */
  private void markActivePart() {
    List<String> tag = List.of(EPartService.ACTIVE_ON_CLOSE_TAG);
    window
        .getService(EModelService.class)
        .findElements(window.getService(MWindow.class), null, MPart.class, tag)
        .forEach(part -> part.getTags().removeAll(tag));
    MPart active = window.getService(EPartService.class).getActivePart();
    if (active != null) {
      active.getTags().addAll(tag);
    }
  }
}
