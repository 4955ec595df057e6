package org.afterglow.emulation.internal.model.hirez.setup;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.afterglow.emulation.Key;
import org.afterglow.emulation.internal.language.dec.DecKeyboard;
import org.afterglow.emulation.internal.setupmode.DelimitedEntry;
import org.afterglow.emulation.internal.setupmode.Desk;
import org.afterglow.emulation.internal.setupmode.Field;
import org.afterglow.emulation.internal.setupmode.Ruler;
import org.afterglow.emulation.internal.setupmode.SetupKey;
import org.afterglow.emulation.internal.setupmode.SetupMode;
import org.afterglow.emulation.internal.setupmode.SetupScreens;
import org.afterglow.emulation.internal.setupmode.Sheet;
import org.afterglow.emulation.screen.Style;
import org.afterglow.emulation.setup.Appearance;
import org.afterglow.emulation.setup.PrinterSettings;
import org.afterglow.emulation.setup.Setting;
import org.afterglow.support.text.MessageCatalog;

/** The five screens and the help menu, with the keys of 4.5 and 4.7. */
public final class HirezScreens implements SetupScreens {
  private static final MessageCatalog TEXTS = new MessageCatalog(HirezScreens.class);

  public static final SetupMode MODE =
      new SetupMode(
          List.of(Key.SETUP),
          TEXTS.get("hint"),
          Stream.<Setting<?>>concat(
                  Stream.of(
                      Appearance.BRIGHTNESS,
                      Appearance.CURSOR,
                      Appearance.CURSOR_BLINK,
                      Appearance.KEY_CLICK),
                  PrinterSettings.ALL.stream())
              .toList(),
          HirezScreens::new);

  private static final int SCREEN_A = 0;
  private static final int SCREEN_D = 3;
  private static final int CURSOR_ROW = 3;
  private static final int FIELD_ROW = 4;
  private static final int DESCRIPTION_ROW = 6;
  private static final int STATUS_ROW = 8;

  /** A string parameter that is being typed. */
  private record Prompt(String name, DelimitedEntry entry) {}

  private final Desk desk;
  private final Ruler ruler;
  private final StatusLines status;
  private int screen = SCREEN_A;
  private boolean helping;
  private Optional<Prompt> prompt = Optional.empty();

  /** What has been typed into the numeric field under the cursor. */
  private String digits = "";

  private HirezScreens(Desk desk) {
    this.desk = desk;
    ruler = new Ruler(desk);
    status = new StatusLines(desk);
  }

  private FieldLine fields() {
    return Positions.SCREENS.get(screen);
  }

  private Optional<NumberField> number() {
    return fields().numberAt(ruler.column());
  }

  @Override
  public boolean takesText() {
    return prompt.isPresent();
  }

  @Override
  public boolean fillsScreen() {
    return true;
  }

  @Override
  public void press(SetupKey key) {
    if (helping) {
      helping = false;
    } else if (prompt.isPresent()) {
      prompt = prompt.filter(open -> open.entry().take(key));
      ruler.moveTo(0);
    } else if (!takesDigit(key)) {
      enterNumber();
      key.key().ifPresentOrElse(this::function, () -> command(key.character()));
    }
  }

  /** Only the keypad types numbers. */
  private boolean takesDigit(SetupKey key) {
    String sign = key.key().map(DecKeyboard::numeric).orElse("");
    if (number().isEmpty() || !sign.matches("[-.\\d]")) {
      return false;
    }
    if (digits.length() < number().get().width()) {
      digits += sign;
    } else {
      desk.levels().ring();
    }
    return true;
  }

  private void enterNumber() {
    if (!digits.isEmpty()) {
      number().ifPresent(field -> field.enter(desk, digits));
      digits = "";
    }
  }

  @Override
  public void leave() {
    enterNumber();
    desk.forget(Positions.MODE);
  }

  private void function(Key key) {
    switch (key) {
      case UP -> show(screen + 1);
      case DOWN -> show(screen - 1);
      case LEFT -> ruler.move(-1);
      case RIGHT -> ruler.move(1);
      case TAB -> ruler.skipTo(screen == SCREEN_A ? ruler.stops() : fields().columns());
      case RETURN -> ruler.moveTo(0);
      case F1 -> onScreenA(ruler::restoreStops);
      case F2 -> onScreenA(ruler::toggleStop);
      case F3 -> onScreenA(ruler::clearStops);
      case F4 -> desk.step(Positions.LINE);
      case F5 -> desk.step(status.speed(""));
      case F6 -> desk.step(status.speed("aux1."));
      case F7 -> desk.step(status.speed("aux2."));
      case F8 -> resize(Positions.COLUMNS);
      case F9 -> resize(Positions.LINES);
      case F10 -> desk.levels().reset(desk.levels().saved());
      default -> {}
    }
  }

  private void command(int character) {
    if (screen == SCREEN_D && commandOfD(character)) {
      return;
    }
    switch (character) {
      case '?' -> helping = true;
      case '>' -> desk.brighten(1);
      case '<' -> desk.brighten(-1);
      case 'T' -> fields().blocks().at(ruler.column()).ifPresent(desk::step);
      case 'M' -> desk.step(Positions.MODE);
      case 'C' -> desk.step(Positions.NATION);
      case 'P' -> desk.step(Positions.PRINTER);
      case 'A' -> ask("answerback", "ANSWERBACK MESSAGE");
      case 'F' -> desk.restoreDefault("userkeys");
      case 'D' -> desk.restoreDefaults();
      case 'R' -> desk.recall();
      case 'S' -> {
        desk.save();
        desk.levels().ring();
      }
      default -> {}
    }
  }

  private boolean commandOfD(int character) {
    switch (character) {
      case 'A' -> {
        desk.step(Positions.INPUT_DEVICE);
        ruler.moveTo(0);
      }
      case 'I' -> ask("printer.start", "PRINTER INITIALIZATION STRING");
      case 'J' -> ask("printer.linestart", "PRINTER BEGINNING OF LINE STRING");
      case 'K' -> ask("printer.lineend", "PRINTER END OF LINE STRING");
      case 'M' -> ask("printer.end", "PRINTER TERMINATION STRING");
      default -> {
        return false;
      }
    }
    return true;
  }

  private void ask(String settingKey, String name) {
    prompt = Optional.of(new Prompt(name, new DelimitedEntry(desk, settingKey)));
  }

  private void onScreenA(Runnable action) {
    if (screen == SCREEN_A) {
      action.run();
    }
  }

  private void resize(Field field) {
    desk.step(field);
    show(SCREEN_A);
  }

  private void show(int wanted) {
    screen = Math.floorMod(wanted, Positions.SCREENS.size());
    ruler.moveTo(0);
  }

  @Override
  public void draw(Sheet sheet) {
    if (helping) {
      sheet.title("HiREZ 100XL HELP MENU");
      int row = CURSOR_ROW;
      for (String line : TEXTS.get("help").split("\n")) {
        sheet.write(row++, 0, line, Style.PLAIN);
      }
      return;
    }
    sheet.title("HiREZ 100XL SET-UP " + (char) ('A' + screen));
    sheet.putCursor(CURSOR_ROW, ruler.column());
    if (screen == SCREEN_A) {
      ruler.draw(sheet, CURSOR_ROW);
    }
    fields().blocks().draw(sheet, FIELD_ROW, desk);
    for (NumberField field : fields().numbers()) {
      boolean typing = !digits.isEmpty() && number().equals(Optional.of(field));
      String text = typing ? digits : field.shown(desk.settings());
      sheet.write(FIELD_ROW, fields().columnOf(field), text, Style.PLAIN);
    }
    prompt.ifPresentOrElse(
        open -> echo(sheet, open),
        () -> sheet.write(DESCRIPTION_ROW, 0, description(), Style.PLAIN));
    status.draw(sheet, STATUS_ROW);
  }

  private String description() {
    return fields()
        .blocks()
        .at(ruler.column())
        .map(desk::legend)
        .or(() -> number().map(NumberField::name))
        .orElse(screen == SCREEN_D ? desk.legend(Positions.INPUT_DEVICE) : "");
  }

  /** Controls look as in monitor mode. A long string runs on into the free line below. */
  private static void echo(Sheet sheet, Prompt open) {
    int columns = sheet.columns();
    int at = sheet.write(DESCRIPTION_ROW, 0, open.name() + ": ", Style.PLAIN);
    for (int code : open.entry().shown().chars().toArray()) {
      boolean control = Character.isISOControl(code);
      sheet.write(
          DESCRIPTION_ROW + at / columns,
          at % columns,
          Character.toString(control ? code ^ '@' : code),
          control ? Style.REVERSE : Style.PLAIN);
      at++;
    }
    sheet.putCursor(DESCRIPTION_ROW + at / columns, at % columns);
  }
}
