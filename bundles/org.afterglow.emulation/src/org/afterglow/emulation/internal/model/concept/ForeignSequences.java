package org.afterglow.emulation.internal.model.concept;

import java.util.Optional;
import java.util.function.IntPredicate;
import org.afterglow.emulation.internal.language.hds.Hub;
import org.afterglow.emulation.internal.language.hds.Station;
import org.afterglow.support.codes.Ascii;

/**
 * Today's shells send ANSI sequences to any terminal. Two of the Concept's commands start like
 * them, so from a Unix login each waits for the next character to tell which it is.
 */
final class ForeignSequences {
  private static final int LONGEST_ANSI = 64;

  private final Station station;
  private final Hub hub;

  ForeignSequences(Station station) {
    this.station = station;
    hub = station.hub();
  }

  /** After ESC [. */
  Optional<IntPredicate> skipControlSequenceOr(Runnable command) {
    StringBuilder parameters = new StringBuilder();
    return reading(
        command,
        code -> {
          boolean isParameter = code >= '0' && code <= '?' || code == ' ' && !parameters.isEmpty();
          if (!isParameter && parameters.isEmpty() && code != 'm' && code != 'K') {
            command.run();
            hub.decode(code);
          }
          return isParameter && parameters.append((char) code).length() < LONGEST_ANSI;
        });
  }

  /** After ESC ]. A string starts with a digit, and ends at ST or any control. */
  Optional<IntPredicate> skipStringOr(Runnable command) {
    return reading(
        command,
        new IntPredicate() {
          private int previous = -1;

          @Override
          public boolean test(int code) {
            int before = previous;
            previous = code;
            if (before < 0 && (code < '0' || code > '9')) {
              command.run();
              hub.decode(code);
            } else if (before == Ascii.ESC) {
              if (code != '\\') {
                hub.decode(Ascii.ESC);
                hub.decode(code);
              }
            } else if (code >= ' ' || code == Ascii.ESC) {
              return true;
            } else if (code != Ascii.BEL) {
              hub.decode(code);
            }
            return false;
          }
        });
  }

  private Optional<IntPredicate> reading(Runnable command, IntPredicate reader) {
    if (isFromUnix()) {
      return Optional.of(reader);
    }
    command.run();
    return Optional.empty();
  }

  boolean isFromUnix() {
    return hub.device().number() == 1 && station.chassis().suitsUnix();
  }
}
