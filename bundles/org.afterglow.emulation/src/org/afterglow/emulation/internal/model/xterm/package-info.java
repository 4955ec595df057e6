/** The everyday model: a VT102 with xterm's additions and a 4014 mode. */
@NonNullByDefault
package org.afterglow.emulation.internal.model.xterm;

import org.eclipse.jdt.annotation.NonNullByDefault;
