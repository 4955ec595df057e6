package org.afterglow.emulation;

import java.util.Optional;
import org.afterglow.emulation.plot.PlotArea;

/**
 * The graphics of a terminal that shows them on the same glass as its text.
 *
 * @param shown the part of the current page that fills the screen
 * @param zoomWindow the frame that the operator is placing, to zoom in on it
 */
public record GraphicsPlane(boolean isVisible, PlotArea shown, Optional<PlotArea> zoomWindow) {}
