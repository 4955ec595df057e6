package org.afterglow.emulation.internal.model.hds200;

/** The HDS200's only surviving manual, and its sections, which have no numbers. */
final class Guide {
  static final String MANUAL = "HDS200 Pocket Reference Guide";
  static final String GENERAL = "General Commands";
  static final String KEYBOARD = "Keyboard Commands";
  static final String PREFERENCES = "User Preference Commands";
  static final String LINES = "Communications Setup Commands";
  static final String NETWORKS = "Networking/Printing Commands";
  static final String BLOCKS = "Block Mode Transmission Commands";
  static final String SETS = "Character Set Commands";
  static final String DISPLAY_ATTRIBUTES = "Display Attribute Commands";
  static final String CHARACTERS = "Character Processing Commands";
  static final String TABS = "Tabular Movement Commands";
  static final String MOVES = "Cursor Movement Commands";
  static final String EDITING = "Editing Commands";
  static final String WINDOWS = "Screen And Window Management Commands";
  static final String USER_KEYS = "User Defined Key Commands";
  static final String STATUS = "Status Information Commands";
  static final String PROCESSING_MODES = "Terminal Processing Modes";
  static final String GRAPHICS_GENERAL = "General Graphics Mode Commands";
  static final String DISPLAY_MEMORY = "Display Memory Commands";
  static final String ALPHA_MODE = "Alpha Mode Commands";
  static final String VECTOR_MODE = "Vector Mode Commands";
  static final String GIN_MODE = "GIN Mode Commands";
  static final String APL_OPERATION = "APL Terminal Operation";
  static final String VT52_MODE = "VT52 Mode Terminal Commands";

  private Guide() {}
}
