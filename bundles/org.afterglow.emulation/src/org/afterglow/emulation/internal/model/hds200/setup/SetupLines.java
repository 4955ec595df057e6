package org.afterglow.emulation.internal.model.hds200.setup;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import org.afterglow.emulation.Key;
import org.afterglow.emulation.Modifiers;
import org.afterglow.emulation.internal.language.hds.HdsSetup;
import org.afterglow.emulation.internal.setupmode.Desk;
import org.afterglow.emulation.internal.setupmode.Ruler;
import org.afterglow.emulation.internal.setupmode.SetupKey;
import org.afterglow.emulation.internal.setupmode.SetupMode;
import org.afterglow.emulation.internal.setupmode.SetupScreens;
import org.afterglow.emulation.internal.setupmode.Sheet;
import org.afterglow.emulation.screen.Style;
import org.afterglow.emulation.setup.Appearance;
import org.afterglow.emulation.setup.Settings;
import org.afterglow.support.text.MessageCatalog;

/**
 * Setup Mode: five lines that take turns at the bottom of the screen, and the keys with red
 * legends.
 */
public final class SetupLines implements SetupScreens {
  private static final MessageCatalog TEXTS = new MessageCatalog(SetupLines.class);

  /** A PC's stand-ins for those keys. */
  private static final Map<Key, Key> ARROWS =
      Map.of(Key.DOWN, Key.NEXT_LINE, Key.UP, Key.NEXT_VALUE);

  private static final Map<Integer, Key> CHARACTERS =
      Map.of((int) ' ', Key.NEXT_VALUE, (int) 'S', Key.SAVE, (int) 'D', Key.FACTORY_RESET);

  private final Desk desk;
  private final KeysLine keys;
  private final List<SetupLine> lines;
  private int shown;

  /** The key that has been pressed once, and acts if it is the next one too. */
  private Optional<Key> armed = Optional.empty();

  private Optional<String> message = Optional.empty();

  private SetupLines(Desk desk, BiFunction<Key, Modifiers, Optional<String>> keyNames) {
    this.desk = desk;
    keys = new KeysLine(desk, TEXTS, keyNames);
    lines =
        List.of(
            new FieldLine(desk, () -> Fields.firstGeneral(desk.settings())),
            new FieldLine(desk, Fields::secondGeneral),
            new FieldLine(desk, () -> Fields.communications(desk)),
            keys,
            new TabLine(new Ruler(desk)));
  }

  /** {@code keyNames} gives a key's name in the settings, if it can be defined. */
  public static SetupMode mode(BiFunction<Key, Modifiers, Optional<String>> keyNames) {
    return new SetupMode(
        List.of(Key.SETUP, Key.NEXT_LINE, Key.NEXT_VALUE, Key.SAVE, Key.FACTORY_RESET),
        TEXTS.get("hint"),
        List.of(Appearance.KEY_CLICK),
        desk -> new SetupLines(desk, keyNames));
  }

  /** The memory that is fitted is no part of the factory's configuration. */
  public static Settings factoryConfiguration(Settings working) {
    return Settings.factory(working.modelId(), working.declarations())
        .withValuesOf(working, List.of(HdsSetup.MEMORY));
  }

  @Override
  public boolean takesText() {
    return keys.isEditing();
  }

  @Override
  public boolean fillsScreen() {
    return false;
  }

  @Override
  public void press(SetupKey key) {
    Optional<Key> meaning =
        key.key()
            .map(own -> ARROWS.getOrDefault(own, own))
            .or(() -> Optional.ofNullable(CHARACTERS.get(key.character())));
    boolean twice = armed.isPresent() && armed.equals(meaning);
    armed = Optional.empty();
    message = Optional.empty();
    if (keys.takes(key, meaning)) {
      return;
    }
    if (key.character() == 'R') {
      desk.recall();
    }
    meaning.ifPresent(own -> act(own, twice));
  }

  private void act(Key key, boolean twice) {
    switch (key) {
      case NEXT_LINE -> shown = (shown + 1) % lines.size();
      case NEXT_VALUE -> lines.get(shown).nextValue();
      case LEFT -> lines.get(shown).move(-1);
      case RIGHT -> lines.get(shown).move(1);
      case RESET -> desk.levels().reset(desk.levels().saved());
      case SAVE, FACTORY_RESET -> confirm(key, twice);
      default -> {}
    }
  }

  private void confirm(Key key, boolean twice) {
    if (!twice) {
      armed = Optional.of(key);
      message = Optional.of(TEXTS.get("again." + key.name()));
    } else if (key == Key.SAVE) {
      desk.save();
      message = Optional.of(TEXTS.get("saved"));
    } else {
      desk.levels().reset(factoryConfiguration(desk.settings()));
    }
  }

  @Override
  public void draw(Sheet sheet) {
    sheet.fill(0, Style.REVERSE);
    message.ifPresentOrElse(
        text -> sheet.write(0, 0, text, Style.REVERSE), () -> lines.get(shown).draw(sheet));
  }
}
