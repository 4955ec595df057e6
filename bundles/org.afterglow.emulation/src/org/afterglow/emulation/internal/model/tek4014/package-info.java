/** The Tektronix 4014 as a terminal of its own. */
@NonNullByDefault
package org.afterglow.emulation.internal.model.tek4014;

import org.eclipse.jdt.annotation.NonNullByDefault;
