package org.afterglow.emulation.internal.model.concept;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.IntConsumer;
import java.util.function.IntPredicate;
import org.afterglow.emulation.internal.command.Vocabulary;
import org.afterglow.emulation.internal.language.hds.Hub;
import org.afterglow.emulation.internal.language.hds.MainPad;
import org.afterglow.emulation.internal.language.hds.Message;
import org.afterglow.emulation.internal.language.hds.Station;
import org.afterglow.emulation.internal.language.hds.Switch;
import org.afterglow.emulation.internal.language.hds.TransparentMode;
import org.afterglow.emulation.internal.machine.HostLine;

/** Reads one device's characters. Inside a command every code is a parameter, even ESC (2.1.2). */
final class ConceptDecoder implements IntConsumer {
  private enum State {
    GROUND,
    IDENTIFIER,
    PARAMETERS,
    TEXT
  }

  private final Station station;
  private final Hub hub;
  private final MultCodes table;
  private final Vocabulary vocabulary;
  private final TransparentMode transparent;
  private final int[] values = new int[MultCodes.MAX_PARAMETERS];
  private State state = State.GROUND;
  private boolean afterSpace;
  private Optional<MultCodes.Row> command = Optional.empty();
  private IntPredicate reader = code -> false;
  private int taken;
  private int hundreds;

  ConceptDecoder(Station station, MultCodes table) {
    this.station = station;
    this.table = table;
    hub = station.hub();
    vocabulary = table.vocabulary();
    transparent = new TransparentMode(station, vocabulary, ModeCommands.END_TRANSPARENT);
  }

  /** While the terminal sends, any character may be the one that stops or resumes it. */
  boolean isAtText() {
    HostLine line = station.chassis().line();
    return state == State.GROUND && !line.isSending() && !line.isStopped();
  }

  boolean wantsParameter() {
    return state == State.PARAMETERS;
  }

  @Override
  public void accept(int code) {
    int raw = code == Hub.COMMAND ? hub.list().introducer() : code;
    switch (state) {
      case GROUND -> ground(code);
      case IDENTIFIER -> identifier(raw);
      case PARAMETERS -> parameter(raw);
      case TEXT -> text(code);
    }
  }

  private void ground(int code) {
    if (transparent.takes(code)) {
      return;
    }
    if (code == Hub.COMMAND || code == hub.list().introducer() && !hub.device().isKeyboard()) {
      state = State.IDENTIFIER;
      afterSpace = false;
    } else {
      if (vocabulary.trace().isOn()) {
        table.controls().report(code);
      }
      followFlowControl(code);
      MainPad.pass(hub, code);
    }
  }

  /** XOFF counts only while something is being sent (3.9). */
  private void followFlowControl(int code) {
    HostLine line = station.chassis().line();
    if (hub.device().number() != 1) {
      return;
    }
    if (line.isSending() && hub.message(Message.XOFF).indexOf(code) >= 0) {
      line.setStopped(true);
    } else if (line.isStopped() && hub.message(Message.XON).indexOf(code) >= 0) {
      line.setStopped(false);
    }
  }

  /** After an unknown or a refused identifier, the parameters are plain characters (2.7.5). */
  private void identifier(int code) {
    if (code == ' ' && !afterSpace) {
      afterSpace = true;
      return;
    }
    state = State.GROUND;
    command = table.find(afterSpace, code);
    if (command.isEmpty()) {
      vocabulary.unknown();
    } else if (command.get().needsProgrammer() && !hub.is(Switch.PROGRAMMER)) {
      vocabulary.found(command.get().command());
      vocabulary.trace().argument("refused", "user mode");
      vocabulary.trace().ignored();
    } else {
      taken = 0;
      hundreds = 0;
      state = State.PARAMETERS;
      runIfComplete();
    }
  }

  private void parameter(int code) {
    char kind = command.orElseThrow().parameters().charAt(taken);
    if (kind == 'c') {
      values[taken++] = code;
    } else if (code >= ' ') {
      values[taken++] = hundreds * MultCodes.BASE + code - ' ';
      hundreds = 0;
    } else if (hundreds == 0 && code > 0 && (kind == 'l' || code <= 2)) {
      hundreds = code;
    } else {
      values[taken++] = MultCodes.ILLEGAL;
      hundreds = 0;
    }
    runIfComplete();
  }

  /** The state is settled first, since the command may feed this decoder a key's text. */
  private void runIfComplete() {
    MultCodes.Row current = command.orElseThrow();
    if (taken == current.parameters().length()) {
      state = State.GROUND;
      if (vocabulary.trace().isOn()) {
        vocabulary.foundWith(current.command(), Arrays.copyOf(values, taken));
      }
      Optional<IntPredicate> next = current.action().apply(values);
      if (next.isPresent()) {
        reader = next.get();
        state = State.TEXT;
      }
    }
  }

  private void text(int code) {
    IntPredicate current = reader;
    state = State.GROUND;
    if (current.test(code)) {
      state = State.TEXT;
    }
    if (state != State.IDENTIFIER) {
      vocabulary.trace().more();
    }
  }
}
