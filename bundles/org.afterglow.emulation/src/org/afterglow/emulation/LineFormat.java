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

  public LineFormat withBaud(int next) {
    return new LineFormat(next, dataBits, parity, stopBits, xonXoff);
  }

  public LineFormat withDataBits(int next) {
    return new LineFormat(baud, next, parity, stopBits, xonXoff);
  }

  public LineFormat withParity(Parity next) {
    return new LineFormat(baud, dataBits, next, stopBits, xonXoff);
  }

  public LineFormat withStopBits(int next) {
    return new LineFormat(baud, dataBits, parity, next, xonXoff);
  }

  public LineFormat withXonXoff(boolean next) {
    return new LineFormat(baud, dataBits, parity, stopBits, next);
  }
}
