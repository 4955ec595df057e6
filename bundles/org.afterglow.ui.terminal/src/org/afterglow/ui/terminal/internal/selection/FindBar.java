package org.afterglow.ui.terminal.internal.selection;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.afterglow.emulation.Terminal;
import org.afterglow.emulation.screen.Lines;
import org.afterglow.emulation.screen.ScreenSnapshot;
import org.afterglow.ui.common.UiThread;
import org.afterglow.ui.common.Widgets;
import org.afterglow.ui.terminal.internal.canvas.TerminalCanvas;
import org.afterglow.ui.terminal.internal.text.Paragraph;
import org.afterglow.ui.terminal.internal.text.Position;
import org.afterglow.ui.terminal.internal.text.Span;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.OperationCanceledException;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;

/**
 * Finds text in the screen and the scrollback, newest first, and selects it. Case does not matter.
 */
public final class FindBar {
  private static final int CHUNK_LINES = 1000;

  private final Composite bar;
  private final Text field;
  private final Label result;
  private final TerminalCanvas canvas;
  private Optional<Job> search = Optional.empty();

  public FindBar(Composite parent, TerminalCanvas canvas) {
    this.canvas = canvas;
    bar = new Composite(parent, SWT.NONE);
    GridLayoutFactory.fillDefaults().numColumns(5).margins(6, 3).applyTo(bar);
    GridDataFactory.fillDefaults().grab(true, false).applyTo(bar);
    field = new Text(bar, SWT.SEARCH | SWT.BORDER);
    field.setMessage(Messages.get("find.hint"));
    GridDataFactory.fillDefaults().align(SWT.FILL, SWT.CENTER).grab(true, false).applyTo(field);
    result = Widgets.label(bar, "");
    Widgets.button(bar, Messages.get("find.older"), () -> find(-1));
    Widgets.button(bar, Messages.get("find.newer"), () -> find(1));
    Widgets.button(bar, Messages.get("find.close"), this::close);
    field.addListener(SWT.Modify, event -> find(0));
    field.addListener(
        SWT.KeyDown,
        event -> {
          if (event.character == SWT.CR) {
            find((event.stateMask & SWT.SHIFT) == 0 ? -1 : 1);
          } else if (event.character == SWT.ESC) {
            close();
          }
        });
    Widgets.setShown(bar, false);
  }

  public void open() {
    Widgets.setShown(bar, true);
    field.selectAll();
    field.setFocus();
  }

  private void close() {
    search.ifPresent(Job::cancel);
    Widgets.setShown(bar, false);
    canvas.control().setFocus();
  }

  /**
   * Steps to an older (-1) or a newer (1) match, or stays at the present one (0) if it still
   * matches.
   */
  private void find(int step) {
    search.ifPresent(Job::cancel);
    if (field.getText().isEmpty()) {
      show(List.of(), step);
      return;
    }
    Pattern pattern =
        Pattern.compile(
            field.getText(), Pattern.LITERAL | Pattern.CASE_INSENSITIVE | Pattern.UNICODE_CASE);
    Job job =
        Job.createSystem(
            "Afterglow find",
            (ICoreRunnable)
                monitor -> {
                  List<Span> matches = matches(canvas.terminal(), pattern, monitor);
                  UiThread.post(
                      bar,
                      () -> {
                        if (pattern.pattern().equals(field.getText())) {
                          show(matches, step);
                        }
                      });
                });
    search = Optional.of(job);
    job.schedule();
  }

  private static List<Span> matches(Terminal terminal, Pattern pattern, IProgressMonitor monitor) {
    ScreenSnapshot screen = terminal.screen();
    List<Span> matches = new ArrayList<>();
    Lines lines = new Lines(0, List.of());
    long line = screen.oldestLine();
    while (line < screen.lines().end()) {
      if (monitor.isCanceled()) {
        throw new OperationCanceledException();
      }
      if (!lines.contains(line) || line - lines.first() > CHUNK_LINES) {
        lines = terminal.lines(line, line + 2 * CHUNK_LINES);
      }
      Paragraph paragraph = new Paragraph(lines, line);
      matches.addAll(paragraph.matches(pattern));
      line = Math.max(paragraph.whole().end().line() + 1, lines.first());
    }
    return matches;
  }

  private void show(List<Span> matches, int step) {
    if (matches.isEmpty()) {
      Widgets.setPlainText(result, field.getText().isEmpty() ? "" : Messages.get("find.none"));
      canvas.select(Span.NONE);
      return;
    }
    Position here =
        canvas.selection().isEmpty() ? new Position(Long.MAX_VALUE, 0) : canvas.selection().start();
    int found = Collections.binarySearch(matches.stream().map(Span::start).toList(), here);
    int index =
        Math.floorMod(found >= 0 ? found + step : -found - (step > 0 ? 1 : 2), matches.size());
    Span match = matches.get(index);
    Widgets.setPlainText(result, Messages.get("find.position", index + 1, matches.size()));
    canvas.select(match);
    if (!canvas.screen().lines().contains(match.start().line())) {
      canvas.scrollTo(match.start().line() - canvas.screen().rows().size() / 2);
    }
  }
}
