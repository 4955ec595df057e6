package org.afterglow.emulation.internal.model.hds200;

import static org.afterglow.emulation.internal.command.Command.escape;
import static org.afterglow.emulation.internal.model.hds200.Guide.CHARACTERS;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.function.IntConsumer;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.afterglow.emulation.internal.command.CodeTable;
import org.afterglow.emulation.internal.command.Command;
import org.afterglow.emulation.internal.command.Trace;
import org.afterglow.emulation.internal.language.dec.Vt52Parser;
import org.afterglow.emulation.internal.language.hds.Device;
import org.afterglow.emulation.internal.language.hds.Hub;
import org.afterglow.emulation.internal.language.hds.MainPad;
import org.afterglow.emulation.internal.language.hds.Pages;
import org.afterglow.emulation.internal.language.hds.Station;
import org.afterglow.emulation.internal.language.hds.Switch;
import org.afterglow.emulation.internal.language.hds.TransparentMode;
import org.afterglow.emulation.internal.syntax.CommandTable;
import org.afterglow.emulation.internal.syntax.Parameters;
import org.afterglow.emulation.internal.syntax.SequenceParser;
import org.afterglow.emulation.trace.Argument;
import org.afterglow.support.codes.Ascii;

/** The ANSI and VT52 command tables, and a reader of them for each device. */
final class Language {
  private static final SequenceParser.Syntax SYNTAX =
      new SequenceParser.Syntax(
          "#()*+\"",
          "?=>",
          " !\"#$%&'()*+,-./",
          Integer.MAX_VALUE,
          Set.of(SequenceParser.Quirk.COLONS));

  /** From this code on, in 8-bit operation, come the second controls and then the second set. */
  private static final int C1 = 0x80;

  private static final int RIGHT_SET = 0xA0;

  static final Command END_TRANSPARENT = escape("R").named("Transparent mode off").in(CHARACTERS);

  private final Station station;
  private final Hub hub;
  private final BooleanSupplier inGraphics;
  private final IntPredicate typedGraphics;
  private final CommandTable ansi;
  private final CommandTable vt52;
  private final CodeTable controls;
  private final CodeTable vt52Controls;
  private final Trace trace;
  private final List<Decoder> decoders = new ArrayList<>();

  /** {@code typedGraphics} reads a command that is typed in graphics mode. */
  Language(Station station, BooleanSupplier inGraphics, IntPredicate typedGraphics) {
    this.typedGraphics = typedGraphics;
    this.station = station;
    this.inGraphics = inGraphics;
    hub = station.hub();
    ansi = new CommandTable(station.chassis().trace().vocabulary("ANSI", Guide.MANUAL));
    vt52 = new CommandTable(station.chassis().trace().vocabulary("VT52", Guide.MANUAL));
    controls = new CodeTable(ansi.vocabulary());
    vt52Controls = new CodeTable(vt52.vocabulary());
    trace = station.chassis().trace();
    for (CommandTable table : List.of(ansi, vt52)) {
      table.passControlsTo(this::character);
      table.onCancel(() -> station.typist().type('a', Hds200Sets.GRAPHICS));
    }
  }

  CommandTable ansi() {
    return ansi;
  }

  CommandTable vt52() {
    return vt52;
  }

  /** A control of both modes. It acts when it reaches the display. */
  void addControl(Command command, Runnable operation) {
    controls.add(command, operation);
    vt52Controls.add(command, operation);
  }

  void runControl(int code) {
    controls.run(code);
  }

  IntConsumer newDecoder() {
    decoders.add(new Decoder());
    return decoders.get(decoders.size() - 1);
  }

  /** Whether the host's line is outside any command. */
  boolean isAtText() {
    Decoder host = decoders.get(1);
    return host.sequences.isAtText() && !host.older.isInSequence() && host.reader.isEmpty();
  }

  int readNumbers(byte[] bytes, int from, int to) {
    Decoder host = decoders.get(1);
    boolean parsing =
        host.reader.isEmpty() && !host.older.isInSequence() && !inGraphics.getAsBoolean();
    return parsing ? host.sequences.readNumbers(bytes, from, to) : from;
  }

  private Decoder current() {
    return decoders.get(hub.device().number());
  }

  /**
   * Gives the current device's following characters to a reader, for as long as it answers true.
   */
  void divert(IntPredicate reader) {
    current().reader = Optional.of(reader);
  }

  /** Drops every reader, as HALT does. */
  void halt() {
    decoders.forEach(decoder -> decoder.reader = Optional.empty());
  }

  /** For a reader that has ended at an ESC, which starts a sequence. */
  void resumeEscape() {
    current().sequences.accept(Ascii.ESC);
  }

  /** Runs an ANSI sequence, given without its ESC, whatever the mode. */
  void run(String sequence) {
    resumeEscape();
    sequence.chars().forEach(current().sequences::accept);
  }

  /** The device that a parameter names: 0 the requesting one, 1 to 3 a line, 9 the keyboard. */
  Optional<Device> device(int number) {
    if (number >= Device.COUNT && number != 9) {
      return Optional.empty();
    }
    return Optional.of(number == 0 ? hub.device() : station.configuration().device(number % 9));
  }

  /** The parameters between colons. */
  static List<List<Integer>> groups(Parameters parameters) {
    List<List<Integer>> groups = new ArrayList<>();
    for (int i = 0; i < parameters.size(); i++) {
      if (i == 0 || parameters.isSubparameter(i)) {
        groups.add(new ArrayList<>());
      }
      groups.get(groups.size() - 1).add(parameters.get(i));
    }
    return groups;
  }

  /** Names the groups of a command for the trace. */
  static CommandTable.Decoder byGroups(String... names) {
    return parameters -> {
      List<List<Integer>> groups = groups(parameters);
      return IntStream.range(0, Math.min(names.length, groups.size()))
          .mapToObj(
              i ->
                  Argument.of(
                      names[i],
                      groups.get(i).stream().map(String::valueOf).collect(Collectors.joining(";"))))
          .toList();
    };
  }

  private void character(int code) {
    if (trace.isOn() && !inGraphics.getAsBoolean()) {
      (hub.is(Switch.VT52) ? vt52Controls : controls).report(code);
    }
    boolean flow =
        (code == Ascii.XON || code == Ascii.XOFF)
            && !hub.device().isKeyboard()
            && hub.is(Switch.OBEYS_XOFF);
    if (!flow) {
      MainPad.pass(hub, code);
    } else if (hub.device().number() == 1) {
      station.chassis().line().setStopped(code == Ascii.XOFF);
    } else {
      station
          .chassis()
          .ports()
          .side(Hub.port(hub.device().number()))
          .setStopped(code == Ascii.XOFF);
    }
  }

  private final class Decoder implements IntConsumer {
    private final SequenceParser sequences =
        new SequenceParser(station.chassis(), SYNTAX, ansi, Language.this::character);
    private final Vt52Parser older =
        new Vt52Parser(station.chassis(), vt52, Language.this::character, this::address);
    private final TransparentMode transparent =
        new TransparentMode(station, ansi.vocabulary(), END_TRANSPARENT);
    private Optional<IntPredicate> reader = Optional.empty();

    private void address(int row, int column) {
      station.cursor().address(row < Pages.ROWS ? row : station.window().addressRow(), column);
    }

    @Override
    public void accept(int code) {
      boolean fromLine = !hub.device().isKeyboard();
      if (reader.isPresent()) {
        IntPredicate taking = reader.get();
        reader = Optional.empty();
        if (taking.test(code == Hub.COMMAND ? hub.list().introducer() : code)) {
          reader = Optional.of(taking);
        }
        if (!sequences.isInSequence()) {
          trace.more();
        }
      } else if (fromLine && inGraphics.getAsBoolean()) {
        character(code == Hub.COMMAND ? Ascii.ESC : code & Ascii.DEL);
      } else if (code == Hub.COMMAND && inGraphics.getAsBoolean()) {
        typedGraphics.test(Ascii.ESC);
        divert(typedGraphics);
      } else if (!transparent.takes(code)) {
        text(code, fromLine);
      }
    }

    private void text(int code, boolean fromLine) {
      if (code == Hub.COMMAND || fromLine && code == hub.list().introducer()) {
        parse(Ascii.ESC);
      } else if (fromLine && code >= C1 && code < RIGHT_SET) {
        parse(Ascii.ESC);
        parse(code - C1 + '@');
      } else if (code != Ascii.ESC && (sequences.isInSequence() || older.isInSequence())) {
        parse(code & Ascii.DEL);
      } else {
        character(code);
      }
    }

    private void parse(int code) {
      if (older.isInSequence() || hub.is(Switch.VT52) && !sequences.isInSequence()) {
        older.accept(code);
      } else {
        sequences.accept(code);
      }
    }
  }
}
