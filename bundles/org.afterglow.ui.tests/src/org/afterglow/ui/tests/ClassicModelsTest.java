package org.afterglow.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.afterglow.ui.terminal.internal.canvas.ScreenSaver;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Button;
import org.junit.jupiter.api.Assertions;
import org.junit.jupiter.api.Test;

/** What the view does for the models that go beyond a VT100. */
class ClassicModelsTest extends WorkbenchCase {
  /** From the left edge to the right, half way up. */
  private static final String LINE = "\035,f @,f?_";

  /** Shows the codes, then writes all that the terminal sends to the file "sent". */
  private Session showing(String model, String codes) throws Exception {
    Files.writeString(folder.resolve("codes"), codes, StandardCharsets.ISO_8859_1);
    Session session =
        run(
            model,
            List.of("plot.raise=off", "colors=green"),
            "sh",
            "-c",
            "stty raw -echo; cat codes; exec cat >sent");
    Ui.await("the program", () -> Files.exists(folder.resolve("sent")));
    return session;
  }

  private void awaitSent(String expected) {
    Supplier<String> sent =
        () -> Assertions.assertDoesNotThrow(() -> Files.readString(folder.resolve("sent")));
    Ui.await(() -> expected + " and not " + sent.get(), () -> sent.get().matches(expected));
  }

  private static void feed(Session session, String codes) {
    session.terminal().receive(codes.getBytes(StandardCharsets.ISO_8859_1), 0, codes.length());
  }

  /** The most green pixels in any row between two shares of the canvas's height. */
  private static long widest(Session session, double from, double to) {
    int[][] pixels = Ui.pixels(session.canvas());
    int height = pixels[0].length;
    return IntStream.range((int) (from * height), (int) (to * height))
        .mapToLong(
            y ->
                Arrays.stream(pixels)
                    .filter(column -> (column[y] >> 8 & 0xFF) - (column[y] >> 16) > 60)
                    .count())
        .max()
        .orElse(0);
  }

  @Test
  void aProtectedFormIsFilledInAndTransmitted() throws Exception {
    Session session =
        showing(
            "hirez100xl",
            "\033[1}\033[2J\033[H\033[1mName:\033[m        \033[1mAge:\033[m   \033[1m.\033[m\033[?10;11;13h\033[1l\033[H");
    session.awaitText("Age:");
    Ui.xdotool("key Tab A d a Tab 3 6");
    session.awaitRow("Name:Ada     Age:36 .");
    // The host made Return a transmit key, and may be a shell.
    Ui.xdotool("key Return");
    Ui.await(
        "the offer",
        () ->
            Ui.all(session.controls(), Button.class).stream()
                .anyMatch(button -> button.getText().equals("Allow Here")));
    awaitSent("");
    Ui.click(session.controls(), "Allow Here");
    Ui.xdotool("key Return");
    awaitSent("Ada\036" + "36\036\036\r");
  }

  @Test
  void eachOfTheHirezPlanesHasItsSwitch() throws Exception {
    Session session = showing("hirez100xl", "\033[7m" + "x".repeat(40) + LINE + "\0332");
    Ui.await(
        "both planes", () -> widest(session, 0.45, 0.55) > 200 && widest(session, 0, 0.2) > 100);
    feed(session, "\033[>0t");
    Ui.await(
        "the line alone", () -> widest(session, 0.45, 0.55) > 200 && widest(session, 0, 0.2) == 0);
    feed(session, "\033[>1t\033[>0g");
    Ui.await(
        "the text alone", () -> widest(session, 0.45, 0.55) == 0 && widest(session, 0, 0.2) > 100);
  }

  @Test
  void aPointIsPickedInTheTerminalView() throws Exception {
    Session session = showing("hds200", LINE + "\033\032");
    Ui.await("the line", () -> widest(session, 0.45, 0.55) > 200);
    Rectangle area = session.canvas().getClientArea();
    Ui.at(session.canvas(), area.width / 2, area.height / 2, "click 1");
    // Within one high byte of the centre, 512 by 390.
    awaitSent("l[/0].[+,].\r");
  }

  @Test
  void theMouseDrawsAsTheHirezDigitizer() throws Exception {
    Session session = showing("hirez100xl", "");
    feed(session, "\0331\033[C");
    session.awaitLabel("Drawing");
    Ui.pump(Ui.SETTLE_MILLIS); // The plane takes the mouse once its first picture is drawn.
    Rectangle area = session.canvas().getClientArea();
    Ui.at(
        session.canvas(),
        area.width / 2 - 60,
        area.height / 2,
        "sleep 0.1 mousedown 1 sleep 0.1 mousemove_relative 120 0 sleep 0.1 mouseup 1");
    // The text cursor's box starts where the stroke ends.
    Ui.await(
        () -> "a stroke of 120 and not " + widest(session, 0.45, 0.55),
        () -> Math.abs(widest(session, 0.45, 0.55) - 130) < 15);
  }

  @Test
  void theStatusLineShowsBelowTheScreenAndTheKeypadTypesApl() throws Exception {
    Session session = showing("hds201", "\016");
    assertEquals(0, widest(session, 0.9, 1));
    Ui.command("org.afterglow.ui.terminal.keypad");
    Ui.click(session.controls(), "STATUS");
    Ui.click(session.controls(), "⍟");
    awaitSent("O\bP");
    Ui.command("org.afterglow.ui.terminal.keypad");
    Ui.await("the status line", () -> widest(session, 0.9, 1) > 200);
  }

  @Test
  void aLoadedCharacterIsDrawnFromItsDots() throws Exception {
    Session session =
        showing(
            "hds200",
            "\033[6+{\033P65p" + "FF".repeat(14) + "\033\\\033(3\033[12H" + "A".repeat(80));
    Ui.await("a solid bar", () -> widest(session, 0.4, 0.5) > 300);
    feed(session, "\0334");
    Ui.await("nothing", () -> widest(session, 0.4, 0.5) == 0);
  }

  @Test
  void theSaverDimsAfterTenMinutesOfOnePicture() {
    ScreenSaver saver = new ScreenSaver();
    assertEquals(600_000, saver.millisLeft(List.of("a"), 5));
    assertEquals(1, saver.millisLeft(List.of("a"), 600_004));
    assertEquals(0, saver.millisLeft(List.of("a"), 700_000));
    assertEquals(600_000, saver.millisLeft(List.of("b"), 700_000));
  }
}
