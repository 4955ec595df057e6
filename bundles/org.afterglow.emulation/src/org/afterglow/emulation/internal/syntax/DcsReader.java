package org.afterglow.emulation.internal.syntax;

/**
 * Takes the data of one device control string as they come. It tells the trace what they are, in a
 * vocabulary of its own; what it leaves unnamed shows as unknown.
 */
public interface DcsReader {
  /** Any bytes but ESC, CAN and SUB, which end the string. Bit 7 is as it came. */
  void read(byte[] bytes, int from, int to);

  /** The string is over; {@code cancelled} if CAN or SUB broke it off. */
  void end(boolean cancelled);
}
