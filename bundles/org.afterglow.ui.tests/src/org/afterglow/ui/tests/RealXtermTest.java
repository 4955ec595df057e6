package org.afterglow.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.ByteArrayOutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.util.List;
import java.util.Random;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.afterglow.emulation.Models;
import org.afterglow.emulation.Terminal;
import org.junit.jupiter.api.Test;

/**
 * Gives Debian's xterm and our model the same random edits, and asks both for the cursor and for
 * each cell. It leaves out what docs/xterm.md lists as different.
 */
class RealXtermTest extends WorkbenchCase {
  private static final int ROWS = 7;
  private static final int COLUMNS = 12;
  private static final int TRIALS = 400;
  private static final String CSI = "\033[";
  private static final String TEXT =
      "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789";

  /** Its answer is the only one with an R, and so parts the trials. */
  private static final String WHERE = CSI + "6n";

  private final Random dice = new Random(1);

  @Test
  void randomEditsLeaveTheSameScreen() throws Exception {
    List<String> trials = Stream.generate(this::edits).limit(TRIALS).toList();
    String input =
        trials.stream()
            .map(edits -> "\033c" + TEXT + edits + "#" + questions())
            .collect(Collectors.joining("", "", CSI + "5n"));
    String[] real = answersOfXterm(input).split("R");
    String[] ours = answersOfModel(input).split("R");
    assertEquals(TRIALS + 1, real.length);
    for (int trial = 0; trial < TRIALS; trial++) {
      assertEquals(
          readable(real[trial]), readable(ours[trial]), trials.get(trial).replace("\033", " ESC "));
    }
  }

  /** The checksum of one cell is its character, negated. xterm has 0 for some empty ones. */
  private static String readable(String answers) {
    return Pattern.compile("\033P1!~(....)\033.")
        .matcher(answers.replace("!~0000", "!~FFE0"))
        .replaceAll(
            sum ->
                Matcher.quoteReplacement(
                    Character.toString(0x10000 - Integer.parseInt(sum.group(1), 16))));
  }

  private String answersOfXterm(String input) throws Exception {
    Files.writeString(folder.resolve("in"), input);
    // On the terminal itself, bash's read would turn the translation of line ends back on.
    Files.writeString(
        folder.resolve("ask.sh"),
        "stty raw -echo; cat in & IFS= read -r -t 60 -d n all < <(cat); printf %s \"$all\" >out");
    outside(
        "xterm -ti vt420 -geometry %dx%d -xrm '*disallowedWindowOps:' -e bash ask.sh"
            .formatted(COLUMNS, ROWS));
    return Files.readString(folder.resolve("out"));
  }

  private static String answersOfModel(String input) throws Exception {
    ByteArrayOutputStream sent = new ByteArrayOutputStream();
    Terminal terminal = Models.offline(Models.require("xterm").factorySettings());
    terminal.resize(COLUMNS, ROWS);
    terminal.connect(sent::writeBytes);
    terminal.receive(input.getBytes(StandardCharsets.US_ASCII), 0, input.length());
    return sent.toString(StandardCharsets.US_ASCII);
  }

  /** The cursor is saved, since leaving origin mode moves it. */
  private static String questions() {
    return IntStream.range(0, ROWS * COLUMNS)
        .mapToObj(cell -> 1 + cell / COLUMNS + ";" + (1 + cell % COLUMNS))
        .map(cell -> CSI + "1;1;" + cell + ";" + cell + "*y")
        .collect(Collectors.joining("", "\0337" + CSI + "?6l", "\0338" + WHERE));
  }

  private String edits() {
    return Stream.generate(this::edit).limit(6).collect(Collectors.joining());
  }

  private String edit() {
    return switch (dice.nextInt(11)) {
      case 0, 1 -> CSI + dice.nextInt(9) + oneOf("@ A B C D E F G I L M P S X Z ` a d e '} '~");
      case 2 -> CSI + from(1, ROWS) + ";" + from(1, COLUMNS) + "H";
      case 3 -> oneOf("\b \t \n \r \033D \033E \033M \0336 \0339 \0337 \0338 \033H \033[!p");
      case 4 -> TEXT.substring(0, from(1, 15));
      case 5 -> CSI + oneOf("0 1 2 ?0 ?1 ?2") + oneOf("J K");
      case 6 -> CSI + from(1, 3) + ";" + from(3, ROWS) + "r";
      case 7 -> CSI + "?69h" + CSI + from(1, 5) + ";" + from(5, COLUMNS) + "s";
      case 8 -> CSI + oneOf("?6h ?6l ?7h ?7l ?69l 20h 2*x 1*x");
      case 9 -> oneOf("\033[1\"q \033[0\"q \033V \033W");
      default -> CSI + oneOf("%s$z %s${ 37;%s$x %s;1;2;3;1$v %s;7$r %s;4$t").formatted(rectangle());
    };
  }

  private String rectangle() {
    return from(1, 2) + ";" + from(1, 2) + ";" + from(2, 4) + ";" + from(2, 8);
  }

  private int from(int least, int most) {
    return dice.nextInt(least, most + 1);
  }

  private String oneOf(String choices) {
    String[] all = choices.split(" ");
    return all[dice.nextInt(all.length)];
  }
}
