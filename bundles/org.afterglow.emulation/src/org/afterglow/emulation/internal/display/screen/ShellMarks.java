package org.afterglow.emulation.internal.display.screen;

import java.util.ArrayList;
import java.util.List;
import org.afterglow.emulation.screen.ShellMark;

/** Keeps a shell's marks on the lines that they belong to, so that they scroll and go with them. */
public final class ShellMarks {
  private ShellMarks() {}

  /** Marks the cursor's place. A prompt supersedes what it is drawn over. */
  public static void put(Screen screen, ShellMark.Kind kind) {
    Window window = screen.window();
    int column = window.column() + (window.isWrapPending() ? 1 : 0);
    window
        .line()
        .removeLandmarks(
            old -> old.kind() == kind || kind == ShellMark.Kind.PROMPT && old.column() >= column);
    window.line().addLandmark(new Line.Landmark(kind, column));
  }

  /** Oldest first. */
  public static List<ShellMark> of(Screen screen) {
    List<ShellMark> marks = new ArrayList<>();
    long end = screen.firstMemoryLine() + screen.memory().lineCount();
    for (long number = screen.oldestLine(); number < end; number++) {
      for (Line.Landmark landmark : screen.line(number).landmarks()) {
        marks.add(new ShellMark(landmark.kind(), number, landmark.column()));
      }
    }
    return marks;
  }
}
