/** The HP 7475A pen plotter. */
@NonNullByDefault
package org.afterglow.emulation.internal.model.hp7475;

import org.eclipse.jdt.annotation.NonNullByDefault;
