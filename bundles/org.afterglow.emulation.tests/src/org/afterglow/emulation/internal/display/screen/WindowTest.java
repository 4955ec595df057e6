package org.afterglow.emulation.internal.display.screen;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.afterglow.emulation.screen.Style;
import org.junit.jupiter.api.Test;

/** Windows and protected cells. */
class WindowTest {
  private final Screen screen = new Screen(6, 5);
  private final TextWriter writer =
      new TextWriter(
          screen,
          () -> {
            screen.window().carriageReturn();
            screen.window().index(Style.PLAIN);
          });

  private void write(String text) {
    writer.setAutoWrap(true);
    text.codePoints().forEach(writer::write);
  }

  private String memory() {
    return String.join(
        "|",
        screen.lines(screen.firstMemoryLine(), Long.MAX_VALUE).rows().stream()
            .map(row -> row.text(0, 6).stripTrailing())
            .toList());
  }

  @Test
  void aWindowWrapsScrollsAndErasesOnlyItsRectangle() {
    write(".".repeat(24));
    Window whole = screen.window();
    screen.select(new Window(screen, new Area(1, 2, 2, 3)));
    write("abc");
    writer.setStyle(Style.PROTECTED);
    write("P");
    writer.setStyle(Style.PLAIN);
    write("e");
    assertEquals("......|..cP..|..e ..|......|", memory());
    new Editor(screen, writer::blank).eraseInWindow(Editor.Extent.ALL, Style.PROTECTED);
    screen.select(whole);
    write("z");
    assertEquals("......|.. P..|..  ..|......|z", memory());
  }
}
