package org.afterglow.emulation.internal.model.hds200.setup;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import org.afterglow.emulation.Key;
import org.afterglow.emulation.internal.language.hds.Repertoire;
import org.afterglow.emulation.internal.setupmode.Desk;
import org.afterglow.emulation.internal.setupmode.Keyed;
import org.afterglow.emulation.internal.setupmode.Levels;
import org.afterglow.emulation.internal.setupmode.SetupKey;
import org.afterglow.emulation.internal.setupmode.Sheet;
import org.afterglow.emulation.screen.Style;
import org.afterglow.emulation.setup.KeyTable;
import org.afterglow.emulation.setup.Setting;
import org.afterglow.emulation.setup.Settings;
import org.afterglow.support.codes.Ascii;

/**
 * The definition of one key, while it is typed. The old one shows until a character replaces it.
 */
final class KeyEditor {
  private static final int LONGEST = 60;
  private static final String EXECUTED = "userkeys";
  private static final String SENT = "userkeys.sent";

  private final Desk desk;
  private final String name;
  private final StringBuilder text = new StringBuilder();
  private int cursor;
  private boolean untouched = true;

  /** {@code name} is the key's in the settings. */
  KeyEditor(Desk desk, String name) {
    this.desk = desk;
    this.name = name;
    text.append(table(EXECUTED).getOrDefault(name, table(SENT).getOrDefault(name, "")));
    text.setLength(Math.min(text.length(), LONGEST));
  }

  private Setting<?> setting(String key) {
    return Keyed.declaration(desk.settings(), key);
  }

  private KeyTable type(String key) {
    return (KeyTable) setting(key).type();
  }

  /** Where the host has put keys in, the user's saved ones, so that none of the host's is saved. */
  private Map<String, String> table(String key) {
    Levels levels = desk.levels();
    Settings source = levels.isHostText(setting(key)) ? levels.saved() : levels.working();
    return new HashMap<>(type(key).parse(Keyed.text(source, key)).orElseThrow());
  }

  void press(SetupKey key) {
    OptionalInt code = key.is(Key.COMMAND) ? OptionalInt.of(Ascii.ESC) : key.code();
    if (code.isPresent()) {
      insert(code.getAsInt());
    } else if (key.is(Key.LEFT) || key.is(Key.RIGHT)) {
      cursor = Math.max(0, Math.min(cursor + (key.is(Key.LEFT) ? -1 : 1), text.length()));
      untouched = false;
    } else if (key.is(Key.F2)) {
      text.delete(cursor, cursor + 1);
      untouched = false;
    }
  }

  private void insert(int code) {
    if (untouched) {
      text.setLength(0);
      untouched = false;
    }
    if (cursor < LONGEST) {
      text.insert(cursor++, (char) code);
      text.setLength(Math.min(text.length(), LONGEST));
    }
  }

  /** How long this key's text may be, beside those of the others. */
  int room() {
    Map<String, String> others = table(EXECUTED);
    others.remove(name);
    return type(EXECUTED).memory() - others.values().stream().mapToInt(String::length).sum();
  }

  /** Stores it as a key that executes, in NVM too. False if it does not fit. */
  boolean store() {
    if (untouched) {
      return true;
    }
    if (text.length() > room()) {
      return false;
    }
    Map<String, String> executed = table(EXECUTED);
    Map<String, String> sent = table(SENT);
    executed.put(name, text.toString());
    sent.remove(name);
    desk.levels().forgetHostMemory();
    desk.change(EXECUTED, type(EXECUTED).format(executed));
    desk.change(SENT, type(SENT).format(sent));
    desk.levels().save(List.of(setting(EXECUTED), setting(SENT)));
    return true;
  }

  void draw(Sheet sheet) {
    int start = sheet.write(0, 0, name + ": ", Style.REVERSE);
    int hidden = Math.max(0, start + cursor + 1 - sheet.columns());
    for (int at = hidden; at <= text.length(); at++) {
      int glyph = at < text.length() ? Repertoire.ASCII.glyph(text.charAt(at)) : ' ';
      long style = at == cursor ? Style.PLAIN : Style.REVERSE;
      sheet.write(0, start + at - hidden, Character.toString(glyph), style);
    }
  }
}
