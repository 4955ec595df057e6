/** Storage for plot pages. */
@NonNullByDefault
package org.afterglow.emulation.internal.plot;

import org.eclipse.jdt.annotation.NonNullByDefault;
