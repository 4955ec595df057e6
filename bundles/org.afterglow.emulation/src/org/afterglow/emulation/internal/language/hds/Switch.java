package org.afterglow.emulation.internal.language.hds;

import java.util.Locale;

/** A mode that is on or off, and whose it is (2.13.1). A model has commands for some of them. */
public enum Switch {
  LOCAL(Scope.TERMINAL),
  BLOCK(Scope.TERMINAL),
  FULL_DUPLEX(Scope.TERMINAL),
  CAPS_LOCK(Scope.TERMINAL),
  KEYBOARD_LOCKED(Scope.TERMINAL),
  RINGS(Scope.TERMINAL),
  SHOWS_ALERTS(Scope.TERMINAL),
  TRIMS_SPACES(Scope.TERMINAL),
  SENDS_UNDERLINES(Scope.TERMINAL),
  PRINTS_FORM_FEED(Scope.TERMINAL),
  MARKS_PROTECTED(Scope.TERMINAL),
  BLOCK_CURSOR(Scope.TERMINAL),
  REVERSE_SCREEN(Scope.TERMINAL),
  UNDERSCORE_UNDERLINES(Scope.TERMINAL),
  FORM_FEED_CLEARS(Scope.TERMINAL),
  DEFERRED_WRAP(Scope.TERMINAL),
  STORES_OVERSTRIKES(Scope.TERMINAL),
  SENDS_PROTECTED(Scope.TERMINAL),
  ERASES_PROTECTED(Scope.TERMINAL),
  SENDS_TO_CURSOR(Scope.TERMINAL),
  SENDS_FROM_MARK(Scope.TERMINAL),
  HOST_MAY_ASK(Scope.TERMINAL),
  OWN_IDENTITY(Scope.TERMINAL),
  BLANKS_OTHER_PLANE(Scope.TERMINAL),
  HALF_BRIGHT(Scope.TERMINAL),
  PRINTS_ALL_SETS(Scope.TERMINAL),
  PRINTS_WINDOW(Scope.TERMINAL),
  AUTO_PRINT(Scope.TERMINAL),
  APPLICATION_CURSOR(Scope.TERMINAL),
  APPLICATION_KEYPAD(Scope.TERMINAL),
  SMOOTH_SCROLL(Scope.TERMINAL),
  ORIGIN(Scope.TERMINAL),
  VT52(Scope.TERMINAL),
  EIGHT_BIT(Scope.TERMINAL),
  /** Also allows writing over protected cells, which is all that it means on the HDS200. */
  PROGRAMMER(Scope.LIST),
  FORM(Scope.LIST),
  /** The window does not scroll. */
  PAGE(Scope.LIST),
  TRANSPARENT(Scope.LIST),
  AUTO_WRAP(Scope.LIST),
  CURSOR_WRAP(Scope.LIST),
  AUTO_TAB(Scope.LIST),
  AUTO_LINE_FEED(Scope.LIST),
  NEW_LINE(Scope.LIST),
  KEEPS_ATTRIBUTES(Scope.LIST),
  OVERSTRIKE(Scope.LIST),
  LIST_INSERTS(Scope.LIST),
  EDITS_LINE(Scope.LIST),
  EDITS_FIELD(Scope.LIST),
  DEVICE_INSERTS(Scope.DEVICE),
  INSERTS_IN_LINE(Scope.DEVICE),
  NEEDS_CTS(Scope.DEVICE),
  CHECKS_PARITY(Scope.DEVICE),
  OBEYS_XOFF(Scope.DEVICE);

  /** Who has a copy of a mode. */
  enum Scope {
    TERMINAL,
    LIST,
    DEVICE
  }

  private final Scope scope;

  Switch(Scope scope) {
    this.scope = scope;
  }

  Scope scope() {
    return scope;
  }

  /** Its key as a setting. */
  String key() {
    return name().toLowerCase(Locale.ROOT).replace("_", "");
  }
}
