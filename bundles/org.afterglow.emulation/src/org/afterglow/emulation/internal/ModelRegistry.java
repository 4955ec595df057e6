package org.afterglow.emulation.internal;

import java.util.List;
import org.afterglow.emulation.internal.concept.ConceptModel;
import org.afterglow.emulation.internal.dec.DecModels;
import org.afterglow.emulation.internal.hds200.Hds200Model;
import org.afterglow.emulation.internal.hirez.HirezModel;
import org.afterglow.emulation.internal.machine.ModelDefinition;
import org.afterglow.emulation.internal.tek.TekModel;
import org.afterglow.emulation.internal.unistar.UnistarModel;
import org.afterglow.emulation.internal.xterm.XtermModel;
import org.afterglow.emulation.setup.Settings;

/** Every model, in the order in which lists show them. A new model is registered here. */
public final class ModelRegistry {
  public static final List<ModelDefinition> ALL =
      List.of(
          XtermModel.XTERM,
          DecModels.VT100,
          DecModels.VT102,
          DecModels.VT52,
          TekModel.TEK4014,
          HirezModel.HIREZ,
          UnistarModel.UNISTAR,
          Hds200Model.HDS_200,
          Hds200Model.HDS_201,
          ConceptModel.CONCEPT_108,
          ConceptModel.CONCEPT_APL8);

  private ModelRegistry() {}

  static ModelDefinition of(Settings settings) {
    return ALL.stream()
        .filter(model -> model.id().equals(settings.modelId()))
        .findFirst()
        .orElseThrow(() -> new IllegalArgumentException(settings.modelId()));
  }
}
