package org.afterglow.emulation.internal.language.hds;

import org.afterglow.emulation.Modifiers;
import org.afterglow.emulation.internal.language.dec.DecSetup;
import org.afterglow.emulation.internal.machine.Chassis;
import org.afterglow.support.codes.Ascii;

/**
 * The character keys, which give their codes as the keyboard device. APL is typed by its signs too.
 */
public final class MainPad {
  private final Station station;
  private final Hub hub;

  public MainPad(Station station) {
    this.station = station;
    hub = station.hub();
  }

  /** Does what a key asks, unless the keyboard is locked. */
  public void strike(Runnable action) {
    hub.act(
        Device.KEYBOARD,
        false,
        () -> {
          if (hub.is(Switch.KEYBOARD_LOCKED)) {
            hub.ring();
          } else {
            action.run();
          }
        });
  }

  /** The keys of a PC lie as on the APL keyboard, so an ASCII character is the code of its key. */
  public void type(int code) {
    if (code > Ascii.DEL && isApl()) {
      Apl.keystrokes(code).chars().forEach(hub::decode);
    } else if (code <= (hub.is(Switch.EIGHT_BIT) ? 0xFF : Ascii.DEL)) {
      hub.decode(code);
    }
  }

  /** Pasted text is characters, not keys, so in APL even its brackets need other codes. */
  public void paste(String text) {
    strike(
        () ->
            text.codePoints()
                .forEach(
                    character -> {
                      if (character >= ' ' && isApl()) {
                        Apl.keystrokes(character).chars().forEach(hub::decode);
                      } else {
                        type(character);
                      }
                    }));
  }

  private boolean isApl() {
    return hub.list().set(hub.list().left()) == Repertoire.APL;
  }

  /** For a decoder: a plain character, which Caps Lock changes if it is the keyboard's. */
  public static void pass(Hub hub, int code) {
    boolean capital =
        hub.device().isKeyboard() && hub.is(Switch.CAPS_LOCK) && code >= 'a' && code <= 'z';
    hub.character(capital ? Character.toUpperCase(code) : code);
  }

  public String backspace(Modifiers modifiers) {
    Chassis chassis = station.chassis();
    return chassis
        .settings()
        .get(DecSetup.BACKSPACE)
        .code(chassis.line().host(), hub.keepsKeys(), modifiers);
  }
}
