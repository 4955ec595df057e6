package org.afterglow.emulation;

import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.afterglow.emulation.internal.file.FileLanguage;
import org.afterglow.emulation.internal.messages.Messages;
import org.afterglow.emulation.plot.PlotPage;
import org.afterglow.emulation.setup.InvalidSettingException;
import org.afterglow.emulation.setup.Settings;
import org.afterglow.support.binding.Providers;

/** The models, and terminals that stand alone. Works without OSGi. */
public final class Models {
  /**
   * What this class and {@link PlotFile} need of the implementation.
   *
   * @noreference
   * @noimplement
   */
  public interface Provider {
    List<TerminalModel> all();

    TerminalModel everyday();

    TerminalModel plotter();

    Optional<TerminalModel> find(String id);

    Terminal create(Settings settings, Clock clock);

    List<FileLanguage> fileLanguages();

    void encode(PlotPage page, OutputStream out) throws IOException;
  }

  static final Provider PROVIDER = Providers.load(Provider.class, "ModelProvider");

  private Models() {}

  public static List<TerminalModel> all() {
    return PROVIDER.all();
  }

  /** The model for a shell, {@code xterm}. */
  public static TerminalModel everyday() {
    return PROVIDER.everyday();
  }

  /** The model for a plot file, {@code tek4014}. */
  public static TerminalModel plotter() {
    return PROVIDER.plotter();
  }

  public static Optional<TerminalModel> find(String id) {
    return PROVIDER.find(id.toLowerCase(Locale.ROOT));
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
    return PROVIDER.create(settings, clock);
  }
}
