package org.afterglow.ui.terminal.internal.paint;

import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import org.afterglow.emulation.screen.Palette;
import org.afterglow.emulation.screen.Row;
import org.afterglow.emulation.screen.ScreenSnapshot;
import org.afterglow.emulation.screen.Style;
import org.afterglow.emulation.screen.Underline;
import org.afterglow.emulation.screen.Video;
import org.afterglow.emulation.setup.Appearance;
import org.afterglow.ui.common.Colors;
import org.afterglow.ui.terminal.internal.text.Matches;
import org.afterglow.ui.terminal.internal.text.Span;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Rectangle;

/**
 * All that decides the canvas's pixels at one moment. Comparing two frames tells which rows to
 * repaint.
 *
 * @param matches those of Find, which are marked
 * @param link the link under the pointer, which is underlined
 * @param cursorOn false while a blinking cursor is dark
 */
public record Frame(
    ScreenSnapshot screen,
    CellGrid grid,
    Typeface typeface,
    boolean reversed,
    Span selection,
    Matches matches,
    Span link,
    boolean showsTimes,
    boolean focused,
    boolean cursorOn,
    boolean blinkedOff,
    boolean dimmed) {
  private static final double SELECTION_TINT = 0.32;
  private static final int MATCH_PAPER = 0xF2DC6B;
  private static final int SELECTED_MATCH_PAPER = 0xFF9632;
  private static final int MATCH_INK = 0x000000;
  private static final int DIMMING_ALPHA = 170;

  public static int rowsWithStatus(ScreenSnapshot screen) {
    return screen.rows().size() + (screen.statusLine().isPresent() ? 1 : 0);
  }

  /** The screen within the canvas. */
  Rectangle bounds() {
    return new Rectangle(
        grid.left(),
        grid.top(),
        (int) Math.round(screen.columns() * grid.cellWidth()),
        rowsWithStatus(screen) * grid.cellHeight());
  }

  int ink() {
    return screen.palette().ink(Style.PLAIN, reversed);
  }

  public int background() {
    return screen.palette().paper(Style.PLAIN, reversed);
  }

  public boolean hasBlinkingText() {
    return screen.rows().stream().anyMatch(Frame::blinks)
        || screen.statusLine().filter(Frame::blinks).isPresent();
  }

  private static boolean blinks(Row row) {
    long styles = 0;
    for (int column = 0; column < row.columns(); column++) {
      styles |= row.style(column);
    }
    return Style.has(styles, Style.BLINK);
  }

  /** Whether everything has to be painted again. */
  public boolean differsThroughout(Frame old) {
    return !grid.equals(old.grid)
        || typeface != old.typeface
        || reversed != old.reversed
        || !screen.palette().equals(old.screen.palette())
        || screen.rows().size() != old.screen.rows().size()
        || dimmed != old.dimmed
        || !screen.video().equals(old.screen.video())
        || isBlanked() != old.isBlanked()
        || screen.glide().isPresent()
        || old.screen.glide().isPresent();
  }

  /** The scrollback can be read even while the terminal shows only its graphics. */
  private boolean isBlanked() {
    return screen.video().has(Video.Option.TEXT_BLANKED)
        && screen.lines().first() == screen.liveLine();
  }

  /** The row after the last is the status line. */
  public boolean differsInRow(Frame old, int index) {
    if (index == screen.rows().size()) {
      return !screen.statusLine().equals(old.screen.statusLine())
          || blinkedOff != old.blinkedOff && screen.statusLine().filter(Frame::blinks).isPresent();
    }
    Row row = screen.rows().get(index);
    return !row.equals(old.screen.rows().get(index))
        || !decoration(index).equals(old.decoration(index))
        || blinkedOff != old.blinkedOff && blinks(row);
  }

  private List<Object> decoration(int index) {
    long line = screen.lines().first() + index;
    Object cursor =
        hasCursor(index) ? List.of(screen.cursorColumn(), screen.cursorShape(), focused) : "";
    return List.of(
        selection.from(line),
        selection.to(line),
        link.from(line),
        link.to(line),
        matched(line),
        time(index),
        cursor);
  }

  private BitSet matched(long line) {
    BitSet columns = new BitSet();
    if (matches.columns() == screen.columns()) {
      matches.in(line).forEach(match -> columns.set(match.from(line), match.to(line)));
    }
    return columns;
  }

  private String time(int index) {
    return showsTimes ? TimeGutter.text(screen.rows(), index) : "";
  }

  private boolean hasCursor(int index) {
    return cursorOn && screen.isCursorVisible() && index == screen.cursorRow();
  }

  public void paint(GC gc, Rectangle damage, ImagePainter images) {
    gc.setBackground(Colors.of(background()));
    gc.fillRectangle(damage);
    try (RowPainter painter = new RowPainter(gc, grid, typeface, screen.video(), blinkedOff)) {
      if (!isBlanked()) {
        paintRows(gc, painter, images, damage);
      }
      screen
          .statusLine()
          .ifPresent(
              row ->
                  painter.paint(
                      row,
                      grid.y(screen.rows().size()),
                      colouring(row, 0, 0, new BitSet(), false),
                      damage));
    }
    gc.setClipping(damage);
  }

  /** Comes last, over text and graphics alike. */
  public void paintDimming(GC gc, Rectangle damage) {
    if (dimmed) {
      gc.setAlpha(DIMMING_ALPHA);
      gc.setBackground(Colors.of(0));
      gc.fillRectangle(damage);
    }
  }

  private void paintRows(GC gc, RowPainter painter, ImagePainter images, Rectangle damage) {
    Optional<ScreenSnapshot.Glide> glide = screen.glide();
    Rectangle region = damage;
    int lag = 0;
    if (glide.isPresent()) {
      ScreenSnapshot.Glide moving = glide.get();
      region =
          damage.intersection(
              new Rectangle(
                  damage.x,
                  grid.y(moving.top()),
                  damage.width,
                  grid.y(moving.bottom()) - grid.y(moving.top())));
      lag = (int) Math.round(moving.remaining() * grid.cellHeight());
      painter.paint(
          moving.leaving(),
          grid.y(lag > 0 ? moving.top() - 1 : moving.bottom()) + lag,
          colouring(moving.leaving(), -1),
          lag == 0 ? new Rectangle(0, 0, 0, 0) : region);
    }
    for (int index = 0; index < screen.rows().size(); index++) {
      boolean gliding =
          glide.isPresent() && index >= glide.get().top() && index < glide.get().bottom();
      int y = grid.y(index) + (gliding ? lag : 0);
      if (y < damage.y + damage.height && y + grid.cellHeight() > damage.y) {
        Row row = screen.rows().get(index);
        painter.paint(row, y, colouring(row, index), gliding ? region : damage);
        images.paint(gc, grid, row, y);
        decorate(gc, row, index, y);
      }
    }
  }

  private RowPainter.Colouring colouring(Row row, int index) {
    long line = screen.lines().first() + index;
    return colouring(
        row,
        selection.from(line),
        selection.to(line),
        index < 0 ? new BitSet() : matched(line),
        hasCursor(index) && focused && screen.cursorShape() == Appearance.CursorShape.BLOCK);
  }

  private RowPainter.Colouring colouring(Row row, int from, int to, BitSet matched, boolean block) {
    Palette palette = screen.palette();
    Rectangle cursor = block ? cursorColumns(row) : new Rectangle(0, 0, 0, 0);
    return new RowPainter.Colouring() {
      @Override
      public int ink(int column) {
        if (cursor.contains(column, 0)) {
          return palette.paper(row.style(column), reversed);
        }
        return matched.get(column) ? MATCH_INK : palette.ink(row.style(column), reversed);
      }

      @Override
      public int underline(Underline underline, int ink) {
        return palette.underline(underline, ink);
      }

      @Override
      public int paper(int column) {
        if (cursor.contains(column, 0)) {
          return cursorColor(row);
        }
        boolean selected = column >= from && column < to;
        if (matched.get(column)) {
          return selected ? SELECTED_MATCH_PAPER : MATCH_PAPER;
        }
        int paper = palette.paper(row.style(column), reversed);
        return selected
            ? Palette.mix(paper, palette.ink(row.style(column), reversed), SELECTION_TINT)
            : paper;
      }
    };
  }

  /** The positions under the cursor, as x and width: two for a wide character. */
  private Rectangle cursorColumns(Row row) {
    int column = screen.cursorColumn() - (row.codePoint(screen.cursorColumn()) == 0 ? 1 : 0);
    return new Rectangle(column, 0, row.width(column), 1);
  }

  private int cursorColor(Row row) {
    Palette palette = screen.palette();
    boolean hostChose = palette.color(Palette.CURSOR) != palette.color(Palette.TEXT);
    return hostChose
        ? palette.color(Palette.CURSOR)
        : palette.ink(row.style(screen.cursorColumn()), reversed);
  }

  /** A host's link is dotted, so that it can be told from the text around it. */
  private void dotLinks(GC gc, Row row, int y) {
    for (int column = 0; column < row.columns(); column++) {
      if (row.link(column).isPresent()) {
        gc.setBackground(Colors.of(screen.palette().ink(row.style(column), reversed)));
        for (int x = (grid.x(row, column) + 2) / 3 * 3; x < grid.x(row, column + 1); x += 3) {
          gc.fillRectangle(x, y, 1, 1);
        }
      }
    }
  }

  private void decorate(GC gc, Row row, int index, int y) {
    int height = grid.cellHeight();
    if (showsTimes) {
      gc.setForeground(Colors.of(screen.palette().ink(Style.DIM, reversed)));
      TimeGutter.paint(gc, grid, typeface, time(index), y);
    }
    dotLinks(gc, row, y + height - 1);
    long line = screen.lines().first() + index;
    gc.setBackground(Colors.of(ink()));
    int linkStart = grid.x(row, link.from(line));
    gc.fillRectangle(
        linkStart,
        y + height - 1,
        grid.x(row, Math.min(link.to(line), row.columns())) - linkStart,
        1);
    if (!hasCursor(index)) {
      return;
    }
    Rectangle columns = cursorColumns(row);
    int x = grid.x(row, columns.x);
    int width = grid.x(row, columns.x + columns.width) - x;
    int thickness = Math.max(2, height / 10);
    gc.setBackground(Colors.of(cursorColor(row)));
    gc.setForeground(gc.getBackground());
    boolean onImage =
        row.images().stream().anyMatch(span -> span.from() <= columns.x && columns.x < span.to());
    if (!focused || onImage && screen.cursorShape() == Appearance.CursorShape.BLOCK) {
      gc.drawRectangle(x, y, width - 1, height - 1);
    } else if (screen.cursorShape() == Appearance.CursorShape.UNDERLINE) {
      gc.fillRectangle(x, y + height - thickness, width, thickness);
    } else if (screen.cursorShape() == Appearance.CursorShape.BAR) {
      gc.fillRectangle(x, y, thickness, height);
    }
  }
}
