/** HP-GL as the HP 7475A reads it, and HP-GL/2, bare or inside PCL. */
@NonNullByDefault
package org.afterglow.emulation.internal.language.hpgl;

import org.eclipse.jdt.annotation.NonNullByDefault;
