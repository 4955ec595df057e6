package org.afterglow.emulation.internal.model.hds200.setup;

import java.util.Optional;
import java.util.function.BiFunction;
import org.afterglow.emulation.Key;
import org.afterglow.emulation.Modifiers;
import org.afterglow.emulation.internal.setupmode.Desk;
import org.afterglow.emulation.internal.setupmode.SetupKey;
import org.afterglow.emulation.internal.setupmode.Sheet;
import org.afterglow.emulation.screen.Style;
import org.afterglow.support.text.MessageCatalog;

/** The User Defined Keys Setup Line: NEXT VALUE, the key, its definition, and NEXT VALUE again. */
final class KeysLine implements SetupLine {
  private final Desk desk;
  private final MessageCatalog texts;
  private final BiFunction<Key, Modifiers, Optional<String>> names;
  private boolean choosing;
  private Optional<KeyEditor> editor = Optional.empty();
  private boolean tooLong;

  KeysLine(Desk desk, MessageCatalog texts, BiFunction<Key, Modifiers, Optional<String>> names) {
    this.desk = desk;
    this.texts = texts;
    this.names = names;
  }

  boolean isEditing() {
    return editor.isPresent() && !tooLong;
  }

  /**
   * False for a key that keeps its meaning in Setup Mode. That ends a definition, and the old one
   * stays.
   *
   * @param meaning the key's red legend, if it has one
   */
  boolean takes(SetupKey key, Optional<Key> meaning) {
    if (tooLong) {
      tooLong = false;
    } else if (choosing && !key.is(Key.NEXT_LINE)) {
      editor =
          key.key()
              .flatMap(own -> names.apply(own, key.modifiers()))
              .map(name -> new KeyEditor(desk, name));
      choosing = editor.isEmpty();
      if (choosing) {
        desk.levels().ring();
      }
    } else if (editor.isEmpty() || meaning.equals(Optional.of(Key.NEXT_LINE))) {
      choosing = false;
      editor = Optional.empty();
      return false;
    } else if (key.code().isEmpty() && meaning.equals(Optional.of(Key.NEXT_VALUE))) {
      finish(editor.get());
    } else {
      editor.get().press(key);
    }
    return true;
  }

  private void finish(KeyEditor open) {
    tooLong = !open.store();
    if (tooLong) {
      desk.levels().ring();
    } else {
      editor = Optional.empty();
    }
  }

  @Override
  public void move(int direction) {}

  @Override
  public void nextValue() {
    choosing = true;
  }

  @Override
  public void draw(Sheet sheet) {
    if (tooLong) {
      sheet.write(0, 0, texts.get("keys.full", editor.orElseThrow().room()), Style.REVERSE);
    } else if (editor.isPresent()) {
      editor.get().draw(sheet);
    } else {
      sheet.write(0, 0, texts.get(choosing ? "keys.choose" : "keys"), Style.REVERSE);
    }
  }
}
