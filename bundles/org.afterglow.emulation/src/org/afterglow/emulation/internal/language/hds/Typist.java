package org.afterglow.emulation.internal.language.hds;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.OptionalInt;
import java.util.Set;
import org.afterglow.emulation.internal.display.screen.Line;
import org.afterglow.emulation.internal.display.screen.Window;
import org.afterglow.emulation.internal.syntax.TextRuns;
import org.afterglow.emulation.screen.Style;
import org.afterglow.support.codes.Ascii;

/** Puts characters into display memory, with protection, insertion, underlining and overstrikes. */
public final class Typist {
  private final Station station;
  private final Hub hub;
  private final Dialect dialect;

  /** The pairs that overstrike besides APL's own, each with its lesser character first. */
  private final Set<List<Integer>> addedPairs = new LinkedHashSet<>();

  Typist(Station station, Dialect dialect) {
    this.station = station;
    this.dialect = dialect;
    hub = station.hub();
  }

  public Set<List<Integer>> addedPairs() {
    return addedPairs;
  }

  public static List<Integer> pair(int one, int other) {
    return List.of(Math.min(one, other), Math.max(one, other));
  }

  /** Shows any code, a control too, in the set that is in use. */
  public void type(int code) {
    type(code, hub.list().set(hub.list().left()));
  }

  public void type(String codes) {
    codes.chars().forEach(code -> type(code == Hub.COMMAND ? hub.list().introducer() : code));
  }

  public void type(int code, Repertoire set) {
    Window window = station.window();
    if (window.isWrapPending() && hub.is(Switch.AUTO_WRAP)) {
      station.cursor().nextLine();
    }
    Cells cells = station.cells();
    int cell = cells.cursor();
    if (cells.isProtected(cell) && !hub.is(Switch.PROGRAMMER)) {
      hub.complain();
      if (hub.device().isKeyboard()) {
        return;
      }
    } else if (code == '_' && set == dialect.asciiSet() && hub.is(Switch.UNDERSCORE_UNDERLINES)) {
      cells.set(
          cell, cells.isBlank(cell) ? ' ' : cells.code(cell), cells.style(cell) | Style.UNDERLINE);
    } else if (dialect.insertBeforeTyping()
        || !hub.is(Switch.OVERSTRIKE)
        || !overstrike(cells, cell, code)) {
      put(cells, cell, code, set);
    }
    advance();
  }

  /**
   * Types a run of printable characters, as far as each would only replace a cell and step right.
   * Gives their number.
   */
  int typeRun(byte[] bytes, int from, int to, int mask) {
    Window window = station.window();
    if (!onlyReplaces() || window.isWrapPending()) {
      return 0;
    }
    int column = window.column();
    int count = plainLength(bytes, from, Math.min(to, from + room(window)), mask);
    Line line = window.line();
    for (int at = column; at < column + count; at = line.styleEnd(at, column + count)) {
      count = Style.has(line.style(at), Style.PROTECTED) ? at - column : count;
    }
    if (count > 0) {
      line.write(column, bytes, from, count, hub.list().style());
      window.right(count);
      station.cursor().moved();
    }
    return count;
  }

  private boolean onlyReplaces() {
    AttributeList list = hub.list();
    return list.set(list.left()) == dialect.asciiSet()
        && !Style.has(list.style(), Style.HIDDEN)
        && !hub.is(Switch.OVERSTRIKE)
        && !hub.is(Switch.KEEPS_ATTRIBUTES)
        && !hub.is(Switch.LIST_INSERTS)
        && !hub.is(Switch.DEVICE_INSERTS);
  }

  /** The cells before the last one, and before the one that rings the bell. */
  private int room(Window window) {
    int room = window.room();
    int bell = station.chassis().settings().get(HdsSetup.MARGIN_BELL);
    return room - (bell > 0 && bell <= room ? bell : 1);
  }

  private int plainLength(byte[] bytes, int from, int to, int mask) {
    int end = from < to ? TextRuns.end(bytes, from, to, mask) : from;
    int at = hub.is(Switch.UNDERSCORE_UNDERLINES) ? from : end;
    while (at < end && (bytes[at] & Ascii.DEL) != '_') {
      at++;
    }
    return at - from;
  }

  void put(Cells cells, int cell, int code, Repertoire set) {
    if (cells.isProtected(cell) && !hub.is(Switch.PROGRAMMER)) {
      return;
    }
    long old = cells.style(cell) | (dialect.hasBlanks() && cells.isBlank(cell) ? Style.HIDDEN : 0);
    long style = hub.is(Switch.KEEPS_ATTRIBUTES) ? old & Style.RENDITION : hub.list().style();
    cells.set(cell, set.glyph(code), style | set.style() | dialect.styleOf(code, set));
  }

  /** A space leaves what is there. A third character takes the place of the second (2.6.2). */
  private boolean overstrike(Cells cells, int cell, int code) {
    if (code == ' ' || cells.isSpace(cell)) {
      return code == ' ' && !cells.isSpace(cell);
    }
    int first = cells.characters(cell).codePointAt(0);
    if (!Style.has(cells.style(cell), Style.APL) && first < Ascii.DEL) {
      first = Repertoire.APL.glyph(first);
    }
    int second = Repertoire.APL.glyph(code);
    OptionalInt composed = Apl.compose(first, second);
    boolean underscored = first == '_' || second == '_';
    boolean known = composed.isPresent() || underscored || addedPairs.contains(pair(first, second));
    if (first == second || !known && !hub.is(Switch.STORES_OVERSTRIKES)) {
      return false;
    }
    long style = hub.list().style() & dialect.overstrikeAttributes() | Style.APL | Style.OVERSTRIKE;
    cells.set(cell, composed.orElse(first == '_' ? second : first), style);
    if (composed.isEmpty()) {
      cells.line(cell).addMark(cells.column(cell), underscored ? Apl.UNDERSCORE : second);
    }
    return true;
  }

  /** Steps past the character under the cursor. */
  public void advance() {
    Window window = station.window();
    int toMargin = window.rightEdge() - window.column();
    if (toMargin + 1 == station.chassis().settings().get(HdsSetup.MARGIN_BELL)) {
      hub.ring();
    }
    if (toMargin > 0) {
      window.right(1);
      station.cursor().moved();
    } else if (hub.is(Switch.AUTO_WRAP) && hub.is(Switch.DEFERRED_WRAP)) {
      window.setWrapPending(true);
    } else if (hub.is(Switch.AUTO_WRAP)) {
      station.cursor().wrap();
    }
  }
}
