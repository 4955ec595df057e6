package org.afterglow.emulation.plot;

/**
 * Characters printed one after another.
 *
 * @param size that of the first character
 * @param width the length of the baseline in Tek units
 */
public record TextRun(int x, int y, String text, TextSize size, int width) {}
