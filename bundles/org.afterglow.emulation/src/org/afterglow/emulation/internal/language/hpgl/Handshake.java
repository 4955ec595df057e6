package org.afterglow.emulation.internal.language.hpgl;

import java.nio.charset.StandardCharsets;
import org.afterglow.emulation.internal.machine.Chassis;
import org.afterglow.support.codes.Ascii;

/**
 * The plotter's RS-232 interface: how answers are framed and timed, and the enquiry by which a host
 * asks for room. There always is room, so XOFF is never sent.
 */
final class Handshake {
  static final int BUFFER_BYTES = 1024;

  private static final int ACK = 6;
  private static final int MAX_DELAY_MILLIS = 10_000;
  private static final int MAX_CHARACTERS = 10;

  /** NUL, STX, ETX, ACK, LF, CR, XON and XOFF: the usual frames, which spell no command. */
  private static final String HARMLESS = "\0\002\003\006\n\r\021\023";

  private final Chassis chassis;
  private int turnaroundMillis;
  private int trigger;
  private int echoEnd;
  private String terminator = "";
  private String initiator = "";
  private int enquiry;
  private String acknowledgement = "";
  private String immediate = "";
  private boolean framesAcknowledgement;
  private String waiting = "";
  private boolean skippingEcho;
  private int error;

  Handshake(Chassis chassis) {
    this.chassis = chassis;
    reset();
  }

  /** ESC . R. */
  void reset() {
    setOutputMode(new Numbers());
    setEnquiry(new Numbers(), false);
    immediate = "";
    abort();
  }

  /** ESC . J. */
  void abort() {
    waiting = "";
    skippingEcho = false;
  }

  /** ESC . M: a delay, a trigger, the end of an echo, two terminators, and an initiator. */
  void setOutputMode(Numbers given) {
    turnaroundMillis = (int) given.within(0, 0, 0, MAX_DELAY_MILLIS);
    trigger = given.whole(1, 0);
    echoEnd = given.whole(2, 0);
    terminator = characters(given, 3, 2, "\r");
    initiator = characters(given, 5, 1, "");
  }

  /** ESC . H and ESC . I: a block size, the enquiry, and the answer. Only the first frames it. */
  void setEnquiry(Numbers given, boolean framed) {
    enquiry = given.whole(1, 0);
    acknowledgement = enquiry == 0 ? "" : characters(given, 2, MAX_CHARACTERS, "\006");
    framesAcknowledgement = framed;
  }

  /** ESC . N: a delay, and what is sent at once for an enquiry. Without one, that is the XOFF. */
  void setImmediateResponse(Numbers given) {
    immediate = characters(given, 1, MAX_CHARACTERS, "");
  }

  /** These are the host's choice, so any but the usual ones need permission. */
  private String characters(Numbers given, int first, int most, String usual) {
    StringBuilder text = new StringBuilder();
    for (int at = first; at < first + most && given.whole(at, 0) > 0; at++) {
      text.append((char) (given.whole(at, 0) & Ascii.DEL));
    }
    boolean harmless = text.chars().allMatch(code -> HARMLESS.indexOf(code) >= 0);
    return !text.isEmpty() && (harmless || chassis.permitsReadBack()) ? text.toString() : usual;
  }

  /**
   * Whether a printing character or a line end may be the interface's, so that each must be
   * offered.
   */
  boolean isWatching() {
    return skippingEcho
        || !waiting.isEmpty()
        || enquiry >= ' '
        || enquiry == Ascii.LF
        || enquiry == Ascii.CR;
  }

  /** True if the byte was the interface's, and no part of the plot. */
  boolean takes(int code) {
    if (skippingEcho) {
      skippingEcho = code != echoEnd;
    } else if (code == trigger && !waiting.isEmpty()) {
      release();
    } else if (enquiry == 0 && code == Ascii.ENQ) {
      send(Character.toString(ACK));
    } else if (enquiry != 0 && code == enquiry) {
      acknowledge();
    } else {
      return false;
    }
    return true;
  }

  private void acknowledge() {
    send(immediate);
    if (framesAcknowledgement) {
      frame(acknowledgement + terminator);
    } else {
      chassis.line().pause(turnaroundMillis);
      send(acknowledgement);
    }
  }

  void answer(String text) {
    frame(initiator + text + terminator);
  }

  private void frame(String text) {
    waiting = text;
    if (trigger == 0) {
      release();
    }
  }

  private void release() {
    chassis.line().pause(turnaroundMillis);
    send(waiting);
    waiting = "";
    skippingEcho = echoEnd != 0 && chassis.line().host().isLive();
  }

  private void send(String text) {
    if (!text.isEmpty()) {
      chassis.line().send(text.getBytes(StandardCharsets.US_ASCII));
    }
  }

  void fail(int number) {
    error = error == 0 ? number : error;
  }

  /** ESC . E. */
  void reportError() {
    answer(Integer.toString(error));
    error = 0;
  }
}
