package org.afterglow.emulation.internal.model.hirez;

import java.util.Locale;
import java.util.Optional;
import org.afterglow.emulation.Key;
import org.afterglow.emulation.Modifiers;
import org.afterglow.emulation.internal.display.screen.Editor;
import org.afterglow.emulation.internal.display.screen.Line;
import org.afterglow.emulation.internal.display.screen.Window;
import org.afterglow.emulation.internal.language.dec.DecCore;
import org.afterglow.emulation.internal.language.dec.DecKeyboard;
import org.afterglow.emulation.internal.language.dec.Mode;
import org.afterglow.emulation.internal.machine.Chassis;
import org.afterglow.emulation.screen.Style;
import org.afterglow.emulation.setup.Settings;
import org.afterglow.support.codes.Ascii;
import org.afterglow.support.text.MessageCatalog;

/** Editing on the screen, and sending the result as a block (chapter 6, and SETUP E). */
final class EditMode {

  private final DecCore core;
  private final Chassis chassis;
  private final Form form;
  private boolean inserting;
  private boolean operatorAsked;

  EditMode(DecCore core, Form form) {
    this.core = core;
    this.form = form;
    chassis = core.chassis();
  }

  boolean isOn() {
    return chassis.settings().get(HirezSetup.EDIT);
  }

  /** The EDIT key. */
  void toggle() {
    if (chassis.settings().get(HirezSetup.EDIT_AT_ONCE)) {
      chassis.change(HirezSetup.EDIT, !isOn());
    } else {
      core.reply(Ascii.CSI + (isOn() ? "?10l" : "?10h"));
    }
  }

  void type(int code) {
    if (code >= ' ' && code < Ascii.DEL) {
      form.type(code, inserting);
    }
  }

  /** False for a key that edit mode has no use for. */
  boolean press(Key key, Modifiers modifiers) {
    Window window = core.window();
    switch (key) {
      case TAB -> form.tab(modifiers.shift() ? -1 : 1);
      case BACKSPACE -> form.tab(-1);
      case DELETE -> form.delete();
      case PF1, INSERT -> inserting = !inserting;
      case PF2 -> form.shiftLines(1);
      case PF3 -> form.shiftLines(-1);
      case PF4 -> form.erase(Editor.Extent.ALL, false, true);
      case UP -> window.up(1);
      case DOWN, LINE_FEED -> window.down(1);
      case LEFT -> window.left(1);
      case RIGHT -> window.right(1);
      case RETURN, KEYPAD_ENTER -> enter(modifiers.shift());
      case CLEAR -> {
        form.erase(Editor.Extent.ALL, true, true);
        window.home();
      }
      default -> {
        DecKeyboard.numeric(key).chars().forEach(this::type);
        return key == Key.ESCAPE || !DecKeyboard.numeric(key).isEmpty();
      }
    }
    return true;
  }

  private void enter(boolean shifted) {
    if (shifted) {
      requestSending();
    } else if (!chassis.settings().get(HirezSetup.SEND_LINE)) {
      core.window().carriageReturn();
      core.window().down(1);
    } else if (chassis.permitsEverydayKey(
        chassis.memory().isHostText(HirezSetup.SEND_LINE)
            || chassis.memory().isHostText(HirezSetup.EDIT))) {
      requestSending();
    }
  }

  private void requestSending() {
    operatorAsked = !chassis.settings().get(HirezSetup.SEND_AT_ONCE);
    if (operatorAsked) {
      core.reply("\033S");
    } else {
      send();
    }
  }

  /** ESC 5. It needs no permission if it answers the operator's request. */
  void sendForHost() {
    if (isOn() && (operatorAsked || chassis.permitsReadBack())) {
      operatorAsked = false;
      send();
    }
  }

  private void send() {
    Settings settings = chassis.settings();
    StringBuilder block =
        new StringBuilder(settings.get(HirezSetup.SEND_STX) ? Character.toString(Ascii.STX) : "");
    for (int row = 0; row < chassis.screen().rows(); row++) {
      if (row == core.window().row() || !settings.get(HirezSetup.SEND_LINE)) {
        addFields(row, block);
        block.append(
            switch (settings.get(HirezSetup.LINE_END)) {
              case NONE -> "";
              case CR -> core.modes().is(Mode.NEW_LINE) ? "\r\n" : "\r";
              case RS -> Character.toString(Ascii.RS);
            });
      }
    }
    core.reply(block + (settings.get(HirezSetup.SEND_ETX) ? Character.toString(Ascii.ETX) : ""));
  }

  private void addFields(int row, StringBuilder block) {
    for (int from = 0; from < form.width(row); from = form.fieldEnd(row, from)) {
      StringBuilder field = new StringBuilder();
      for (int column = from, end = form.fieldEnd(row, from); column < end; column++) {
        field.append((char) core.codeOf(form.line(row).code(column)));
      }
      if (form.isProtected(row, from)) {
        block.append(chassis.settings().get(HirezSetup.SEND_ALL) ? field : "");
      } else if (chassis.settings().get(HirezSetup.COMPRESS)) {
        block.append(field.toString().stripTrailing()).append((char) Ascii.RS);
      } else {
        block.append(field);
      }
    }
  }

  Optional<Line> statusLine() {
    if (!isOn()) {
      return Optional.empty();
    }
    MessageCatalog texts = HirezSetup.TEXTS;
    boolean sending = chassis.line().isSending();
    String text =
        String.format(
            Locale.ROOT,
            " %-34s%-10s%-18s%s",
            texts.get("status.edit", core.window().row() + 1, core.window().column() + 1),
            inserting ? texts.get("status.insert") : "",
            sending || core.modes().is(Mode.KEYBOARD_LOCKED) ? texts.get("status.locked") : "",
            sending ? texts.get("status.sending") : "");
    return Optional.of(Line.bar(text, chassis.screen().columns(), Style.REVERSE));
  }
}
