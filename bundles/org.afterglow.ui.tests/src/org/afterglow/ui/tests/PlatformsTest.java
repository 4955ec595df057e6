package org.afterglow.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import org.afterglow.support.platform.OperatingSystem;
import org.afterglow.ui.common.FileWatcher;
import org.afterglow.ui.common.KeyTranslator;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Event;
import org.junit.jupiter.api.Test;

/** The keys of Windows and macOS, as the events that SWT makes of them there. */
class PlatformsTest extends WorkbenchCase {
  private static final OperatingSystem MAC = OperatingSystem.named("Mac OS X", Map.of());
  private static final int ALT_GR = SWT.CTRL | SWT.ALT;

  private static Event key(int modifiers, int keyCode, char character) {
    Event event = new Event();
    event.stateMask = modifiers;
    event.keyCode = keyCode;
    event.character = character;
    return event;
  }

  private Session showingKeys() throws Exception {
    Session session = runScript("xterm", "stty raw -echo; printf keys:; exec cat -v");
    session.awaitText("keys:");
    return session;
  }

  private static void type(Session session, OperatingSystem system, Event... keys) {
    KeyTranslator translator = new KeyTranslator(session.canvas(), system);
    for (Event event : keys) {
      translator.send(event, session.terminal());
    }
  }

  @Test
  void eachSystemComposesCharactersInItsOwnWay() throws Exception {
    Session session = showingKeys();
    // A German Mac: @, [, |, backslash, a dead key, and Option with Control and with an arrow.
    type(
        session,
        MAC,
        key(SWT.ALT, 'l', '@'),
        key(SWT.ALT, '5', '['),
        key(SWT.ALT, '7', '|'),
        key(SWT.ALT | SWT.SHIFT, '7', '\\'),
        key(SWT.ALT, 'n', '\0'),
        key(ALT_GR, 'b', '\002'),
        key(SWT.ALT, SWT.ARROW_LEFT, '\0'));
    String expected = "keys:@[|\\^[^B^[[1;3D";
    session.awaitRow(expected);
    type(
        session,
        OperatingSystem.named("Windows 11", Map.of()),
        key(ALT_GR, 'q', '@'),
        key(SWT.ALT, 'f', 'f'),
        key(SWT.ALT | SWT.SHIFT, '.', '>'),
        key(ALT_GR, 'b', '\002'));
    expected += "@^[f^[>^[^B";
    session.awaitRow(expected);
    type(session, OperatingSystem.named("Linux", Map.of()), key(SWT.ALT | SWT.SHIFT, '2', '@'));
    session.awaitRow(expected + "^[@");
  }

  @Test
  void commandSelectsCopiesAndPastesWithoutShift() throws Exception {
    Session session = showingKeys();
    for (char letter : "ac".toCharArray()) {
      session.canvas().notifyListeners(SWT.KeyDown, key(SWT.COMMAND, letter, letter));
    }
    Ui.awaitCopied("keys:");
    for (char letter : "jv".toCharArray()) {
      session.canvas().notifyListeners(SWT.KeyDown, key(SWT.COMMAND, letter, letter));
    }
    session.awaitRow("keys:keys:");
  }

  @Test
  void aMacNoticesEachChangeToAFile() throws Exception {
    Path file = folder.resolve("plot");
    AtomicInteger changes = new AtomicInteger();
    try (FileWatcher watcher = new FileWatcher(file, MAC, changes::incrementAndGet)) {
      for (String content : new String[] {"a", "bb"}) {
        int before = changes.get();
        Files.move(
            Files.writeString(folder.resolve("draft"), content),
            file,
            StandardCopyOption.ATOMIC_MOVE);
        Ui.await("the change", () -> changes.get() > before);
      }
    }
    assertEquals(2, changes.get());
  }
}
