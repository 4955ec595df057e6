/** The DEC VT100, VT102 and VT52, whose parts the other ANSI models reuse. */
@NonNullByDefault
package org.afterglow.emulation.internal.dec;

import org.eclipse.jdt.annotation.NonNullByDefault;
