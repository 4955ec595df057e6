package org.afterglow.emulation;

import java.nio.charset.Charset;
import java.util.List;
import org.afterglow.emulation.setup.Setting;
import org.afterglow.emulation.setup.Settings;

/**
 * A kind of terminal.
 *
 * @noimplement
 */
public interface TerminalModel {
  /** The name in {@code --model} and in profiles. */
  String id();

  String label();

  /** The value of {@code TERM}. */
  String terminfoName();

  /** Whether the screen takes the size of its view, as opposed to being scaled to fit it. */
  boolean isResizable();

  /** The encoding that the host should use. */
  Charset charset();

  /** The keys of this model that neither a PC nor a VT100 has. */
  List<Key> specialKeys();

  /** The value of {@code TERM} under the given settings. */
  String terminfoName(Settings settings);

  /** The characters on this model's keys that a PC's lack, such as APL's. */
  String specialSigns();

  /** The ports besides the main line. */
  List<Port> ports();

  /** The model's own settings, without the common ones. */
  List<Setting<?>> settings();

  Settings factorySettings();

  /** What gnuplot's {@code set term} takes for this model. Without graphics, it plots in text. */
  default String gnuplotTerminal() {
    return "dumb";
  }

  /**
   * One line that names the keys of the screens which {@link Key#SETUP} opens; empty without any.
   */
  default String setupHint() {
    return "";
  }
}
