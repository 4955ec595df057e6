package org.afterglow.emulation.internal;

import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.Optional;
import org.afterglow.emulation.Clock;
import org.afterglow.emulation.Models;
import org.afterglow.emulation.Terminal;
import org.afterglow.emulation.TerminalModel;
import org.afterglow.emulation.internal.budget.MemoryBudget;
import org.afterglow.emulation.internal.file.FileLanguage;
import org.afterglow.emulation.internal.language.tek.TekEncoder;
import org.afterglow.emulation.internal.model.ModelRegistry;
import org.afterglow.emulation.plot.PlotPage;
import org.afterglow.emulation.setup.Settings;

/** What stands behind {@link Models}. */
public final class ModelProvider implements Models.Provider {
  @Override
  public List<TerminalModel> all() {
    return List.copyOf(ModelRegistry.all());
  }

  @Override
  public TerminalModel everyday() {
    return ModelRegistry.everyday();
  }

  @Override
  public TerminalModel plotter() {
    return ModelRegistry.plotter();
  }

  @Override
  public Optional<TerminalModel> find(String id) {
    return ModelRegistry.find(id).map(model -> model);
  }

  @Override
  public Terminal create(Settings settings, Clock clock) {
    return new EmulatedTerminal("", settings, clock, MemoryBudget.unlimited());
  }

  @Override
  public List<FileLanguage> fileLanguages() {
    return ModelRegistry.fileLanguages();
  }

  @Override
  public void encode(PlotPage page, OutputStream out) throws IOException {
    TekEncoder.write(page, out);
  }
}
