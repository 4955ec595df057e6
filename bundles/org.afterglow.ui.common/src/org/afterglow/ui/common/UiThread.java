package org.afterglow.ui.common;

import org.eclipse.swt.SWT;
import org.eclipse.swt.SWTException;
import org.eclipse.swt.widgets.Widget;

/** The one place where work is handed to the UI thread. */
public final class UiThread {
  private UiThread() {}

  /** Runs the action later on the UI thread, unless the widget is gone by then. */
  public static void post(Widget widget, Runnable action) {
    try {
      widget
          .getDisplay()
          .asyncExec(
              () -> {
                if (!widget.isDisposed()) {
                  action.run();
                }
              });
    } catch (SWTException failure) {
      if (failure.code != SWT.ERROR_WIDGET_DISPOSED && failure.code != SWT.ERROR_DEVICE_DISPOSED) {
        throw failure;
      }
    }
  }

  /** Runs the action on the UI thread after a delay; call it there. */
  public static void after(int millis, Widget widget, Runnable action) {
    widget
        .getDisplay()
        .timerExec(
            millis,
            () -> {
              if (!widget.isDisposed()) {
                action.run();
              }
            });
  }
}
