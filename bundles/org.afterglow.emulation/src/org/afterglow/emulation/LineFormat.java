package org.afterglow.emulation;

/**
 * How characters are framed on a serial line.
 *
 * @param baud the speed; 134 stands for 134.5
 * @param xonXoff whether XON and XOFF pace the line
 */
public record LineFormat(int baud, int dataBits, Parity parity, int stopBits, boolean xonXoff) {
  /** What the bit after the data is. */
  public enum Parity {
    NONE,
    ODD,
    EVEN,
    MARK,
    SPACE
  }
}
