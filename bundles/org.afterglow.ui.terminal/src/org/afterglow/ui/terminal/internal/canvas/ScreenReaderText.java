package org.afterglow.ui.terminal.internal.canvas;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.afterglow.emulation.screen.Row;
import org.afterglow.emulation.screen.ScreenSnapshot;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.swt.accessibility.ACC;
import org.eclipse.swt.accessibility.Accessible;
import org.eclipse.swt.accessibility.AccessibleControlAdapter;
import org.eclipse.swt.accessibility.AccessibleControlEvent;
import org.eclipse.swt.accessibility.AccessibleListener;
import org.eclipse.swt.accessibility.AccessibleTextEvent;
import org.eclipse.swt.accessibility.AccessibleTextExtendedAdapter;

/** Offers the visible rows to screen readers as one text, with the cursor as its caret. */
public final class ScreenReaderText extends AccessibleTextExtendedAdapter {
  private final TerminalCanvas canvas;
  private final Accessible accessible;

  /** Changes are announced only once a reader has asked for the text. */
  private Optional<String> announced = Optional.empty();

  private int announcedCaret;

  public ScreenReaderText(TerminalCanvas canvas) {
    this.canvas = canvas;
    accessible = canvas.control().getAccessible();
    accessible.addAccessibleListener(
        AccessibleListener.getNameAdapter(event -> event.result = Messages.get("accessible.name")));
    accessible.addAccessibleControlListener(
        new AccessibleControlAdapter() {
          @Override
          @NonNullByDefault({})
          public void getRole(AccessibleControlEvent event) {
            event.detail = ACC.ROLE_TEXT;
          }

          @Override
          @NonNullByDefault({})
          public void getValue(AccessibleControlEvent event) {
            event.result = asked();
          }
        });
    accessible.addAccessibleTextListener(this);
    canvas.addFrameListener(() -> announced.ifPresent(this::announce));
  }

  private List<String> rows() {
    ScreenSnapshot screen = canvas.screen();
    List<String> rows = new ArrayList<>(screen.rows().stream().map(Row::text).toList());
    if (screen.cursorRow() < rows.size()
        && beforeCursor().length() > rows.get(screen.cursorRow()).length()) {
      rows.set(screen.cursorRow(), beforeCursor());
    }
    return rows;
  }

  private String beforeCursor() {
    ScreenSnapshot screen = canvas.screen();
    return screen.cursorRow() < screen.rows().size()
        ? screen.rows().get(screen.cursorRow()).text(0, screen.cursorColumn())
        : "";
  }

  private String asked() {
    String text = String.join("\n", rows());
    announced = announced.or(() -> Optional.of(text));
    return text;
  }

  private int caret() {
    int above =
        rows().stream().limit(canvas.screen().cursorRow()).mapToInt(row -> row.length() + 1).sum();
    return Math.min(above + beforeCursor().length(), asked().length());
  }

  private void announce(String old) {
    String text = asked();
    announced = Optional.of(text);
    int start = Arrays.mismatch(old.toCharArray(), text.toCharArray());
    if (start >= 0) {
      int tail = 0;
      while (tail < Math.min(old.length(), text.length()) - start
          && old.charAt(old.length() - 1 - tail) == text.charAt(text.length() - 1 - tail)) {
        tail++;
      }
      textChanged(ACC.TEXT_DELETE, start, old.substring(start, old.length() - tail));
      textChanged(ACC.TEXT_INSERT, start, text.substring(start, text.length() - tail));
    }
    if (caret() != announcedCaret) {
      announcedCaret = caret();
      accessible.textCaretMoved(announcedCaret);
    }
  }

  private void textChanged(int kind, int start, String text) {
    if (!text.isEmpty()) {
      accessible.sendEvent(
          ACC.EVENT_TEXT_CHANGED, new Object[] {kind, start, start + text.length(), text});
    }
  }

  @Override
  @NonNullByDefault({})
  public void getCaretOffset(AccessibleTextEvent event) {
    event.offset = caret();
  }

  @Override
  @NonNullByDefault({})
  public void getCharacterCount(AccessibleTextEvent event) {
    event.count = asked().length();
  }

  /**
   * Gives a range, or the character, word or line that lies {@code count} such units from an
   * offset.
   */
  @Override
  @NonNullByDefault({})
  public void getText(AccessibleTextEvent event) {
    String text = asked();
    event.start = Math.max(0, Math.min(event.start, text.length()));
    event.end =
        event.end < 0 ? text.length() : Math.max(event.start, Math.min(event.end, text.length()));
    if (event.type != ACC.TEXT_BOUNDARY_ALL) {
      String unit =
          event.type == ACC.TEXT_BOUNDARY_CHAR
              ? "(?s)."
              : event.type == ACC.TEXT_BOUNDARY_WORD ? "\\S*\\s*" : ".*\\n?";
      List<MatchResult> units = Pattern.compile(unit).matcher(text).results().toList();
      long index =
          units.stream()
                  .filter(match -> match.end() <= event.start && match.end() < text.length())
                  .count()
              + event.count;
      boolean exists = index >= 0 && index < units.size();
      event.start = exists ? units.get((int) index).start() : index < 0 ? 0 : text.length();
      event.end = exists ? units.get((int) index).end() : event.start;
    }
    event.result = text.substring(event.start, event.end);
  }
}
