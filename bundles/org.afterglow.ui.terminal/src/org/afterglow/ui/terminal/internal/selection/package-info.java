/** Selecting, copying, pasting and finding text. */
@NonNullByDefault
package org.afterglow.ui.terminal.internal.selection;

import org.eclipse.jdt.annotation.NonNullByDefault;
