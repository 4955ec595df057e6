/** Draws one frame of the screen. */
@NonNullByDefault
package org.afterglow.ui.terminal.internal.paint;

import org.eclipse.jdt.annotation.NonNullByDefault;
