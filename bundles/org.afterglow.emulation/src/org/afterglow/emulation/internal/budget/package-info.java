/** The one budget of memory that all open terminals share. */
@NonNullByDefault
package org.afterglow.emulation.internal.budget;

import org.eclipse.jdt.annotation.NonNullByDefault;
