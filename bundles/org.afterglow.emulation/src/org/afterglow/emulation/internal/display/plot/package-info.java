/** Storage for plot pages. */
@NonNullByDefault
package org.afterglow.emulation.internal.display.plot;

import org.eclipse.jdt.annotation.NonNullByDefault;
