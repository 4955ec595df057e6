/** The geometry that vector languages share: windows, dashes, hatching, curves and letters. */
@NonNullByDefault
package org.afterglow.emulation.internal.language.drafting;

import org.eclipse.jdt.annotation.NonNullByDefault;
