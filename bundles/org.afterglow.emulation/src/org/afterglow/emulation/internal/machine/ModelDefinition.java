package org.afterglow.emulation.internal.machine;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.afterglow.emulation.Key;
import org.afterglow.emulation.Port;
import org.afterglow.emulation.TerminalModel;
import org.afterglow.emulation.internal.setupmode.SetupMode;
import org.afterglow.emulation.setup.Setting;
import org.afterglow.emulation.setup.Settings;

/** A model as data: its names, its settings, and how to build its machine. */
public final class ModelDefinition implements TerminalModel {
  /** What sets a model of today apart from the hardware ones. */
  public enum Trait {
    RESIZABLE,
    UNICODE
  }

  /**
   * A model's side ports, the settings that frame each of its serial lines, and its special keys
   * and signs.
   */
  public record Wiring(List<Port> ports, Map<Port, LineSetup> lines, List<Key> keys, String signs) {
    public static final Wiring NONE = new Wiring(List.of(), Map.of());

    public Wiring(List<Port> ports, Map<Port, LineSetup> lines) {
      this(ports, lines, List.of(), "");
    }
  }

  private final Wiring wiring;
  private final String id;
  private final String label;
  private final Function<Settings, String> terminfoName;
  private final Set<Trait> traits;
  private final List<Setting<?>> settings;
  private final Settings factorySettings;
  private final Function<Chassis, Machine> builder;
  private Optional<SetupMode> setupMode = Optional.empty();
  private String gnuplotTerminal = TerminalModel.super.gnuplotTerminal();

  public ModelDefinition(
      String id,
      String label,
      String terminfoName,
      Set<Trait> traits,
      List<Setting<?>> settings,
      Function<Chassis, Machine> builder) {
    this(id, label, any -> terminfoName, traits, settings, Wiring.NONE, builder);
  }

  public ModelDefinition(
      String id,
      String label,
      Function<Settings, String> terminfoName,
      Set<Trait> traits,
      List<Setting<?>> settings,
      Wiring wiring,
      Function<Chassis, Machine> builder) {
    this.wiring = wiring;
    this.id = id;
    this.label = label;
    this.terminfoName = terminfoName;
    this.traits = traits;
    this.settings = List.copyOf(settings);
    this.builder = builder;
    factorySettings = Settings.factory(id, settings);
  }

  /** Names the terminal type with which gnuplot draws on this model. */
  public ModelDefinition forGnuplot(String terminal) {
    gnuplotTerminal = terminal;
    return this;
  }

  @Override
  public String gnuplotTerminal() {
    return gnuplotTerminal;
  }

  /** Gives the model a SETUP key. */
  public ModelDefinition withSetup(SetupMode mode) {
    setupMode = Optional.of(mode);
    return this;
  }

  public Optional<SetupMode> setupMode() {
    return setupMode;
  }

  @Override
  public String setupHint() {
    return setupMode.map(SetupMode::hint).orElse("");
  }

  public Machine build(Chassis chassis) {
    return builder.apply(chassis);
  }

  @Override
  public String id() {
    return id;
  }

  @Override
  public String label() {
    return label;
  }

  @Override
  public String terminfoName() {
    return terminfoName(factorySettings);
  }

  @Override
  public String terminfoName(Settings current) {
    return terminfoName.apply(current);
  }

  @Override
  public String specialSigns() {
    return wiring.signs();
  }

  @Override
  public List<Key> specialKeys() {
    return Stream.concat(
            setupMode.stream().flatMap(mode -> mode.keys().stream()), wiring.keys().stream())
        .toList();
  }

  @Override
  public boolean isResizable() {
    return traits.contains(Trait.RESIZABLE);
  }

  @Override
  public Charset charset() {
    return traits.contains(Trait.UNICODE) ? StandardCharsets.UTF_8 : StandardCharsets.US_ASCII;
  }

  @Override
  public List<Port> ports() {
    return wiring.ports();
  }

  public Map<Port, LineSetup> lines() {
    return wiring.lines();
  }

  @Override
  public List<Setting<?>> settings() {
    return settings;
  }

  @Override
  public Settings factorySettings() {
    return factorySettings;
  }

  @Override
  public String toString() {
    return id;
  }
}
