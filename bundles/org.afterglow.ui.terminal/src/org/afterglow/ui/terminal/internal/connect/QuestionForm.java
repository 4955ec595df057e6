package org.afterglow.ui.terminal.internal.connect;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.afterglow.connection.Question;
import org.afterglow.ui.common.Widgets;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.accessibility.AccessibleListener;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;

/** A connector's question: its text, its fields and its buttons. Return answers and Esc cancels. */
final class QuestionForm {
  private static final int FIELD_WIDTH = 260;
  private static final int MAX_LABEL_WIDTH = 320;

  private final Question question;
  private final Composite form;
  private final List<Text> fields = new ArrayList<>();
  private final Button remember;
  private final Button cancel;

  QuestionForm(
      Composite parent, Question question, Consumer<Question.Answer> answered, Runnable cancelled) {
    this.question = question;
    form = new Composite(parent, SWT.NONE);
    form.setData(this);
    GridLayoutFactory.fillDefaults().numColumns(2).margins(10, 8).applyTo(form);
    GridDataFactory.fillDefaults().grab(true, false).applyTo(form);
    GridDataFactory.fillDefaults()
        .span(2, 1)
        .grab(true, false)
        .hint(100, SWT.DEFAULT)
        .applyTo(label(question.text()));
    for (Question.Field field : question.fields()) {
      Label label = label(field.label());
      GridDataFactory.swtDefaults()
          .hint(
              Math.min(MAX_LABEL_WIDTH, label.computeSize(SWT.DEFAULT, SWT.DEFAULT).x + 2),
              SWT.DEFAULT)
          .applyTo(label);
      Text text = new Text(form, SWT.BORDER | (field.secret() ? SWT.PASSWORD : SWT.NONE));
      GridDataFactory.swtDefaults().hint(FIELD_WIDTH, SWT.DEFAULT).applyTo(text);
      text.getAccessible()
          .addAccessibleListener(
              AccessibleListener.getNameAdapter(event -> event.result = field.label()));
      int next = fields.size() + 1;
      text.addListener(
          SWT.DefaultSelection,
          event -> {
            if (next < fields.size()) {
              fields.get(next).setFocus();
            } else {
              answered.accept(answer(0));
            }
          });
      fields.add(text);
    }
    remember = new Button(form, SWT.CHECK);
    remember.setText(Messages.get("question.remember"));
    GridDataFactory.swtDefaults().span(2, 1).applyTo(remember);
    Widgets.setShown(remember, question.offersToRemember());
    Composite buttons = new Composite(form, SWT.NONE);
    GridLayoutFactory.fillDefaults().numColumns(question.choices().size() + 1).applyTo(buttons);
    GridDataFactory.swtDefaults().span(2, 1).applyTo(buttons);
    IntStream.range(0, question.choices().size())
        .forEach(
            choice ->
                Widgets.button(
                    buttons,
                    question.choices().get(choice),
                    () -> answered.accept(answer(choice))));
    cancel = Widgets.button(buttons, Messages.get("link.cancel"), cancelled);
    for (Composite group : List.of(form, buttons)) {
      for (Control control : group.getChildren()) {
        control.addListener(
            SWT.Traverse,
            event -> {
              if (event.detail == SWT.TRAVERSE_ESCAPE) {
                cancelled.run();
              }
            });
      }
    }
  }

  private Label label(String text) {
    Label label = new Label(form, SWT.WRAP);
    Widgets.setPlainText(label, text);
    return label;
  }

  private Question.Answer answer(int choice) {
    return new Question.Answer(
        choice, fields.stream().map(Text::getText).toList(), remember.getSelection());
  }

  Question question() {
    return question;
  }

  Control control() {
    return form;
  }

  /** Without a field, Cancel has the focus, so that a key typed ahead cannot trust a host. */
  boolean setFocus() {
    return (fields.isEmpty() ? cancel : fields.get(0)).setFocus();
  }
}
