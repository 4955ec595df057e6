package org.afterglow.emulation;

/**
 * What a terminal is known by, such as in the plot history.
 *
 * @param id stays the same when the terminal comes back after a restart
 * @param isChosen whether the user gave the name
 */
public record TerminalLabel(String id, String name, boolean isChosen) {}
