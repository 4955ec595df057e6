/** Plot pages as display lists in 12-bit Tektronix units, with the origin at the lower left. */
@NonNullByDefault
package org.afterglow.emulation.plot;

import org.eclipse.jdt.annotation.NonNullByDefault;
