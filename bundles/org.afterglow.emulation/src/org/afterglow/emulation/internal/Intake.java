package org.afterglow.emulation.internal;

import java.util.Optional;
import org.afterglow.emulation.Clock;
import org.afterglow.emulation.TextLog;
import org.afterglow.emulation.internal.machine.Chassis;
import org.afterglow.emulation.setup.ConnectionSettings;
import org.afterglow.emulation.setup.ConnectionSettings.IncomingLineEnd;
import org.afterglow.support.codes.Ascii;

/**
 * Stands before any model's interpreter, to complete the host's line ends and to log its lines.
 * While neither is wanted, bytes pass through unread.
 */
final class Intake {
  private final Chassis chassis;
  private final Assembly assembly;
  private final Clock clock;
  private Optional<Transcript> transcript = Optional.empty();
  private boolean afterReturn;
  private boolean fromHost;

  Intake(Chassis chassis, Assembly assembly, Clock clock) {
    this.chassis = chassis;
    this.assembly = assembly;
    this.clock = clock;
  }

  void logTo(Optional<TextLog> log) {
    transcript.ifPresent(Transcript::finish);
    transcript = log.map(to -> new Transcript(chassis.screen(), to));
  }

  /** Gives the index reached, which is short of the end if the machine yields. */
  int receive(byte[] bytes, int from, int to) {
    fromHost = true;
    return process(bytes, from, to);
  }

  /** The same for the terminal's own echo. */
  int echo(byte[] bytes, int from, int to) {
    fromHost = false;
    return process(bytes, from, to);
  }

  private int process(byte[] bytes, int from, int to) {
    IncomingLineEnd ends = chassis.settings().get(ConnectionSettings.LINE_RECEIVE);
    chassis.screen().beginOutput(clock.epochMillis());
    int reached =
        ends == IncomingLineEnd.CRLF && transcript.isEmpty()
            ? interpret(bytes, from, to, fromHost)
            : processLines(bytes, from, to, ends);
    chassis.screen().endOutput();
    return reached;
  }

  private int interpret(byte[] bytes, int from, int to, boolean traced) {
    int reached = traced ? assembly.receive(bytes, from, to) : assembly.process(bytes, from, to);
    chassis.strayPlot().passed(bytes, from, reached);
    return reached;
  }

  private int processLines(byte[] bytes, int from, int to, IncomingLineEnd ends) {
    boolean returnEnds = ends == IncomingLineEnd.CR || ends == IncomingLineEnd.ANY;
    boolean feedEnds = ends == IncomingLineEnd.LF || ends == IncomingLineEnd.ANY;
    int at = from;
    do {
      int code = bytes[at];
      if (code == Ascii.CR) {
        carriageReturn(returnEnds);
      } else if (code == Ascii.LF) {
        lineFeed(feedEnds, returnEnds);
      }
      at = code == Ascii.CR || code == Ascii.LF ? at + 1 : passRun(bytes, at, to);
      afterReturn = code == Ascii.CR;
    } while (at < to && !chassis.isYielding());
    return at;
  }

  private void carriageReturn(boolean endsLine) {
    pass(Ascii.CR, fromHost);
    if (endsLine) {
      pass(Ascii.LF, false);
    }
  }

  /** The trace shows what the host sent: no code that is added, and one that is left out. */
  private void lineFeed(boolean endsLine, boolean returnEndsLine) {
    if (endsLine && !afterReturn) {
      pass(Ascii.CR, false);
    }
    if (!afterReturn || !returnEndsLine) {
      pass(Ascii.LF, fromHost);
    } else if (fromHost && chassis.trace().hasListeners()) {
      chassis.trace().reading((byte) Ascii.LF);
      chassis.trace().more();
      chassis.trace().read();
    }
  }

  private void pass(int lineEnd, boolean traced) {
    byte[] code = {(byte) lineEnd};
    transcript.ifPresent(Transcript::beforeLineEnd);
    int at = 0;
    while (at == 0) {
      at = interpret(code, 0, 1, traced);
    }
    transcript.ifPresent(Transcript::afterLineEnd);
  }

  /** One control, since it may change where text goes, or all up to the next. */
  private int passRun(byte[] bytes, int from, int to) {
    int end = from + 1;
    while (end < to && !isControl(bytes[from]) && !isControl(bytes[end])) {
      end++;
    }
    boolean plotted = transcript.isPresent() && assembly.machine().alphaCursor().isPresent();
    int reached = interpret(bytes, from, end, fromHost);
    if (plotted) {
      transcript.orElseThrow().plotted(bytes, from, reached);
    } else {
      transcript.ifPresent(Transcript::endPlotted);
    }
    return reached;
  }

  private static boolean isControl(byte code) {
    return code >= 0 && code < ' ';
  }
}
