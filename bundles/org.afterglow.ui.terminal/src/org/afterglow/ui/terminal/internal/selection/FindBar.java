package org.afterglow.ui.terminal.internal.selection;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.PatternSyntaxException;
import org.afterglow.emulation.screen.ScreenSnapshot;
import org.afterglow.ui.common.UiThread;
import org.afterglow.ui.common.Widgets;
import org.afterglow.ui.terminal.internal.canvas.TerminalCanvas;
import org.afterglow.ui.terminal.internal.text.Matches;
import org.afterglow.ui.terminal.internal.text.Position;
import org.afterglow.ui.terminal.internal.text.Query;
import org.afterglow.ui.terminal.internal.text.Span;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;

/**
 * Finds text in the screen and the scrollback. It marks and counts all matches, also as more output
 * comes, and selects one of them, the newest first.
 */
public final class FindBar {
  private static final int REFRESH_MILLIS = 300;

  private final Composite bar;
  private final Text field;
  private final Button matchCase;
  private final Button wholeWord;
  private final Button regex;
  private final Label result;
  private final TerminalCanvas canvas;

  /** The search whose result is awaited. */
  private Optional<Job> search = Optional.empty();

  private Matches matches = Matches.NONE;
  private List<Object> searchedText = List.of();
  private boolean searching;

  public FindBar(Composite parent, TerminalCanvas canvas) {
    this.canvas = canvas;
    bar = new Composite(parent, SWT.NONE);
    GridLayoutFactory.fillDefaults().numColumns(8).margins(6, 3).applyTo(bar);
    GridDataFactory.fillDefaults().grab(true, false).applyTo(bar);
    field = new Text(bar, SWT.SEARCH | SWT.BORDER);
    field.setMessage(Messages.get("find.hint"));
    GridDataFactory.fillDefaults()
        .align(SWT.FILL, SWT.CENTER)
        .grab(true, false)
        .minSize(110, SWT.DEFAULT)
        .applyTo(field);
    result = Widgets.label(bar, "");
    matchCase = option("find.case");
    wholeWord = option("find.word");
    regex = option("find.regex");
    Widgets.button(bar, Messages.get("find.older"), () -> find(-1));
    Widgets.button(bar, Messages.get("find.newer"), () -> find(1));
    Widgets.button(bar, Messages.get("find.close"), this::close);
    field.addListener(SWT.Modify, event -> find(0));
    field.addListener(
        SWT.KeyDown,
        event -> {
          if (event.character == SWT.CR) {
            find((event.stateMask & SWT.SHIFT) == 0 ? -1 : 1);
          }
        });
    for (Control control : bar.getChildren()) {
      control.addListener(
          SWT.KeyDown,
          event -> {
            if (event.character == SWT.ESC) {
              close();
            }
          });
    }
    bar.addListener(SWT.Dispose, event -> search.ifPresent(Job::cancel));
    canvas.addFrameListener(this::refresh);
    Widgets.setShown(bar, false);
  }

  private Button option(String key) {
    Button box = new Button(bar, SWT.CHECK);
    box.setText(Messages.get(key));
    box.setToolTipText(Messages.get(key + ".tip"));
    box.addListener(
        SWT.Selection,
        event -> {
          find(0);
          field.setFocus();
          field.setSelection(field.getCharCount());
        });
    return box;
  }

  public void open() {
    Widgets.setShown(bar, true);
    field.selectAll();
    field.setFocus();
    if (!field.getText().isEmpty()) {
      find(0);
    }
  }

  private void close() {
    stop("");
    Widgets.setShown(bar, false);
    canvas.control().setFocus();
  }

  private void stop(String why) {
    search.ifPresent(Job::cancel);
    search = Optional.empty();
    searching = false;
    matches = Matches.NONE;
    canvas.mark(matches);
    Widgets.setPlainText(result, why);
  }

  private Query query() {
    return new Query(
        field.getText(), matchCase.getSelection(), wholeWord.getSelection(), regex.getSelection());
  }

  /**
   * Steps to an older (-1) or a newer (1) match, or stays at the present one (0) if it still
   * matches.
   */
  private void find(int step) {
    Optional<String> obstacle = obstacle();
    if (obstacle.isPresent()) {
      stop(obstacle.get());
      canvas.select(Span.NONE);
    } else {
      searching = true;
      start(0, () -> select(step));
    }
  }

  private Optional<String> obstacle() {
    try {
      query().pattern();
      return field.getText().isEmpty() ? Optional.of("") : Optional.empty();
    } catch (PatternSyntaxException faulty) {
      return Optional.of(faulty.getDescription().lines().findFirst().orElse(""));
    }
  }

  /** Follows new output, without moving the selection or the view. */
  private void refresh() {
    if (searching && search.isEmpty()) {
      count();
      if (!text().equals(searchedText)) {
        start(REFRESH_MILLIS, this::count);
      }
    }
  }

  private List<Object> text() {
    ScreenSnapshot screen = canvas.terminal().screen();
    return List.of(screen.oldestLine(), screen.lines());
  }

  private void start(int delayMillis, Runnable then) {
    search.ifPresent(Job::cancel);
    searchedText = text();
    Query query = query();
    Job job =
        Job.createSystem("Afterglow find", (ICoreRunnable) monitor -> run(query, monitor, then));
    search = Optional.of(job);
    job.schedule(delayMillis);
  }

  private void run(Query query, IProgressMonitor monitor, Runnable then) {
    Job job = Job.getJobManager().currentJob();
    Consumer<Runnable> ifAwaited =
        action ->
            UiThread.post(
                bar, () -> search.filter(awaited -> awaited == job).ifPresent(it -> action.run()));
    try {
      Matches found = query.search(canvas.terminal(), monitor);
      ifAwaited.accept(
          () -> {
            search = Optional.empty();
            matches = found;
            canvas.mark(found);
            then.run();
          });
    } catch (StackOverflowError tooDeep) { // Java recurses for each repeat of a group.
      ifAwaited.accept(() -> stop(Messages.get("find.tooDeep")));
    }
  }

  private void select(int step) {
    if (matches.spans().isEmpty()) {
      canvas.select(Span.NONE);
    } else {
      Span selection = canvas.selection();
      int found =
          matches.indexOf(
              selection.isEmpty() ? new Position(Long.MAX_VALUE, 0) : selection.start());
      int index = found >= 0 ? found + step : -found - (step > 0 ? 1 : 2);
      Span match = matches.spans().get(Math.floorMod(index, matches.spans().size()));
      canvas.select(match);
      if (!canvas.screen().lines().contains(match.start().line())) {
        canvas.scrollTo(match.start().line() - canvas.screen().rows().size() / 2);
      }
    }
    count();
  }

  private void count() {
    int index = canvas.selection().isEmpty() ? -1 : matches.indexOf(canvas.selection().start());
    long number = matches.count() - matches.spans().size() + index + 1;
    Widgets.setPlainText(
        result,
        index >= 0
            ? Messages.get("find.position", number, matches.count())
            : Messages.get(matches.count() == 0 ? "find.none" : "find.count", matches.count()));
  }
}
