package org.afterglow.emulation.internal.model.concept;

import static org.afterglow.emulation.internal.model.concept.MultCodes.multCode;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.afterglow.emulation.internal.language.dec.DecSetup;
import org.afterglow.emulation.internal.language.hds.Cells;
import org.afterglow.emulation.internal.language.hds.DelimitedText;
import org.afterglow.emulation.internal.language.hds.Device;
import org.afterglow.emulation.internal.language.hds.HdsSetup;
import org.afterglow.emulation.internal.language.hds.Hub;
import org.afterglow.emulation.internal.language.hds.KeyDefinition;
import org.afterglow.emulation.internal.language.hds.Message;
import org.afterglow.emulation.internal.language.hds.Station;
import org.afterglow.emulation.internal.language.hds.Switch;
import org.afterglow.emulation.internal.machine.Chassis;
import org.afterglow.emulation.setup.Setting;
import org.afterglow.emulation.setup.Settings;
import org.afterglow.support.codes.Ascii;

/**
 * Function keys, the latent expression, the answerback and non-volatile memory (2.8, 2.9, 3.11).
 */
final class StoredData {
  private static final int MAX_ANSWERBACK = 20;

  /** What INSRT to SEND execute, unshifted and shifted. */
  private static final String EDITING = "\020\021\022\023\024";

  private static final String SHIFTED_EDITING = "\0\001\002\003\004";

  private final Station station;
  private final Chassis chassis;
  private final Hub hub;
  private final ConceptStatus status;

  /** By the character that names the key (Figure 3-3). */
  private final Map<Integer, KeyDefinition> keys = new HashMap<>();

  private boolean poweringOn;

  StoredData(Station station, MultCodes table, ConceptStatus status) {
    this.station = station;
    this.status = status;
    chassis = station.chassis();
    hub = station.hub();
    functionKeys(table.anyone(), table.programmer());
    memory(table.anyone(), table.programmer());
  }

  private static boolean isKey(int name) {
    return name >= ' ' && name <= 'E';
  }

  private void functionKeys(MultCodes.Kind anyone, MultCodes.Kind programmer) {
    programmer.addReading(
        multCode("4")
            .named("Program function key")
            .in("3.11")
            .taking("length", "key", "mode", "text"),
        "lcc",
        p -> program(p[0], p[1], p[2] - ' '));
    programmer.add(
        multCode("6").named("Program function key from the screen").in("3.11").taking("key"),
        "c",
        p -> programFromScreen(p[0]));
    programmer.add(
        multCode("2").named("Display function key").in("3.11").taking("key"),
        "c",
        p -> displayKey(p[0]));
    anyone.add(
        multCode(" e").named("Execute function key").in("3.11").taking("key"),
        "c",
        p -> execute(p[0]));
    programmer.add(multCode("$").named("Reset all function keys").in("3.11"), keys::clear);
    programmer.addReading(
        multCode(" =").named("Display or store stored data").in("3.11").taking("operation"),
        "n",
        p -> displayOrStore(p[0]));
    programmer.addReading(
        multCode(" I").named("Program latent expression").in("3.11").taking("delimited-text"),
        "",
        p -> Optional.of(new DelimitedText(ConceptSetup.MAX_LATENT, this::setLatent)));
    programmer.addReading(
        multCode(" H").named("Program answerback message").in("3.11").taking("delimited-text"),
        "",
        p ->
            Optional.of(
                new DelimitedText(
                    MAX_ANSWERBACK, text -> station.setText(DecSetup.ANSWERBACK, text))));
    anyone.add(multCode(" E").named("Execute latent expression").in("3.11"), this::executeLatent);
  }

  private KeyDefinition definition(int key) {
    boolean editing = key < '@' && (key & 0xF) < EDITING.length();
    return keys.getOrDefault(
        key,
        KeyDefinition.byDefault(
            editing ? KeyDefinition.Action.EXECUTE : KeyDefinition.Action.TRANSMIT));
  }

  void execute(int key) {
    if (!isKey(key)) {
      return;
    }
    KeyDefinition definition = definition(key);
    if (definition.action() == KeyDefinition.Action.TRANSMIT) {
      hub.transmit(
          definition
              .text()
              .orElse(hub.message(Message.FKID) + (char) key + hub.message(Message.EOM)));
    } else if (definition.text().isPresent()) {
      hub.expand(hub.device(), definition.text().get());
    } else if (key < '@' && (key & 0xF) < EDITING.length()) {
      hub.expand(
          hub.device(),
          "" + Hub.COMMAND + (key < '0' ? SHIFTED_EDITING : EDITING).charAt(key & 0xF));
    }
  }

  private int freeMemory() {
    return ConceptSetup.keyMemory(chassis.settings()) - KeyDefinition.memoryUsed(keys.values());
  }

  private boolean hasRoom(int key, int length) {
    boolean room =
        isKey(key) && length <= freeMemory() + definition(key).text().orElse("").length();
    if (!room) {
      hub.complain();
    }
    return room;
  }

  /** The modes are default transmit, default execute, transmit and execute. */
  private Optional<IntPredicate> program(int length, int key, int mode) {
    if (length < 0 || mode < 0 || mode > 3 || !hasRoom(key, length)) {
      return Optional.empty();
    }
    if (length == 0 || mode < 2) {
      keys.put(key, KeyDefinition.byDefault(KeyDefinition.Action.values()[mode % 2]));
      return Optional.empty();
    }
    StringBuilder text = new StringBuilder();
    return Optional.of(
        code -> {
          if (text.append((char) code).length() == length) {
            keys.put(key, KeyDefinition.of(mode == 3, text.toString(), hub.list().introducer()));
          }
          return text.length() < length;
        });
  }

  /** The codes between the delimiter under the cursor and its next match, round the window. */
  private String readScreen() {
    Cells cells = station.cells();
    IntFunction<String> codes =
        step -> station.transcriber().codes(cells, (cells.cursor() + step) % cells.count());
    StringBuilder text = new StringBuilder();
    for (int step = 1; !codes.apply(step).equals(codes.apply(0)); step++) {
      text.append(codes.apply(step));
    }
    return text.toString();
  }

  private void programFromScreen(int key) {
    String shown = readScreen();
    boolean executes = !shown.startsWith("T");
    String text = shown.startsWith("T") || shown.startsWith("X") ? shown.substring(1) : shown;
    if (hasRoom(key, text.length())) {
      KeyDefinition definition = KeyDefinition.of(executes, text, hub.list().introducer());
      keys.put(key, text.isEmpty() ? KeyDefinition.byDefault(definition.action()) : definition);
    }
  }

  private void displayKey(int key) {
    if (isKey(key)) {
      KeyDefinition definition = definition(key);
      display(
          (definition.action() == KeyDefinition.Action.TRANSMIT ? "T" : "X")
              + definition.text().orElse(""));
      status.showKey(key, freeMemory());
    }
  }

  private void display(String text) {
    station.typist().type("|" + text + "|");
  }

  /** Three operations each for a key, the answerback and the latent expression. */
  private Optional<IntPredicate> displayOrStore(int operation) {
    if (operation < 0 || operation > 8) {
      return Optional.empty();
    }
    if (operation < 3) {
      return Optional.of(
          key -> {
            perform(operation, () -> displayKey(key), () -> programFromScreen(key));
            return false;
          });
    }
    Setting<String> setting = operation < 6 ? DecSetup.ANSWERBACK : ConceptSetup.LATENT;
    perform(
        operation % 3,
        () -> display(chassis.settings().get(setting)),
        () -> storeFromScreen(setting));
    return Optional.empty();
  }

  private void perform(int operation, Runnable display, Runnable store) {
    if (operation == 0) {
      station.set(Switch.LOCAL, true);
      station.set(Switch.TRANSPARENT, true);
      station.editor().clearWindow();
    }
    (operation == 2 ? store : display).run();
  }

  private void storeFromScreen(Setting<String> setting) {
    String text = readScreen();
    if (setting.type().parse(setting.type().format(text)).isEmpty()) {
      hub.complain();
    } else if (setting == ConceptSetup.LATENT) {
      setLatent(text);
    } else {
      station.setText(setting, text);
    }
  }

  private void setLatent(String text) {
    station.setText(ConceptSetup.LATENT, text.replace((char) hub.list().introducer(), Hub.COMMAND));
  }

  private void executeLatent() {
    hub.expand(
        hub.device(),
        chassis.settings().get(ConceptSetup.LATENT).replace((char) Ascii.ESC, Hub.COMMAND));
  }

  /** A reset in the expression would run it again for ever, so it is ignored. */
  void runAtStart() {
    poweringOn = true;
    hub.act(Device.KEYBOARD, chassis.memory().isHostText(ConceptSetup.LATENT), this::executeLatent);
    poweringOn = false;
  }

  private void reset(UnaryOperator<Settings> change) {
    if (!poweringOn) {
      chassis.requestReset(change);
    }
  }

  private void memory(MultCodes.Kind anyone, MultCodes.Kind programmer) {
    anyone.add(multCode(",").named("Reset").in("3.1"), () -> reset(UnaryOperator.identity()));
    anyone.add(multCode(" S").named("Store terminal configuration").in("3.11"), station::store);
    anyone.add(
        multCode(" C").named("Store communications configuration").in("3.11"),
        this::storeCommunications);
    anyone.add(
        multCode(" ~").named("Reset nonvolatile memory to factory").in("3.11"),
        this::storeFactoryState);
    programmer.add(
        multCode(" a").named("Display terminal configuration").in("3.11"), this::displayMemory);
    programmer.add(
        multCode(" /").named("Allocate memory").in("3.11").taking("pages"),
        "n",
        p -> allocate(p[0]));
  }

  private void storeFactoryState() {
    station.storeFactoryState();
    status.announce(ConceptSetup.TEXTS.get("memoryReset"));
  }

  private void storeCommunications() {
    HdsSetup setup = ConceptSetup.SETUP;
    List<Setting<?>> framing = new ArrayList<>(List.of(setup.setting(Switch.FULL_DUPLEX)));
    IntStream.range(1, Device.COUNT).forEach(line -> framing.addAll(setup.line(line).all()));
    chassis
        .memory()
        .store(
            chassis
                .memory()
                .settings()
                .withValuesOf(station.withHostChanges(chassis.settings()), framing)
                .with(setup.setting(Switch.LOCAL), false)
                .with(setup.setting(Switch.BLOCK), false));
  }

  /** Shows what a reset would change from the factory's state, in place of the memory's bytes. */
  private void displayMemory() {
    Settings stored = chassis.memory().settings();
    for (Setting<?> setting : ConceptSetup.SETUP.all()) {
      if (!stored.text(setting).equals(setting.defaultText())) {
        station.typist().type(setting.key() + "=" + stored.text(setting) + " ");
      }
    }
  }

  private void allocate(int pages) {
    int fewest = chassis.screen().columns() == Chassis.STANDARD_COLUMNS ? 1 : 2;
    if (pages >= fewest && pages <= chassis.settings().get(HdsSetup.MEMORY)) {
      reset(settings -> settings.with(HdsSetup.DISPLAY_PAGES, pages));
    }
  }
}
