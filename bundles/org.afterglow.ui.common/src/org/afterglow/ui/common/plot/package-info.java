/** Draws plot pages on the screen, for the plot view and for the terminal view. */
@NonNullByDefault
package org.afterglow.ui.common.plot;

import org.eclipse.jdt.annotation.NonNullByDefault;
