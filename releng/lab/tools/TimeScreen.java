import java.awt.AWTException;
import java.awt.Rectangle;
import java.awt.Robot;
import java.awt.Toolkit;
import java.awt.event.KeyEvent;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;

/**
 * Times any terminal by its pixels: {@code TimeScreen start|echo COMMAND...}. The command opens a
 * terminal whose program turns the screen magenta, and has what is typed echoed on green.
 */
public final class TimeScreen {
  private static final int MAGENTA = 0xFFFF00FF;
  private static final int GREEN = 0xFF00FF00;
  private static final int KEYS = 60;
  private static final int SETTLE_MILLIS = 4000;
  private static final long PATIENCE_NANOS = 120_000_000_000L;

  private final Robot robot = new Robot();
  private final Rectangle screen = new Rectangle(Toolkit.getDefaultToolkit().getScreenSize());

  private TimeScreen() throws AWTException {}

  public static void main(String[] arguments)
      throws AWTException, IOException, InterruptedException {
    System.setProperty("awt.robot.gtk", "false");
    TimeScreen timer = new TimeScreen();
    Rectangle line = new Rectangle(0, timer.screen.height / 3, timer.screen.width, 1);
    await(() -> timer.count(line, MAGENTA) == 0, 10);
    long start = System.nanoTime();
    Process terminal =
        new ProcessBuilder(List.of(arguments).subList(1, arguments.length))
            .redirectOutput(ProcessBuilder.Redirect.DISCARD)
            .redirectError(ProcessBuilder.Redirect.DISCARD)
            .start();
    try {
      await(() -> timer.count(line, MAGENTA) > 0, 10);
      long started = (System.nanoTime() - start) / 1_000_000;
      Thread.sleep(SETTLE_MILLIS);
      System.out.println(arguments[0].equals("start") ? started : timer.echo());
    } finally {
      terminal.destroy();
      terminal.waitFor();
    }
  }

  /** The median and the ninth decile, of keys that come as fast as a quick typist's. */
  private String echo() throws InterruptedException {
    int[] all = pixels(screen);
    int first = IntStream.range(0, all.length).filter(i -> all[i] == MAGENTA).min().orElseThrow();
    Rectangle line = new Rectangle(first % screen.width, first / screen.width + 5, 700, 1);
    Random random = new Random(1);
    double[] millis = new double[KEYS];
    for (int key = 0; key < KEYS; key++) {
      Thread.sleep(60 + random.nextInt(100));
      long before = count(line, GREEN);
      long start = System.nanoTime();
      robot.keyPress(KeyEvent.VK_SPACE);
      robot.keyRelease(KeyEvent.VK_SPACE);
      await(() -> count(line, GREEN) > before, 1);
      millis[key] = (System.nanoTime() - start) / 1e6;
    }
    Arrays.sort(millis);
    return String.format(
        Locale.ROOT,
        "median %.1f ms, nine in ten within %.1f ms",
        millis[KEYS / 2],
        millis[KEYS * 9 / 10]);
  }

  private int[] pixels(Rectangle area) {
    return robot
        .createScreenCapture(area)
        .getRGB(0, 0, area.width, area.height, null, 0, area.width);
  }

  private long count(Rectangle area, int color) {
    return Arrays.stream(pixels(area)).filter(pixel -> pixel == color).count();
  }

  private static void await(BooleanSupplier done, int pollMillis) throws InterruptedException {
    long start = System.nanoTime();
    while (!done.getAsBoolean()) {
      if (System.nanoTime() - start > PATIENCE_NANOS) {
        throw new IllegalStateException("the screen did not change");
      }
      Thread.sleep(pollMillis);
    }
  }
}
