package org.afterglow.emulation.internal.model.vt.setup;

import java.util.List;
import java.util.Optional;
import org.afterglow.emulation.Key;
import org.afterglow.emulation.internal.setupmode.DelimitedEntry;
import org.afterglow.emulation.internal.setupmode.Desk;
import org.afterglow.emulation.internal.setupmode.Field;
import org.afterglow.emulation.internal.setupmode.Ruler;
import org.afterglow.emulation.internal.setupmode.SetupKey;
import org.afterglow.emulation.internal.setupmode.SetupMode;
import org.afterglow.emulation.internal.setupmode.SetupScreens;
import org.afterglow.emulation.internal.setupmode.Sheet;
import org.afterglow.emulation.internal.setupmode.SwitchBlocks;
import org.afterglow.emulation.screen.LineSize;
import org.afterglow.emulation.screen.Style;
import org.afterglow.emulation.setup.Appearance;
import org.afterglow.support.text.MessageCatalog;

/** The two screens, and the keys of the top row that work them. */
public final class VtScreens implements SetupScreens {
  public static final SetupMode VT100 = mode(Switches.VT100, Optional.empty());
  public static final SetupMode VT102 = mode(Switches.VT102, Optional.of(Switches.DATA_AND_PARITY));

  private static final Field LINE = Field.of("online", "on off", "", "ON LINE|LOCAL");
  private static final Field COLUMNS = Field.of("columns", "80 132", "", "80|132");
  private static final int FRAMING_COLUMN = 36;
  private static final int TRANSMIT_COLUMN = 48;
  private static final int RECEIVE_COLUMN = 64;

  private final Desk desk;
  private final SwitchBlocks blocks;
  private final Optional<Field> framing;
  private final Field transmitSpeed;
  private final Field receiveSpeed;
  private final Ruler ruler;
  private boolean onB;
  private Optional<DelimitedEntry> answerback = Optional.empty();

  private VtScreens(Desk desk, SwitchBlocks blocks, Optional<Field> framing) {
    this.desk = desk;
    this.blocks = blocks;
    this.framing = framing;
    transmitSpeed = Field.choosing(desk.settings(), "speed.transmit");
    receiveSpeed = Field.choosing(desk.settings(), "speed.receive");
    ruler = new Ruler(desk);
  }

  private static SetupMode mode(SwitchBlocks blocks, Optional<Field> framing) {
    return new SetupMode(
        List.of(Key.SETUP),
        new MessageCatalog(VtScreens.class).get("hint"),
        List.of(Appearance.BRIGHTNESS, Appearance.CURSOR, Appearance.KEY_CLICK),
        desk -> new VtScreens(desk, blocks, framing));
  }

  @Override
  public boolean takesText() {
    return answerback.isPresent();
  }

  @Override
  public boolean fillsScreen() {
    return true;
  }

  @Override
  public void press(SetupKey key) {
    if (answerback.isPresent()) {
      answerback = answerback.filter(entry -> entry.take(key));
      ruler.moveTo(0);
    } else {
      key.key().ifPresentOrElse(this::move, () -> command(key.character()));
    }
  }

  private void move(Key key) {
    switch (key) {
      case UP -> desk.brighten(1);
      case DOWN -> desk.brighten(-1);
      case LEFT -> ruler.move(-1);
      case RIGHT -> ruler.move(1);
      case TAB -> ruler.skipTo(ruler.stops());
      case RETURN -> ruler.moveTo(0);
      default -> {}
    }
  }

  private void command(int character) {
    switch (character) {
      case ' ' -> ruler.move(1);
      case '4' -> desk.step(LINE);
      case '5' -> show(!onB);
      case '0' -> desk.levels().reset(desk.levels().saved());
      case 'S' -> thenShowA(desk::save);
      case 'R' -> thenShowA(desk::recall);
      case 'D' -> thenShowA(desk::restoreDefaults);
      default -> {
        if (onB) {
          commandOfB(character);
        } else {
          commandOfA(character);
        }
      }
    }
  }

  private void commandOfA(int character) {
    switch (character) {
      case '2' -> ruler.toggleStop();
      case '3' -> ruler.clearStops();
      case 'T' -> ruler.restoreStops();
      case '9' -> desk.step(COLUMNS);
      default -> {}
    }
  }

  private void commandOfB(int character) {
    switch (character) {
      case '6' -> blocks.at(ruler.column()).ifPresent(desk::step);
      case '7' -> desk.step(transmitSpeed);
      case '8' -> desk.step(receiveSpeed);
      case 'P' -> framing.ifPresent(desk::step);
      case 'A' -> answerback = Optional.of(new DelimitedEntry(desk, "answerback"));
      default -> {}
    }
  }

  private void thenShowA(Runnable action) {
    action.run();
    show(false);
  }

  private void show(boolean screenB) {
    onB = screenB;
    ruler.moveTo(0);
  }

  @Override
  public void draw(Sheet sheet) {
    sheet.title(onB ? "SET-UP B" : "SET-UP A");
    sheet.write(2, 0, "TO EXIT PRESS \"SET-UP\"", Style.UNDERLINE);
    sheet.setSize(2, LineSize.DOUBLE_WIDTH);
    int row = Math.max(0, sheet.lastRow() - 1);
    sheet.putCursor(row, ruler.column());
    if (onB) {
      drawB(sheet, row);
    } else {
      ruler.draw(sheet, row);
    }
  }

  private void drawB(Sheet sheet, int row) {
    blocks.draw(sheet, row + 1, desk);
    framing.ifPresent(
        field -> sheet.write(row + 1, FRAMING_COLUMN, desk.legend(field), Style.PLAIN));
    sheet.write(row + 1, TRANSMIT_COLUMN, "T SPEED " + desk.legend(transmitSpeed), Style.PLAIN);
    sheet.write(row + 1, RECEIVE_COLUMN, "R SPEED " + desk.legend(receiveSpeed), Style.PLAIN);
    if (answerback.isPresent()) {
      String text = answerback.get().shown().replaceAll("\\p{Cntrl}", "◆");
      sheet.putCursor(row, sheet.write(row, 0, "A= " + text, Style.PLAIN));
    } else {
      blocks
          .at(ruler.column())
          .ifPresent(field -> sheet.write(row, TRANSMIT_COLUMN, desk.legend(field), Style.DIM));
    }
  }
}
