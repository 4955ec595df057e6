package org.afterglow.ui.common;

import java.util.HashMap;
import java.util.Map;
import org.afterglow.support.text.MessageCatalog;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.ui.ISharedImages;
import org.eclipse.ui.PlatformUI;

/** Messages at the top of a view, a row each. They never take the focus or block the view. */
public final class MessageBar {
  /** A button beside a message. Pressing it also removes the message. */
  public record Offer(String label, Runnable action) {}

  private static final MessageCatalog TEXTS = new MessageCatalog(MessageBar.class);

  private final Composite bar;
  private final Map<String, Composite> rows = new HashMap<>();

  /** The parent must have a grid layout. */
  public MessageBar(Composite parent) {
    bar = new Composite(parent, SWT.NONE);
    GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(bar);
    GridDataFactory.fillDefaults().grab(true, false).applyTo(bar);
    Widgets.setShown(bar, false);
  }

  /** Shows a message in place of the last one on the same topic. */
  public void show(String topic, String text, Offer... offers) {
    if (offers.length == 0 && rows.containsKey(topic) && text.equals(rows.get(topic).getData())) {
      return; // A host may cause the same message without end, and each layout is slow.
    }
    remove(topic);
    Composite row = new Composite(bar, SWT.NONE);
    row.setData(offers.length == 0 ? text : "");
    rows.put(topic, row);
    GridLayoutFactory.fillDefaults().numColumns(offers.length + 3).margins(6, 3).applyTo(row);
    GridDataFactory.fillDefaults().grab(true, false).applyTo(row);
    new Label(row, SWT.NONE)
        .setImage(
            PlatformUI.getWorkbench().getSharedImages().getImage(ISharedImages.IMG_OBJS_INFO_TSK));
    Label label = new Label(row, SWT.WRAP);
    Widgets.setPlainText(label, text);
    GridDataFactory.fillDefaults()
        .align(SWT.FILL, SWT.CENTER)
        .grab(true, false)
        .hint(100, SWT.DEFAULT)
        .applyTo(label);
    for (Offer offer : offers) {
      Widgets.button(
          row,
          offer.label(),
          () -> {
            dismiss(topic);
            offer.action().run();
          });
    }
    Widgets.button(row, TEXTS.get("dismiss"), () -> dismiss(topic));
    Widgets.setShown(bar, true);
    row.requestLayout();
  }

  /** From any thread: runs an action on the UI's, unless the bar is gone by then. */
  public void later(Runnable action) {
    UiThread.post(bar, action);
  }

  public void remove(String topic) {
    if (rows.containsKey(topic)) {
      rows.remove(topic).dispose();
      Widgets.setShown(bar, !rows.isEmpty());
      bar.requestLayout();
    }
  }

  private void dismiss(String topic) {
    remove(topic);
    bar.getParent().setFocus();
  }
}
