package org.afterglow.emulation.plot;

/** The dash pattern of a vector. */
public enum LineStyle {
  SOLID("solid"),
  DOTTED("dotted", 4, 20),
  DOT_DASH("dot-dash", 48, 20, 4, 20),
  SHORT_DASH("short-dash", 24, 20),
  LONG_DASH("long-dash", 64, 24),
  /** A pattern that the host defined. {@link PlotPage#resolved} has it as solid pieces. */
  USER("user");

  private final String id;
  private final int[] dashes;

  LineStyle(String id, int... dashes) {
    this.id = id;
    this.dashes = dashes;
  }

  /** The name in the JSON report. */
  public String id() {
    return id;
  }

  /** Alternate drawn and blank lengths in Tek units; empty for a solid line. */
  public int[] dashes() {
    return dashes.clone();
  }
}
