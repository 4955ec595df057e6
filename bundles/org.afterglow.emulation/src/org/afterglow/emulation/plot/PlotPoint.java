package org.afterglow.emulation.plot;

/** A point in Tek units. */
public record PlotPoint(int x, int y) {}
