package org.afterglow.emulation.internal.language.vt420;

import org.afterglow.emulation.internal.language.dec.DecCore;

/** The commands of conformance levels 2 to 4, on top of a VT102's. */
public final class Vt420Commands {
  private final Conformance conformance;
  private final Rectangles rectangles;
  private final Locator locator;
  private final UserKeys userKeys;

  public Vt420Commands(DecCore core) {
    conformance = new Conformance(core);
    Protection protection = new Protection(core, conformance);
    rectangles = new Rectangles(core, conformance, protection);
    locator = new Locator(core);
    userKeys = new UserKeys(core, conformance);
    new Columns(core, conformance);
    new Checksum(core, conformance, rectangles);
    new DeviceReports(core, conformance, userKeys);
    new Designations(core, conformance);
    new PresentationState(core, conformance);
  }

  public Conformance conformance() {
    return conformance;
  }

  public Rectangles rectangles() {
    return rectangles;
  }

  public Locator locator() {
    return locator;
  }

  public UserKeys userKeys() {
    return userKeys;
  }
}
