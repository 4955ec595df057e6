package org.afterglow.emulation.internal.language.hds;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntConsumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.afterglow.emulation.Notice;
import org.afterglow.emulation.Port;
import org.afterglow.emulation.internal.language.dec.DecSetup;
import org.afterglow.emulation.internal.machine.Chassis;
import org.afterglow.support.codes.Ascii;

/**
 * The switching among keyboard, display and lines (2.7). All that the terminal sends passes here,
 * so this is also where the host is kept from sending itself text.
 */
public final class Hub {
  /** The MULT CODE or CMD key, among the characters that a device gives. */
  public static final char COMMAND = 0x100;

  /** The most characters that keys, routing and the latent expression may make of one. */
  private static final int MAX_EXPANSION = 32_768;

  private static final int MAX_DEPTH = 8;
  private static final int DELAY_UNIT_MILLIS = 100;
  private static final List<Port> LINES = List.of(Port.HOST, Port.LINE_2, Port.LINE_3);

  private final Chassis chassis;
  private final Configuration configuration;
  private final List<IntConsumer> decoders = new ArrayList<>();
  private IntConsumer display = code -> {};
  private Runnable afterEach = () -> {};
  private Device device;
  private boolean byHost;
  private int depth;
  private int expansionLeft;
  private boolean toldOfRunaway;

  Hub(Chassis chassis, Configuration configuration) {
    this.chassis = chassis;
    this.configuration = configuration;
    device = configuration.device(1);
  }

  /** Each device has its own decoder, so that commands on two lines do not mix. */
  void start(Supplier<IntConsumer> decoder, IntConsumer show, Runnable after) {
    Stream.generate(decoder).limit(Device.COUNT).forEach(decoders::add);
    display = show;
    afterEach = after;
  }

  public static Port port(int line) {
    return LINES.get(line - 1);
  }

  static int line(Port port) {
    return LINES.indexOf(port) + 1;
  }

  /** The device whose character is being processed. */
  public Device device() {
    return device;
  }

  public AttributeList list() {
    return configuration.list(device.list());
  }

  public boolean is(Switch mode) {
    return configuration.is(mode, device);
  }

  /** Whether what is typed stays in the terminal: local or block mode. */
  public boolean keepsKeys() {
    return is(Switch.LOCAL) || is(Switch.BLOCK);
  }

  public String message(Message which) {
    return chassis.settings().get(which.setting());
  }

  /**
   * What a key's code starts with. A host needs permission to make that something a shell would
   * run.
   */
  public String keyIntroducer() {
    int code = list().introducer();
    boolean harmless = code > Ascii.SUB && code < ' ';
    return Character.toString(
        harmless || chassis.permitsEverydayKey(list().isIntroducerByHost()) ? code : Ascii.ESC);
  }

  /** Whether the host has caused what is happening, whichever device it is done as. */
  public boolean isByHost() {
    return byHost;
  }

  /** The line that a command is meant for: its own, or the keyboard's. */
  public int line() {
    return device.isKeyboard() ? configuration.keyboardLine() : device.number();
  }

  /** Does something as a device, on behalf of the host or not. */
  public void act(int deviceNumber, boolean forHost, Runnable action) {
    begin(deviceNumber, forHost);
    action.run();
    afterEach.run();
  }

  void receive(int line, int code) {
    begin(line, line == 1);
    decode(code);
  }

  void begin(int deviceNumber, boolean forHost) {
    device = configuration.device(deviceNumber);
    byHost = forHost;
    expansionLeft = MAX_EXPANSION;
  }

  /** Takes a character as if the current device had given it. */
  public void decode(int code) {
    decoders.get(device.number()).accept(code);
    afterEach.run();
  }

  /** Takes stored characters as if a device gave them. Text that calls itself is cut short. */
  public void expand(Device as, String text) {
    if (depth == MAX_DEPTH) {
      expansionLeft = 0;
    }
    Device before = device;
    device = as;
    depth++;
    for (int at = 0; at < text.length() && !chassis.isResetWanted(); at++) {
      if (--expansionLeft < 0) {
        tellOfRunaway();
        break;
      }
      decode(text.charAt(at));
    }
    depth--;
    device = before;
  }

  private void tellOfRunaway() {
    if (!toldOfRunaway && chassis.line().host().isLive()) {
      toldOfRunaway = true;
      chassis.events().notice(new Notice(HdsSetup.TEXTS.get("runaway")));
    }
  }

  /** A character that is no part of a command goes to all of its device's network. */
  public void character(int code) {
    for (int line = 1; line < Device.COUNT; line++) {
      if (device.feeds(Device.bit(line))) {
        sendText(line, Character.toString(code));
      }
    }
    if (device.feeds(Device.DISPLAY)) {
      display.accept(code);
    }
  }

  /** Sends characters that the host may have chosen. */
  public void sendText(int line, String text) {
    if (line != 1 || !byHost || chassis.permitsReadBack()) {
      send(line, text);
    }
  }

  /** Sends a key's or the screen's text to the command's line, unless the terminal is local. */
  public void transmit(String text) {
    if (!is(Switch.LOCAL)) {
      sendText(line(), text);
    }
  }

  /** The same, after the transmission delay, and between SOM and EOM. */
  public void transmitMessage(String text) {
    delay();
    transmit(message(Message.SOM) + text + message(Message.EOM));
  }

  /** Sends text that no host can choose. */
  public void reply(String text) {
    if (!is(Switch.LOCAL)) {
      send(line(), text);
    }
  }

  /**
   * Sends a short report, in which the host has a say through the cursor and the message
   * characters.
   */
  public void report(String text) {
    if (!is(Switch.LOCAL) && (line() != 1 || !byHost || chassis.permitsReport(text))) {
      delay();
      send(line(), text);
    }
  }

  private void delay() {
    if (line() == 1 && !is(Switch.LOCAL)) {
      chassis.line().pause(DELAY_UNIT_MILLIS * chassis.settings().get(HdsSetup.DELAY));
    }
  }

  public void answerBack() {
    String text = chassis.settings().get(DecSetup.ANSWERBACK);
    if (chassis.memory().isHostText(DecSetup.ANSWERBACK)) {
      transmit(text);
    } else {
      reply(text);
    }
  }

  private void send(int line, String text) {
    byte[] bytes = text.getBytes(StandardCharsets.ISO_8859_1);
    if (line != 1) {
      chassis.ports().side(port(line)).print(bytes);
    } else if (byHost) {
      chassis.line().send(bytes);
    } else {
      chassis.line().transmit(bytes);
    }
  }

  public void sendBreak(int line, boolean disconnect) {
    if (is(Switch.LOCAL)) {
      return;
    }
    if (line == 1) {
      chassis.line().sendBreak(disconnect);
    } else {
      chassis.ports().side(port(line)).device().ifPresent(other -> other.sendBreak(disconnect));
    }
  }

  /** Sets the networks as the local, block and duplex modes ask (2.7.1 and 2.7.2). */
  void rewire() {
    Device keyboard = configuration.device(Device.KEYBOARD);
    boolean talks = !keepsKeys();
    keyboard.feed(Device.bit(configuration.keyboardLine()), talks);
    keyboard.feed(Device.DISPLAY, !talks || !is(Switch.FULL_DUPLEX));
    Device line = configuration.device(configuration.keyboardLine());
    line.setNetwork(is(Switch.LOCAL) ? 0 : line.network() | Device.DISPLAY);
  }

  public void setKeyboardLine(int line) {
    configuration.device(Device.KEYBOARD).feed(Device.bit(configuration.keyboardLine()), false);
    configuration.setKeyboardLine(line);
    rewire();
  }

  /** Has a line get all that the display does, or nothing any more (2.7.4). */
  public void attach(int line, boolean on) {
    for (Device source : configuration.devices()) {
      if (source.number() != line && (!on || source.feeds(Device.DISPLAY))) {
        source.feed(Device.bit(line), on);
      }
    }
  }

  public void ring() {
    if (is(Switch.RINGS)) {
      chassis.ringBell();
    }
  }

  /** A refusal is heard only by the operator. */
  public void complain() {
    if (device.isKeyboard()) {
      ring();
    }
  }
}
