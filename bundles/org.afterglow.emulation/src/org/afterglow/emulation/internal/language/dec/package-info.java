/** The commands of the DEC VT100, VT102 and VT52, which the other ANSI models reuse. */
@NonNullByDefault
package org.afterglow.emulation.internal.language.dec;

import org.eclipse.jdt.annotation.NonNullByDefault;
