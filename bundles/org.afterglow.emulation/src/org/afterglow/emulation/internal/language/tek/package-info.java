/** The Tektronix 4014: a model of its own, and the graphics mode of others. */
@NonNullByDefault
package org.afterglow.emulation.internal.language.tek;

import org.eclipse.jdt.annotation.NonNullByDefault;
