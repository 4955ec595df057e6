/** Immutable views of a terminal's text. */
@NonNullByDefault
package org.afterglow.emulation.screen;

import org.eclipse.jdt.annotation.NonNullByDefault;
