package org.afterglow.support.codes;

/** The control characters that have a job in some model. */
public final class Ascii {
  public static final int NUL = 0x00;
  public static final int STX = 0x02;
  public static final int ETX = 0x03;

  public static final int ENQ = 0x05;
  public static final int BEL = 0x07;
  public static final int BS = 0x08;
  public static final int HT = 0x09;
  public static final int LF = 0x0A;
  public static final int VT = 0x0B;
  public static final int FF = 0x0C;
  public static final int CR = 0x0D;
  public static final int SO = 0x0E;
  public static final int SI = 0x0F;
  public static final int XON = 0x11;
  public static final int DC2 = 0x12;
  public static final int XOFF = 0x13;
  public static final int DC4 = 0x14;
  public static final int SYN = 0x16;
  public static final int ETB = 0x17;
  public static final int CAN = 0x18;
  public static final int EM = 0x19;
  public static final int SUB = 0x1A;
  public static final int ESC = 0x1B;
  public static final int FS = 0x1C;
  public static final int GS = 0x1D;
  public static final int RS = 0x1E;
  public static final int US = 0x1F;
  public static final int DEL = 0x7F;
  public static final String CSI = "\033[";

  private Ascii() {}
}
