/** The tools of a serial console: its strip, file transfers and the text log. */
@NonNullByDefault
package org.afterglow.ui.terminal.internal.console;

import org.eclipse.jdt.annotation.NonNullByDefault;
