package org.afterglow.emulation;

/**
 * The folder that a host says its shell is in. Nothing about it has been checked.
 *
 * @param host the machine's name; may be empty
 * @param path absolute, with forward slashes and no control characters
 */
public record HostFolder(String host, String path) {}
