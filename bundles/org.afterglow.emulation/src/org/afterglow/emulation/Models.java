package org.afterglow.emulation;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.afterglow.emulation.internal.EmulatedTerminal;
import org.afterglow.emulation.internal.Messages;
import org.afterglow.emulation.internal.ModelRegistry;
import org.afterglow.emulation.internal.model.tek4014.TekModel;
import org.afterglow.emulation.internal.model.xterm.XtermModel;
import org.afterglow.emulation.setup.InvalidSettingException;
import org.afterglow.emulation.setup.Settings;

/** The models, and terminals that stand alone. Works without OSGi. */
public final class Models {
  private Models() {}

  public static List<TerminalModel> all() {
    return List.copyOf(ModelRegistry.all());
  }

  /** The model for a shell, {@code xterm}. */
  public static TerminalModel everyday() {
    return XtermModel.XTERM;
  }

  /** The model for a plot file, {@code tek4014}. */
  public static TerminalModel plotter() {
    return TekModel.TEK4014;
  }

  public static Optional<TerminalModel> find(String id) {
    return ModelRegistry.find(id.toLowerCase(Locale.ROOT)).map(model -> model);
  }

  /** Like {@link #find}, with an error that lists the models. */
  public static TerminalModel require(String id) throws InvalidSettingException {
    Optional<TerminalModel> model = find(id);
    if (model.isEmpty()) {
      String known = String.join(", ", all().stream().map(TerminalModel::id).toList());
      throw new InvalidSettingException(Messages.get("error.model", id, known));
    }
    return model.get();
  }

  /** A terminal for playing recorded bytes. It never waits, and the service does not list it. */
  public static Terminal offline(Settings settings) {
    return create(settings, Clock.STOPPED);
  }

  /** A terminal that takes its time from the clock, and that the service does not list. */
  public static Terminal create(Settings settings, Clock clock) {
    return new EmulatedTerminal("", settings, clock);
  }
}
