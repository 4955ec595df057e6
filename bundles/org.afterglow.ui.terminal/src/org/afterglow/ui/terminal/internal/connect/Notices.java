package org.afterglow.ui.terminal.internal.connect;

import java.util.Arrays;
import java.util.function.Consumer;
import org.afterglow.connection.Question;
import org.afterglow.ui.common.MessageBar;
import org.afterglow.ui.common.UiThread;
import org.afterglow.ui.common.Widgets;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Shell;

/** The top of a terminal view, where its connections tell and ask. Nothing here is modal. */
public final class Notices {
  private final MessageBar messages;
  private final Composite questions;
  private final Runnable changed;

  /** {@code changed} asks, from any thread, for the view to be updated. */
  public Notices(Composite view, MessageBar messages, Runnable changed) {
    this.messages = messages;
    this.changed = changed;
    questions = new Composite(view, SWT.NONE);
    GridLayoutFactory.fillDefaults().applyTo(questions);
    GridDataFactory.fillDefaults().grab(true, false).applyTo(questions);
    Widgets.setShown(questions, false);
  }

  MessageBar messages() {
    return messages;
  }

  Shell shell() {
    return questions.getShell();
  }

  void changed() {
    changed.run();
  }

  void changedAfter(int millis) {
    UiThread.after(millis, questions, changed);
  }

  /** May be called from any thread. */
  void post(Runnable action) {
    UiThread.post(questions, action);
  }

  /** May be called from any thread. */
  void warn(String message) {
    post(() -> messages.show(message, message));
  }

  /** Shows a question. It takes the focus only from its own view. */
  QuestionForm ask(Question question, Consumer<Question.Answer> answered, Runnable cancelled) {
    QuestionForm form = new QuestionForm(questions, question, answered, cancelled);
    Widgets.setShown(questions, true);
    form.control().requestLayout();
    if (holdsFocus(questions.getParent())) {
      focusQuestion();
    }
    return form;
  }

  void withdraw(QuestionForm form) {
    boolean hadFocus = holdsFocus(form.control());
    form.control().dispose();
    Widgets.setShown(questions, questions.getChildren().length > 0);
    questions.requestLayout();
    if (hadFocus && !focusQuestion()) {
      Arrays.stream(questions.getParent().getChildren())
          .filter(Canvas.class::isInstance)
          .findFirst()
          .ifPresent(Control::setFocus);
    }
  }

  /** False if nothing is being asked. */
  public boolean focusQuestion() {
    return Arrays.stream(questions.getChildren())
        .anyMatch(control -> control.getData() instanceof QuestionForm form && form.setFocus());
  }

  private static boolean holdsFocus(Control ancestor) {
    Control control = ancestor.getDisplay().getFocusControl();
    while (control != null && control != ancestor) {
      control = control.getParent();
    }
    return control != null;
  }
}
