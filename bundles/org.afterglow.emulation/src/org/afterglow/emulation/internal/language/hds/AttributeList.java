package org.afterglow.emulation.internal.language.hds;

import java.util.EnumSet;
import java.util.Set;
import org.afterglow.support.codes.Ascii;

/** One of the four sets of modes and attributes that a device can use (2.13.2). */
public final class AttributeList {
  private final Set<Switch> modes = EnumSet.noneOf(Switch.class);
  private final Repertoire[] sets = {
    Repertoire.ASCII, Repertoire.ASCII, Repertoire.ASCII, Repertoire.ASCII
  };
  private long style;
  private int introducer = Ascii.ESC;
  private boolean introducerByHost;
  private int left;
  private int right;

  Set<Switch> modes() {
    return modes;
  }

  public long style() {
    return style;
  }

  public void setStyle(long next) {
    style = next;
  }

  /** The character by which a line starts a command. */
  public int introducer() {
    return introducer;
  }

  boolean isIntroducerByHost() {
    return introducerByHost;
  }

  public void setIntroducer(int code, boolean byHost) {
    introducer = code;
    introducerByHost = byHost;
  }

  /** One of G0 to G3; on the Concept, of its four character generators. */
  public Repertoire set(int index) {
    return sets[index];
  }

  public void designate(int index, Repertoire set) {
    sets[index] = set;
  }

  /** Which set the 7-bit codes show. */
  public int left() {
    return left;
  }

  public void shiftLeft(int index) {
    left = index;
  }

  /** Which set the codes with bit 8 show. */
  public int right() {
    return right;
  }

  public void shiftRight(int index) {
    right = index;
  }

  public void copy(AttributeList other) {
    if (other != this) {
      modes.clear();
      modes.addAll(other.modes);
      System.arraycopy(other.sets, 0, sets, 0, sets.length);
      style = other.style;
      introducer = other.introducer;
      introducerByHost = other.introducerByHost;
      left = other.left;
      right = other.right;
    }
  }
}
