/** Settings: their declarations, their values, and the profiles that hold them. */
@NonNullByDefault
package org.afterglow.emulation.setup;

import org.eclipse.jdt.annotation.NonNullByDefault;
