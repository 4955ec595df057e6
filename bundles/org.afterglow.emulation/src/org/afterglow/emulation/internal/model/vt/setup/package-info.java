/** SET-UP A and SET-UP B of the VT100 and the VT102. */
@NonNullByDefault
package org.afterglow.emulation.internal.model.vt.setup;

import org.eclipse.jdt.annotation.NonNullByDefault;
