package org.afterglow.emulation.internal.model.xterm;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.function.Predicate;
import org.afterglow.emulation.internal.machine.Chassis;
import org.afterglow.emulation.internal.machine.Interpreter;

/**
 * Looks a few bytes ahead, to tell whether they are for the plot or for the text. The bytes then go
 * to whichever interpreter has been routed to.
 */
final class Threshold implements Interpreter {
  private final Chassis chassis;
  private final StringBuilder held = new StringBuilder();
  private int startLength;
  private List<String> signs = List.of();
  private Predicate<String> onSign = sign -> true;
  private Runnable otherwise = () -> {};

  Threshold(Chassis chassis) {
    this.chassis = chassis;
  }

  /**
   * Either action must route the input elsewhere. {@code start} has been read already, and is read
   * again only as part of a sign. {@code found} gives false to drop all of the sign but its last
   * byte.
   */
  void await(String start, List<String> awaited, Predicate<String> found, Runnable notFound) {
    held.setLength(0);
    held.append(start);
    startLength = start.length();
    signs = awaited;
    onSign = found;
    otherwise = notFound;
    chassis.route(this);
  }

  @Override
  public int process(byte[] bytes, int from, int to) {
    for (int at = from; at < to; at++) {
      String earlier = held.toString();
      String seen = earlier + (char) (bytes[at] & 0xFF);
      boolean found = signs.contains(seen);
      if (found || signs.stream().noneMatch(sign -> sign.startsWith(seen))) {
        if (!found) {
          otherwise.run();
          feed(chassis, earlier.substring(startLength));
        } else if (onSign.test(seen)) {
          feed(chassis, earlier);
        }
        return at;
      }
      held.append(seen.charAt(seen.length() - 1));
    }
    return to;
  }

  /** Has the present interpreter read codes that another has taken from the host. */
  static void feed(Chassis chassis, String codes) {
    byte[] bytes = codes.getBytes(StandardCharsets.UTF_8);
    chassis
        .trace()
        .aside(
            () -> {
              for (int at = 0; at < bytes.length; ) {
                at = chassis.process(bytes, at, bytes.length);
              }
            });
    chassis.route(chassis.input());
  }
}
