/** The DEC VT100, VT102 and VT52. */
@NonNullByDefault
package org.afterglow.emulation.internal.model.vt;

import org.eclipse.jdt.annotation.NonNullByDefault;
