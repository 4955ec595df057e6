package org.afterglow.emulation;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.afterglow.emulation.plot.PlotArea;
import org.afterglow.emulation.plot.PlotHistory;
import org.afterglow.emulation.plot.PlotPoint;
import org.afterglow.emulation.screen.Bookmark;
import org.afterglow.emulation.screen.CellSize;
import org.afterglow.emulation.screen.Lines;
import org.afterglow.emulation.screen.ScreenSnapshot;
import org.afterglow.emulation.screen.ShellMark;
import org.afterglow.emulation.screen.TextHistory;
import org.afterglow.emulation.setup.Settings;
import org.afterglow.emulation.trace.TraceEntry;
import org.afterglow.emulation.trace.Tracing;

/**
 * One emulated terminal. Every method may be called from any thread.
 *
 * @noimplement
 */
public interface Terminal {
  /** The most rows, and the most columns, that a screen can have. */
  int MAX_SIDE = 1000;

  TerminalModel model();

  /** The id of the profile that the terminal was opened from; empty if none. */
  String profileId();

  void connect(Host host);

  /** Forgets the host, and releases a {@link #receive} that waits for the operator. */
  void disconnect();

  /**
   * Acts on bytes from the host. The result does not depend on how a stream is split. Blocks while
   * the screen is held or scrolls smoothly, which is how a fast host is slowed.
   */
  void receive(byte[] bytes, int offset, int length);

  /**
   * Sends a side port's output to a device, and no longer to the spool. The device stays attached
   * across resets and changes of model.
   *
   * @param port any but {@link Port#HOST}
   */
  void attach(Port port, Host device);

  /** Returns a side port to the spool. */
  void detach(Port port);

  /** Acts on bytes from the device on a port. A port that only sends ignores them. */
  void receive(Port port, byte[] bytes, int offset, int length);

  /** How the working set-up frames a port; empty if the model has no such settings. */
  Optional<LineFormat> lineFormat(Port port);

  /** Makes the format the port's working set-up, as far as the model's settings can express it. */
  void adoptLineFormat(Port port, LineFormat format);

  /** A character key, with Shift already applied to the character, and Control not. */
  void type(int codePoint, Modifiers modifiers);

  void press(Key key, Modifiers modifiers);

  /** In place of {@link #type} and {@link #press}, for a caller that also knows of releases. */
  void stroke(Keystroke stroke);

  /** Sends text as if typed, without control characters other than tab and line ends. */
  void paste(String text);

  /**
   * While the crosshair is on, a press picks its point, whatever the row and column. So it does for
   * a {@link TerminalStatus.Flag#DIGITIZER}.
   */
  void mouse(MouseInput input);

  void focus(boolean gained);

  /** Moves the graphic-input crosshair, in Tek units. */
  void moveCrosshair(int x, int y);

  /**
   * Sizes the screen; each side is brought within 1 to {@link #MAX_SIDE}. A model with partitions
   * or pages of memory keeps its size.
   */
  void resize(int columns, int rows);

  /** The lines that a host is told of. A second partition is not among them. */
  int hostRows();

  /** Tells how many pixels a cell has in the view, which hosts size their images by. */
  void setCellSize(CellSize size);

  /** Tells the colours of the IDE's theme, as 0xRRGGBB, for the scheme that follows it. */
  void setIdeColors(int text, int background);

  /** Sends host output to the plot or to the text screen, if the model has both. */
  void setGraphics(boolean graphics);

  /** Returns to the saved settings and clears the screen. Scrollback and plot pages stay. */
  void reset();

  /**
   * Undoes what the last program left on, like a reset, but keeps the text and starts a new line.
   */
  void prepareForNewHost();

  /** Drops the scrollback and all text above the cursor's line. */
  void clear();

  ScreenSnapshot screen();

  /** The screen scrolled back so that the numbered line is its first, as far as that is kept. */
  ScreenSnapshot screen(long firstLine);

  /** The numbered lines, of scrollback and screen, that are still kept; {@code to} is exclusive. */
  Lines lines(long from, long to);

  /** Follows a place in the text through every resize, for as long as the caller keeps it. */
  Bookmark bookmark(long line, int column);

  /** The prompts and outputs that a shell has marked in the lines still kept, oldest first. */
  List<ShellMark> shellMarks();

  /** The folder that the host last named by OSC 7. */
  Optional<HostPath> folder();

  /** Gives each line that ends from now on to a log. The one before gets the unfinished line. */
  void logTo(Optional<TextLog> log);

  TextHistory text();

  PlotHistory plots();

  /** The cell of the plot that the next character goes to, while host text goes to the plot. */
  Optional<PlotArea> alphaCursor();

  /** Where the crosshair is, while the host waits for a point. */
  Optional<PlotPoint> crosshair();

  /** Present if the model shows its plot on the text screen. */
  Optional<GraphicsPlane> graphicsPlane();

  /** Gives the terminal's own print-graphics command a printer. Without one it prints nothing. */
  void useGraphicsPrinter(GraphicsPrinter printer);

  TerminalStatus status();

  /** Everything sent to the side ports that have no device attached. */
  byte[] printed();

  /** Drops the oldest bytes of the printer spool. */
  void discardPrinted(int count);

  /** The working settings, with the host's changes. */
  Settings settings();

  /**
   * Changes the working settings. Settings of another model switch to it, keeping text and plots.
   */
  void configure(Settings working);

  /** What Recall and a reset return to. */
  Settings savedSettings();

  /**
   * Replaces the saved settings. Those that changed become working settings too, and the rest stay
   * as the host left them.
   */
  void updateSavedSettings(Settings saved);

  /**
   * Tells a listener what passes on the main line from now on. The listener runs while the terminal
   * is locked, so it must neither block nor call the terminal. Input is slower while it is traced.
   */
  Tracing trace(Consumer<TraceEntry> listener);

  void addListener(TerminalListener listener);

  void removeListener(TerminalListener listener);
}
