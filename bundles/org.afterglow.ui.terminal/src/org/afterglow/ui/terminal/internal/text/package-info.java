/** Places and stretches in the text of the screen and its scrollback. */
@NonNullByDefault
package org.afterglow.ui.terminal.internal.text;

import org.eclipse.jdt.annotation.NonNullByDefault;
