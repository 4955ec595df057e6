package org.afterglow.emulation.internal.model;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.afterglow.emulation.internal.file.FileLanguage;
import org.afterglow.emulation.internal.language.hpgl.HpglFile;
import org.afterglow.emulation.internal.language.regis.RegisFile;
import org.afterglow.emulation.internal.language.sixel.SixelFile;
import org.afterglow.emulation.internal.machine.ModelDefinition;
import org.afterglow.emulation.internal.model.concept.ConceptModel;
import org.afterglow.emulation.internal.model.hds200.Hds200Model;
import org.afterglow.emulation.internal.model.hirez.HirezModel;
import org.afterglow.emulation.internal.model.hp7475.Hp7475Model;
import org.afterglow.emulation.internal.model.tek4014.TekModel;
import org.afterglow.emulation.internal.model.unistar.UnistarModel;
import org.afterglow.emulation.internal.model.vt.DecModels;
import org.afterglow.emulation.internal.model.xterm.XtermModel;
import org.afterglow.emulation.setup.Settings;

/**
 * Every model, in the order in which lists show them. This is the only class that knows them, and a
 * new model's only registration. A model and its settings are built on first use, since a command
 * needs only one.
 */
public final class ModelRegistry {
  private static final Map<String, Supplier<ModelDefinition>> BY_ID = new LinkedHashMap<>();

  static {
    BY_ID.put("xterm", () -> XtermModel.XTERM);
    BY_ID.put("xgterm", () -> XtermModel.XGTERM);
    BY_ID.put("vt100", () -> DecModels.VT100);
    BY_ID.put("vt102", () -> DecModels.VT102);
    BY_ID.put("vt52", () -> DecModels.VT52);
    BY_ID.put("tek4014", () -> TekModel.TEK4014);
    BY_ID.put("hirez100xl", () -> HirezModel.HIREZ);
    BY_ID.put("unistar100", () -> UnistarModel.UNISTAR);
    BY_ID.put("hds200", () -> Hds200Model.HDS_200);
    BY_ID.put("hds201", () -> Hds200Model.HDS_201);
    BY_ID.put("concept108", () -> ConceptModel.CONCEPT_108);
    BY_ID.put("conceptapl8", () -> ConceptModel.CONCEPT_APL8);
    BY_ID.put("hp7475", () -> Hp7475Model.HP7475);
  }

  private ModelRegistry() {}

  public static List<ModelDefinition> all() {
    return BY_ID.values().stream().map(Supplier::get).toList();
  }

  public static Optional<ModelDefinition> find(String id) {
    return BY_ID.containsKey(id) ? Optional.of(BY_ID.get(id).get()) : Optional.empty();
  }

  public static ModelDefinition everyday() {
    return XtermModel.XTERM;
  }

  public static ModelDefinition plotter() {
    return TekModel.TEK4014;
  }

  /** The languages that a plot file may be in besides Tektronix codes, each with its model. */
  public static List<FileLanguage> fileLanguages() {
    return List.of(new SixelFile("xterm"), new RegisFile("xterm"), new HpglFile("hp7475"));
  }

  public static ModelDefinition of(Settings settings) {
    return find(settings.modelId())
        .orElseThrow(() -> new IllegalArgumentException(settings.modelId()));
  }
}
