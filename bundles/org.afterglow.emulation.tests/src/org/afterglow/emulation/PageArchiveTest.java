package org.afterglow.emulation;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.lang.ref.WeakReference;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.afterglow.emulation.internal.archive.KeptPage;
import org.afterglow.emulation.internal.archive.Note;
import org.afterglow.emulation.internal.archive.PageArchive;
import org.afterglow.emulation.internal.archive.TerminalPages;
import org.afterglow.emulation.internal.display.plot.PageDump;
import org.afterglow.emulation.plot.PlotPage;
import org.afterglow.emulation.setup.Settings;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Pages go to disk and come back, whatever happens to the process or the files. */
class PageArchiveTest implements PageArchive.Listener {
  private final List<Path> damaged = new ArrayList<>();
  private int drops;
  private int cuts;
  private boolean keeps = true;
  private PageArchive archive;
  private Terminal terminal;
  private TerminalPages pages;

  @TempDir Path parent;

  @Override
  public void changed() {}

  @Override
  public void dropped() {
    drops++;
  }

  @Override
  public void labelsCut() {
    cuts++;
  }

  @Override
  public void damaged(Path file) {
    damaged.add(file);
  }

  private Path folder() {
    return parent.resolve("history");
  }

  /** What the next run finds, if this one is killed now. */
  private PageArchive reopened() throws IOException {
    PageArchive next = new PageArchive(folder(), this);
    next.open();
    return next;
  }

  @BeforeEach
  void start() throws IOException {
    archive = reopened();
    use(Models.plotter().factorySettings());
  }

  private void use(Settings settings) {
    terminal = Models.offline(settings);
    pages =
        new TerminalPages(
            archive, terminal.plots(), () -> new TerminalLabel("id", "lab", false), () -> keeps);
  }

  private void send(String codes) throws IOException {
    byte[] bytes = Script.bytes(codes);
    terminal.receive(bytes, 0, bytes.length);
    pages.track();
    archive.flush();
  }

  private static List<String> labels(PageArchive of) {
    return of.pages().stream().map(page -> page.labels().strip().replace('\n', ' ')).toList();
  }

  private List<Path> files() throws IOException {
    try (Stream<Path> all = Files.list(folder())) {
      return all.filter(file -> file.toString().endsWith(".page")).sorted().toList();
    }
  }

  @Test
  void whatAnyModelDrawsComesBackTheSameThoughItWasWrittenAsItGrew() throws IOException {
    List<String> drawn = new ArrayList<>();
    for (TerminalModel model : Models.all()) {
      for (int seed = 0; seed < 12; seed++) {
        use(model.factorySettings());
        byte[] input = Babble.of(seed, false);
        for (int at = 0; at < input.length; at += 200) {
          terminal.receive(input, at, Math.min(200, input.length - at));
          pages.track();
          archive.flush();
        }
        pages.close();
        terminal.plots().pagesAndCopies().forEach(page -> drawn.add(PageDump.of(page)));
      }
    }
    archive.close();

    assertTrue(drawn.size() > 100, "pages: " + drawn.size());
    assertEquals(
        drawn.stream().sorted().toList(),
        reopened().pages().stream().map(PageDump::of).sorted().toList());
    assertEquals(List.of(), damaged);
  }

  @Test
  void beyondTheLimitOfLabelsPagesStayWholeAndOnlyTheSearchSeesLess() throws IOException {
    archive.setLabelLimit(300);
    send("{70*a}\\r\\n{70*b}\\r\\n{70*c}\\e\\f".repeat(2));
    assertEquals(List.of(212, 100), labels(reopened()).stream().map(String::length).toList());
    assertEquals(1, cuts);
    assertEquals(3, reopened().pages().get(1).texts(true).size());
  }

  @Test
  void thePageOnTheTubeItsNameAndItsPinSurviveAKill() throws IOException {
    send("first\\e\\fsecond");
    archive.annotate(archive.pages().get(0), note -> note.named("Fig. ü").pinned(true));
    send("\\r\\nmore");

    PageArchive next = reopened();
    assertEquals(List.of("first", "second more"), labels(next));
    assertEquals(
        Note.of("id", "lab", false).named("Fig. ü").pinned(true), next.pages().get(0).note());
    assertEquals(
        "rwx------", PosixFilePermissions.toString(Files.getPosixFilePermissions(folder())));
    for (Path file : List.of(files().get(0), folder().resolve("index"))) {
      assertEquals("rw-------", PosixFilePermissions.toString(Files.getPosixFilePermissions(file)));
    }
  }

  @Test
  void aFileThatIsCutOrChangedAnywhereGivesTheBlocksThatAreWhole() throws IOException {
    send("one");
    Path file = files().get(0);
    long first = Files.size(file);
    send("\\r\\ntwo");
    byte[] whole = Files.readAllBytes(file);
    for (int at = 0; at < whole.length; at++) {
      Files.write(file, Arrays.copyOf(whole, at));
      assertEquals(at < first ? List.of() : List.of("one"), labels(reopened()), "cut at " + at);
      byte[] changed = whole.clone();
      changed[at] ^= 0x40;
      Files.write(file, changed);
      Files.deleteIfExists(folder().resolve("index"));
      List<String> left = labels(reopened());
      assertTrue(
          List.of(List.of("one two"), List.of("two")).contains(left) == at < first,
          at + ": " + left);
      assertEquals(1, left.size());
      Files.deleteIfExists(folder().resolve("index"));
    }
    assertTrue(damaged.contains(file));
  }

  @Test
  void aDamagedIndexAndFilesOfALaterReleaseLoseNothing() throws IOException {
    send("one\\e\\ftwo\\e\\f");
    Files.writeString(folder().resolve("index"), "not an index");
    Path later = Files.writeString(folder().resolve("5.page"), "Afterglow page 2\nnew");
    PageArchive next = reopened();
    next.close();

    assertEquals(List.of("one", "two"), labels(next));
    assertTrue(Files.exists(later));
    assertEquals(List.of(), damaged);
  }

  @Test
  void theLimitTakesTheOldestButNoPinnedOrNamedPage() throws IOException {
    send("a\\e\\fb\\e\\fc\\e\\fd\\e\\fe\\e\\ff");
    pages.setPinned(pages.pages().get(0), true);
    archive.annotate(archive.pages().get(2), note -> note.named("c"));
    archive.setLimit(4 * 4096);
    archive.flush();

    assertEquals(List.of("a", "c", "e", "f"), labels(reopened()));
    assertEquals(1, drops);
  }

  @Test
  void aDeletedPageCanComeBackUntilTheArchiveIsClosed() throws IOException {
    send("a\\e\\fsecret\\e\\fc");
    Runnable undo = pages.remove(pages.current());
    pages.remove(pages.pages().get(1));
    send("");
    assertEquals(List.of("a"), labels(archive));
    undo.run();
    assertEquals(2, terminal.plots().pages().size());
    archive.close();

    assertEquals(2, files().size());
    assertFalse(
        Files.readString(folder().resolve("index"), StandardCharsets.ISO_8859_1)
            .contains("secret"));
    assertEquals(List.of("a", "c"), labels(reopened()));
  }

  @Test
  void memoryDoesNotBoundTheHistory() throws Exception {
    use(Models.plotter().factorySettings().with("plot.history", "1"));
    List<Notice> notices = new ArrayList<>();
    terminal.addListener(
        new TerminalListener() {
          @Override
          public void notice(Notice notice) {
            notices.add(notice);
          }
        });
    send("oldest\\e\\f");
    WeakReference<PlotPage> drawn = new WeakReference<>(terminal.plots().pages().get(0));
    send("x\\e\\f".repeat(400));
    System.gc();

    assertNull(drawn.get());
    assertEquals(401, pages.pages().size());
    assertEquals("oldest", pages.pages().get(0).texts(false).get(0).text());
    assertEquals(List.of(), notices);
  }

  @Test
  void switchedOffItWritesNothingAndStillListsThePages() throws IOException {
    keeps = false;
    send("a\\e\\fb\\e\\fc\\e\\fd");

    assertEquals(4, pages.pages().size());
    assertEquals(List.of(), files());
  }

  @Test
  void pagesThatCouldNotBeWrittenAreWrittenOnceTheyCan() throws IOException {
    Files.deleteIfExists(folder().resolve("index"));
    Files.delete(folder());
    Files.createFile(folder());
    assertThrows(IOException.class, () -> send("a\\e\\fb"));
    Files.delete(folder());
    send("c");

    assertEquals(List.of("a", "bc"), labels(reopened()));
  }

  /** The sample is never edited: it stands for what users have stored. */
  @Test
  void format1OpensWhole() throws IOException {
    Path sample =
        Path.of(
            System.getProperty("afterglow.checkout"),
            "bundles/org.afterglow.emulation.tests/samples/history-1");
    List<PlotPage> drawn = PageDump.everyKindOfMark();
    for (String name : sample.toFile().list()) {
      Files.copy(sample.resolve(name), folder().resolve(name));
    }

    List<KeptPage> read = reopened().pages();
    assertEquals(
        drawn.stream().map(PageDump::of).toList(), read.stream().map(PageDump::of).toList());
    assertEquals(new Note("rig", "Rig 2", "Fig. ü", true, true, false), read.get(0).note());
    assertEquals(Instant.parse("2026-12-01T12:00:00Z"), read.get(0).time());
    assertEquals(List.of(), damaged);
  }
}
