package org.afterglow.emulation.trace;

/**
 * What a command is called. A part that does not apply is empty.
 *
 * @param language such as {@code ANSI} or {@code VT52}
 * @param syntax how the manual would write it, such as {@code CSI row ; column H}
 * @param mnemonic such as {@code CUP}
 * @param plain such as {@code Cursor position}
 * @param source the manual, and the section in it
 */
public record CommandName(
    String language, String syntax, String mnemonic, String plain, String source) {}
