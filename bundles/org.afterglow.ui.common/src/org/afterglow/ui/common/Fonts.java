package org.afterglow.ui.common;

import org.afterglow.emulation.setup.Appearance;
import org.afterglow.emulation.setup.Settings;
import org.eclipse.jface.resource.JFaceResources;

/** The font that the settings ask for. */
public final class Fonts {
  private Fonts() {}

  public static String family(Settings settings) {
    String chosen = settings.get(Appearance.FONT);
    return chosen.isEmpty() ? JFaceResources.getTextFont().getFontData()[0].getName() : chosen;
  }
}
