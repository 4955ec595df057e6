/** The widget that shows the screen: its size, its repainting, and what a screen reader hears. */
@NonNullByDefault
package org.afterglow.ui.terminal.internal.canvas;

import org.eclipse.jdt.annotation.NonNullByDefault;
